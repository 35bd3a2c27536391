"""A made-up edition brings a procedure of its own, and nothing else has to know of it."""

from dataclasses import replace

import numpy as np
import pytest

from emissions import RecordError, entry, evaluate
from emissions.calibration.kinds import circumstances
from emissions.calibration.schedules import SCHEDULES
from emissions.checks import Checklist
from emissions.editions import EDITIONS, Cycle, Level, default_editions
from emissions.editions.inventory import values_in
from emissions.editions.levels import Limits, limit_values
from emissions.procedures import Logs, Procedure
from emissions.record import Record
from emissions.record.fields import number
from emissions.setpoints.curve import FullLoadCurve
from emissions.setpoints.sheet import set_points
from emissions.tables.templates import blank_rows
from emissions.trace import Sheet
from emissions.transient.log import CheckedLog
from emissions.transient.reference import ReferenceCycle, Schedule
from emissions.transient.regression import Deletion, pair_up
from emissions.transient.shift import best_shift_s
from emissions.transient.validation import CycleValidator
from emissions.verdict import conclude


class CountRecord(Record):
    per_kwh: float = number("Particles", "1/kWh", ge=0, required=True)


def _evaluate(record, edition, sheet, log):
    count = sheet.beside("measured").put("PN", sheet.entered(record).per_kwh)
    return conclude(record, edition, sheet, {"PN": count}, [])


COUNT = Procedure(
    CountRecord,
    "A count.",
    problems=lambda draft, edition: [],
    evaluate=_evaluate,
    narrow_form=lambda form, *given: form.applies.update(remarks=False),
    circumstances=lambda draft: {"particles"},
    logs=Logs(("time_s", "particles_per_cm3"), ("time_s", "particles_per_cm3"), lambda log: None, "Any log."),
)
R96 = EDITIONS["R96/02"]
# Its cycles bear names that other editions use too.
MADE_UP = replace(
    R96,
    name="X/01",
    cycles={"8-mode": R96.cycles["8-mode"], "ETC": Cycle("ETC", "Count", "X 1", procedure=f"{__name__}:COUNT")},
    levels=(Level("X-v-1", (Limits(limit_values("X 2", {"PN": 1e12})),)),),
)
RECORD = {
    "format": 1,
    "edition": "X/01",
    "level": "X-v-1",
    "cycle": "ETC",
    "engine": {"net_power_kw": 100, "aspiration": "turbo"},
}


@pytest.fixture(autouse=True)
def _registered(monkeypatch):
    monkeypatch.setitem(EDITIONS, MADE_UP.name, MADE_UP)


@pytest.mark.parametrize(("count", "verdict"), [(1e12, "pass"), (1.001e12, "fail")])
def test_the_edition_decides_which_procedure_evaluates_a_cycle(count, verdict):
    assert evaluate(RECORD | {"per_kwh": count}).verdict == verdict
    with pytest.raises(RecordError, match="per_kwh"):
        evaluate(RECORD)


def test_a_procedure_brings_its_form_its_blank_log_and_its_instruments():
    names = [field.name for field in entry.sections(RECORD)[0].fields]
    assert "per_kwh" in names
    assert "remarks" not in names
    assert entry.mode_columns(RECORD) == entry.targets(RECORD) == []
    assert blank_rows(RECORD)[2] == ["time_s", "particles_per_cm3"]
    assert circumstances(RECORD) == {"particles"}
    assert SCHEDULES["X/01"] is SCHEDULES["R96/02"]


def test_a_new_edition_changes_no_default():
    assert {cycle: edition.name for cycle, edition in default_editions().items() if edition.law != "2016/1628"} == {
        **dict.fromkeys(("8-mode", "5-mode"), "R96/02"),
        "13-mode": "88/77/EEC",
        **dict.fromkeys(("ESC", "ELR", "ETC"), "R49/04"),
    }
    request = {"cycle": "8-mode", "idle_speed_rpm": 800, "rated_speed_rpm": 2200, "max_torque_speed_rpm": 1400}
    request["max_torque_nm"] = {"rated": 400, "intermediate": 500}
    assert set_points(request).edition == "R96/02"
    assert set_points(request | {"edition": "X/01"}).edition == "X/01"
    assert "cvs" in entry.record_schema("ETC")["properties"]


def test_the_citation_test_sees_the_transient_tolerances():
    values = dict(values_in(EDITIONS["R49/04"].cycles))
    assert values["ETC.rules.validation.regressions.torque.se_share"] == 13
    assert values["ELR.rules.step_s"].high == 11


def test_a_cycle_of_any_length_is_validated_with_its_own_deletions():
    seconds = np.arange(1.0, 61)
    speed, torque = 1500 + 500 * np.sin(seconds / 3), 400 + 300 * np.cos(seconds / 5)
    plan = Schedule(seconds, speed / 20, torque / 7, np.zeros(60, bool))
    cycle = ReferenceCycle(plan, FullLoadCurve([[600, 700], [1500, 700], [2200, 700]]), 600, speed, torque)
    time = np.arange(0.0, 70)
    late = {"speed_rpm": np.interp(time - 2, seconds, speed), "torque_nm": np.interp(time - 2, seconds, torque)}
    log = CheckedLog({"time_s": time, **late})
    assert best_shift_s(cycle, log, 0) == 2

    def last_second(cycle, feedback):
        return {"end": Deletion(feedback("time_s") == 62, "The end", "speed", ("speed",))}

    rules, sheet = EDITIONS["R49/04"].cycles["ETC"].rules.validation, Sheet({}, tracing=False)
    allowed = {quantity: each.bounds(700, 700) for quantity, each in rules.regressions.items()}
    assert CycleValidator(sheet, Checklist(), rules).check_regressions(pair_up(cycle, log, 2, last_second), allowed, 2)
    assert sheet.values["deleted_points"] == [{"time_s": 60, "reason": "end", "from": ["speed"]}]
    assert [each["points"] for each in sheet.values["regression"].values()] == [59, 60, 60]
