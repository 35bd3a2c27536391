"""Tests on the home page and in the search."""

from collections.abc import Callable, Iterable, Iterator
from urllib.parse import urlencode

from django.db.models import BooleanField, Exists, ExpressionWrapper, OuterRef, Q
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.desk.acts import owned_by
from accounts.models import Activity, Membership, Role
from accounts.workspace import Item, ItemList
from testing.models import Draft, Study, TestRun, TestState, Verdict
from testing.search import best_matches
from testing.studies.kinds import KINDS

SHOWN = 10


def _standing(test: TestRun) -> str:
    return " · ".join(filter(None, [test.get_state_display(), test.get_verdict_display()]))


def _what_is_next(test: TestRun) -> str:
    if test.state != TestState.OPEN:
        return _standing(test)
    if test.state_reason:
        return _("Sent back: %s") % test.state_reason[:200]
    if getattr(test, "has_draft", False):
        return _("Continue the draft")
    if test.version_id is None:
        needs_a_site = test.designated_for == Activity.WITNESSES and not test.is_witnessed
        return _("Agree on a site to witness it") if needs_a_site else _("Enter the test data")
    if test.problems:
        return _("Could not be evaluated: correct the record")
    if test.verdict == Verdict.INVALID:
        return _("Invalid: correct the record, or void and repeat the test")
    return _("%s: submit it for signature") % test.get_verdict_display() if test.verdict else _("Being evaluated")


def _for_the_witness(test: TestRun) -> str:
    if not test.is_witnessed:
        return _("The manufacturer asks you to witness it")
    if test.witness_id is None:
        return _("Name the witness")
    return test.get_verdict_display() or _("Awaits the manufacturer's run")


def _items(tests: Iterable[TestRun], note: Callable[[TestRun], str] = _what_is_next) -> list[Item]:
    return [
        Item(f"{each.number} · {each.title}", each.get_absolute_url(), note(each), each.updated_at, each.pk)
        for each in tests
    ]


def queues(member: Membership) -> Iterator[ItemList]:
    if not member.organisation.has_laboratory:
        return
    own = member.organisation_id
    ours = TestRun.objects.filter(Q(service=own) | Q(laboratory=own)).defer("declared").order_by("created_at")
    all_tests = reverse("test-list")
    mine = ours.filter(pk__in=owned_by(member), state__in=[TestState.OPEN, TestState.SUBMITTED])
    yield ItemList(_("Tests assigned to you"), _items(mine[:SHOWN]), f"{all_tests}?mine=on", order=4)
    if member.has_role(Role.SIGNATORY):
        waiting = ours.filter(state=TestState.SUBMITTED).exclude(entered_by=member.user)
        yield ItemList(_("Tests to sign"), _items(waiting[:SHOWN]), f"{all_tests}?state=submitted", order=10)
    if member.has_role(Role.ENGINEER, Role.SIGNATORY):
        to_witness = ours.filter(~Q(laboratory=own) | ~Q(requested_site=""), service=own, state=TestState.OPEN)
        yield ItemList(_("Tests to witness"), _items(to_witness[:SHOWN], _for_the_witness), order=15)
    if member.has_role(Role.ENGINEER):
        # A trial run is done once it has its verdict.
        to_do = ours.filter(laboratory=own, state=TestState.OPEN).exclude(~Q(verdict=""), service=own, manufacturer=own)
        to_do = to_do.annotate(has_draft=Exists(Draft.objects.filter(test=OuterRef("pk"))))
        # An authority waits for the tests that it ordered, so they come before the service's own.
        to_do = to_do.order_by(ExpressionWrapper(Q(authority=None), BooleanField()), "created_at")
        yield ItemList(_("Tests to carry out"), _items(to_do[:SHOWN]), f"{all_tests}?state=open", order=20)


def search(member: Membership, words: str) -> Iterator[ItemList]:
    tests = best_matches(TestRun.objects.visible_to(member).defer("declared"), words, SHOWN)
    yield ItemList(_("Tests"), _items(tests, _standing), f"{reverse('test-list')}?{urlencode({'q': words})}")
    studies = Study.objects.visible_to(member).filter(title__icontains=words).only("title", "kind", "created_at")
    found = [
        Item(each.title, each.get_absolute_url(), KINDS[each.kind].label, each.created_at) for each in studies[:SHOWN]
    ]
    yield ItemList(_("Calculations"), found, order=80)
