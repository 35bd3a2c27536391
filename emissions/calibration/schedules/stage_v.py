"""Regulation (EU) 2017/654 Annex VI: Tables 6.4 and 6.5, and Appendices 1 (particle number) and 4 (ammonia)."""

from dataclasses import replace

from emissions.calibration.criteria import Requirement, Schedule, Threshold, least, most, within
from emissions.calibration.schedules.analysers import PLAUSIBLE_YIELD_PCT
from emissions.editions.stage_v import VI, VII
from emissions.legal import Legal

_TABLE_6_4, _TABLE_6_5 = VI + "Table 6.4", VI + "Table 6.5"
_PN, _NH3 = VI + "Appendix 1, ", VI + "Appendix 4, "


def _check(check: str, paragraph: str, days: int = 0, **thresholds: Threshold) -> Requirement:
    """Made on installation and after major maintenance, and with `days` that shortly before a test."""
    return Requirement(check, VI + paragraph, None, thresholds, days=Legal(days, _TABLE_6_4) if days else None)


def _line(check: str, days: int, intercept_pct: float, *, fine: bool = False, points: int = 10) -> Requirement:
    """A row of Table 6.5. Its `fine` rows allow half the slope's error and half the SEE."""
    thresholds = {
        "intercept_pct": most(intercept_pct, _TABLE_6_5),
        "slope": Threshold(0.99, 1.01, _TABLE_6_5) if fine else Threshold(0.98, 1.02, _TABLE_6_5),
        "see_pct": most(1 if fine else 2, _TABLE_6_5),
        "r2": least(0.998 if fine else 0.990, _TABLE_6_5),
        "points": least(points, VI + "8.1.4.3(e)"),
    }
    # No thermometer or barometer can be brought to zero.
    zero = {"zero_points": least(1, VI + "8.1.4.3(e)")} if points == 10 else {}
    return _check(check, "8.1.4", days, **thresholds, **zero)


def _optional(requirement: Requirement) -> Requirement:
    return replace(requirement, required=False)


_FLOW = _line("meter_line", 370, 1)
_SENSOR = (_line("meter_line", 370, 1, fine=True, points=3), _check("certificate", "8.1.7.2"))
_ANALYSER_LINE = _line("analyser_line", 35, 0.5, fine=True)
_RESPONSE = _check(
    "response_time",
    "8.1.5",
    response_s=most(10, VI + "8.1.5.3(a)"),
    rise_s=most(5, VI + "8.1.5.3(a)"),
    samples=least(5, VI + "8.1.5.3(b)"),
    recording_hz=least(2, VI + "8.1.5.3(b)"),
)
_ANALYSER = (_ANALYSER_LINE, replace(_RESPONSE, when="continuous"))
_HYDROCARBONS = Threshold(0.9, 1.1, VI + "8.1.10.1.1(a)")
_OXYGEN = _check("oxygen_range", "8.1.10.2", point_pct=within(3, VI + "8.1.10.2.4"), points=least(2, VI + "8.1.10.2.4"))
_CONVERTER = _check(
    "converter",
    "8.1.11.5",
    35,
    efficiency_pct=least(95, VI + "8.1.11.5.3"),
    plausible_pct=PLAUSIBLE_YIELD_PCT,
    left_pct=least(10, VI + "8.1.11.5.4"),
    return_pct=most(5, VI + "8.1.11.5.4"),
)
_QUENCH = tuple(
    replace(_check(f"{gas}_quench", "8.1.11.1", quench_pct=within(pct, VI + "8.1.11.1.3")), when=f"{gas}_gases")
    for gas, pct in (("raw", 2.5), ("dilute", 2))
)
_AMMONIA = (
    _check(
        "response_time",
        "Appendix 4, 4.2",
        response_s=most(20, _NH3 + "4.2.5"),
        rise_s=most(5, _NH3 + "4.2.6"),
        recording_hz=least(1, _NH3 + "3.2"),
    ),
    # Only a laser analyser needs it. The tolerance is 2 % of the limit of 10 ppm.
    _optional(_check("interference", "Appendix 4, 2.3.3", response_ppm=within(0.2, _NH3 + "4.2.8"))),
)
# The dew point of 9.3.2.3.1.1, plus 2 K.
_DEW_POINT = Threshold(None, 279.1, VI + "8.1.12", strict=True)
_NO2 = _optional(_check("no2_penetration", "8.1.11.4", penetration_pct=least(95, VI + "8.1.11.4.3")))
# Propane counts with its own molar mass: 44.096/3 g for each carbon atom, in 22.414 l, over 1.293 kg/m³ of air.
_RECOVERED = {"propane": Legal(0.000507, VI + "8.1.8.5.6"), "co": Legal(0.000966, VII + "Table 7.2")}
_PROPANE = replace(_check("propane", "8.1.8.5", 35, error_pct=within(3, VI + "8.1.8.5.6")), constants=_RECOVERED)
_COUNTER = {
    "point_pct": within(10, _PN + "2.2.1.3"),
    "r2": least(0.97, _PN + "2.2.1.3"),
    "points": least(6, _PN + "2.2.1.3"),
    "zero_points": least(1, _PN + "2.2.1.3"),
    "low_points": least(3, _PN + "2.2.1.3"),
    "efficiency_pct": Threshold(38, 62, _PN + "2.1.3.4.8"),
}
_COUNTER_ZERO = {
    "system_zero": Threshold(None, 0.5, _PN + "2.2.3.1", strict=True),
    "counter_zero": most(0.2, _PN + "2.2.3.3"),
    "ambient": least(100, _PN + "2.2.3.3"),
}
_REMOVER = {
    "removal_pct": Threshold(99, None, _PN + "2.2.2.3", strict=True),
    "volatile_per_cm3": least(10_000, _PN + "2.2.2.3"),
    "factor_30_pct": Threshold(-5, 30, _PN + "2.2.2.1"),
    "factor_50_pct": Threshold(-5, 20, _PN + "2.2.2.1"),
    "change_pct": within(10, _PN + "2.2.2.1"),
    "solid_per_cm3": least(5000, _PN + "2.2.2.2"),
}


def _remover(months: int) -> tuple[Requirement]:
    return (Requirement("reduction", _PN + "2.2.2", Legal(months, _PN + "2.2.2.1"), _REMOVER, outlasts_repairs=True),)


STAGE_V: Schedule = {
    "co_analyser": (*_ANALYSER, _check("relative_interference", "8.1.9.2", response_pct=within(2, VI + "8.1.9.2.3"))),
    "co2_analyser": (*_ANALYSER, _check("interference", "8.1.9.1", response_ppm=within(400, VI + "8.1.9.1.3"))),
    "o2_analyser": _ANALYSER,
    "hc_analyser": (
        *_ANALYSER,
        _check("response_factors", "8.1.10.1", propylene=_HYDROCARBONS, toluene=_HYDROCARBONS),
        _check("methane_response", "8.1.10.1.5", 185, change_pct=within(5, VI + "8.1.10.1.5")),
        replace(_OXYGEN, when="raw_gases"),
    ),
    "nox_analyser": (*_ANALYSER, _CONVERTER, *_QUENCH),
    "nduv_analyser": (
        *_ANALYSER,
        _check("relative_interference", "8.1.11.3", response_pct=within(2, VI + "8.1.11.3.3")),
        _optional(_CONVERTER),
    ),
    "nh3_analyser": (_ANALYSER_LINE, *_AMMONIA),
    "ftir_analyser": (_line("analyser_line", 370, 0.5, fine=True), _AMMONIA[0]),
    "gas_divider": (_line("meter_line", 370, 0.5),),
    "sampling_system": (
        replace(
            _check("leak", "8.1.8.7", leak_pct=Threshold(None, 0.5, VI + "8.1.8.7.3", strict=True)), for_each="day"
        ),
    ),
    "chiller": (_check("dryer", "8.1.12", dew_point_k=_DEW_POINT), _NO2),
    "membrane_dryer": (_check("dryer", "8.1.12", 35, dew_point_k=_DEW_POINT), _NO2),
    "speed": (_line("meter_line", 370, 0.05),),
    "torque": (_line("torque_line", 370, 1), _check("certificate", "8.1.7.1")),
    "fuel_flow": (_FLOW, _check("certificate", "8.1.8.1")),
    "air_flow": (_FLOW, _check("certificate", "8.1.8.2")),
    "exhaust_flow": (_line("meter_line", 185, 1), _check("certificate", "8.1.8.3")),
    **dict.fromkeys(("temperature", "exhaust_temperature", "tunnel_temperature"), _SENSOR),
    **dict.fromkeys(("barometer", "exhaust_pressure", "intake_depression"), _SENSOR),
    "humidity": (_check("certificate", "8.1.7.2"),),
    "sample_flow": (_FLOW,),
    "diluted_flow": (_FLOW,),
    "partial_flow": (
        _check("dilution_ratio", "8.1.8.6", point_pct=within(5, VI + "8.1.8.6.1"), points=least(5, VI + "8.1.8.6.2")),
        # 9.2.3.1 asks it only of a system with a constant dilution ratio.
        replace(_PROPANE, thresholds={"error_pct": within(5, VI + "8.1.8.5.7")}, required=False),
    ),
    "pdp": (
        _check("pdp", "8.1.8.4", point_pct=within(0.5, VII + "2.5.1"), points=least(6, VII + "2.5.1")),
        _PROPANE,
    ),
    "cfv": (_check("cfv", "8.1.8.4", spread_pct=most(0.3, VII + "2.5.2"), points=least(8, VII + "2.5.2")), _PROPANE),
    "balance": (_line("balance_line", 370, 1, fine=True), _check("certificate", "8.1.13.1.2", 370)),
    "particle_counter": (
        Requirement(
            "counter_line",
            _PN + "2.2.1",
            Legal(12, _PN + "2.2.1.1"),
            _COUNTER,
            {"low_per_cm3": Legal(1000, _PN + "2.2.1.3")},
            outlasts_repairs=True,
        ),
        Requirement(
            "counter_flow",
            _PN + "2.2.3.2",
            Legal(1, _PN + "2.2.3.2"),
            {"flow_pct": within(5, _PN + "2.2.3.2")},
            outlasts_repairs=True,
        ),
        Requirement("counter_zero", _PN + "2.2.3", None, _COUNTER_ZERO, for_each="day"),
    ),
    "volatile_remover": _remover(6),
    "monitored_remover": _remover(12),
    "other": (_check("certificate", "8.1.1"),),
    "span_gas": (
        _check(
            "gas",
            "9.5.1",
            tolerance_pct=most(1, VI + "9.5.1.1(c)"),
            rare_tolerance_pct=most(3, VI + "9.5.1.1(d)"),
            ammonia_pct=most(3, _NH3 + "4.2.7"),
        ),
    ),
}
