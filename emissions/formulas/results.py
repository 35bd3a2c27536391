"""From the modes to the cycle's result: weighting, sulphur adjustment, deterioration and the NOx control points."""

from collections.abc import Sequence
from decimal import ROUND_HALF_EVEN, Context

from emissions.figures import plain
from emissions.language import gettext as _
from emissions.trace import formula, variant

_DETERIORATION = "deterioration"


@formula(_("Weighted power"), "P_w", "kW", "specific_emission", positive=True)
def weighted_power(powers_kw: Sequence[float], weights: Sequence[float]) -> float:
    """The modes' power, weighted, R96 Annex 4, Appendix 3, 1.3.5."""
    return sum(power * weight for power, weight in zip(powers_kw, weights, strict=True))


@formula(_("Weighted {} mass flow"), "{}_mass,w", "g/h", "specific_emission")
def weighted_mass_flow(masses_g_h: Sequence[float], weights: Sequence[float]) -> float:
    """The modes' mass flows, weighted, R96 Annex 4, Appendix 3, 1.3.5."""
    return sum(mass * weight for mass, weight in zip(masses_g_h, weights, strict=True))


@formula(_("Specific {} emission"), "{}", "g/kWh", "specific_emission")
def specific_emission(mass_g_h: float, power_kw: float) -> float:
    """Mass flow over power, R96 Annex 4, Appendix 3, 1.3.5."""
    return mass_g_h / power_kw


specific_particulates = variant(specific_emission, topic="specific_particulates")


@formula(_("Specific fuel consumption"), "SFC", "g/kWh", "fuel_consumption")
def fuel_consumption(fuels_kg_h: Sequence[float], weights: Sequence[float], power_kw: float) -> float:
    """Weighted fuel flow over weighted power, R96 Annex 5, Note 9."""
    weighted = sum(fuel * weight for fuel, weight in zip(fuels_kg_h, weights, strict=True))
    return 1000 * weighted / power_kw


@formula(_("PT adjusted for fuel sulphur"), "PT_adj", "g/kWh", "R96 Annex 5, Note 9")
def sulphur_adjusted(pt: float, fuel_g_kwh: float, nominal_pct: float, actual_pct: float) -> float:
    """PT as it would be with fuel of the nominal sulphur content, R96 Annex 5, Note 9.

    >>> round(sulphur_adjusted(0.5, 250, 0.15, 0.05), 6)
    0.522925
    """
    return pt + fuel_g_kwh * 0.0917 * (nominal_pct - actual_pct) / 100


@formula(_("{} over the repeat cycles"), "{}_rep", "g/kWh", "repeat_cycles")
def weighted_over_cycles(values: Sequence[float], weights: Sequence[float]) -> float:
    """The weighted mean of cycles with and without regeneration, R49 Annex 4, 4.7.6."""
    return sum(value * weight for value, weight in zip(values, weights, strict=True)) / sum(weights)


@formula(_("Sum of HC and NOx"), "(HC+NOx)", "g/kWh", "hc_plus_nox")
def hc_plus_nox(hc: float, nox: float) -> float:
    """The sum that a joint limit applies to, R96 5.2.1."""
    return hc + nox


@formula(_("Deterioration factor for HC+NOx"), "DF_HC+NOx", "g/kWh", _DETERIORATION)
def joint_additive_factor(hc_factor: float, nox_factor: float) -> float:
    """The sum of both factors; a fall in one may not offset a rise in the other, R96 Annex 4, Appendix 5, 1.1.1.3."""
    return max(hc_factor, 0) + max(nox_factor, 0)


@formula(_("{} with deterioration"), "{}_det", "g/kWh", _DETERIORATION)
def with_additive_factor(value: float, factor: float) -> float:
    """A result plus its deterioration factor, taken as at least 0, R96 Annex 4, Appendix 5, 1.1.1.3."""
    return value + max(factor, 0)


@formula(_("{} with deterioration"), "{}_det", "g/kWh", _DETERIORATION)
def with_multiplicative_factor(value: float, factor: float) -> float:
    """A result times its deterioration factor, taken as at least 1, R96 Annex 4, Appendix 5, 1.1.1.3."""
    return value * max(factor, 1)


_INTERPOLATION = "R49 Annex 4, 4.6.2"


@formula(_("Position between the two speeds"), "x", "", _INTERPOLATION)
def speed_position(speed_rpm: float, lower_rpm: float, upper_rpm: float) -> float:
    """Where a control point lies between the speeds around it, from 0 to 1, R49 Annex 4, 4.6.2."""
    return (speed_rpm - lower_rpm) / (upper_rpm - lower_rpm)


@formula(_("Torque on the load line {}"), "M_{}", "N·m", _INTERPOLATION)
def torque_between(at_lower_speed: float, at_upper_speed: float, position: float) -> float:
    """A load line's torque at the control point's speed, R49 Annex 4, 4.6.2."""
    return at_lower_speed + (at_upper_speed - at_lower_speed) * position


nox_between = variant(torque_between, label=_("NOx on the load line {}"), symbol="E_{}", unit="g/kWh")


@formula(_("Interpolated NOx"), "E_Z", "g/kWh", _INTERPOLATION)
def interpolated_nox(e_rs: float, e_tu: float, m_z: float, m_rs: float, m_tu: float) -> float:
    """NOx at a control point, interpolated from the four modes around it, R49 Annex 4, 4.6.2."""
    return e_rs + (e_tu - e_rs) * (m_z - m_rs) / (m_tu - m_rs)


@formula(_("Measured over interpolated NOx"), "NOx_diff", "%", "R49 Annex 4, 4.6.3")
def nox_difference(measured: float, interpolated: float) -> float:
    """By how many per cent measured NOx exceeds the interpolated value, R49 Annex 4, 4.6.3."""
    return 100 * (measured - interpolated) / interpolated


@formula(
    _("{}, rounded"), "{}_final", "1/kWh", "2017/654 Annex VII, Appendix 5, 2.3", shown=_("rounded to three digits")
)
def three_significant_figures(value: float) -> float:
    """A tie goes to the even digit, 2017/654 Annex VII, Appendix 5, 2.3.

    >>> three_significant_figures(1.005e12), three_significant_figures(1.015e12)
    (1000000000000.0, 1020000000000.0)
    """
    return float(Context(prec=3, rounding=ROUND_HALF_EVEN).create_decimal(plain(value)))
