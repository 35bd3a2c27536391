"""The columns of the register, of the public register, and of the communications between authorities."""

from functools import partial
from typing import Any

from django.db.models import F, Q
from django.http import HttpRequest
from django.utils.translation import gettext as _

from accounts.lists.cells import Calendar, badges, joined, link, note, rendered, whole_on_hover
from accounts.lists.columns import day_column, owner_column, text_column
from accounts.lists.sorting import by
from accounts.lists.table import Column, WorkingTable, count_of
from accounts.models import Membership
from approvals.models import Approval, ApprovalState, Communication
from approvals.register.search import Found, size_of_register
from ledger.addresses import address

PAGE_SIZE = 25
_NUMBERS = ("law", "country_number", "number", "short_number", "full_number")
_SHOWN = (*_NUMBERS, "holder_name", "family_name", "band", "state", "ended_engine_codes", "granted_on")


def _entry_columns(is_public: bool) -> list[Column]:
    states, ended_types = badges(ApprovalState), rendered("register/ended_types.html", "entry")

    def number(row: Approval) -> str:
        url = address("public-approval", row.pk) if is_public else row.get_absolute_url()
        as_marked = f"E{row.country_number} · {row.short_number or row.number}"
        return joined(link(url, row.full_number), not row.governing_law.has_statutory_marking and note(as_marked))

    def state(row: Approval) -> str:
        names_types = row.ended_engine_codes and (not is_public or row.governing_law.ending)
        return joined(states(row.state), names_types and ended_types(row))

    return [
        Column("number", _("Number"), number, by("full_number"), look="pair"),
        Column("state", _("State"), state, by("state", "granted_on"), look="standing"),
        text_column("family", _("Family or type"), "family_name"),
        text_column("holder", _("Holder"), "holder_name"),
        Column(
            "band", _("Band or sub-category"), lambda row: row.band, by("band", "granted_on"), look="short labelled"
        ),
    ]


def register_table(request: HttpRequest, found: Found, member: Membership, is_whole: bool) -> WorkingTable:
    columns = [
        *_entry_columns(is_public=False),
        owner_column(member, lambda row: row.state == ApprovalState.VALID),
        day_column("granted", _("Granted"), "granted_on"),
    ]
    return WorkingTable(
        request,
        found.rows.only(*_SHOWN),
        columns,
        "-granted",
        size=PAGE_SIZE,
        count=(lambda most: size_of_register(member)) if is_whole else found.count,
    )


def public_table(request: HttpRequest, found: Found) -> WorkingTable:
    return WorkingTable(
        request, found.rows.only(*_SHOWN), _entry_columns(is_public=True), "", size=PAGE_SIZE, count=found.count
    )


def _file(row: Any) -> str:
    approval = row.approval
    names = (approval.family_name, approval.holder_name) if approval else (row.title, row.application.manufacturer.name)
    return joined(link(row.subject.get_absolute_url(), row.subject), note(" · ".join(names)))


def _sender(row: Communication) -> str:
    return f"E{row.authority.country_number} {row.authority.name}"


def communications_table(request: HttpRequest, member: Membership, sent: bool) -> WorkingTable:
    own = member.organisation_id
    ours = Communication.objects.filter(Q(authority=own) if sent else Q(dispatches__authority=own))
    rows = ours.select_related("document", "authority", "approval", "application__manufacturer")
    rows = rows.annotate(title=F("application__submission__title")).defer("approval__search_terms")
    calendar, told = Calendar(), rendered("register/told.html", "dispatches")
    form = rendered("reports/document_link.html", "document", member=member)
    columns = [
        Column("file", _("File"), _file),
        Column("form", _("Form"), lambda row: form(row.document), by("kind")),
        Column("to", _("To"), lambda row: told(row.dispatches.all()))
        if sent
        else Column("from", _("From"), _sender, by("authority__country_number")),
        Column(
            "when",
            _("When"),
            lambda row: whole_on_hover(calendar.day(row.created_at), calendar.minute(row.created_at)),
            by(),
            look="short",
            starts_descending=True,
        ),
    ]
    rows = rows.prefetch_related("dispatches") if sent else rows
    return WorkingTable(request, rows, columns, "-when", size=PAGE_SIZE, count=partial(count_of, ours.order_by()))
