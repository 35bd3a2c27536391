"""Every check by its key. Each declares its inputs once, for the form, the API and the messages."""

from emissions.calibration.checks import comparison, curve, cvs, dilution, hydrocarbons, nox, particles, sampling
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
    "certificate": Certificate,
}
# An analyser needs these for each of its ranges.
BY_RANGE = ("curve", "low_curve", "performance")


def title_of(check: str, full_scale: float | None = None) -> str:
    return with_range(CHECKS[check].title, full_scale)
