"""The tests that a failed or retracted calibration puts in doubt."""

import datetime
from collections.abc import Collection, Iterator
from typing import NamedTuple

from emissions.calibration.kinds import circumstances, is_used
from emissions.calibration.schedules import requirement
from emissions.calibration.standing import Done, last_good_before
from emissions.record.draft import part_of
from testing.instruments.equipment_list import Logbook, logbook
from testing.instruments.models import Calibration, Cell, Usage, key_of
from testing.instruments.record_equipment import Bench, date_of
from testing.models import RecordVersion


class Period(NamedTuple):
    """Both days are included, since a date does not say which came first on it. None is open."""

    first: datetime.date | None
    last: datetime.date | None

    def contains(self, day: datetime.date) -> bool:
        return (self.first or day) <= day <= (self.last or day)


def note_usage(version: RecordVersion) -> None:
    record = version.record
    named = {
        "service_id": version.test.laboratory_id,
        "cell_key": key_of(record.get("cell")),
        "batch_key": key_of(part_of(record, "fuel").get("batch")),
        "tested_on": date_of(record),
        "circumstances": sorted(circumstances(record)),
    }
    Usage.objects.update_or_create(test=version.test, defaults=named)


def _since_the_last_good(book: Logbook, failure: Done, edition: str) -> Period:
    good = last_good_before(book.history, failure, edition)
    return Period(good.on if good else None, failure.on)


def periods_in_doubt(calibration: Calibration, book: Logbook) -> dict[str, Period]:
    """By edition: back to the last good one if it failed, and up to the next one if it passed and was retracted."""
    done = [event for event in book.history if isinstance(event, Done)]
    failed = [edition for edition, verdict in calibration.verdicts.items() if verdict == "fail"]
    if not calibration.is_retracted:
        this = next(each for each in done if each.reference == calibration.pk)
        return {edition: _since_the_last_good(book, this, edition) for edition in failed}
    same = (calibration.check_key, calibration.full_scale)
    later = [each.on for each in done if (each.check, each.full_scale) == same and each.on > calibration.date]
    period = Period(calibration.date, min(later, default=None))
    return {edition: period for edition in calibration.verdicts if edition not in failed}


def _mattered(book: Logbook, check: str, edition: str, during: Collection[str]) -> bool:
    asked = requirement(book.instrument.kind, check, edition)
    return asked is not None and asked.when in ("", *during) and is_used(book.instrument.kind, during)


def tests_in_doubt(calibration: Calibration) -> list[Usage]:
    """Of any state, and in whichever cell the instrument stood on their day."""
    book = logbook(calibration.instrument)
    periods = periods_in_doubt(calibration, book)
    if not periods:
        return []
    cells = {cell.key: cell for cell in Cell.objects.filter(service=calibration.service_id)}
    candidates = Usage.objects.filter(
        service=calibration.service_id,
        cell_key__in=cells,
        test__edition__in=periods,
        tested_on__gte=min(period.first or datetime.date.min for period in periods.values()),
        tested_on__lte=max(period.last or datetime.date.max for period in periods.values()),
    )
    return [
        usage
        for usage in candidates.select_related("test").order_by("tested_on", "test__number")
        if usage.tested_on
        and periods[usage.test.edition].contains(usage.tested_on)
        and book.served(cells[usage.cell_key], usage.tested_on)
        and _mattered(book, calibration.check_key, usage.test.edition, usage.circumstances)
    ]


def failures_since(bench: Bench) -> Iterator[tuple[Logbook, Done]]:
    """The failed calibrations that put a test on this bench in doubt."""
    for book in bench.books:
        for event in book.history:
            if (
                isinstance(event, Done)
                and event.verdicts.get(bench.edition) == "fail"
                and _mattered(book, event.check, bench.edition, bench.during)
                and _since_the_last_good(book, event, bench.edition).contains(bench.day)
            ):
                yield book, event
