"""The NOx check within the ESC's control area."""

from emissions.language import gettext as _
from emissions.trace import formula, variant

_INTERPOLATION = "R49 Annex 4, 4.6.2"


@formula(_("Position between the two speeds"), "x", "", _INTERPOLATION)
def speed_position(speed_rpm: float, lower_rpm: float, upper_rpm: float) -> float:
    return (speed_rpm - lower_rpm) / (upper_rpm - lower_rpm)


@formula(_("Torque on the load line {}"), "M_{}", "N·m", _INTERPOLATION)
def torque_between(at_lower_speed: float, at_upper_speed: float, position: float) -> float:
    return at_lower_speed + (at_upper_speed - at_lower_speed) * position


nox_between = variant(torque_between, label=_("NOx on the load line {}"), symbol="E_{}", unit="g/kWh")


@formula(_("Interpolated NOx"), "E_Z", "g/kWh", _INTERPOLATION)
def interpolated_nox(e_rs: float, e_tu: float, m_z: float, m_rs: float, m_tu: float) -> float:
    return e_rs + (e_tu - e_rs) * (m_z - m_rs) / (m_tu - m_rs)


@formula(_("Measured over interpolated NOx"), "NOx_diff", "%", "R49 Annex 4, 4.6.3")
def nox_difference(measured: float, interpolated: float) -> float:
    return 100 * (measured - interpolated) / interpolated
