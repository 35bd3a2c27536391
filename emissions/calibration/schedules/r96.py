"""Regulation No. 96, Annex 4, Appendices 1 and 2. The 02 series changes neither."""

from dataclasses import replace

from emissions.calibration.criteria import Requirement, Schedule, least, most, within
from emissions.calibration.schedules import r49
from emissions.calibration.schedules.analysers import Paragraphs, analysers
from emissions.legal import Legal

_TABLE = "R96 Annex 4, Appendix 1, 1.3"
_A2 = "R96 Annex 4, Appendix 2, "

DILUTION_RATIO = _A2 + "2.3"
_DILUTION_RATIO = Requirement(
    "dilution_ratio", DILUTION_RATIO, None, {"point_pct": within(10, DILUTION_RATIO)}, for_each="installation"
)
_LOW = _A2 + "1.5.5.2"
_LOW_CURVE = Requirement(
    "low_curve",
    _LOW,
    Legal(3, _A2 + "1.10"),
    {
        "point_pct": within(4, _LOW),
        "zero_pct": within(1, _LOW),
        "points": least(10, _LOW),
        "low_share_pct": least(50, _LOW),
    },
    {"low_pct": Legal(10, _LOW)},
    required=False,
)
_PARAGRAPHS = Paragraphs(
    _A2 + "1.10",
    _A2 + "1.5.5.1",
    _A2 + "1.7",
    _A2 + "1.8",
    _A2 + "1.9",
    r49.WATER_QUENCH,
    gases=_A2 + "1.2.2",
    performance="R96 Annex 4, Appendix 1, 1.4.1.2 to 1.4.1.5",
)


def _tabled(check: str, months: int, **tolerances: float) -> tuple[Requirement]:
    thresholds = {name: within(value, _TABLE) for name, value in tolerances.items()}
    return (Requirement(check, _TABLE, Legal(months, _TABLE), thresholds),)


def _leak_test(most_pct: float) -> tuple[Requirement]:
    return (Requirement("leak", _A2 + "1.4", None, {"leak_pct": most(most_pct, _A2 + "1.4")}),)


def _full_flow(check: str) -> tuple[Requirement, Requirement]:
    """The table points to a system verification that the text does not describe, so R49's counts if it is made."""
    own = Requirement(check, _TABLE, None, {"point_pct": within(2, _TABLE)})
    return own, replace(r49.PROPANE_CHECK, required=False)


R96_00: Schedule = {
    **analysers(_PARAGRAPHS, _LOW_CURVE),
    "sampling_system": _leak_test(0),
    "speed": _tabled("meter", 3, of_maximum=2),
    "torque": _tabled("meter", 3, of_maximum=2),
    "fuel_flow": _tabled("meter", 6, of_maximum=2),
    "air_flow": _tabled("meter", 6, of_maximum=2),
    "exhaust_flow": _tabled("meter", 6, of_maximum=4),
    "temperature": _tabled("thermometer", 3, absolute=2),
    "exhaust_temperature": _tabled("thermometer", 3, absolute=15),
    "tunnel_temperature": _tabled("thermometer", 3, absolute=1.5),
    "barometer": _tabled("barometer", 3, of_reading=0.5),
    "exhaust_pressure": _tabled("gauge", 3, of_maximum=5),
    "intake_depression": _tabled("gauge", 3, of_maximum=5),
    "humidity": _tabled("hygrometer", 1, absolute=3),
    "sample_flow": (Requirement("meter", _A2 + "2.2", Legal(3, _A2 + "2.5"), {"of_reading": within(2, _A2 + "2.2")}),),
    "diluted_flow": _tabled("meter", 24, of_reading=2),
    "partial_flow": (_DILUTION_RATIO,),
    "pdp": _full_flow("pdp"),
    "cfv": _full_flow("cfv"),
    "balance": (Requirement("certificate", _TABLE),),
    "other": (Requirement("certificate", _TABLE),),
}
R96_00_S1: Schedule = {**R96_00, "sampling_system": _leak_test(0.5)}
