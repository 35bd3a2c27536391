"""The columns that several lists have."""

from collections.abc import Callable
from operator import attrgetter
from typing import Any
from uuid import UUID

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _
from django_stubs_ext import StrOrPromise

from accounts.desk.acts import assignments_of
from accounts.lists.cells import Calendar, escaped, joined, note
from accounts.lists.sorting import Sort, by, by_age, by_owner
from accounts.lists.table import Column
from accounts.models import Assignment, Membership
from accounts.templatetags.parts import badge
from ledger.fields import alphabetical


def age_column() -> Column:
    calendar = Calendar()
    return Column("age", _("Age"), lambda row: calendar.age(row.created_at), by_age, look="short labelled")


def text_column(key: str, label: StrOrPromise, field: str, cell: Callable[[Any], object] | None = None) -> Column:
    def sort(rows: Any, descending: bool) -> Any:
        return by(alphabetical(field))(rows, descending)

    return Column(key, label, cell or attrgetter(field.replace("__", ".")), sort)


def day_column(key: str, label: StrOrPromise, field: str, sort: Sort | None = None) -> Column:
    calendar, value = Calendar(), attrgetter(field)
    return Column(
        key,
        label,
        lambda row: calendar.day(value(row)),
        sort or by(field),
        look="short labelled",
        starts_descending=True,
    )


def owner_column(member: Membership, is_open: Callable[[Any], bool]) -> Column:
    """Who has the row in the member's own organisation. A target date matters only while the work `is_open`."""
    calendar = Calendar()
    assignments: dict[UUID, Assignment] = {}

    def prepare(rows: list[Any]) -> None:
        assignments.update(assignments_of((row.pk for row in rows), member))

    def cell(row: Any) -> str:
        if (assignment := assignments.get(row.pk)) is None:
            return ""
        return joined(owner_of(assignment, member), is_open(row) and _target(assignment, calendar))

    return Column("owner", _("Owner"), cell, by_owner(member), look="labelled", prepare=prepare)


def owner_of(assignment: Assignment | None, member: Membership) -> str:
    if assignment is None or assignment.owner is None:
        return ""
    is_own = assignment.owner_id == member.pk
    return SafeString(f"<strong>{escaped(_('You'))}</strong>") if is_own else assignment.owner.user.name


def _target(assignment: Assignment, calendar: Calendar) -> str:
    if assignment.target_on is None:
        return ""
    if assignment.paused_on:
        return note(_("target paused"))
    day = calendar.day(assignment.target_on)
    return (
        joined(badge("overdue", _("Overdue")), note(day))
        if assignment.is_overdue
        else note(_("by %(day)s") % {"day": day})
    )
