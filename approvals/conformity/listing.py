"""Conformity across an organisation's approvals: its checks, open corrective actions and next inspections."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.text import Truncator
from django.utils.translation import gettext as _

from accounts.lists.cells import Calendar, joined, link, rendered
from accounts.lists.columns import age_column, text_column
from accounts.lists.sorting import by
from accounts.lists.table import Column, WorkingTable
from accounts.lists.tabs import Tab, capped_count
from accounts.models import Membership
from accounts.templatetags.parts import badge
from accounts.web import reading_view
from approvals.conformity.models import OPEN_ACTION_STATES, CopCheck, CorrectiveAction, NextInspection
from ledger.addresses import address

PAGE_SIZE = 25


def _family_and_holder() -> list[Column]:
    return [
        text_column("family", _("Family or type"), "approval__family_name"),
        text_column("holder", _("Holder"), "approval__holder_name"),
    ]


def _case_columns(heading: str, state: str, detail: Column) -> list[Column]:
    return [
        Column("number", heading, lambda row: link(row.get_absolute_url(), row.number), by("number"), look="short"),
        Column(
            "state", _("State"), rendered(f"conformity/parts/{state}_state.html", state), by("state"), look="standing"
        ),
        Column("approval", _("Approval"), lambda row: row.approval, by("approval__full_number"), look="pair"),
        *_family_and_holder(),
        detail,
        age_column(),
    ]


def _columns(shown: str) -> list[Column]:
    if shown == "checks":
        return _case_columns(_("Check"), "check", text_column("engine", _("Engine"), "engine_code"))
    if shown == "actions":
        return _case_columns(
            _("Action"), "action", Column("cause", _("Cause"), lambda row: Truncator(row.cause).chars(120))
        )
    calendar = Calendar()

    def approval(row: NextInspection) -> str:
        return link(address("conformity-overview", row.approval_id), row.approval)

    def due(row: NextInspection) -> str:
        return joined(calendar.day(row.due_on), row.is_overdue and badge("overdue", _("Overdue")))

    return [
        Column("approval", _("Approval"), approval, by("approval__full_number"), look="pair"),
        Column("due", _("Due"), due, by("due_on"), look="standing"),
        *_family_and_holder(),
    ]


@reading_view
def listing(request: HttpRequest, member: Membership) -> HttpResponse:
    actions = CorrectiveAction.objects.visible_to(member).filter(state__in=OPEN_ACTION_STATES)
    lists: dict[str, tuple[str, Any, str]] = {
        "checks": (_("Checks"), CopCheck.objects.of(member).defer("declared", "statistics"), "age"),
        "actions": (_("Open corrective actions"), actions, "-age"),
        "inspections": (
            _("Next inspections"),
            NextInspection.objects.visible_to(member).select_related("authority"),
            "due",
        ),
    }
    # The parameter of a list's page also chooses that list.
    shown = next((name for name in lists if name in request.GET), "checks")
    _label, rows, sort = lists[shown]
    table = WorkingTable(request, rows.select_related("approval"), _columns(shown), sort, size=PAGE_SIZE, name=shown)
    tabs = [Tab(label, f"?{name}=1", capped_count(rows), name == shown) for name, (label, rows, _sort) in lists.items()]
    return render(request, "conformity/list.html", {"table": table, "tabs": tabs, "shown": shown})
