import pytest

from emissions.calibration.fuel import TABLES, FuelTable, compare, verdict_of
from tests.emissions.calibration.helpers import ceiling, floor


@pytest.mark.parametrize(("density", "expected"), floor(833) + ceiling(837))
def test_part_2_has_its_own_density(density, expected):
    assert verdict_of(compare({"density_kg_m3": density}, FuelTable("R96/02", 2))) == expected


def test_one_fuel_meets_the_tables_differently():
    found = [verdict_of(compare({"sulphur_pct": 0.07}, table)) for table in TABLES if table.edition != "88/77/EEC"]
    assert found == ["fail", "warning", "warning", "fail", "not_checked", "fail"]
    assert verdict_of(compare({"sulphur_pct": 0.07}, FuelTable("R96/02", 1), "cop")) == "fail"


def test_banned_additives_fail_a_batch():
    assert verdict_of(compare({"sulphur_pct": 0.15, "banned_additives": True}, FuelTable("R96/00", 1))) == "fail"
