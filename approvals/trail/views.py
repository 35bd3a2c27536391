"""A case's audit trail: who reads which of its entries, as a page, as a file and in the API."""

import json
from typing import Any, NamedTuple
from uuid import UUID

from django.apps import apps
from django.core.paginator import Paginator
from django.db.models import Q, QuerySet
from django.http import Http404, HttpRequest, HttpResponseBase
from django.shortcuts import render
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers
from rest_framework.renderers import JSONRenderer

from accounts.api.base import MemberViewSet
from accounts.models import Kind, Membership, Role
from accounts.web import member_view
from approvals.applications.lifecycle import EDIT
from approvals.conformity.models import CopCheck, CorrectiveAction
from approvals.models import Application, Approval
from approvals.spreadsheets import csv_chunks
from approvals.trail.wording import in_words, sentence
from ledger.api import BySequence
from ledger.files import attachment
from ledger.models import AuditEntry
from testing.models import TestRun

PAGE_SIZE = 200
_WITH_A_PAGE = (Application, Approval, CopCheck, CorrectiveAction, TestRun)


class Trail(NamedTuple):
    title: str
    entries: QuerySet[AuditEntry]


def trail_of(member: Membership, case_id: UUID) -> Trail:
    return Trail(_case_title(member, case_id), _readable_entries(member, case_id))


def _case_title(member: Membership, case_id: UUID) -> str:
    """What the member knows the case as. A case that is not theirs to see does not exist."""
    if case_id == member.organisation_id and member.has_role(Role.MANAGER):
        return member.organisation.name
    for visible in (
        Approval.objects.of(member),
        Application.objects.visible_to(member),
        TestRun.objects.visible_to(member),
    ):
        if subject := visible.filter(case_id=case_id).order_by("created_at").first():
            return str(subject)
    raise Http404


def _readable_entries(member: Membership, case_id: UUID) -> QuerySet[AuditEntry]:
    entries = AuditEntry.objects.filter(case_id=case_id).order_by("sequence")
    if case_id == member.organisation_id:
        return entries
    readable = Q(organisation_id=member.organisation_id)
    for label in entries.order_by().values_list("subject_type", flat=True).distinct():
        readable |= _about_visible_rows(member, label)
    if member.organisation.kind != Kind.MANUFACTURER:
        entries = entries.exclude(subject_type=Application._meta.label_lower, action=EDIT.name)
    return entries.filter(readable)


def _about_visible_rows(member: Membership, label: str) -> Q:
    model = apps.get_model(label)
    # Every authority reads an approval's entry, but only its parties learn of a pending extension or a notice.
    scope = Approval.objects.of if model is Approval else getattr(model._default_manager, "visible_to", None)
    return Q(subject_type=label, subject_id__in=scope(member).values("pk")) if scope else Q(pk=None)


class AuditEntrySerializer(serializers.ModelSerializer[AuditEntry]):
    summary = serializers.SerializerMethodField(help_text="The act as a sentence. It is not stored or hashed.")

    class Meta:
        model = AuditEntry
        fields = [
            *("sequence", "id", "created_at", "case_id", "action"),
            *("actor_id", "actor_name", "organisation_id", "organisation_name"),
            *("subject_type", "subject_id", "subject_label", "details", "changes", "evidence", "previous_hash", "hash"),
            "summary",
        ]

    def get_summary(self, entry: AuditEntry) -> str:
        return sentence(entry)


@extend_schema(summary="Read a case's audit trail", description="Oldest first. Applications and tests name their case.")
class TrailViewSet(mixins.ListModelMixin, MemberViewSet[AuditEntry]):
    queryset = AuditEntry.objects.none()
    serializer_class = AuditEntrySerializer
    pagination_class = BySequence

    def visible(self) -> QuerySet[AuditEntry]:
        case_id: UUID = self.kwargs["case_id"]
        return trail_of(self.member, case_id).entries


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
