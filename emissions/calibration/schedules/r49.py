"""Regulation No. 49, Annex 4, Appendices 1 to 6."""

from emissions.calibration.criteria import Requirement, Schedule, Threshold, least, most, within
from emissions.calibration.schedules.analysers import PLAUSIBLE_YIELD_PCT, Paragraphs, analysers
from emissions.legal import Legal

_A1, _A2, _A3, _A4, _A5, _A6 = (f"R49 Annex 4, Appendix {number}, " for number in range(1, 7))

WATER_QUENCH = _A3 + "3.7.2.2"
PROPANE_FACTOR = Legal(0.000472, _A2 + "5.1")
PROPANE_CHECK = Requirement(
    "propane",
    _A2 + "5",
    thresholds={"error_pct": within(3, _A2 + "5.2, 5.3")},
    constants={"propane": PROPANE_FACTOR, "co": Legal(0.000966, "R49 Annex 4, 7.7.3.1")},
)

_LOW = _A3 + "3.3.5.2"
_LOW_CURVE = Requirement(
    "low_curve",
    _LOW,
    Legal(3, _A3 + "3.1"),
    {"point_pct": within(4, _LOW), "zero_pct": within(1, _LOW), "low_points": least(4, _LOW)},
    {"low_pct": Legal(15, _LOW)},
    required=False,
)
_PARAGRAPHS = Paragraphs(
    _A3 + "3.1",
    _A3 + "3.3.5.1",
    _A3 + "3.5",
    _A3 + "3.6",
    _A3 + "3.7",
    WATER_QUENCH,
    gases=_A3 + "4.2",
    performance=_A3 + "1.2.3 to 1.2.6",
)


def _accuracy(
    check: str, paragraph: str, constants: dict[str, float] | None = None, **tolerances: float
) -> tuple[Requirement]:
    """Appendix 1 sets accuracies and no intervals."""
    clause = _A1 + paragraph
    thresholds = {name: within(value, clause) for name, value in tolerances.items()}
    return (Requirement(check, clause, None, thresholds, {k: Legal(v, clause) for k, v in (constants or {}).items()}),)


_THERMOMETER = _accuracy("thermometer", "2", {"low_up_to": 600}, low_absolute=2, of_reading=1)
_FLOW_METER = Requirement("meter", _A4 + "3.2", Legal(12, _A4 + "3.4.1"), {"of_reading": within(2, _A4 + "3.2")})
_PUMP = {"point_pct": within(0.5, _A2 + "4.2.1"), "points": least(6, _A2 + "4.2.1")}
_VENTURI = {"spread_pct": most(0.3, _A2 + "4.3.1"), "points": least(8, _A2 + "4.3.1")}
# The text limits neither efficiency, but the NMHC formula divides by their difference.
_CUTTER = {"separation": Threshold(0, None, "R49 Annex 4, 7.7.3.1", strict=True), "temp_k": least(600, _A3 + "2.3.2")}
_LINEARITY = {"opacity_pct": within(2, _A6 + "2.2.2"), "points": least(3, _A6 + "2.2.2")}
_COUNTER = {"point_pct": within(10, _A5 + "2.1.2"), "r2": least(0.95, _A5 + "2.1.2"), "points": least(5, _A5 + "2.1.2")}
# The text calls these checks daily in passing, and sets no interval. 7.3.5.2 is the test's own check.
_DAILY_CHECK = Requirement(
    "particle_day",
    _A5 + "2.4",
    thresholds={
        "gradient_pct": within(10, _A5 + "2.4.1"),
        "r2": least(0.95, _A5 + "2.4.1"),
        "points": least(5, _A5 + "2.4.1"),
        "aerosol_nm": Threshold(30, 100, _A5 + "2.4.1"),
        "system_zero": Threshold(None, 10, _A5 + "2.4.2", strict=True),
        "counter_zero": Threshold(None, 1, _A5 + "2.4.3", strict=True),
        "undiluted": Threshold(10_000, None, _A5 + "2.4.4", strict=True),
        "flow_pct": within(5, _A5 + "2.4.5"),
        "tube_temp_c": Threshold(300, 400, _A5 + "2.4.6"),
        "diluter_temp_c": least(150, _A5 + "2.4.6"),
    },
    required=False,
    for_each="day",
)
_DILUTER = {"point_pct": within(10, _A5 + "2.2.2"), "points": least(5, _A5 + "2.2.2")}
_REMOVER = {
    "penetration_pct": least(90, _A5 + "2.3.2"),
    "plausible_pct": PLAUSIBLE_YIELD_PCT,
    "solid_per_cm3": least(1000, _A5 + "2.3.2"),
    "removal_pct": Threshold(99, None, _A5 + "2.3.3", strict=True),
    "volatile_per_cm3": least(10_000, _A5 + "2.3.3"),
}

R49_04: Schedule = {
    **analysers(_PARAGRAPHS, _LOW_CURVE),
    "cutter": (Requirement("cutter", _A3 + "3.6.4", None, _CUTTER),),
    "sampling_system": (Requirement("leak", _A3 + "3.2", None, {"leak_pct": most(0.5, _A3 + "3.2")}),),
    "speed": _accuracy("meter", "1", of_reading=2),
    "torque": _accuracy("meter", "1", {"low_up_to_pct": 20}, low_of_maximum=0.6, of_reading=3),
    "fuel_flow": _accuracy("meter", "2", of_maximum=2),
    "air_flow": _accuracy("meter", "2", of_maximum=2),
    "exhaust_flow": _accuracy("meter", "3", of_reading=2.5),
    "temperature": _THERMOMETER,
    "exhaust_temperature": _THERMOMETER,
    "tunnel_temperature": _THERMOMETER,
    "barometer": _accuracy("barometer", "2", absolute=0.1),
    "exhaust_pressure": _accuracy("gauge", "2", absolute=0.2),
    "intake_depression": _accuracy("gauge", "2", absolute=0.05),
    "humidity": _accuracy("hygrometer", "2", absolute=3),
    "sample_flow": (_FLOW_METER,),
    "diluted_flow": (_FLOW_METER,),
    "pdp": (Requirement("pdp", _A2 + "4.2", None, _PUMP), PROPANE_CHECK),
    "cfv": (Requirement("cfv", _A2 + "4.3", None, _VENTURI), PROPANE_CHECK),
    "balance": (Requirement("certificate", _A4 + "3.4.2", Legal(12, _A4 + "3.4.2")),),
    "opacimeter": (Requirement("linearity", _A6 + "2.2.2", Legal(3, _A6 + "2.3"), _LINEARITY),),
    "density_filter": (Requirement("certificate", _A6 + "1.2.5", Legal(12, _A6 + "1.2.5")),),
    "particle_counter": (Requirement("counter", _A5 + "2.1", Legal(12, _A5 + "2.1.1"), _COUNTER), _DAILY_CHECK),
    "particle_diluter": (Requirement("diluter", _A5 + "2.2", Legal(6, _A5 + "2.2.1"), _DILUTER),),
    "volatile_remover": (Requirement("remover", _A5 + "2.3", Legal(6, _A5 + "2.3.1, 2.3.3"), _REMOVER),),
    "other": (Requirement("certificate", _A1 + "2"),),
}
