"""Power, test speeds and dynamometer settings."""

from math import pi

from emissions.language import gettext as _
from emissions.trace import formula, variant

_COUNTED = (_("Power for the result"), "P", "kW", "specific_emission")
_SETTING = (_("Dynamometer setting"), "M_set", "N·m", "dynamometer_setting")
_INTERMEDIATE = (_("Intermediate speed"), "n_int", "min⁻¹", "intermediate_speed")


@formula(_("Measured power"), "P_m", "kW", "specific_emission")
def shaft_power(speed_rpm: float, torque_nm: float) -> float:
    """The power at the dynamometer, the P_m of R96 Annex 4, Appendix 3, 1.3.5.

    >>> round(shaft_power(2200, 416.7), 1)
    96.0
    """
    return 2 * pi * speed_rpm * torque_nm / 60000


@formula(_("Torque"), "M", "N·m", "dynamometer_setting")
def torque_of_power(power_kw: float, speed_rpm: float) -> float:
    """The torque that gives this power at this speed, for the setting of R96 Annex 1A, 5.4."""
    return 60000 * power_kw / (2 * pi * speed_rpm)


auxiliary_torque = variant(torque_of_power, label=_("Torque of the auxiliaries"), symbol="M_aux")


@formula(*_COUNTED)
def power_plus_auxiliaries(power_kw: float, aux_power_kw: float) -> float:
    """Measured power plus that of the auxiliaries fitted for the test, R96 Annex 4, Appendix 3, 1.3.5."""
    return power_kw + aux_power_kw


@formula(*_COUNTED)
def power_less_auxiliaries(power_kw: float, aux_power_kw: float) -> float:
    """Net power: measured power less the auxiliaries' correction, R49 Annex 4, 4.5.5."""
    return power_kw - aux_power_kw


@formula(*_SETTING)
def setting(max_torque_nm: float, load_pct: float) -> float:
    """The dynamometer's torque for a per cent load, 88/77/EEC Annex III, 4.6.4."""
    return max_torque_nm * load_pct / 100


@formula(*_SETTING)
def setting_plus_auxiliaries(max_torque_nm: float, load_pct: float, aux_nm: float) -> float:
    """The setting where the auxiliaries' power counts as the engine's, R96 Annex 1A, 5.4."""
    return (max_torque_nm + aux_nm) * load_pct / 100 - aux_nm


@formula(*_SETTING)
def setting_less_auxiliaries(max_torque_nm: float, load_pct: float, aux_nm: float) -> float:
    """The setting where the load is a share of net power, R49 Annex 4, 4.1.3."""
    return (max_torque_nm - aux_nm) * load_pct / 100 + aux_nm


@formula(*_INTERMEDIATE)
def intermediate_speed_nearest(max_torque_speed_rpm: float, rated_rpm: float) -> float:
    """The speed of maximum torque, held to 60 to 75 % of rated speed, R96 2.12.

    >>> intermediate_speed_nearest(1800, 2200)
    1650.0
    """
    return min(max(max_torque_speed_rpm, 0.6 * rated_rpm), 0.75 * rated_rpm)


@formula(*_INTERMEDIATE, shown=_("n_Mmax if within 60 to 75 % of n_rated, else 0.6 × n_rated"))
def intermediate_speed_or_60_pct(max_torque_speed_rpm: float, rated_rpm: float) -> float:
    """The speed of maximum torque if within 60 to 75 % of rated speed, else 60 %, 88/77/EEC Annex I, 2.8.

    >>> intermediate_speed_or_60_pct(1800, 2200)
    1320.0
    """
    inside = 60 <= round(100 * max_torque_speed_rpm / rated_rpm, 8) <= 75
    return max_torque_speed_rpm if inside else 0.6 * rated_rpm
