import numpy as np
import pytest

from emissions import RecordError, evaluate
from emissions.procedures import procedure_of
from emissions.tables import read_log
from emissions.transient import simulation
from emissions.transient.log import CheckedLog
from tests.emissions.transient.helpers import changed, check, part_of_log, refusal_of

RECORD, LOG = simulation.etc_record(), simulation.etc_log(2)


def with_value(field, index, value):
    log = {name: column.copy() for name, column in LOG.items()}
    log[field][index] = value
    return log


@pytest.mark.parametrize(
    ("log", "words"),
    [
        (part_of_log(LOG, np.r_[:100, 101:3611]), "row 102: Time (time_s) has a gap from 49.5 s in row 101 to 50.5 s"),
        (with_value("time_s", 100, 48.0), "row 102: Time (time_s) runs backwards, from 49.5 to 48 s"),
        (with_value("time_s", 100, 49.5), "row 102: Time (time_s) stands still"),
        (with_value("torque_nm", 7, np.nan), "row 9: Torque (torque_nm) is not a number"),
        (with_value("time_s", 7, np.inf), "row 9: Time (time_s) is not a number"),
        (with_value("nox_ppm", 7, -9999), "row 9: NOx (nox_ppm) cannot be -9999"),
        (part_of_log(LOG, slice(3600)), "too short (time_s): it ends at 1799.5 s in row 3601"),
        (part_of_log(LOG, slice(3, None)), "too short (time_s): it starts at 1.5 s in row 2"),
        (part_of_log(LOG, slice(2, None)), "starts at 1 s in row 2, but the tunnel's signals are needed from 0 s"),
        (part_of_log(LOG, slice(1)), "too short"),
        (part_of_log(LOG, slice(0)), "too short"),
        ({"time_s": LOG["time_s"]}, "no column for Torque (torque_nm)"),
        (LOG | {"hc_ppm": LOG["hc_ppm"][1:]}, "of one length"),
        (LOG | {"hc_ppm": ["high"] * 3611}, "other than numbers"),
        (None, "that file was not given"),
    ],
)
def test_a_bad_log_is_refused_with_its_row(log, words):
    assert words in refusal_of(RECORD, log)


def test_the_row_is_the_files_own():
    lines = simulation.as_csv(LOG).splitlines(keepends=True)
    content = b"Cell 4\nSimulated\n" + b"".join(lines[:500] + lines[510:])
    assert "row 503:" in refusal_of(RECORD, read_log(content, "log.csv"))


def test_a_log_needs_no_more_than_the_cycle():
    exact = evaluate(RECORD, log=part_of_log(LOG, slice(1, 3601)))
    assert exact.measured == pytest.approx(evaluate(RECORD, log=LOG).measured)


@pytest.mark.parametrize("changes", [{"shift_s": 5.5}, {"shift_s": -1.5}, {"gas__delays_s": {"nox": 5.5}}])
def test_a_shift_or_delay_never_reaches_beyond_the_log(changes):
    assert "Nothing is extrapolated" in refusal_of(changed(RECORD, **changes), LOG)


def test_rounded_times_are_no_gap():
    assert CheckedLog({"time_s": (np.arange(3001) / 150).round(3)}).rate_hz == pytest.approx(150)


@pytest.mark.parametrize(("cycle", "log"), [("ETC", LOG), ("ELR", simulation.elr_log(20))])
def test_half_a_log_is_refused_without_a_record(cycle, log):
    procedure_of({"cycle": cycle}).logs.check(log)
    with pytest.raises(RecordError, match="too short"):
        procedure_of({"cycle": cycle}).logs.check(part_of_log(log, slice(1800)))


def test_times_of_an_epoch_do_not_put_20_hz_under_20():
    log = part_of_log(simulation.elr_log(20), slice(7298))
    log["time_s"] = (34_000_000_001 + np.arange(7298)) / 20
    assert check(evaluate(simulation.elr_record(), log=log), "sampling_rate").status == "pass"
