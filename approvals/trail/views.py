import json
from typing import Any
from uuid import UUID

from django.apps import apps
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import render
from rest_framework.renderers import JSONRenderer

from accounts.models import Membership
from accounts.web import member_view
from approvals.conformity.models import CopCheck, CorrectiveAction
from approvals.models import Application, Approval
from approvals.spreadsheets import csv_chunks
from approvals.trail.api import AuditEntrySerializer
from approvals.trail.visibility import trail_of
from approvals.trail.wording import in_words, sentence
from ledger.files import attachment
from ledger.models import AuditEntry
from testing.models import TestRun

PAGE_SIZE = 200
_WITH_A_PAGE = (Application, Approval, CopCheck, CorrectiveAction, TestRun)


@member_view
def trail(request: HttpRequest, member: Membership, case_id: UUID) -> HttpResponseBase:
    title, entries = trail_of(member, case_id)
    page = Paginator(entries.reverse(), PAGE_SIZE).get_page(request.GET.get("page"))
    context = {"title": title, "case_id": case_id, "page": page, "lines": map(_line, page)}
    return render(request, "trail/trail.html", context)


@member_view
def as_json(request: HttpRequest, member: Membership, case_id: UUID) -> HttpResponseBase:
    entries = AuditEntrySerializer(trail_of(member, case_id).entries, many=True).data
    content = JSONRenderer().render(entries, renderer_context={"indent": 1})
    return attachment(content, f"audit-trail-{case_id}.json", "application/json")


@member_view
def as_csv(request: HttpRequest, member: Membership, case_id: UUID) -> HttpResponseBase:
    headings = AuditEntrySerializer.Meta.fields
    entries = AuditEntrySerializer(trail_of(member, case_id).entries, many=True).data
    rows = [[_text(entry[name]) for name in headings] for entry in entries]
    return attachment(b"".join(csv_chunks(headings, [rows])), f"audit-trail-{case_id}.csv", "text/csv")


def _line(entry: AuditEntry) -> dict[str, Any]:
    model = apps.get_model(entry.subject_type)
    changes = [
        (in_words(name), _text(old), _text(new)) for name, (old, new) in entry.changes.items() if name != "state"
    ]
    states = dict(model._meta.get_field("state").flatchoices) if "state" in entry.changes else {}
    return {
        "entry": entry,
        "sentence": sentence(entry),
        "url": model(pk=entry.subject_id).get_absolute_url() if model in _WITH_A_PAGE else "",
        "state": [states.get(state, state) for state in entry.changes.get("state", ())],
        "changes": changes,
        "evidence": [(apps.get_model(row["type"])._meta.verbose_name, row) for row in entry.evidence],
        "details": [(in_words(name), _text(value)) for name, value in entry.details.items() if name != "reason"],
    }


def _text(value: Any) -> str:
    return "" if value is None else value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
