"""Simulated cells. The service's was in calibration a fortnight ago, and has a failed check and an expiring gas."""

import datetime
from typing import Any

from accounts.demo import Cast, Story, Teller, at_once
from accounts.models import Membership
from emissions.calibration.fuel import FuelTable
from testing import witnessing
from testing.demo import carry_out, run_today, simulated_record
from testing.instruments.calibration_entries import Entry, add_span_gas, calibrate
from testing.instruments.equipment import add_batch, add_cell, add_instrument, move
from testing.instruments.models import Cell
from testing.instruments.rules import today
from testing.models import TestRun
from testing.recording import open_test

SIMULATED = "Simulated for the demo."
FUEL = {"cetane": 53.1, "density_kg_m3": 835.2, "sulphur_pct": 0.021, "viscosity_mm2_s": 2.9, "flash_point_c": 68}


def curve(full_scale: float, unit: str = "ppm") -> dict[str, Any]:
    shares = [(0.2, 0.2012), (0.4, 0.3991), (0.6, 0.6024), (0.8, 0.7978), (0.95, 0.9507)]
    points = [{"nominal": round(full_scale * a, 2), "reading": round(full_scale * b, 2)} for a, b in shares]
    return {"full_scale": full_scale, "unit": unit, "zero_reading": 0.3, "points": points}


def converter(a_ppm: float) -> dict[str, Any]:
    return {"span_ppm": 800, "c_ppm": 640, "d_ppm": 160, "a_ppm": a_ppm, "b_ppm": 640, "final_ppm": 797}


def _meter(unit: str, maximum: float) -> dict[str, Any]:
    points = [{"reference": maximum * share, "reading": round(maximum * share * 1.003, 1)} for share in (0.25, 0.5, 1)]
    return {"unit": unit, "maximum": maximum, "points": points}


_RESPONSES = {
    f"{gas}_{where}_ppm": value
    for gas, found in (("methane", 428), ("propylene", 392), ("toluene", 404))
    for where, value in (("cylinder", 400), ("reading", found))
}
# Name, kind, and the readings of each check.
_INSTRUMENTS: list[tuple[str, str, dict[str, dict[str, Any]]]] = [
    (
        "CLD-01",
        "nox_analyser",
        {
            "converter": converter(628),
            "curve": curve(1000),
            "co2_quench": {"co2_range_pct": 12, "a_pct": 10, "b_pct": 5, "c_ppm": 396, "d_ppm": 800},
            "water_quench": {"no_range_ppm": 1000, "a_pct": 10, "d_ppm": 900, "c_ppm": 869, "e_kpa": 100, "f_k": 298},
        },
    ),
    (
        "NDIR-01",
        "co_analyser",
        {
            "curve": curve(1000),
            "co_interference": {"full_scale_ppm": 1000, "co2_range_pct": 12, "co2_span_pct": 10, "response_ppm": 2.4},
        },
    ),
    (
        "FID-01",
        "hc_analyser",
        {
            "curve": curve(500, "ppm C1"),
            "response_factors": _RESPONSES,
            "oxygen_interference": {"cylinder_ppm": 400, "reading_ppm": 406, "burner_oxygen_pct": 20.9},
        },
    ),
    ("DYN-01 speed", "speed", {"meter": _meter("min⁻¹", 2400)}),
    ("DYN-01 torque", "torque", {"meter": _meter("N·m", 560)}),
]


def equip_cell(engineer: Membership, name: str, calibrated_on: datetime.date, only: str = "") -> Cell:
    """A cell for Regulation No. 96 with calibrated analysers and dynamometer, or `only` one kind of them."""
    cell = add_cell(engineer, name, ["R96/02"], SIMULATED)
    for label, kind, checks in _INSTRUMENTS:
        if only not in ("", kind):
            continue
        ranges = [checks["curve"]["full_scale"]] if "curve" in checks else []
        instrument = add_instrument(engineer, label, kind, SIMULATED, ranges, cell, date=calibrated_on)
        for check, readings in checks.items():
            calibrate(engineer, instrument, Entry(check, calibrated_on, readings))
    return cell


def populate(cast: Cast, tell: Teller = at_once) -> None:
    tell(50, _cell_1(cast, today(cast["engineer"])))


def witnessed_run(test: TestRun, cast: Cast) -> Story:
    """The manufacturer equips a cell, tries the engine in private, and runs the ordered test before a witness."""
    factory, service = cast["factory_engineer"], cast["engineer"]
    site = f"{factory.organisation.name}, Test House (fictional)\n{factory.organisation.address}"
    cell = equip_cell(factory, "Works cell A", today(factory), only="nox_analyser")
    batch = add_batch(factory, "Works RF-2 no. 4", FuelTable("R96/02", 2), FUEL, SIMULATED)
    named, at_the_works = {"cell": cell.name, "fuel": {"batch": batch.name}}, {**cast, "engineer": factory}
    trial = open_test(factory, {}, title="Trial before the witnessed test (simulated)", engine_code=test.engine_code)
    carry_out(trial, at_the_works, run_today(simulated_record() | named), "evaluated")
    witnessing.request_witnessing(test, cast["manufacturer"], site)
    yield 1
    witnessing.arrange(test, service, site, service.pk)
    yield 3
    carry_out(test, at_the_works, run_today(simulated_record() | named))


def _cell_1(cast: Cast, visit: datetime.date) -> Story:
    """Its dates count from the visitor's day, so that what falls due does so however the story is told."""
    engineer = cast["engineer"]

    def day(offset: int) -> datetime.date:
        return visit + datetime.timedelta(offset)

    cell = equip_cell(engineer, "Cell 1", day(-70))
    content = {"component": "NO", "concentration": 900, "unit": "ppm", "tolerance_pct": 1, "no2_pct": 0.8}
    gas = add_span_gas(engineer, "NO-0412", Entry("gas", day(-355), content, valid_until=day(10)), SIMULATED)
    move(engineer, gas, day(-70), cell)
    batch = add_batch(engineer, "RF-2 no. 17", FuelTable("R96/02", 2), FUEL, SIMULATED)
    yield 40
    test = open_test(engineer, {}, title="Pre-test in Cell 1 (simulated)", engine_code="EX-96T")
    named = {"cell": cell.name, "date": str(day(-14)), "fuel": {"batch": batch.name}}
    carry_out(test, cast, simulated_record() | named, "evaluated")
    yield 9
    analyser = cell.instruments.get(kind="nox_analyser")
    calibrate(engineer, analyser, Entry("converter", day(-3), converter(581), gases=[gas], remarks=SIMULATED))
