"""The figures that R49 Annex 4 lays down for the ETC. The limits are the edition's."""

from dataclasses import dataclass

from emissions.editions.requirements import coefficients
from emissions.language import gettext as _
from emissions.legal import Bounds, Legal
from emissions.transient.routine import ANNEX_4

CYCLE_S = 1800
SCHEDULE_UNCONFIRMED = _("The ETC schedule (R49 Annex 4, Appendix 7), transcribed from a scan without a second source")
FULL_LOAD_DELETION_UNCONFIRMED = _(
    "That a full-load point is deleted where its torque is below the reference (R49 Annex 4, 7.6.3, Table 2)"
)

HIGHEST_MAPPING_SPEED = Legal(1.02, ANNEX_4 + "6.1.1")
MOTORING_PCT = Legal(-40, ANNEX_4 + "6.2.2")
WORK_DEVIATION_PCT = Bounds(-15, 5, ANNEX_4 + "7.6.2")
REGRESSION = ANNEX_4 + "7.6.3"


@dataclass(frozen=True)
class RegressionTolerance:
    """One column of Table 1. A share is in per cent of the map's maximum; the greater of the two forms holds."""

    unit: str
    slope: Bounds
    r2: Bounds
    se: float = 0
    se_share: float = 0
    intercept: float = 0
    intercept_share: float = 0

    def bounds(self, maximum: float) -> dict[str, Bounds]:
        intercept = max(self.intercept, self.intercept_share * maximum / 100)
        return {
            "slope": self.slope,
            "intercept": Bounds(-intercept, intercept, REGRESSION),
            "se": Bounds(None, max(self.se, self.se_share * maximum / 100), REGRESSION),
            "r2": self.r2,
        }


def _tolerance(unit: str, least_slope: float, least_r2: float, **sizes: float) -> RegressionTolerance:
    return RegressionTolerance(unit, Bounds(least_slope, 1.03, REGRESSION), Bounds(least_r2, None, REGRESSION), **sizes)


TOLERANCES = {
    "speed": _tolerance("min⁻¹", 0.95, 0.97, se=100, intercept=50),
    "torque": _tolerance("N·m", 0.83, 0.88, se_share=13, intercept=20, intercept_share=2),
    "power": _tolerance("kW", 0.89, 0.91, se_share=8, intercept=4, intercept_share=2),
}

_MASS = ANNEX_4 + "7.7.3.1"
_EVERY_FUEL = coefficients(_MASS, "u", CO=0.000966, NOx=0.001587)
MASS_COEFFICIENTS = {
    "diesel": _EVERY_FUEL | coefficients(_MASS, "u", HC=0.000479),
    "lpg": _EVERY_FUEL | coefficients(_MASS, "u", HC=0.000502),
    "ng": _EVERY_FUEL | coefficients(_MASS, "u", NMHC=0.000516, CH4=0.000552),
}

UNCORRECTED_SAMPLE_PCT = Legal(0.5, ANNEX_4 + "7.7.1")
NEGLECTED_SPLIT_PCT = Legal(2, ANNEX_4 + "7.9.1")
HEAT_EXCHANGER_K = {"pdp": Bounds(-6, 6, ANNEX_4 + "7.7.1"), "cfv": Bounds(-11, 11, ANNEX_4 + "7.7.1")}
SAMPLE_FLOW_PCT = Bounds(-5, 5, ANNEX_4 + "7.4.4")
SAMPLE_SETTLING_S = Legal(10, ANNEX_4 + "7.4.4")

COMMAND_RATE_HZ = Bounds(5, None, ANNEX_4 + "7.4.2")
FEEDBACK_RATE_HZ = Bounds(1, None, ANNEX_4 + "7.4.2")
ANALYSER_RATE_HZ = Bounds(2, None, ANNEX_4 + "7.4.3")
RESPONSE_TIME_S = Bounds(None, 20, ANNEX_4 + "7.4.3")
BAG_ANALYSIS_MIN = Bounds(None, 20, ANNEX_4 + "7.5.1")
TUNNEL_UNDER_K = Legal(465.15, ANNEX_4 + "7.3.6")
COMPENSATED_PUMP_K = Bounds(None, 323, ANNEX_4 + "Appendix 2, 3.1")
SECONDARY_DILUTION = {"particulates": ANNEX_4 + "3.4", "particles": ANNEX_4 + "3.5"}
RUN_IN_CYCLES = Bounds(2, None, ANNEX_4 + "7.2")
RUN_IN_CO_RISE_PCT = Bounds(None, 10, ANNEX_4 + "7.2")
COUNTER_RANGE_PER_CM3 = Bounds(None, 10_000, ANNEX_4 + "Appendix 5, 1.3.4.4")
PARTICLE_DILUTION = Bounds(1, 1000, ANNEX_4 + "Appendix 5, 1.3.3.1")
SECOND_DILUTER = Bounds(1, 30, ANNEX_4 + "Appendix 5, 1.4.3.3")
