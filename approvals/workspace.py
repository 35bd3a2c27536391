"""Applications on the home page, in the search and on the page of a test that they ordered."""

from collections.abc import Iterable, Iterator
from datetime import datetime, timedelta
from typing import Any
from urllib.parse import urlencode

from django.db.models import Q, QuerySet
from django.urls import reverse
from django.utils import timezone
from django.utils.text import Truncator
from django.utils.translation import gettext_lazy as _

from accounts.desk.acts import owned_by
from accounts.models import Kind, Membership
from accounts.workspace import QUEUED, Item, ItemList, of_case_handlers, queue
from approvals.applications.lists import holding, in_brief, with_parties
from approvals.models import DECIDED_STATES, OPEN_STATES, Application, Approval, ApprovalState, Ending
from approvals.models import ApplicationState as State
from ledger.queries import compiled
from testing.addons import Addon, Panel
from testing.models import TestRun

SHOWN = 10
RECENT = timedelta(days=14)


def _note(row: Application, member: Membership, state_is_known: bool) -> str:
    """The note under an application: its state, or the reason for it if the heading already names the state."""
    maker = row.manufacturer if row.manufacturer_id != member.organisation_id else None
    standing = Truncator(row.state_reason).chars(120) if state_is_known else row.standing
    kind = _("Revision") if row.is_revision else row.is_extension and _("Extension")
    return " · ".join(str(each) for each in (kind, maker, standing) if each)


def _items(rows: Iterable[Any], member: Membership, state_is_known: bool = False) -> list[Item]:
    return [
        Item(
            f"{row.reference} · {row.title or _('Untitled')}",
            row.get_absolute_url(),
            _note(row, member, state_is_known),
            row.updated_at,
            row.pk if row.is_open else None,
        )
        for row in rows
    ]


@of_case_handlers
def queues(member: Membership) -> Iterator[ItemList]:
    """List the applications that wait, oldest first. One query reads all that are open."""
    rows = with_parties(_open(member), member)

    def at(state: State, was_submitted: bool = True) -> list[Item]:
        found = (row for row in rows if row.state == state and bool(row.submission_id) == was_submitted)
        return _items(found, member, state_is_known=True)

    mine = (row for row in rows if row.is_mine)
    yield queue("my-applications", _("Applications assigned to you"), 5, _items(mine, member))
    if member.organisation.kind == Kind.AUTHORITY:
        yield queue("decide", _("Awaiting your decision"), 10, at(State.DECISION))
        yield queue("examine", _("Submitted, to be examined"), 11, at(State.SUBMITTED))
        yield _ceased_production(member)
        yield queue("testing", _("With a technical service"), 80, at(State.TESTING))
        yield queue("returned", _("Returned to the applicant"), 81, at(State.DRAFT))
    elif member.organisation.kind == Kind.MANUFACTURER:
        yield queue("returned", _("Returned to you for correction"), 10, at(State.DRAFT))
        yield queue("drafts", _("Your drafts"), 30, at(State.DRAFT, was_submitted=False))
        waiting = (row for row in rows if row.state != State.DRAFT)
        yield queue("submitted", _("With the authority or service"), 80, _items(waiting, member))
        decided = with_parties(_decided(member, timezone.now() - RECENT), member)
        more = f"{reverse('application-list')}?sort=-changed"
        yield queue("decided", _("Recently decided"), 81, _items(decided, member), more)
    else:
        yield queue("coming", _("Submitted, with tests to come"), 80, at(State.SUBMITTED))


@compiled
def _open(member: Membership) -> QuerySet[Any]:
    rows = in_brief(Application.objects.of(member), member).filter(state__in=OPEN_STATES)
    marked: QuerySet[Any] = rows.annotate(is_mine=Q(pk__in=owned_by(member)))
    return marked.order_by("updated_at")


@compiled
def _decided(member: Membership, since: datetime) -> QuerySet[Any]:
    rows = in_brief(Application.objects.of(member), member).filter(state__in=DECIDED_STATES, updated_at__gte=since)
    return rows.order_by("-updated_at")[: QUEUED + 1]


def _ceased_production(member: Membership) -> ItemList:
    ceased = [(row, row.family_name, row.notice_given_on) for row in _ceased_approvals(member)]
    ceased += [(each.approval, each.engine_code, each.notice_given_on) for each in _ceased_types(member)]
    items = [Item(f"{row} · {what}", row.get_absolute_url(), row.holder_name, day, row.pk) for row, what, day in ceased]
    return queue("ceased", _("End of production, to be communicated"), 12, items)


@compiled
def _ceased_approvals(member: Membership) -> QuerySet[Approval]:
    rows = Approval.objects.of(member).filter(state=ApprovalState.VALID, notice_given_on__isnull=False)
    return rows.order_by("notice_given_on")


@compiled
def _ceased_types(member: Membership) -> QuerySet[Ending]:
    types = Ending.objects.filter(approval__authority=member.organisation, approval__notice_given_on=None)
    return types.filter(ended_on=None, notice_given_on__isnull=False).select_related("approval")


def search(member: Membership, words: str) -> Iterator[ItemList]:
    rows = with_parties(_found(member, words, words.casefold(), words.upper()), member)
    more_url = f"{reverse('application-list')}?{urlencode({'q': words})}" if len(rows) > SHOWN else ""
    yield ItemList(_("Applications"), _items(rows[:SHOWN], member), more_url, 20)


@compiled
def _found(member: Membership, words: str, folded: str, reference: str) -> QuerySet[Any]:
    """A granted application matches only by reference, as the register's search finds its approval."""
    not_granted = Q(state__in=[state for state in State if state != State.GRANTED])
    rows = Application.objects.visible_to(member).filter(not_granted | Q(reference=reference))
    return in_brief(rows.filter(holding(member, words, folded)), member).order_by("-updated_at")[: SHOWN + 1]


class OrderingApplications(Addon):
    def panel(self, test: TestRun, member: Membership) -> Panel | None:
        applications = Application.objects.visible_to(member).filter(ordered_tests__test=test).order_by("created_at")
        found = list(applications)
        return Panel("approvals/parts/ordered_for.html", {"applications": found}, in_head=True) if found else None

    def named_in_report(self, test: TestRun) -> dict[str, str]:
        application = Application.objects.filter(ordered_tests__test=test).order_by("created_at").first()
        if application is None:
            return {}
        maker, declaration = application.manufacturer, application.declaration
        return {
            "make": declaration.trade_name,
            "commercial_name": declaration.common.get("commercial_description", ""),
            "manufacturer": f"{maker.name}\n{maker.address}".strip(),
            "information_document": _("Application %s") % application.reference,
        } | declaration.law.named_in_report(declaration)
