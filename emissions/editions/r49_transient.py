"""The tolerances and constants that R49 Annex 4 lays down for the ETC and the ELR."""

from collections.abc import Mapping
from typing import NamedTuple

from emissions.editions.requirements import CycleValidation, RegressionTolerance, coefficients
from emissions.language import gettext as _
from emissions.legal import Bounds, Legal

ANNEX_4 = "R49 Annex 4, "
SCHEDULE_UNCONFIRMED = _("The ETC schedule (R49 Annex 4, Appendix 7), transcribed from a scan without a second source")
FULL_LOAD_DELETION_UNCONFIRMED = _(
    "That a full-load point is deleted where its torque is below the reference (R49 Annex 4, 7.6.3, Table 2)"
)
SEQUENCE = ANNEX_4 + "5.1"
RANDOM_SPEED = "R49 5.2.3.2"
RANDOM_SPEED_UNCONFIRMED = _(
    "The 20 %, or 5 % of the limit, by which smoke at the random speed may exceed its neighbours"
)
_TABLE_1, _MASS = ANNEX_4 + "7.6.3", ANNEX_4 + "7.7.3.1"
_EVERY_FUEL = coefficients(_MASS, "u", CO=0.000966, NOx=0.001587)


def _tolerance(least_slope: float, least_r2: float, **sizes: float) -> RegressionTolerance:
    cited = {name: Legal(size, _TABLE_1) for name, size in sizes.items()}
    return RegressionTolerance(Bounds(least_slope, 1.03, _TABLE_1), Bounds(least_r2, None, _TABLE_1), **cited)


class EtcRules(NamedTuple):
    validation: CycleValidation = CycleValidation(
        Bounds(-15, 5, ANNEX_4 + "7.6.2"),
        {
            "speed": _tolerance(0.95, 0.97, se=100, intercept=50),
            "torque": _tolerance(0.83, 0.88, se_share=13, intercept=20, intercept_share=2),
            "power": _tolerance(0.89, 0.91, se_share=8, intercept=4, intercept_share=2),
        },
        shift_clause=ANNEX_4 + "7.6.1",
        stall_clause=ANNEX_4 + "7.4.6",
    )
    mass_coefficients: Mapping[str, Mapping[str, Legal]] = {
        "diesel": _EVERY_FUEL | coefficients(_MASS, "u", HC=0.000479),
        "lpg": _EVERY_FUEL | coefficients(_MASS, "u", HC=0.000502),
        "ng": _EVERY_FUEL | coefficients(_MASS, "u", NMHC=0.000516, CH4=0.000552),
    }
    heat_exchanger_k: Mapping[str, Bounds] = {
        "pdp": Bounds(-6, 6, ANNEX_4 + "7.7.1"),
        "cfv": Bounds(-11, 11, ANNEX_4 + "7.7.1"),
    }
    secondary_dilution: Mapping[str, str] = {"particulates": ANNEX_4 + "3.4", "particles": ANNEX_4 + "3.5"}
    highest_mapping_speed: Legal = Legal(1.02, ANNEX_4 + "6.1.1")
    motoring_pct: Legal = Legal(-40, ANNEX_4 + "6.2.2")
    uncorrected_sample_pct: Legal = Legal(0.5, ANNEX_4 + "7.7.1")
    neglected_split_pct: Legal = Legal(2, ANNEX_4 + "7.9.1")
    sample_flow_pct: Bounds = Bounds(-5, 5, ANNEX_4 + "7.4.4")
    sample_settling_s: Legal = Legal(10, ANNEX_4 + "7.4.4")
    command_rate_hz: Bounds = Bounds(5, None, ANNEX_4 + "7.4.2")
    feedback_rate_hz: Bounds = Bounds(1, None, ANNEX_4 + "7.4.2")
    analyser_rate_hz: Bounds = Bounds(2, None, ANNEX_4 + "7.4.3")
    response_time_s: Bounds = Bounds(None, 20, ANNEX_4 + "7.4.3")
    bag_analysis_min: Bounds = Bounds(None, 20, ANNEX_4 + "7.5.1")
    tunnel_under_k: Legal = Legal(465.15, ANNEX_4 + "7.3.6")
    compensated_pump_k: Bounds = Bounds(None, 323, ANNEX_4 + "Appendix 2, 3.1")
    run_in_cycles: Bounds = Bounds(2, None, ANNEX_4 + "7.2")
    run_in_co_rise_pct: Bounds = Bounds(None, 10, ANNEX_4 + "7.2")
    counter_range_per_cm3: Bounds = Bounds(None, 10_000, ANNEX_4 + "Appendix 5, 1.3.4.4")
    particle_dilution: Bounds = Bounds(1, 1000, ANNEX_4 + "Appendix 5, 1.3.3.1")
    second_diluter: Bounds = Bounds(1, 30, ANNEX_4 + "Appendix 5, 1.4.3.3")


class ElrRules(NamedTuple):
    step_s: Bounds = Bounds(9, 11, SEQUENCE)
    pause_s: Bounds = Bounds(18, 22, SEQUENCE)
    # The change of speed can be read as part of the next pause, or as coming before it.
    pause_between_speeds_s: Bounds = Bounds(18, 44, SEQUENCE)
    speed_rpm: Bounds = Bounds(-20, 20, SEQUENCE)
    early_speed_rpm: Bounds = Bounds(-150, 150, SEQUENCE)
    early_s: Legal = Legal(3, SEQUENCE)
    pause_load_pct: Bounds = Bounds(8, 12, SEQUENCE)
    sampling_rate_hz: Bounds = Bounds(20, None, ANNEX_4 + "5.3.1")
    zero_check_pct: Bounds = Bounds(-1, 1, ANNEX_4 + "5.2.2")
    full_scale_check_pct: Bounds = Bounds(99, 101, ANNEX_4 + "5.2.2")
    physical_response_s: Bounds = Bounds(None, 0.2, ANNEX_4 + "Appendix 6, 1.2.4")
    electrical_response_s: Bounds = Bounds(None, 0.05, ANNEX_4 + "Appendix 6, 1.2.4")
    drift_pct_of_limit: Legal = Legal(5, ANNEX_4 + "5.4.2")
    bessel_d: Legal = Legal(0.618034, ANNEX_4 + "5.5.1.1", _("Bessel constant"), "D")
    rise_time_tolerance: Legal = Legal(0.01, ANNEX_4 + "5.5.1.2")


ETC_RULES, ELR_RULES = EtcRules(), ElrRules()
