"""Gaseous emissions: dry to wet, background, NOx humidity correction and mass flow."""

from emissions.language import gettext as _
from emissions.trace import formula, variant

REFERENCE_HUMIDITY_G_KG = 10.71

_RAW_WET = (_("Dry-to-wet factor"), "K_w,r", "", "dry_to_wet")
_DILUTE_WET = (_("Dry-to-wet factor"), "K_w,e", "", "dry_to_wet")
_DILUTION_WATER = (_("Water in the dilution air"), "K_w1", "", "dry_to_wet")
_NOX_A = (_("Humidity coefficient"), "A", "", "nox_humidity")
_NOX_B = (_("Temperature coefficient"), "B", "", "nox_humidity")
_NOX_FACTOR = (_("NOx humidity factor"), "K_H", "", "nox_humidity")


@formula(_("Water in the intake air"), "K_w2", "", "dry_to_wet")
def intake_water(humidity_g_kg: float) -> float:
    """The share of water in the intake air by volume, R96 Annex 4, Appendix 3, 1.3.2."""
    return 1.608 * humidity_g_kg / (1000 + 1.608 * humidity_g_kg)


@formula(_("Fuel-specific factor"), "F_FH", "", "dry_to_wet")
def fuel_specific_factor(fuel_kg_h: float, air_wet_kg_h: float) -> float:
    """F_FH, for the water that burning the fuel makes, R96 Annex 4, Appendix 3, 1.3.2."""
    return 1.969 / (1 + fuel_kg_h / air_wet_kg_h)


@formula(*_RAW_WET, positive=True)
def raw_wet_factor(fuel_factor: float, fuel_air: float, water: float) -> float:
    """The dry-to-wet factor of raw exhaust from fuel and air flow, R96 Annex 4, Appendix 3, 1.3.2."""
    return 1 - fuel_factor * fuel_air - water


@formula(*_RAW_WET, positive=True)
def raw_wet_factor_of_co2(h_to_c: float, co_ppm: float, co2_pct: float, water: float) -> float:
    """The dry-to-wet factor of raw exhaust from its CO and CO₂, R96 Annex 4, Appendix 3, 1.3.2."""
    return 1 / (1 + h_to_c * 0.005 * (co_ppm / 10000 + co2_pct)) - water


@formula(*_RAW_WET, positive=True)
def raw_wet_factor_directive(fuel_air: float) -> float:
    """The dry-to-wet factor of raw exhaust, 88/77/EEC Annex VI."""
    return 1 - 1.85 * fuel_air


@formula(*_DILUTION_WATER)
def dilution_water_mixed(dilution_g_kg: float, intake_g_kg: float, dilution: float) -> float:
    """The share of water in the mixture of dilution air and intake air, R96 Annex 4, Appendix 3, 1.3.2."""
    mixed = dilution_g_kg * (1 - 1 / dilution) + intake_g_kg / dilution
    return 1.608 * mixed / (1000 + 1.608 * mixed)


@formula(*_DILUTION_WATER)
def dilution_water(dilution_g_kg: float) -> float:
    """The share of water in the dilution air, R96 Annex 4, Appendix 3, 1.3.2."""
    return 1.608 * dilution_g_kg / (1000 + 1.608 * dilution_g_kg)


@formula(*_DILUTE_WET, positive=True)
def dilute_wet_factor_of_wet_co2(h_to_c: float, co2_pct: float, water: float) -> float:
    """The dry-to-wet factor of diluted exhaust where CO₂ is measured wet, R96 Annex 4, Appendix 3, 1.3.2."""
    return 1 - h_to_c * co2_pct / 200 - water


@formula(*_DILUTE_WET, positive=True)
def dilute_wet_factor_of_dry_co2(h_to_c: float, co2_pct: float, water: float) -> float:
    """The dry-to-wet factor of diluted exhaust from dry CO₂, R49 Annex 4, 4.5.2; both R96 texts misprint it."""
    return (1 - water) / (1 + h_to_c * co2_pct / 200)


@formula(_("{}, wet"), "{}_wet", "ppm", "dry_to_wet")
def wet_ppm(factor: float, dry: float) -> float:
    """A concentration measured dry, on a wet basis, R96 Annex 4, Appendix 3, 1.3.2."""
    return factor * dry


wet_pct = variant(wet_ppm, unit="%")
wet_tracer = variant(wet_ppm, unit="", topic="tracer")


@formula(_("Dry-to-wet factor of the dilution air"), "K_w,d", "", "dry_to_wet")
def dilution_air_wet_factor(water: float) -> float:
    """The dry-to-wet factor of the background readings, R96 Annex 4, Appendix 3, 1.3.2."""
    return 1 - water


@formula(_("Stoichiometric factor"), "F_s", "", "dilution_factor")
def stoichiometric_factor(h_to_c: float) -> float:
    """Per cent CO₂ in the exhaust of this fuel burnt with no excess air, R49 Annex 4, 7.7.3.2.

    >>> round(stoichiometric_factor(1.8), 1)
    13.6
    """
    return 100 / (1 + h_to_c / 2 + 3.76 * (1 + h_to_c / 4))


@formula(_("Dilution factor"), "DF", "", "dilution_factor", positive=True)
def dilution_factor(stoichiometric: float, co2_pct: float, co_ppm: float, hc_ppm: float) -> float:
    """How many times stoichiometric exhaust is diluted, from CO₂, CO and HC, R96 Annex 4, Appendix 3, 1.3.4."""
    return stoichiometric / (co2_pct + (co_ppm + hc_ppm) / 10000)


dilution_factor_as_measured = variant(dilution_factor, label=_("Dilution factor, as measured"))


@formula(_("Dilution factor"), "DF", "", "dilution_factor", positive=True)
def dilution_factor_of_co2(stoichiometric: float, co2_pct: float) -> float:
    """The dilution factor from CO₂ alone, R96 Annex 4, Appendix 3, 1.3.4."""
    return stoichiometric / co2_pct


@formula(_("{}, less background"), "{}_c", "ppm", "gas_background")
def less_background_ppm(diluted: float, background: float, dilution: float) -> float:
    """A diluted concentration less what the dilution air brought, R96 Annex 4, Appendix 3, 1.3.4."""
    return diluted - background * (1 - 1 / dilution)


less_background_pct = variant(less_background_ppm, unit="%")


@formula(*_NOX_A)
def nox_humidity_coefficient(fuel_air: float) -> float:
    """A, the humidity coefficient of the NOx correction, R96 Annex 4, Appendix 3, 1.3.3."""
    return 0.309 * fuel_air - 0.0266


@formula(*_NOX_B)
def nox_temperature_coefficient(fuel_air: float) -> float:
    """B, the temperature coefficient of the NOx correction, R96 Annex 4, Appendix 3, 1.3.3."""
    return 0.00954 - 0.209 * fuel_air


@formula(*_NOX_FACTOR, positive=True)
def nox_factor(a: float, humidity_g_kg: float, b: float, temp_k: float) -> float:
    """K_H, which corrects NOx for the intake air's humidity and temperature, R96 Annex 4, Appendix 3, 1.3.3.

    >>> nox_factor(-0.016, 10.71, 0.002, 298)
    1.0
    """
    return 1 / (1 + a * (humidity_g_kg - REFERENCE_HUMIDITY_G_KG) + b * (temp_k - 298))


@formula(*_NOX_A)
def nox_humidity_coefficient_directive(fuel_air: float) -> float:
    """A, the humidity coefficient of the NOx correction, 88/77/EEC Annex VII."""
    return 0.044 * fuel_air - 0.0038


@formula(*_NOX_B)
def nox_temperature_coefficient_directive(fuel_air: float) -> float:
    """B of 88/77/EEC Annex VII. The scan has lost the minus sign: 1.8 times this is R49's B."""
    return 0.0053 - 0.116 * fuel_air


@formula(*_NOX_FACTOR, positive=True)
def nox_factor_directive(a: float, humidity_g_kg: float, b: float, temp_k: float) -> float:
    """The correction of NOx for the intake air's humidity and temperature, 88/77/EEC Annex VII."""
    return 1 / (1 + a * (7 * humidity_g_kg - 75) + b * 1.8 * (temp_k - 302))


@formula(*_NOX_FACTOR, positive=True)
def nox_factor_intercooled(humidity_g_kg: float, temp_k: float, charge_air_k: float, reference_k: float) -> float:
    """The NOx correction of an engine with a charge-air cooler, R96 Annex 4, Appendix 3, 1.3.3."""
    return 1 / (
        1
        - 0.012 * (humidity_g_kg - REFERENCE_HUMIDITY_G_KG)
        - 0.00275 * (temp_k - 298)
        + 0.00285 * (charge_air_k - reference_k)
    )


@formula(_("{} mass flow"), "{}_mass", "g/h", "gas_mass")
def mass_flow(coefficient: float, concentration: float, flow: float) -> float:
    """A gas's mass flow from its wet concentration and the exhaust flow, R96 Annex 4, Appendix 3, 1.3.4."""
    return coefficient * concentration * flow


@formula(_("NOx mass flow"), "NOx_mass", "g/h", "gas_mass")
def nox_mass_flow(coefficient: float, concentration: float, factor: float, flow: float) -> float:
    """The mass flow of NOx, corrected for humidity, R96 Annex 4, Appendix 3, 1.3.4."""
    return coefficient * concentration * factor * flow
