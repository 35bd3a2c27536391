"""Tests on the home page and in the search."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any
from urllib.parse import urlencode

from django.db.models import Q, QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.desk.acts import owned_by
from accounts.models import Activity, Membership, Role
from accounts.workspace import Item, ItemList, queue
from ledger.queries import compiled
from testing.models import Study, TestRun, TestState, Verdict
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


@compiled
def _under_way(member: Membership) -> QuerySet[Any]:
    own = member.organisation_id
    ours = TestRun.objects.filter(Q(service=own) | Q(laboratory=own), state__in=[TestState.OPEN, TestState.SUBMITTED])
    entered = TestRun.entered_by.through.objects.filter(user=member.user_id).values("testrun")
    ours = ours.annotate(
        is_mine=Q(pk__in=owned_by(member)), has_draft=Q(draft__isnull=False), is_entered_by_me=Q(pk__in=entered)
    )
    # A trial run is done once it has its verdict.
    is_done = ~Q(verdict="") & Q(service=own, manufacturer=own, state=TestState.OPEN)
    return ours.filter(~is_done | Q(is_mine=True)).defer("declared", "particulars").order_by("created_at")


def queues(member: Membership) -> Iterator[ItemList]:
    if not member.organisation.has_laboratory:
        return
    own = member.organisation_id
    tests = _under_way(member)
    yield queue("my-tests", _("Tests assigned to you"), 4, _items(each for each in tests if each.is_mine))
    if member.has_role(Role.SIGNATORY):
        waiting = (each for each in tests if each.state == TestState.SUBMITTED and not each.is_entered_by_me)
        yield queue("sign", _("Tests to sign"), 10, _items(waiting))
    still_open = [each for each in tests if each.state == TestState.OPEN]
    if member.has_role(Role.ENGINEER, Role.SIGNATORY):
        to_witness = (
            each for each in still_open if each.service_id == own and (each.is_witnessed or each.requested_site)
        )
        yield queue("witness", _("Tests to witness"), 15, _items(to_witness, _for_the_witness))
    if member.has_role(Role.ENGINEER):
        to_do = [each for each in still_open if each.laboratory_id == own and not (each.is_trial and each.verdict)]
        # An authority waits for the tests that it ordered, so they come before the service's own.
        to_do.sort(key=lambda each: each.authority_id is None)
        yield queue("carry-out", _("Tests to carry out"), 20, _items(to_do))


def search(member: Membership, words: str) -> Iterator[ItemList]:
    tests = best_matches(TestRun.objects.visible_to(member).defer("declared"), words, SHOWN)
    yield ItemList(_("Tests"), _items(tests, _standing), f"{reverse('test-list')}?{urlencode({'q': words})}")
    found = [
        Item(each.title, each.get_absolute_url(), KINDS[each.kind].label, each.created_at)
        for each in _studies(member, words)
    ]
    yield ItemList(_("Calculations"), found, order=80)


@compiled
def _studies(member: Membership, words: str) -> QuerySet[Study]:
    return Study.objects.visible_to(member).filter(title__icontains=words).only("title", "kind", "created_at")[:SHOWN]
