"""From the modes to the cycle's result: weighting, sulphur adjustment and deterioration."""

from collections.abc import Sequence

from emissions.language import gettext as _
from emissions.trace import formula, variant

_DETERIORATION = "R96 Annex 4, Appendix 5, 1.1 and 1.1.1.3"


@formula(_("Weighted power"), "P_w", "kW", "specific_emission", positive=True)
def weighted_power(powers_kw: Sequence[float], weights: Sequence[float]) -> float:
    return sum(power * weight for power, weight in zip(powers_kw, weights, strict=True))


@formula(_("Weighted {} mass flow"), "{}_mass,w", "g/h", "specific_emission")
def weighted_mass_flow(masses_g_h: Sequence[float], weights: Sequence[float]) -> float:
    return sum(mass * weight for mass, weight in zip(masses_g_h, weights, strict=True))


@formula(_("Specific {} emission"), "{}", "g/kWh", "specific_emission")
def specific_emission(mass_g_h: float, power_kw: float) -> float:
    return mass_g_h / power_kw


specific_particulates = variant(specific_emission, topic="specific_particulates")


@formula(_("Specific fuel consumption"), "SFC", "g/kWh", "R96 Annex 5, Note 9")
def fuel_consumption(fuels_kg_h: Sequence[float], weights: Sequence[float], power_kw: float) -> float:
    weighted = sum(fuel * weight for fuel, weight in zip(fuels_kg_h, weights, strict=True))
    return 1000 * weighted / power_kw


@formula(_("PT adjusted for fuel sulphur"), "PT_adj", "g/kWh", "R96 Annex 5, Note 9")
def sulphur_adjusted(pt: float, fuel_g_kwh: float, nominal_pct: float, actual_pct: float) -> float:
    """
    >>> round(sulphur_adjusted(0.5, 250, 0.15, 0.05), 6)
    0.522925
    """
    return pt + fuel_g_kwh * 0.0917 * (nominal_pct - actual_pct) / 100


@formula(_("{} over the repeat cycles"), "{}_rep", "g/kWh", "repeat_cycles")
def weighted_over_cycles(values: Sequence[float], weights: Sequence[float]) -> float:
    return sum(value * weight for value, weight in zip(values, weights, strict=True)) / sum(weights)


@formula(_("Sum of HC and NOx"), "(HC+NOx)", "g/kWh", "R96 5.2.1")
def hc_plus_nox(hc: float, nox: float) -> float:
    return hc + nox


@formula(_("Deterioration factor for HC+NOx"), "DF_HC+NOx", "g/kWh", _DETERIORATION)
def joint_additive_factor(hc_factor: float, nox_factor: float) -> float:
    """A fall in one pollutant may not offset a rise in the other."""
    return max(hc_factor, 0) + max(nox_factor, 0)


@formula(_("{} with deterioration"), "{}_det", "g/kWh", _DETERIORATION)
def with_additive_factor(value: float, factor: float) -> float:
    return value + max(factor, 0)


@formula(_("{} with deterioration"), "{}_det", "g/kWh", _DETERIORATION)
def with_multiplicative_factor(value: float, factor: float) -> float:
    return value * max(factor, 1)
