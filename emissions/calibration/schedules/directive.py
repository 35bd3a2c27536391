"""Directive 88/77/EEC, Annex III, 3 and 4.3."""

from emissions.calibration.criteria import Requirement, Schedule, least, most, recommended, within
from emissions.calibration.schedules.analysers import PLAUSIBLE_YIELD_PCT, span_gas
from emissions.calibration.schedules.r49 import PROPANE_FACTOR
from emissions.calibration.schedules.r96 import DILUTION_RATIO
from emissions.legal import Legal

_III = "88/77/EEC Annex III, "
_MONTH = Legal(1, _III + "4.3.1")

_CURVE = Requirement(
    "curve",
    _III + "4.3.2",
    _MONTH,
    {
        "point_pct": within(2, _III + "4.3.2.3"),
        "points": least(5, _III + "4.3.2.1"),
        "highest_pct": least(80, _III + "4.3.2.1"),
        "spare_gases": least(2, _III + "4.3.2.2"),
    },
    {"free_degree": Legal(3, _III + "4.3.2.2")},
)
_CONVERTER = Requirement(
    "converter",
    _III + "4.3.3.10",
    thresholds={
        "efficiency_pct": least(90, _III + "4.3.3.11"),
        "plausible_pct": PLAUSIBLE_YIELD_PCT,
        "left_pct": least(10, _III + "4.3.3.5"),
        "return_pct": most(5, _III + "4.3.3.8"),
    },
    before="curve",
)
_FLOW = _III + "4.3.1.6"
_FLOW_METER = Requirement("meter", _FLOW, _MONTH, {"of_reading": within(2, _FLOW), "of_maximum": within(1, _FLOW)})
_EXHAUST_FLOW = Requirement("meter", _III + "4.2", None, {"of_reading": within(2.5, _III + "4.2")})
_PROPANE = Requirement(
    "propane", _III + "4.3.1.8", _MONTH, {"error_pct": within(3, _III + "4.3.1.8")}, {"propane": PROPANE_FACTOR}
)
# The text asks for this check and gives no tolerance, so that of Regulation No. 96 advises.
_DILUTION_RATIO = Requirement(
    "dilution_ratio",
    _III + "4.3.1.7",
    _MONTH,
    {"point_pct": recommended(-10, 10, DILUTION_RATIO)},
    when="isokinetic",
)


def _on_the_bed(check: str) -> tuple[Requirement]:
    """Their accuracy is that of Directive 80/1269/EEC, which is not at hand. A certificate must state the result."""
    return (Requirement(check, _III + "3.1.2"),)


DIRECTIVE_88_77: Schedule = {
    **dict.fromkeys(("co_analyser", "co2_analyser", "hc_analyser"), (_CURVE,)),
    "nox_analyser": (_CONVERTER, _CURVE),
    "sampling_system": (Requirement("leak", _III + "4.3.1.2", _MONTH, {"leak_pct": most(0, _III + "4.3.1.2")}),),
    **dict.fromkeys(("speed", "torque", "fuel_flow"), _on_the_bed("meter")),
    # Air is nearly all of the exhaust, so its meter's error is that of the exhaust flow.
    **dict.fromkeys(("air_flow", "exhaust_flow"), (_EXHAUST_FLOW,)),
    **dict.fromkeys(("temperature", "exhaust_temperature", "tunnel_temperature"), _on_the_bed("thermometer")),
    **dict.fromkeys(("exhaust_pressure", "intake_depression"), _on_the_bed("gauge")),
    "barometer": _on_the_bed("barometer"),
    "humidity": _on_the_bed("hygrometer"),
    **dict.fromkeys(("sample_flow", "diluted_flow"), (_FLOW_METER,)),
    "partial_flow": (_DILUTION_RATIO,),
    **dict.fromkeys(("pdp", "cfv"), (_PROPANE,)),
    **dict.fromkeys(("balance", "other"), _on_the_bed("certificate")),
    "span_gas": (span_gas(_III + "3.5.1", _III + "3.3.1"),),
}
