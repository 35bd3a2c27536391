import pytest

from emissions import evaluate
from emissions.tables import read_modes
from emissions.tables.merging import merge
from tests.emissions.tables.helpers import as_text, record_of, rows_of, with_cell, with_column


def merged(rows, record=None, channels=None, **options):
    return merge(record or record_of(), read_modes(as_text(rows), "", channels, averaging_s=60), **options)


def faults(*arguments, **options):
    return " ".join(fault.message for fault in merged(*arguments, **options).faults)


@pytest.mark.parametrize("mark", ["", " ", "**", "1E10", "1.0E+10", "9.9E37", "#N/A", "#DIV/0!", "NaN", "-", "n/a"])
def test_a_missing_reading_in_a_needed_place_is_refused_with_its_cell(mark):
    rows = with_cell(rows_of(), 4, "nox_ppm", mark)
    assert "Mode 3: The cell in row 4, column L (nox_ppm)" in faults(rows)
    # Nor does the record's own value fill in for it.
    assert "row 4, column L" in faults(rows, merged(rows_of()).record)


def test_a_missing_reading_that_only_a_check_needs_is_left_out_and_said():
    found = merged(with_cell(rows_of(), 4, "fuel_temp_k", "**"))
    assert not found.faults
    assert "row 4, column S (fuel_temp_k)" in found.notes[0]
    checks = evaluate(found.record).as_dict()["checks"]
    assert "not_checked" in [check["status"] for check in checks if check["id"] == "fuel_temperature"]


def test_a_blank_never_counts_as_zero():
    rows = [[*row, "1.5"] for row in rows_of()]
    rows[0][-1], rows[3][-1] = "aux_power_kw", ""
    assert "row 4, column U (aux_power_kw) is empty" in faults(rows)


def test_humidity_as_a_fraction_is_refused():
    rows = with_column(rows_of(), "rel_humidity_pct", "rel_humidity_pct", lambda value: value / 100)
    assert "not as a fraction" in faults(rows)


def test_columns_replace_those_fields_and_the_rest_stay():
    whole = merged(rows_of()).record
    found = merged([["mode", "nox_ppm"], *([str(number), "100"] for number in range(8, 0, -1))], whole)
    assert found.record["modes"] == [mode | {"nox_ppm": 100} for mode in whole["modes"]]
    assert whole["modes"][0]["nox_ppm"] == 371.4


def test_an_import_needs_every_mode_even_where_the_record_has_it():
    whole, short = merged(rows_of()).record, rows_of()[:-1]
    assert "no row for mode 8: the record's own values are used" in merged(short, whole).notes[0]
    assert "no row for mode 8" in faults(short, whole, every_mode=True)
    assert "row 9, column A (mode) is empty" in faults(with_cell(rows_of(), 9, "mode", ""), whole)


@pytest.mark.parametrize(
    ("field", "heading", "cause"),
    [
        ("nox_ppm", "X (wet) [ppm]", "is wet, but the record has NOx measured dry"),
        ("hc_ppm", "X [ppmC1 dry]", "is dry, but the record has HC measured wet"),
        ("air_kg_h", "X trocken [kg/h]", "is dry, but that field is wet"),
        ("nox_ppm", "X (dry) [ppm]", ""),
    ],
)
def test_a_heading_that_says_dry_or_wet_must_agree_with_the_record(field, heading, cause):
    said = faults(with_column(rows_of(), field, heading), channels={heading: field})
    assert cause in said if cause else not said
