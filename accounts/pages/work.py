"""The home page: all of a member's work queues as one table, the most urgent first."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, timedelta

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.module_loading import import_string
from django.utils.translation import gettext as _

from accounts.desk.acts import assignments_of
from accounts.lists.cells import Calendar, joined, link, note, whole_on_hover
from accounts.lists.columns import owner_of
from accounts.lists.sorting import by_key
from accounts.lists.table import Column, WorkingTable
from accounts.lists.tabs import Tab
from accounts.middleware import member_of
from accounts.models import Assignment, Membership, User
from accounts.templatetags.parts import badge
from accounts.web import user_view
from accounts.workspace import Item, ItemList

_SOON = timedelta(days=7)


@dataclass(frozen=True)
class Work:
    item: Item
    queue: ItemList
    assignment: Assignment | None

    @property
    def due_on(self) -> date | None:
        """A target that stands still while the applicant has the case is not due."""
        target_on = self.assignment.target_on if self.assignment and not self.assignment.paused_on else None
        return self.item.due_on or target_on

    def urgency(self, today: date) -> tuple[int, date, int]:
        """What holds up other work, what is overdue or nearly due, the member's other work, and then that of others."""
        due_on, is_theirs = today if self.item.is_pressing else self.due_on, self.queue.is_for_information
        if self.queue.is_first_of_all:
            return 0, today, self.queue.order
        if due_on and (due_on < today or (due_on <= today + _SOON and not is_theirs)):
            return 1, due_on, self.queue.order
        return 3 if is_theirs else 2, today, self.queue.order


@user_view
def home(request: HttpRequest, user: User) -> HttpResponse:
    if user.is_administrator:
        return redirect("administration")
    if (member := member_of(request)) is None:
        return render(request, "accounts/home.html")
    found = (each for source in import_string(settings.HOME_QUEUES) for each in source(member) if each.items)
    queues = sorted(found, key=lambda each: each.order)
    chosen = next((each for each in queues if each.key == request.GET.get("show")), None)
    everything, calendar = _each_once(queues), Calendar()
    shown = [(item, chosen) for item in chosen.items] if chosen else everything
    assignments = assignments_of((item.subject_id for item, _queue in shown if item.subject_id), member)
    rows = [Work(item, queue, assignments.get(item.subject_id) if item.subject_id else None) for item, queue in shown]
    rows.sort(key=lambda row: row.urgency(calendar.today))
    table = WorkingTable(request, rows, _columns(member, calendar), "")
    kept = f"&sort={table.chosen_sort}" if table.chosen_sort else ""

    def tabs(of: Iterable[ItemList]) -> Iterator[Tab]:
        return (
            Tab(each.title, f"?show={each.key}{kept}", _size(len(each.items), [each]), each is chosen) for each in of
        )

    whole = Tab(_("Everything, by urgency"), request.path, _size(len(everything), queues), chosen is None)
    context = {
        "table": table,
        "own_tabs": [whole, *tabs(each for each in queues if not each.is_for_information)],
        "other_tabs": list(tabs(each for each in queues if each.is_for_information)),
        "cut_off": [each for each in ([chosen] if chosen else queues) if each.more_url],
        "is_idle": all(each.is_for_information for each in queues),
        "panels": [panel(request, member) for panel in import_string(settings.HOME_PANELS)],
    }
    return render(request, "accounts/home.html", context)


def _each_once(queues: list[ItemList]) -> list[tuple[Item, ItemList]]:
    """A case that is in several queues stands under the first that says what is next."""
    found: list[tuple[Item, ItemList]] = []
    seen: set[str] = set()
    for queue in sorted(queues, key=lambda each: each.is_by_owner):
        found += [(item, queue) for item in queue.items if item.url not in seen]
        seen.update(item.url for item in queue.items if item.subject_id)
    return found


def _size(count: int, queues: list[ItemList]) -> str:
    return f"{count:,}" + "+" * any(each.more_url for each in queues)


def _columns(member: Membership, calendar: Calendar) -> list[Column]:
    def what_is_next(row: Work) -> str:
        return note(row.queue.title) if row.queue.is_for_information else str(row.queue.title)

    def due(row: Work) -> str:
        if row.due_on is None:
            return note(_("target paused")) if row.assignment and row.assignment.target_on else ""
        return joined(row.due_on < calendar.today and badge("overdue", _("Overdue")), calendar.day(row.due_on))

    def owner_name(row: Work) -> str | None:
        return row.assignment.owner.user.name.casefold() if row.assignment and row.assignment.owner else None

    def days(row: Work) -> timedelta | None:
        return calendar.today - calendar.day_of(row.item.since) if row.item.since else None

    return [
        Column(
            "case",
            _("Case"),
            lambda row: whole_on_hover(
                joined(link(row.item.url, row.item.title), note(row.item.note)), row.item.title, row.item.note
            ),
            by_key(lambda row: row.item.title.casefold()),
            look="fill",
        ),
        Column("next", _("Where it stands"), what_is_next, by_key(lambda row: row.queue.order), look="pair"),
        Column(
            "owner", _("Owner"), lambda row: owner_of(row.assignment, member), by_key(owner_name), look="short labelled"
        ),
        Column("due", _("Due"), due, by_key(lambda row: row.due_on), look="short labelled"),
        Column(
            "age",
            _("Age"),
            lambda row: calendar.age(row.item.since),
            by_key(days),
            look="short labelled",
            starts_descending=True,
        ),
    ]
