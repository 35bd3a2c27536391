"""What a set-point sheet is worked out from."""

from emissions.language import gettext as _
from emissions.record.common import MaximumTorque, TestSpeeds, auxiliaries
from emissions.record.fields import Part, item, number, speed


class AuxiliaryPower(Part):
    rated: float | None = auxiliaries(_("Power of auxiliaries at rated speed"))
    intermediate: float | None = auxiliaries(_("Power of auxiliaries at intermediate speed"))
    A: float | None = auxiliaries(_("Power of auxiliaries at speed A"))
    B: float | None = auxiliaries(_("Power of auxiliaries at speed B"))
    C: float | None = auxiliaries(_("Power of auxiliaries at speed C"))


class SetpointRequest(Part):
    cycle: str = item(_("Cycle"), required=True)
    edition: str | None = item(_("Edition"), description=_("The latest that has the cycle, when left out."))
    idle_speed_rpm: float | None = speed(_("Idle speed"))
    idle_tolerance_rpm: float | None = number(_("Idle speed tolerance"), "min⁻¹", ge=0, le=1000)
    rated_speed_rpm: float | None = speed(_("Rated speed"))
    max_torque_speed_rpm: float | None = speed(
        _("Declared speed of maximum torque"), description=_("Read from the curve when left out.")
    )
    max_power_kw: float | None = number(
        _("Declared maximum power"), "kW", ge=0.1, le=20_000, description=_("Read from the curve when left out.")
    )
    speeds_rpm: TestSpeeds | None = item(_("Declared test speeds"))
    full_load: list[list[float]] | None = item(_("Full-load curve"), max_length=100_000)
    max_torque_nm: MaximumTorque | None = item(_("Maximum torque on the dynamometer"))
    aux_power_kw: AuxiliaryPower | None = item(_("Power of auxiliaries"))
    seed: int | None = number(_("Seed of the control points' draw"), ge=0, lt=2**53)
