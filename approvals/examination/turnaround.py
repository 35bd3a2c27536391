"""How long an authority's decided applications took, and who had them meanwhile. The audit trail has every step."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date, datetime
from itertools import pairwise
from statistics import median
from typing import Any
from uuid import UUID

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import MemberAPIView
from accounts.desk.acts import assignments_of
from accounts.models import Kind, Membership
from accounts.web import reading_view
from approvals.dates import day_at
from approvals.models import DECIDED_STATES, Application
from approvals.models import ApplicationState as State
from ledger.models import AuditEntry
from ledger.refusals import NotYours, Refusal

KINDS = {"first": _("First applications"), "extension": _("Extensions"), "revision": _("Revisions")}
_HELD_BY = {
    State.SUBMITTED: "authority",
    State.DECISION: "authority",
    State.TESTING: "service",
    State.DRAFT: "applicant",
}
_DAY_S = 86_400


@dataclass(frozen=True)
class Turnaround:
    """Medians in days, of the applications of one kind. Each is taken by itself, so they need not add up."""

    kind: str
    decided: int
    total_days: float
    authority_days: float
    service_days: float
    applicant_days: float
    longest_days: float
    with_target: int
    on_target: int

    @property
    def title(self) -> str:
        return str(KINDS[self.kind])


def turnaround(member: Membership, year: int) -> list[Turnaround]:
    """From the first submission to the decision, for the decisions of that year."""
    if member.organisation.kind != Kind.AUTHORITY:
        raise NotYours(Refusal("not_an_authority", str(_("Only an authority has turnaround times."))))
    # Nothing changes a decided application, so its last change is no earlier than its decision.
    rows = Application.objects.of(member).filter(state__in=DECIDED_STATES, updated_at__year__gte=year - 1)
    rows = rows.exclude(is_baseline=True)  # confirming one decides nothing
    entries = AuditEntry.objects.filter(subject_id__in=rows.values("pk")).order_by("sequence")
    steps: dict[UUID, list[tuple[datetime, str]]] = defaultdict(list)
    for pk, moment, changes in entries.values_list("subject_id", "created_at", "changes").iterator():
        if "state" in changes:
            steps[pk].append((moment, changes["state"][1]))
    decided = {pk: day_at(member.organisation, each[-1][0]) for pk, each in steps.items()}
    by_kind: dict[str, list[UUID]] = defaultdict(list)
    for pk, is_extension, is_revision in rows.values_list("pk", "is_extension", "is_revision"):
        if pk in decided and decided[pk].year == year:
            by_kind["revision" if is_revision else "extension" if is_extension else "first"].append(pk)
    return [
        _summary(
            kind, [_days_by_holder(steps[pk]) for pk in by_kind[kind]], _targets_met(by_kind[kind], decided, member)
        )
        for kind in KINDS
        if by_kind[kind]
    ]


def _days_by_holder(steps: list[tuple[datetime, str]]) -> dict[str, float]:
    days = dict.fromkeys(_HELD_BY.values(), 0.0)
    for (start, state), (end, _next) in pairwise(steps):
        days[_HELD_BY[State(state)]] += (end - start).total_seconds() / _DAY_S
    return days


def _targets_met(ids: list[UUID], decided: dict[UUID, date], member: Membership) -> list[bool]:
    return [decided[pk] <= each.target_on for pk, each in assignments_of(ids, member).items() if each.target_on]


def _summary(kind: str, cases: list[dict[str, float]], met: list[bool]) -> Turnaround:
    totals = [sum(days.values()) for days in cases]
    medians = {f"{holder}_days": round(median(days[holder] for days in cases), 1) for holder in cases[0]}
    counts = {"decided": len(cases), "with_target": len(met), "on_target": sum(met)}
    figures: dict[str, Any] = {"total_days": round(median(totals), 1), "longest_days": round(max(totals), 1)}
    figures |= counts | medians
    return Turnaround(kind, **figures)


class YearForm(forms.Form):
    year = forms.IntegerField(label=_("Decided in the year"), min_value=1990, max_value=2200)


@reading_view
def turnaround_page(request: HttpRequest, member: Membership) -> HttpResponse:
    this_year = day_at(member.organisation).year
    form = YearForm({"year": request.GET.get("year", this_year)})
    rows = turnaround(member, form.cleaned_data["year"] if form.is_valid() else this_year)
    return render(request, "approvals/turnaround.html", {"form": form, "rows": rows if form.is_valid() else None})


class YearSerializer(serializers.Serializer[Any]):
    year = serializers.IntegerField(required=False, min_value=1990, max_value=2200, help_text="By default, this one.")


class TurnaroundRowSerializer(serializers.Serializer[Turnaround]):
    kind = serializers.CharField(help_text="`first`, `extension` or `revision`.")
    decided = serializers.IntegerField()
    total_days = serializers.FloatField(help_text="This and the next three are medians.")
    authority_days = serializers.FloatField()
    service_days = serializers.FloatField()
    applicant_days = serializers.FloatField()
    longest_days = serializers.FloatField()
    with_target = serializers.IntegerField()
    on_target = serializers.IntegerField()


class TurnaroundSerializer(serializers.Serializer[Any]):
    year = serializers.IntegerField()
    kinds = TurnaroundRowSerializer(many=True)


class TurnaroundView(MemberAPIView):
    @extend_schema(parameters=[YearSerializer], responses=TurnaroundSerializer)
    def get(self, request: Request) -> Response:
        """An authority's days from first submission to decision, and who had the applications meanwhile."""
        year = self.valid_query(YearSerializer).get("year") or day_at(self.member.organisation).year
        return Response(TurnaroundSerializer({"year": year, "kinds": turnaround(self.member, year)}).data)
