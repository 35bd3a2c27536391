"""Every check by its key. Each declares its inputs once, for the form, the API and the messages."""

from emissions.calibration.checks import (
    comparison,
    curve,
    cvs,
    dilution,
    hydrocarbons,
    linearity,
    nox,
    particles,
    sampling,
    verifications,
)
from emissions.calibration.kinds import with_range
from emissions.calibration.worksheet import Readings
from emissions.language import gettext as _


class Certificate(Readings):
    """No readings: an outside laboratory's certificate states the result."""

    title = _("Certificate")


CHECKS: dict[str, type[Readings]] = {
    "curve": curve.Curve,
    "low_curve": curve.LowCurve,
    "performance": curve.Performance,
    "converter": nox.Converter,
    "co2_quench": nox.Co2Quench,
    "water_quench": nox.WaterQuench,
    "co_interference": sampling.CoInterference,
    "response_factors": hydrocarbons.ResponseFactors,
    "oxygen_interference": hydrocarbons.OxygenInterference,
    "cutter": hydrocarbons.Cutter,
    "leak": sampling.Leak,
    "gas": sampling.GasCertificate,
    "pdp": cvs.Pump,
    "cfv": cvs.Venturi,
    "propane": cvs.Recovery,
    "dilution_ratio": dilution.DilutionRatio,
    "linearity": comparison.Linearity,
    "counter": particles.Counter,
    "particle_day": particles.DailyCheck,
    "diluter": particles.Diluter,
    "remover": particles.Remover,
    "meter": comparison.Meter,
    "thermometer": comparison.Thermometer,
    "barometer": comparison.Barometer,
    "gauge": comparison.Gauge,
    "hygrometer": comparison.Hygrometer,
    "meter_line": linearity.MeterLine,
    "torque_line": linearity.TorqueLine,
    "balance_line": linearity.BalanceLine,
    "analyser_line": linearity.AnalyserLine,
    "response_time": verifications.ResponseTime,
    "interference": verifications.Interference,
    "relative_interference": verifications.RelativeInterference,
    "methane_response": verifications.MethaneResponse,
    "oxygen_range": verifications.OxygenRange,
    "raw_quench": verifications.RawQuench,
    "dilute_quench": verifications.DiluteQuench,
    "dryer": verifications.Dryer,
    "no2_penetration": verifications.No2Penetration,
    "counter_line": particles.CounterThroughZero,
    "counter_flow": particles.CounterFlow,
    "counter_zero": particles.CounterZero,
    "reduction": particles.Reduction,
    "certificate": Certificate,
}
# An analyser needs these for each of its ranges.
BY_RANGE = ("curve", "low_curve", "performance", "analyser_line")


def title_of(check: str, full_scale: float | None = None) -> str:
    return with_range(CHECKS[check].title, full_scale)
