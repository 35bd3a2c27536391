"""The analyser checks that Regulations No. 96 and No. 49 word alike, each under its own paragraph numbers."""

from typing import NamedTuple

from emissions.calibration.criteria import Requirement, Schedule, Threshold, least, most, recommended, within
from emissions.checks.checklist import OWN_CHECK
from emissions.legal import Legal

# Nothing passes on more than it is given; the margin is for the noise of the readings.
PLAUSIBLE_YIELD_PCT = recommended(None, 105, OWN_CHECK)


class Paragraphs(NamedTuple):
    """`converter`, `fid` and `interference` are sections whose paragraphs are numbered alike in both texts."""

    interval: str
    curve: str
    converter: str
    fid: str
    interference: str
    water_ratio: str
    gases: str
    performance: str


def span_gas(clause: str, no2_clause: str) -> Requirement:
    # These texts measure no ammonia, so a cylinder of it in the cell must not fail their tests.
    ammonia = recommended(None, 3, OWN_CHECK)
    thresholds = {"tolerance_pct": most(2, clause), "no2_pct": most(5, no2_clause), "ammonia_pct": ammonia}
    return Requirement("gas", clause, None, thresholds)


def _curve(at: Paragraphs) -> Requirement:
    thresholds = {
        "point_pct": within(2, at.curve),
        "zero_pct": within(1, at.curve),
        "points": least(5, at.curve),
        "highest_pct": least(90, at.curve),
        "spare_points": least(2, at.curve),
    }
    return Requirement("curve", at.curve, Legal(3, at.interval), thresholds, {"free_degree": Legal(3, at.curve)})


def _performance(clause: str) -> Requirement:
    drift = Threshold(None, 2, clause, strict=True)
    thresholds = {
        "repeatability_pct": most(1, clause),
        "low_repeatability_pct": most(2, clause),
        "points": least(10, clause),
        "noise_pct": most(2, clause),
        "zero_drift_pct": drift,
        "span_drift_pct": drift,
    }
    constants = {"deviations": Legal(2.5, clause), "low_range_ppm": Legal(155, clause)}
    return Requirement("performance", clause, None, thresholds, constants, required=False)


def _converter(section: str) -> Requirement:
    thresholds = {
        "efficiency_pct": least(90, f"{section}.10"),
        "good_efficiency_pct": recommended(95, None, f"{section}.10"),
        "plausible_pct": PLAUSIBLE_YIELD_PCT,
        "left_pct": least(10, f"{section}.5"),
        "return_pct": within(5, f"{section}.8"),
    }
    return Requirement("converter", f"{section}.9", None, thresholds, before="curve")


def _quench(clause: str) -> dict[str, Threshold]:
    return {
        "quench_pct": most(3, clause),
        "span_pct": Threshold(80, 100, clause),
        "plausible_pct": recommended(-3, None, OWN_CHECK),
    }


def analysers(at: Paragraphs, low_curve: Requirement) -> Schedule:
    curves = (_curve(at), low_curve, _performance(at.performance))
    co, co2, water = (f"{at.interference}.{number}" for number in ("1", "2.1", "2.2"))
    factors, oxygen = f"{at.fid}.2", f"{at.fid}.3"
    interference = {"response_pct": within(1, co), "response_ppm": within(3, co), "span_pct": Threshold(80, 100, co)}
    responses = {
        "methane": recommended(1.00, 1.15, factors),
        "propylene": recommended(0.90, 1.10, factors),
        "toluene": recommended(0.90, 1.10, factors),
    }
    water_per_co2 = {"water_per_co2": Legal(0.9, at.water_ratio)}
    return {
        "co_analyser": (
            *curves,
            Requirement("co_interference", co, None, interference, {"low_range_ppm": Legal(300, co)}),
        ),
        "co2_analyser": curves,
        "o2_analyser": curves,
        "hc_analyser": (
            *curves,
            Requirement("response_factors", factors, None, responses),
            Requirement("oxygen_interference", oxygen, None, {"propane": recommended(0.95, 1.05, oxygen)}),
        ),
        "nox_analyser": (
            _converter(at.converter),
            *curves,
            Requirement("co2_quench", co2, None, _quench(co2)),
            Requirement("water_quench", water, None, _quench(water), water_per_co2, when="wet_nox"),
        ),
        "span_gas": (span_gas(at.gases, at.gases),),
    }
