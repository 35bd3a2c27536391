import json

import pytest

from emissions.tables.fields import mode_fields
from emissions.tables.survey import survey
from tests.emissions.tables.helpers import FILES, assert_clean


@pytest.mark.parametrize("name", ["german-excel.csv", "workbook.xlsx", "us-units.txt", "modes-in-columns.csv"])
def test_the_suggested_map_is_the_one_a_person_wrote(name):
    content = (FILES / name).read_bytes()
    suggested = survey(content, mode_fields()).as_map()
    written = json.loads((FILES / name).with_suffix(".map.json").read_text(encoding="utf-8"))
    fields = {title.partition(" [")[0]: entry["field"] for title, entry in suggested.items() if entry}
    assert written.items() <= fields.items()
    assert_clean(content, suggested)


def test_what_the_file_leaves_open_stays_open():
    content = b"Mode,Speed set [rpm],Speed,Torque [Nm],Power [kW],THC [ppm],NOx dry [ppm],CO [g/h]\n1,1,1,1,1,1,1,1"
    assert survey(content, mode_fields()).as_map() == {
        "Mode": {"field": "mode"},
        "Speed set [rpm]": None,
        "Speed": {"field": "speed_rpm"},
        "Torque [Nm]": {"field": "torque_nm", "unit": "N·m"},
        "Power [kW]": None,
        "THC [ppm]": {"field": "hc_ppm"},
        "NOx dry [ppm]": {"field": "nox_ppm", "unit": "ppm", "basis": "dry"},
        "CO [g/h]": None,
    }
