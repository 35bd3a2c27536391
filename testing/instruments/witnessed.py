"""The part of a laboratory's equipment list that one test used. A witnessing service reads this, and nothing else."""

from dataclasses import dataclass
from uuid import UUID

from django.db.models import Q
from django.http import Http404

from accounts.models import Membership
from emissions.record.draft import rows_of
from testing.instruments.doubts import failures_since
from testing.instruments.models import Calibration, Certificate, FuelBatch, Instrument
from testing.instruments.record_equipment import Bench, batch_of
from testing.models import TestRun
from testing.record_paths import RecordData


@dataclass(frozen=True)
class UsedEquipment:
    instruments: list[Instrument]
    calibrations: list[Calibration]
    fuel_batch: FuelBatch | None

    @property
    def certificates(self) -> list[Certificate]:
        analyses = list(self.fuel_batch.analyses.all()) if self.fuel_batch else []
        named = [*(each.certificate for each in self.calibrations), *(each.certificate for each in analyses)]
        return list(dict.fromkeys(filter(None, named)))

    @property
    def by_instrument(self) -> list[tuple[Instrument, list[Calibration]]]:
        return [(one, [each for each in self.calibrations if each.instrument == one]) for one in self.instruments]

    def calibration(self, pk: UUID) -> Calibration:
        if found := next((each for each in self.calibrations if each.pk == pk), None):
            return found
        raise Http404

    def certificate(self, pk: UUID) -> Certificate:
        if found := next((each for each in self.certificates if each.pk == pk), None):
            return found
        raise Http404


def equipment_shown_to(member: Membership, test: TestRun) -> UsedEquipment:
    if not test.is_staffed_by(member):
        raise Http404
    return equipment_used(test)


def equipment_used(test: TestRun) -> UsedEquipment:
    """Of the current record: its instruments, the calibrations that count or counted for it, their gases, its fuel."""
    record = test.version.record if test.version else {}
    bench = Bench.of(test, record)
    calibrations = _calibrations(test, bench, record) if bench else []
    instruments = [*(book.instrument for book in (bench.books if bench else ())), *(c.instrument for c in calibrations)]
    return UsedEquipment(list(dict.fromkeys(instruments)), calibrations, batch_of(test, record))


def _calibrations(test: TestRun, bench: Bench, record: RecordData) -> list[Calibration]:
    ours = Calibration.objects.filter(service=test.laboratory_id)
    ours = ours.select_related("instrument", "retraction", "certificate__file")
    in_force = [standing.latest.reference for _of, standing in bench.standings() if standing.latest]
    failed_later = [done.reference for _book, done in failures_since(bench)]
    # What the record was evaluated with stays readable once it is retracted, or its instrument is moved away.
    rows = {(row.get("name"), row.get("check"), row.get("calibrated_on")) for _, row in rows_of(record, "instruments")}
    alike = ours.filter(instrument__name__in={row[0] for row in rows}, date__in={row[2] for row in rows if row[2]})
    listed = [each.pk for each in alike if (each.instrument.name, each.title, str(each.date)) in rows]
    own = Q(pk__in=[*in_force, *failed_later, *listed])
    gases = {gas["id"] for each in ours.filter(own) for gas in each.gases}
    return list(ours.filter(own | Q(instrument__in=gases, date__lte=bench.day)))
