import json

import pytest

from emissions.tables import read_log, read_modes
from emissions.tables.merging import merge
from emissions.tables.templates import as_csv, as_xlsx, blank_rows
from emissions.validation.reference_cases import CASES
from tests.emissions.tables.helpers import refusal_of

STEADY = sorted(path for group in ("core", "steady") for path in (CASES / group).glob("*.json"))


def filled_in(record):
    rows = blank_rows(record)
    points = {mode["mode"]: mode for mode in record["modes"]}
    points |= {f"CP{number}": point for number, point in enumerate(record.get("control_points", ()), 1)}
    for row in rows[4:]:
        row[2:] = [points[row[0]].get(name) for name in rows[2][2:]]
    return rows


def without_readings(record):
    return {key: value for key, value in record.items() if key not in ("modes", "control_points")}


@pytest.mark.parametrize("path", STEADY, ids=lambda path: path.stem)
def test_the_template_of_each_method_takes_the_whole_test(path):
    record = json.loads(path.read_bytes())
    merged = merge(without_readings(record), read_modes(as_csv(filled_in(record)), "", averaging_s=60))
    assert (merged.faults, merged.unfinished) == ([], [])
    assert merged.record["modes"] == sorted(record["modes"], key=lambda mode: mode["mode"])
    assert merged.record.get("control_points") == record.get("control_points")


def test_the_workbook_is_read_like_the_csv():
    rows = filled_in(json.loads((CASES / "steady/esc-row-a.json").read_bytes()))
    table = read_modes(as_xlsx(rows), "", averaging_s=30)
    assert (len(table.points), table.unused) == (16, ["test point"])


def test_a_log_template_is_read_with_the_columns_that_were_filled():
    rows = blank_rows({"edition": "R49/04", "cycle": "ELR"})
    assert read_log(as_csv([*rows, [0, 0, 1.5, "", "", ""]]), "").keys() == {"time_s", "step", "opacity_pct"}


def test_a_template_needs_a_cycle():
    assert "Choose an edition" in refusal_of(blank_rows, {"edition": "R96/02", "cycle": "ESC"})
