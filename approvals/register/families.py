"""A manufacturer's families against the laws, with the state of each approval and application in its cell."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from django.db.models import Q, QuerySet
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from accounts.lists.cells import badges, joined, link, note
from accounts.lists.table import Column, WorkingTable
from accounts.models import Kind, Membership
from accounts.templatetags.parts import badge
from approvals.laws import LAWS, declare
from approvals.models import OPEN_STATES, Application, ApplicationState, Approval, ApprovalState
from ledger.queries import compiled, load

PAGE_SIZE = 15


class Standing(NamedTuple):
    """One approval or application of a family."""

    family: str
    law: str
    address: str
    state: SafeString
    words: str


def _applications(member: Membership) -> QuerySet[Application]:
    """Those that no approval stands for. A refused modification leaves its approval as it was."""
    refused = Q(state=ApplicationState.REFUSED, is_extension=False)
    return Application.objects.of(member).filter(Q(state__in=OPEN_STATES) | refused)


@compiled
def _names(member: Membership) -> QuerySet[Any]:
    """`Approval.objects.of`, in two halves that an index each can answer."""
    held, represented = (
        Approval.objects.filter(**{role: member.organisation_id}).values_list("family_name")
        for role in ("holder", "representative")
    )
    return held.union(represented, _applications(member).values_list("draft__title")).order_by("family_name")


@compiled
def _approvals_named(member: Membership, names: list[str]) -> QuerySet[Approval]:
    approvals = Approval.objects.of(member).filter(family_name__in=names).order_by("granted_on", "created_at")
    return approvals.only("family_name", "law", "state", "full_number", "holder", "holder_name", "ended_engine_codes")


@compiled
def _applications_named(member: Membership, names: list[str]) -> QuerySet[Application]:
    applications = _applications(member).filter(draft__title__in=names).select_related("draft").order_by("created_at")
    shown = ("reference", "state", "submission", "is_extension", "is_baseline", "manufacturer")
    return applications.only(*shown, "draft__title", "draft__body")


def _standings(member: Membership, names: list[str]) -> Iterator[Standing]:
    states, own = badges(ApprovalState), member.organisation_id
    for row in _approvals_named(member, names):
        has_lost_types = row.state == ApprovalState.VALID and row.ended_engine_codes
        ended = has_lost_types and _("Ended for %(codes)s") % {"codes": ", ".join(row.ended_code_list)}
        words = joined(row.full_number, ended, row.holder_id != own and row.holder_name)
        yield Standing(row.family_name, row.law, row.get_absolute_url(), states(row.state), words)
    applications = _applications_named(member, names)
    load(applications, "manufacturer", known=[member.organisation])
    for each in applications:
        words = joined(
            each.reference, each.is_extension and _("modification"), each.manufacturer_id != own and each.manufacturer
        )
        law = declare(each.draft.body).law.key
        yield Standing(each.draft.title, law, each.get_absolute_url(), badge(each.state, each.standing), words)


def family_matrix(request: HttpRequest, member: Membership) -> str:
    if member.organisation.kind != Kind.MANUFACTURER:
        return ""
    cells: dict[tuple[str, str], list[str]] = defaultdict(list)

    def prepare(rows: list[tuple[str]]) -> None:
        for each in _standings(member, [name for (name,) in rows]):
            cells[each.family, each.law].append(link(each.address, joined(each.state, note(each.words))))

    def by_name(rows: list[tuple[str]], descending: bool) -> list[tuple[str]]:
        return rows[::-1] if descending else rows

    def of_law(key: str) -> Column:
        return Column(key, LAWS[key].label, lambda row: joined(*cells[row[0], key]), look="matrix labelled")

    family = Column("family", _("Family or type"), lambda row: row[0] or _("Untitled"), by_name, prepare=prepare)
    columns = [family, *map(of_law, LAWS)]
    table = WorkingTable(request, _names(member), columns, "family", size=PAGE_SIZE, name="families")
    return render_to_string("register/families.html", {"table": table}) if table else ""
