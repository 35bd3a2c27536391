import json
from pathlib import Path

import pytest

import emissions.validation
from emissions.editions import get_edition
from emissions.tables import read_log, read_modes
from emissions.tables.fields import LOG_FIELDS, mode_fields
from emissions.tables.merging import merge
from emissions.tables.survey import survey
from emissions.tables.templates import as_csv, blank_rows

C1 = json.loads((Path(emissions.validation.__file__).parent / "cases/stage-v/example-parent-c1.json").read_text())


@pytest.mark.parametrize(
    ("unit", "value"),
    [
        *((unit, 2500) for unit in ("#/cm3", "1/cm³", "cm⁻³", "cm^-3", "#/cc", "particles/cm3", "# cm-3")),
        ("#/m³", 2.5e9),
    ],
)
def test_particles_and_ammonia_are_read_in_their_units(unit, value):
    for content in (
        f"mode;particles_per_cm3 [{unit}];nh3_ppm [ppb]\n1;{value:.0f};4000\n",
        f"mode;particles_per_cm3;nh3_ppm\n-;{unit};ppb\n1;{value:.0f};4000\n",
    ):
        readings = read_modes(content.encode(), "modes.csv", averaging_s=60, record=C1).points[0].readings
        assert {name: each.value for name, each in readings.items()} == pytest.approx(
            {"particles_per_cm3": 2500, "nh3_ppm": 4}
        )


def test_a_test_under_an_older_text_passes_them_over():
    content, channels = b"mode,speed_rpm,NH3,particles_per_cm3\n1,2200,off,5\n", {"NH3": "nh3_ppm"}
    table = read_modes(content, "modes.csv", channels, averaging_s=60, record={"edition": "R96/02", "cycle": "8-mode"})
    assert list(table.points[0].readings) == ["speed_rpm"]


@pytest.mark.parametrize(
    ("fields", "headings"),
    [
        (
            mode_fields(),
            {"NH3 [ppm]": "nh3_ppm", "PN [#/cm3]": "particles_per_cm3", "Secondary air [kg]": "secondary_air_kg"},
        ),
        (
            LOG_FIELDS,
            {
                "Ammonia [ppm]": "nh3_ppm",
                "Particle number [1/cm³]": "particles_per_cm3",
                "Pedal [%]": "demand_pct",
                "Torque demand [%]": "",
                "Coolant inlet [°C]": "coolant_temp_k",
                "Filter flow [g/s]": "sample_kg_h",
                "Secondary dilution air [kg/h]": "secondary_air_kg_h",
                "Dilution air [kg/h]": "dilution_air_kg_h",
                "Pump speed [rpm]": "pump_speed_rpm",
                "Engine speed [rpm]": "speed_rpm",
            },
        ),
    ],
)
def test_a_beds_headings_get_suggestions(fields, headings):
    content = ";".join(headings) + "\n" + "\n".join([";".join(["1"] * len(headings))] * 3)
    assert {column.title: column.field for column in survey(content.encode(), fields).columns} == headings


@pytest.mark.parametrize("cycle", get_edition("2016/1628").cycles)
def test_every_cycles_template_has_the_new_columns_and_is_read_back(cycle):
    draft = {"edition": "2016/1628", "cycle": cycle}
    rows = blank_rows(draft)
    names = rows[2]
    assert {"nh3_ppm", "particles_per_cm3", "co2_pct"} <= set(names)
    if names[0] == "time_s":
        assert list(read_log(as_csv([*rows, [1] * len(names), [2] * len(names)]), "log.csv")) == names
    else:
        filled = [*rows[:4], *([*row[:2], *[1] * (len(names) - 2)] for row in rows[4:])]
        table = read_modes(as_csv(filled), "modes.csv", averaging_s=60, record=draft)
        assert list(table.points[0].readings) == names[2:]


def test_a_filled_template_gives_the_records_modes_and_control_points():
    rows = blank_rows(C1)
    points = zip(rows[4:], [*C1["modes"], *C1["control_points"]], strict=True)
    filled = [*rows[:4], *([*row[:2], *map(point.get, rows[2][2:])] for row, point in points)]
    bare = {key: value for key, value in C1.items() if key not in ("modes", "control_points")}
    merged = merge(bare, read_modes(as_csv(filled), "modes.csv", averaging_s=60, record=bare))
    assert (merged.faults, merged.unfinished, merged.record) == ([], [], C1)
