"""Whether an instrument was in calibration on a given day."""

import calendar
import datetime
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from emissions.calibration.checks import BY_RANGE, title_of
from emissions.calibration.criteria import Requirement
from emissions.calibration.schedules import requirements
from emissions.language import gettext as _

State = Literal["valid", "missing", "failed", "overdue", "repaired"]


@dataclass(frozen=True)
class Done:
    """A check that was made. It counts under the editions that have a verdict on it."""

    on: datetime.date
    check: str
    verdicts: Mapping[str, str]
    # None stands for every range.
    full_scale: float | None = None
    # The laboratory's or the certificate's own limit. It can shorten an interval, and never lengthen one.
    valid_until: datetime.date | None = None
    reference: Any = None


@dataclass(frozen=True)
class Repaired:
    """Any repair ends the checks that have an interval; `major` service ends the others too."""

    on: datetime.date
    major: bool = False


History = Sequence[Done | Repaired]


@dataclass(frozen=True)
class Standing:
    """One requirement on one day. A valid one without `valid_until` holds until major service."""

    requirement: Requirement
    full_scale: float | None
    state: State
    latest: Done | None = None
    valid_until: datetime.date | None = None
    fault: str = ""

    @property
    def title(self) -> str:
        return title_of(self.requirement.check, self.full_scale)

    @property
    def clause(self) -> str:
        interval = self.requirement.months or self.requirement.days
        return interval.clause if interval and self.state in ("overdue", "repaired") else self.requirement.clause


def months_after(day: datetime.date, months: int) -> datetime.date:
    """
    >>> str(months_after(datetime.date(2025, 11, 30), 3))
    '2026-02-28'
    """
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return datetime.date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def standings(
    kind: str,
    edition: str,
    history: History,
    day: datetime.date,
    ranges: Sequence[float] = (),
    during: Collection[str] | None = None,
) -> Iterator[Standing]:
    """`history` is oldest first, and within a day in the order of entry.

    `during` are the circumstances of a test. Without them, a requirement that depends on one counts as not required.
    """
    past = [event for event in history if event.on <= day]
    for asked in requirements(kind, edition):
        if asked.when and during is not None and asked.when not in during:
            continue
        required = asked.required and not (asked.when and during is None)
        scales: Sequence[float | None] = ranges if ranges and asked.check in BY_RANGE else [None]
        for scale in scales:
            standing = _standing(asked, scale, edition, past, day)
            if required or standing.state in ("valid", "failed"):
                yield standing


def _places(past: History, check: str, scale: float | None, edition: str) -> list[tuple[int, Done]]:
    return [
        (index, event)
        for index, event in enumerate(past)
        if isinstance(event, Done)
        and event.check == check
        and edition in event.verdicts
        and (scale is None or event.full_scale in (None, scale))
    ]


def _standing(asked: Requirement, scale: float | None, edition: str, past: History, day: datetime.date) -> Standing:
    made = _places(past, asked.check, scale, edition)
    if not made:
        return Standing(asked, scale, "missing", fault=_("none is on record"))
    index, latest = made[-1]
    if latest.verdicts[edition] == "fail":
        return Standing(asked, scale, "failed", latest, fault=_("failed on {date}").format(date=latest.on))
    for event in past[index + 1 :]:
        if isinstance(event, Repaired) and (event.major or not asked.survives_a_repair):
            fault = _("not repeated after the repair of {date}").format(date=event.on)
            return Standing(asked, scale, "repaired", latest, fault=fault)
    if asked.before and (skipped := _made_without(asked, edition, past)):
        fault = _("not made before the calibration curve of {date}").format(date=skipped)
        return Standing(asked, scale, "missing", latest, fault=fault)
    ends = [latest.valid_until, months_after(latest.on, int(asked.months)) if asked.months else None]
    ends += [latest.on + datetime.timedelta(asked.days)] if asked.days else []
    until = latest.on if asked.for_each == "day" else min(filter(None, ends), default=None)
    if until and until < day:
        return Standing(asked, scale, "overdue", latest, until, _("ran out on {date}").format(date=until))
    return Standing(asked, scale, "valid", latest, until)


def _made_without(asked: Requirement, edition: str, past: History) -> datetime.date | None:
    """The day of the latest calibration, if `asked` was not passed on it or since the calibration before."""

    def passed(check: str) -> list[Done]:
        return [done for __, done in _places(past, check, None, edition) if done.verdicts[edition] != "fail"]

    followers = passed(asked.before)
    if not followers:
        return None
    last = followers[-1]
    earlier = [done.on for done in followers if done.on < last.on and done.full_scale in (None, last.full_scale)]
    since = max(earlier, default=datetime.date.min)
    return None if any(since < done.on <= last.on for done in passed(asked.check)) else last.on


def last_good_before(history: History, failure: Done, edition: str) -> Done | None:
    """The latest pass of the same check and range before that entry."""
    earlier = _places(history[: history.index(failure)], failure.check, failure.full_scale, edition)
    return next((done for __, done in reversed(earlier) if done.verdicts[edition] != "fail"), None)
