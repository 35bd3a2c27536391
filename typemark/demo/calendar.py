"""Telling the demo's stories side by side on the working days before today, each act on its own date."""

import heapq
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime, time, timedelta, tzinfo
from itertools import count
from unittest.mock import patch

import numpy as np
from django.conf import settings
from django.utils import timezone

from accounts.demo import Story
from ledger.models import AuditEntry

OFFICE_OPENS = time(8, 40)
BETWEEN_STEPS = timedelta(minutes=37)


class Calendar:
    def __init__(self) -> None:
        self._today = timezone.localdate()
        self._turns = count()
        self._waiting: list[tuple[int, int, Story]] = []

    def tell(self, began: int, story: Story) -> None:
        heapq.heappush(self._waiting, (-began, next(self._turns), story))

    def play(self) -> None:
        """The earliest step first, so that numbers and the audit chain run in the order of the dates."""
        with _stopped_clock() as clock:
            while self._waiting:
                day, _turn, story = heapq.heappop(self._waiting)
                if day >= 0:
                    raise ValueError(f"{story} has not ended by yesterday. Let it begin earlier.")
                opening = timezone.make_aware(datetime.combine(self._working_day(day), OFFICE_OPENS))
                clock.moment = max(opening, clock.moment) + BETWEEN_STEPS
                if (pause := next(story, None)) is not None:
                    self.tell(-day - pause, story)

    def _working_day(self, offset: int) -> date:
        return date.fromisoformat(str(np.busday_offset(self._today, offset, roll="forward")))


class _Clock:
    """Stands in for the `datetime` class, in the one module from which Django and the product read the time."""

    moment = datetime.fromisoformat("2000-01-01T00:00Z")

    def now(self, tz: tzinfo) -> datetime:
        # Rows are ordered by their time, so no two readings are alike.
        self.moment += timedelta(milliseconds=50)
        return self.moment.astimezone(tz)

    def __instancecheck__(self, value: object) -> bool:
        return isinstance(value, datetime)


@contextmanager
def _stopped_clock() -> Iterator[_Clock]:
    """The product has no setting for its clock. This one is refused wherever a real record could get a false date."""
    if not settings.SPECIMEN or AuditEntry.objects.exists():
        raise RuntimeError("The clock is set back only to fill an empty demo.")
    with patch.object(timezone, "datetime", _Clock()) as clock:
        yield clock
