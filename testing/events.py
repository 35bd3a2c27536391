"""Signals to the packages above, and notices to people, about a test. Both belong to the act's transaction."""

from collections.abc import Collection, Iterable

from django.dispatch import Signal

from accounts.models import Membership, Organisation
from accounts.notifications import notify
from testing.models import TestRun

# Arguments: test, actor.
test_signed = Signal()

# Arguments: test, replacement, actor. The replacement is open, with the same order and readers.
test_voided = Signal()

# Arguments of both: test, actor.
report_amended = Signal()
report_retracted = Signal()


def announce(
    test: TestRun,
    actor: Membership | None,
    event: str,
    headline: str,
    to: Iterable[Organisation | None],
    roles: Collection[str] = (),
    note: str = "",
) -> None:
    detail = " · ".join(filter(None, [test.number, test.title, note[:500]]))
    notify(
        to,
        f"test.{event}",
        headline,
        subject=test,
        url=test.get_absolute_url(),
        detail=detail,
        roles=roles,
        actor=actor,
    )
