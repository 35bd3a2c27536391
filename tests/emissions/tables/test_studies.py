import pytest

from emissions.tables import studies
from emissions.tables.templates import as_csv
from tests.emissions.tables.helpers import as_text, refusal_of


def test_durability_tests_come_in_any_unit_with_their_cells():
    rows = [
        ["Durability run"],
        ["Engine hours", "CO", "THC", "NOx", "PM"],
        ["h", "g/kWh", "g/kWh", "g/kWh", "mg/kWh"],
        ["0", "1,1", "0,3", "3", "200"],
        ["2.000", "1,2", "0,3", "3,1", "210"],
        ["Mean", "1,15", "0,3", "3,05", "205"],
    ]
    taken = studies.read_durability(as_text(rows, ";"), "run.csv")
    assert taken.values["tests"][1:] == [{"hours": 2000, "CO": 1.2, "HC": 0.3, "NOx": 3.1, "PT": 0.21}]
    assert taken.cells["tests.1.PT"] == "E5"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("3,1", "", "row 4, column D (NOx) is empty"),
        ("3,1", "1E10", "row 4, column D (NOx) holds “1E10”"),
        (";3,1;0,2\n", "", "row 4, column C (HC) is cut off"),
        ("2000", "2,000", "row 4, column A (hours) holds the ambiguous “2,000”"),
        ("PT", "PM", "states no unit"),
        ("NOx", "NOx [ppm]", "is in ppm"),
    ],
)
def test_durability_tests_are_never_guessed(old, new, cause):
    table = "hours;CO;HC;NOx;PT\n0;1;0,3;3;0,2\n1000;1;0,3;3;0,2\n2000;1;0,3;3,1;0,2\n"
    assert cause in refusal_of(studies.read_durability, table.replace(old, new).encode(), "run.csv")


def test_a_system_may_have_fewer_cycles_but_no_gap():
    table = b"Cycle,Candidate PT,Reference PT\n1,0.21,0.2\n2,%s,0.19\n3,%s,0.18\n"
    taken = studies.read_comparison(table % (b"0.22", b""), "two.csv")
    assert (taken.values["candidate"], len(taken.values["reference"])) == ([{"PT": 0.21}, {"PT": 0.22}], 3)
    assert "row 3, column B" in refusal_of(studies.read_comparison, table % (b"", b"0.22"), "two.csv")


@pytest.mark.parametrize(
    ("blank", "read", "filled", "cells"),
    [
        (studies.blank_full_load, studies.read_full_load, [[800, 300], [900, 350]], {"A5:A6, B5:B6"}),
        (
            studies.blank_durability,
            studies.read_durability,
            [[0, 1, 2, 3, 4, *[""] * 6]],
            {"A5", "B5", "C5", "D5", "E5"},
        ),
        (studies.blank_comparison, studies.read_comparison, [[1, "", "", "", 2, "", "", ""]], {"A5", "E5"}),
    ],
)
def test_a_filled_template_is_read_back(blank, read, filled, cells):
    assert set(read(as_csv(blank() + filled), "template.csv").cells.values()) == cells
