"""Telling people what happened to a test."""

from collections.abc import Collection, Iterable

from accounts.models import Membership, Organisation
from accounts.notifications import notify
from testing.models import TestRun


def announce(
    test: TestRun,
    actor: Membership,
    event: str,
    headline: str,
    to: Iterable[Organisation | None],
    roles: Collection[str] = (),
) -> None:
    detail = f"{test.number} · {test.title}"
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
