"""Intake air: humidity, dry pressure and the atmospheric factor."""

from emissions.language import gettext as _
from emissions.trace import formula

_ASHRAE = "ASHRAE Handbook, Fundamentals (2017), chapter 1, equations 5 and 6"
_PSYCHROLIB = _("ASHRAE saturation pressure at this temperature")
_FACTOR = (_("Atmospheric factor"), "f_a", "", "atmospheric_factor")


@formula(_("Saturation vapour pressure"), "p_a", "kPa", _ASHRAE, shown=_PSYCHROLIB)
def saturation_pressure(temp_k: float) -> float:
    """Water's saturation pressure at this temperature, the p_a of R96 Annex 4, Appendix 3, 1.3.2.

    >>> round(saturation_pressure(298.15), 3)
    3.169
    """
    import psychrolib  # Most records state the pressure, and start faster without this.

    callers_units = psychrolib.GetUnitSystem()
    if callers_units is not psychrolib.SI:
        psychrolib.SetUnitSystem(psychrolib.SI)
    pascal = float(psychrolib.GetSatVapPres(temp_k - 273.15))
    if callers_units is psychrolib.IP:
        psychrolib.SetUnitSystem(callers_units)
    return pascal / 1000


@formula(_("Vapour pressure"), "p_v", "kPa", _ASHRAE, shown=_PSYCHROLIB)
def vapour_pressure_at_dew_point(dew_point_k: float) -> float:
    """The vapour pressure for R96 Annex 4, Appendix 3, 1.3.2, from a dew point."""
    return saturation_pressure(dew_point_k)


@formula(_("Vapour pressure"), "p_v", "kPa", "humidity")
def vapour_pressure(rel_humidity_pct: float, sat_pressure_kpa: float) -> float:
    """The vapour pressure from relative humidity, R96 Annex 4, Appendix 3, 1.3.2."""
    return sat_pressure_kpa * rel_humidity_pct / 100


@formula(_("Vapour pressure"), "p_v", "kPa", "humidity")
def vapour_pressure_of_humidity(humidity_g_kg: float, baro_kpa: float) -> float:
    """The vapour pressure from absolute humidity: R96 Annex 4, Appendix 3, 1.3.2 solved for it."""
    return baro_kpa * humidity_g_kg / (622 + humidity_g_kg)


@formula(_("Dry atmospheric pressure"), "p_s", "kPa", "atmospheric_factor", positive=True)
def dry_pressure(baro_kpa: float, vapour_kpa: float) -> float:
    """Barometric pressure less that of the water vapour, R96 Annex 4, 2.2.1."""
    return baro_kpa - vapour_kpa


@formula(_("Intake air humidity"), "H_a", "g/kg", "humidity")
def humidity(vapour_kpa: float, dry_kpa: float) -> float:
    """Grams of water in a kilogram of dry air, R96 Annex 4, Appendix 3, 1.3.2.

    >>> round(humidity(1.5, 98.5), 3)
    9.472
    """
    return 622 * vapour_kpa / dry_kpa


@formula(*_FACTOR)
def atmospheric_factor_unboosted(dry_kpa: float, temp_k: float) -> float:
    """f_a of naturally aspirated and mechanically supercharged engines, R96 Annex 4, 2.2.1."""
    factor: float = (99 / dry_kpa) * (temp_k / 298) ** 0.7
    return factor


@formula(*_FACTOR)
def atmospheric_factor_turbocharged(dry_kpa: float, temp_k: float) -> float:
    """f_a of turbocharged engines, R96 Annex 4, 2.2.1."""
    factor: float = (99 / dry_kpa) ** 0.7 * (temp_k / 298) ** 1.5
    return factor


@formula(*_FACTOR)
def atmospheric_factor_gas_engine(dry_kpa: float, temp_k: float) -> float:
    """f_a of gas engines, R49 Annex 4, 2.1.1."""
    factor: float = (99 / dry_kpa) ** 1.2 * (temp_k / 298) ** 0.6
    return factor


@formula(*_FACTOR)
def atmospheric_factor_directive(dry_kpa: float, temp_k: float) -> float:
    """The laboratory's atmospheric factor F, 88/77/EEC Annex III, 4.5.1."""
    factor: float = (99 / dry_kpa) ** 0.65 * (temp_k / 298) ** 0.5
    return factor
