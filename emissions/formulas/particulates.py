"""Particulates: dilution, filter masses and mass flow. Volume forms mirror the mass forms."""

from collections.abc import Sequence

from emissions.formulas.gases import REFERENCE_HUMIDITY_G_KG
from emissions.language import gettext as _
from emissions.trace import formula, variant

_RATIO = (_("Dilution ratio"), "q", "")
_EQUIVALENT = (_("Equivalent diluted exhaust flow"), "G_EDFW", "kg/h")
_MASS_FLOW = (_("Particulate mass flow"), "PT_mass", "g/h", "particulate_mass")


@formula(*_RATIO, "isokinetic", positive=True)
def isokinetic_ratio(dilution_air: float, exhaust: float, area_ratio: float) -> float:
    """The dilution ratio of an isokinetic system, R96 Annex 4, Appendix 3, 1.4.2.1."""
    return (dilution_air + exhaust * area_ratio) / (exhaust * area_ratio)


@formula(*_RATIO, "tracer", positive=True)
def tracer_ratio(raw: float, diluted: float, air: float) -> float:
    """The dilution ratio from a tracer gas, CO₂ or NOx, R96 Annex 4, Appendix 3, 1.4.2.2."""
    return (raw - air) / (diluted - air)


@formula(*_RATIO, "flow_measurement", positive=True)
def flow_ratio(total_kg_h: float, dilution_air_kg_h: float) -> float:
    """The dilution ratio from the tunnel's measured flows, R96 Annex 4, Appendix 3, 1.4.2.4.

    >>> flow_ratio(60, 55)
    12.0
    """
    return total_kg_h / (total_kg_h - dilution_air_kg_h)


@formula(*_RATIO, "dilution_ratio", positive=True)
def ratio_of_flows(diluted: float, exhaust: float) -> float:
    """The dilution ratio as diluted over raw exhaust, R96 Annex 4, 3.4."""
    return diluted / exhaust


@formula(_("Total dilution ratio"), "q_total", "", "dilution_ratio")
def ratio_with_secondary_air(ratio: float, through_filter: float, sample: float) -> float:
    """The dilution ratio at the filter, secondary air included, R96 Annex 4, 3.4."""
    return ratio * through_filter / sample


@formula(*_EQUIVALENT, "partial_flow", positive=True)
def equivalent_flow(exhaust: float, ratio: float) -> float:
    """The flow that the whole exhaust would have at this dilution, R96 Annex 4, Appendix 3, 1.4.2."""
    return exhaust * ratio


@formula(*_EQUIVALENT, "carbon_balance_dilution", positive=True)
def equivalent_flow_by_carbon_balance(
    constant: float, fuel_kg_h: float, diluted_co2_pct: float, air_co2_pct: float
) -> float:
    """The equivalent diluted flow from fuel flow and CO₂, R96 Annex 4, Appendix 3, 1.4.2.3."""
    return constant * fuel_kg_h / (diluted_co2_pct - air_co2_pct)


@formula(_("Mean equivalent diluted exhaust flow"), "G_EDFW,aver", "kg/h", "particulate_mass")
def mean_equivalent_flow(flows: Sequence[float], weights: Sequence[float]) -> float:
    """The modes' equivalent diluted flows, weighted, R96 Annex 4, Appendix 3, 1.4.4."""
    return sum(flow * weight for flow, weight in zip(flows, weights, strict=True))


@formula(_("Sample of diluted exhaust"), "M_SAM,i", "kg", "secondary_air", positive=True)
def sample_less_secondary_air(through_filter: float, secondary_air: float) -> float:
    """What passed the filter, less the secondary dilution air, R96 Annex 4, Appendix 3, 1.2."""
    return through_filter - secondary_air


@formula(_("Sample over the cycle"), "M_SAM", "kg", "particulate_mass")
def total_sample(samples: Sequence[float]) -> float:
    """The samples of all modes together, R96 Annex 4, Appendix 3, 1.4.4."""
    return sum(samples)


@formula(_("Particulate mass"), "M_f", "mg", "filter_mass")
def net_mass(gross_mg: float, tare_mg: float) -> float:
    """What the filter gained, R96 Annex 4, Appendix 3, 1.2."""
    return gross_mg - tare_mg


@formula(_("Particulate mass"), "M_f", "mg", "filter_mass")
def net_mass_of_pair(gross_mg: float, tare_mg: float, backup_gross_mg: float, backup_tare_mg: float) -> float:
    """What the primary and the back-up filter gained together, R96 Annex 4, Appendix 3, 1.2."""
    return gross_mg - tare_mg + (backup_gross_mg - backup_tare_mg)


@formula(_("Particulate mass, with the reference filters' loss"), "M_f,c", "mg", "reference_loss")
def mass_with_reference_loss(filter_mg: float, reference_change_mg: float) -> float:
    """The filter's gain, raised by what the reference filters lost, 88/77/EEC Annex V, 2.2.2."""
    return filter_mg - reference_change_mg


@formula(_("Background particulates"), "(M_d/M_DIL)", "mg/kg", "filter_mass")
def mean_background(masses_mg: Sequence[float], samples: Sequence[float]) -> float:
    """The mean particulate mass in a kilogram of dilution air, R96 Annex 4, Appendix 3, 1.2."""
    return sum(mass / air for mass, air in zip(masses_mg, samples, strict=True)) / len(samples)


@formula(_("Share of dilution air"), "s_DIL", "", "particulate_mass")
def dilution_air_share(dilution_factor: float) -> float:
    """The share of dilution air in the diluted exhaust, R96 Annex 4, Appendix 3, 1.4.4."""
    return 1 - 1 / dilution_factor


@formula(_("Weighted share of dilution air"), "s_DIL", "", "particulate_mass")
def weighted_dilution_air_share(factors: Sequence[float], weights: Sequence[float]) -> float:
    """The share of dilution air over the cycle, for a single filter, R96 Annex 4, Appendix 3, 1.4.4."""
    return sum((1 - 1 / factor) * weight for factor, weight in zip(factors, weights, strict=True))


@formula(*_MASS_FLOW)
def mass_flow(filter_mg: float, sample: float, flow: float) -> float:
    """The particulate mass flow, R96 Annex 4, Appendix 3, 1.4.4."""
    return filter_mg / sample * flow / 1000


@formula(*_MASS_FLOW)
def mass_flow_less_background(
    filter_mg: float, sample: float, flow: float, background: float, air_share: float
) -> float:
    """The particulate mass flow less the dilution air's, R96 Annex 4, Appendix 3, 1.4.4."""
    return (filter_mg / sample - background * air_share) * flow / 1000


@formula(_("Weighted intake air humidity"), "H_a", "g/kg", "particulate_humidity")
def weighted_humidity(humidities: Sequence[float], weights: Sequence[float]) -> float:
    """The modes' weighted humidity, for a single filter's K_p, R96 Annex 4, Appendix 3, 1.4.1."""
    return sum(humidity * weight for humidity, weight in zip(humidities, weights, strict=True))


@formula(_("Particulate humidity factor"), "K_p", "", "particulate_humidity", positive=True)
def particulate_humidity_factor(humidity_g_kg: float) -> float:
    """K_p, which corrects particulates for the intake air's humidity, R96 Annex 4, Appendix 3, 1.4.1.

    >>> round(particulate_humidity_factor(8.0), 4)
    1.0374
    """
    return 1 / (1 + 0.0133 * (humidity_g_kg - REFERENCE_HUMIDITY_G_KG))


@formula(_("Particulate mass flow, corrected"), "PT_mass,c", "g/h", "particulate_humidity")
def corrected_for_humidity(mass_g_h: float, factor: float) -> float:
    """The particulate mass flow times K_p, R96 Annex 4, Appendix 3, 1.4.1."""
    return mass_g_h * factor


@formula(_("Effective weighting factor"), "WF_E", "", "effective_weighting")
def effective_weight(sample: float, mean_flow: float, all_samples: float, flow: float) -> float:
    """The weight that a mode really has on a single filter, R96 Annex 4, Appendix 3, 1.4.6."""
    return sample * mean_flow / (all_samples * flow)


equivalent_volume_flow = variant(equivalent_flow, symbol="V_EDFW", unit="m³/h")
mean_equivalent_volume_flow = variant(mean_equivalent_flow, symbol="V_EDFW,aver", unit="m³/h")
volume_less_secondary_air = variant(sample_less_secondary_air, symbol="V_SAM,i", unit="m³")
total_sample_volume = variant(total_sample, symbol="V_SAM", unit="m³")
mean_background_by_volume = variant(mean_background, symbol="(M_d/V_DIL)", unit="mg/m³")


_BUOYANCY = "2017/654 Annex VI, 8.1.13.2.5"


@formula(_("Air density at the {} weighing"), "ρ_air", "kg/m³", _BUOYANCY)
def weighing_air_density(pressure_kpa: float) -> float:
    """The air of the weighing chamber at 22 °C, 2017/654 Annex VI, equation (6-28)."""
    return 28.836 * pressure_kpa / (8.314472 * 295.15)


@formula(_("Filter {}, corrected for buoyancy"), "m_{}", "mg", _BUOYANCY, positive=True)
def buoyancy_corrected(reading_mg: float, air: float, weight_density: float, filter_density: float) -> float:
    """A weighing without the air's lift on the filter and on the balance's weights, 2017/654 Annex VI, (6-27)."""
    return reading_mg * (1 - air / weight_density) / (1 - air / filter_density)
