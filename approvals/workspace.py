"""Applications on the home page, in the search and on the page of a test that they ordered."""

from collections.abc import Iterator
from datetime import timedelta
from urllib.parse import urlencode

from django.db.models import Q, QuerySet
from django.urls import reverse
from django.utils import timezone
from django.utils.text import Truncator
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from accounts.desk.acts import owned_by
from accounts.models import Kind, Membership
from accounts.workspace import Item, ItemList
from approvals.applications.lists import listed, matching
from approvals.models import OPEN_STATES, Application, Approval, ApprovalState, Ending
from approvals.models import ApplicationState as State
from testing.addons import Addon, Panel
from testing.models import TestRun

SHOWN = 10
RECENT = timedelta(days=14)


def _note(row: Application, member: Membership, state_is_known: bool) -> str:
    """The note under an application: its state, or the reason for it if the heading already names the state."""
    maker = row.manufacturer if row.manufacturer != member.organisation else None
    standing = Truncator(row.state_reason).chars(120) if state_is_known else row.standing
    kind = _("Revision") if row.is_revision else row.is_extension and _("Extension")
    return " · ".join(str(each) for each in (kind, maker, standing) if each)


def _section(title: StrOrPromise, rows: QuerySet[Application], member: Membership, more: str, order: int) -> ItemList:
    items = [
        Item(
            f"{row.reference} · {row.title or _('Untitled')}",
            row.get_absolute_url(),
            _note(row, member, state_is_known=more.startswith("state=")),
            timezone.localdate(row.updated_at),
            row.pk if row.is_open else None,
        )
        for row in listed(rows, member)[: SHOWN + 1]
    ]
    more_url = f"{reverse('application-list')}?{more}" if len(items) > SHOWN else ""
    return ItemList(title, items[:SHOWN], more_url, order)


def queues(member: Membership) -> Iterator[ItemList]:
    """List the applications that wait, oldest first."""
    own = Application.objects.of(member).order_by("updated_at")
    mine = own.filter(pk__in=owned_by(member), state__in=OPEN_STATES)
    yield _section(_("Applications assigned to you"), mine, member, "mine=on", 5)
    drafts, testing = own.filter(state=State.DRAFT), own.filter(state=State.TESTING)
    if member.organisation.kind == Kind.AUTHORITY:
        yield _section(_("Awaiting your decision"), own.filter(state=State.DECISION), member, "state=decision", 10)
        yield _section(_("Submitted, to be examined"), own.filter(state=State.SUBMITTED), member, "state=submitted", 11)
        yield _ceased_production(member)
        yield _section(_("With a technical service"), testing, member, "state=testing", 80)
        yield _section(_("Returned to the applicant"), drafts, member, "state=draft", 81)
    elif member.organisation.kind == Kind.MANUFACTURER:
        yield _section(_("Returned to you for correction"), drafts.exclude(submission=None), member, "state=draft", 10)
        yield _section(_("Your drafts"), drafts.filter(submission=None), member, "state=draft", 30)
        waiting = own.filter(state__in=[State.SUBMITTED, State.TESTING, State.DECISION])
        yield _section(_("With the authority or the technical service"), waiting, member, "", 80)
        decided = own.filter(state__in=[State.GRANTED, State.REFUSED], updated_at__gte=timezone.now() - RECENT)
        yield _section(_("Recently decided"), decided.order_by("-updated_at"), member, "", 81)
    else:
        coming = own.filter(state=State.SUBMITTED)
        yield _section(_("Submitted, with tests to come"), coming, member, "state=submitted", 80)


def _ceased_production(member: Membership) -> ItemList:
    rows = Approval.objects.of(member).filter(state=ApprovalState.VALID, notice_given_on__isnull=False)
    items = [
        Item(f"{row.full_number} · {row.family_name}", row.get_absolute_url(), row.holder_name, row.notice_given_on)
        for row in rows.order_by("notice_given_on")[:SHOWN]
    ]
    types = Ending.objects.filter(
        approval__authority=member.organisation, approval__notice_given_on=None, ended_on=None
    )
    items += [
        Item(f"{each.approval} · {each.engine_code}", each.approval.get_absolute_url(), each.approval.holder_name, day)
        for each in types.select_related("approval")[:SHOWN]
        if (day := each.notice_given_on)
    ]
    return ItemList(_("End of production, to be communicated"), items, order=12)


def search(member: Membership, words: str) -> Iterator[ItemList]:
    """Search applications. A granted one matches only by reference, as the register's search finds its approval."""
    not_granted = Q(state__in=[state for state in State if state != State.GRANTED])
    candidates = Application.objects.filter(not_granted | Q(reference=words.upper()))
    visible = Application.objects.visible_to(member).filter(pk__in=candidates.values("pk"))
    rows = matching(visible, member, words).order_by("-updated_at")
    yield _section(_("Applications"), rows, member, urlencode({"q": words}), 20)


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
