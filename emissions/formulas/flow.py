"""Intake air and exhaust flow."""

from emissions.language import gettext as _
from emissions.trace import formula

AIR_DENSITY_KG_M3 = 1.293

_AIR_DRY = (_("Intake air flow, dry"), "G_AIRD", "kg/h", "exhaust_flow")
_AIR_WET = (_("Intake air flow, wet"), "G_AIRW", "kg/h", "exhaust_flow")


@formula(*_AIR_DRY, positive=True)
def dry_air(air_wet_kg_h: float, humidity_g_kg: float) -> float:
    """Intake air without its water, R96 Annex 4, Appendix 3, 1.3.2."""
    return air_wet_kg_h / (1 + humidity_g_kg / 1000)


@formula(*_AIR_DRY, positive=True)
def dry_air_of_volume(air_dry_m3_h: float) -> float:
    """The mass flow of a volume flow of dry air, R96 Annex 4, Appendix 1, 1.2.2."""
    return AIR_DENSITY_KG_M3 * air_dry_m3_h


@formula(*_AIR_WET)
def wet_air(air_dry_kg_h: float, humidity_g_kg: float) -> float:
    """Intake air with its water, R96 Annex 4, Appendix 1, 1.2.2."""
    return air_dry_kg_h * (1 + humidity_g_kg / 1000)


@formula(*_AIR_WET, positive=True)
def wet_air_of_exhaust(exhaust_kg_h: float, fuel_kg_h: float) -> float:
    """Intake air from a measured exhaust flow: R96 Annex 4, Appendix 1, 1.2.2 solved for it."""
    return exhaust_kg_h - fuel_kg_h


@formula(_("Exhaust flow, wet"), "G_EXHW", "kg/h", "exhaust_flow")
def exhaust_mass(air_wet_kg_h: float, fuel_kg_h: float) -> float:
    """Exhaust as the sum of air and fuel, R96 Annex 4, Appendix 1, 1.2.2."""
    return air_wet_kg_h + fuel_kg_h


@formula(_("Fuel-air ratio, dry air"), "f", "", "nox_humidity")
def fuel_air_ratio(fuel_kg_h: float, air_dry_kg_h: float) -> float:
    """Fuel over dry intake air, R96 Annex 4, Appendix 3, 1.3.3."""
    return fuel_kg_h / air_dry_kg_h


@formula(_("Intake air volume, dry"), "V_AIRD", "m³/h", "exhaust_flow")
def dry_air_volume(air_dry_kg_h: float) -> float:
    """The standard volume of the dry intake air, R96 Annex 4, Appendix 1, 1.2.2."""
    return air_dry_kg_h / AIR_DENSITY_KG_M3


@formula(_("Intake air volume, wet"), "V_AIRW", "m³/h", "exhaust_flow")
def wet_air_volume(air_dry_m3_h: float, humidity_g_kg: float) -> float:
    """The standard volume of the intake air with its water, R96 Annex 4, Appendix 1, 1.2.2."""
    return air_dry_m3_h * (1 + 1.608 * humidity_g_kg / 1000)


@formula(_("Exhaust volume, dry"), "V_EXHD", "m³/h", "exhaust_flow", positive=True)
def dry_exhaust_volume(air_dry_m3_h: float, m3_per_kg: float, fuel_kg_h: float) -> float:
    """The dry exhaust volume from air and fuel, R96 Annex 4, Appendix 1, 1.2.2."""
    return air_dry_m3_h - m3_per_kg * fuel_kg_h


@formula(_("Exhaust volume, wet"), "V_EXHW", "m³/h", "exhaust_flow")
def wet_exhaust_volume(air_wet_m3_h: float, m3_per_kg: float, fuel_kg_h: float) -> float:
    """The wet exhaust volume from air and fuel, R96 Annex 4, Appendix 1, 1.2.2."""
    return air_wet_m3_h + m3_per_kg * fuel_kg_h


_CARBON_BALANCE = "carbon_balance_flow"
_NO_FORMULA = _("The formula for exhaust flow by carbon balance, which R96 allows but does not give")


@formula(_("Carbon in the fuel"), "w_C", "%", _CARBON_BALANCE)
def fuel_carbon_pct(h_to_c: float) -> float:
    """The fuel's carbon by mass, for the carbon balance of R96 Annex 4, Appendix 1, 1.2.3.

    >>> round(fuel_carbon_pct(1.85), 2)
    86.56
    """
    return 100 * 12.011 / (12.011 + 1.008 * h_to_c)


@formula(_("Carbon factor"), "k_C", "", _CARBON_BALANCE, positive=True, unconfirmed=_NO_FORMULA)
def carbon_factor(co2_dry_pct: float, co_dry_ppm: float, hc_wet_ppm: float) -> float:
    """The carbon that the exhaust's gases hold, for the carbon balance of R96 Annex 4, Appendix 1, 1.2.3."""
    return 0.5441 * (co2_dry_pct - 0.04) + co_dry_ppm / 18522 + hc_wet_ppm / 17355


@formula(_("Exhaust flow, wet"), "G_EXHW", "kg/h", _CARBON_BALANCE, positive=True, unconfirmed=_NO_FORMULA)
def exhaust_by_carbon_balance(fuel_kg_h: float, carbon_pct: float, factor: float, humidity_g_kg: float) -> float:
    """The exhaust flow from fuel flow and the exhaust's carbon, R96 Annex 4, Appendix 1, 1.2.3."""
    divisor = (1.0828 * carbon_pct - 0.055594 * (100 - carbon_pct) * factor) * factor
    return fuel_kg_h * (1.4 * carbon_pct**2 / divisor * (1 + humidity_g_kg / 1000) + 1)
