"""What a set-point sheet is worked out from."""

from emissions.record.common import MaximumTorque, TestSpeeds
from emissions.record.fields import Part, item, number, positive, speed


def _auxiliaries(at: str) -> float | None:
    field: float | None = number(f"Power of auxiliaries at {at}", "kW", "P_aux", ge=-1000, le=1000)
    return field


class AuxiliaryPower(Part):
    rated: float | None = _auxiliaries("rated speed")
    intermediate: float | None = _auxiliaries("intermediate speed")
    A: float | None = _auxiliaries("speed A")
    B: float | None = _auxiliaries("speed B")
    C: float | None = _auxiliaries("speed C")


class SetpointRequest(Part):
    cycle: str = item("Cycle", required=True)
    edition: str | None = item("Edition", description="The latest that has the cycle, when left out.")
    idle_speed_rpm: float | None = speed("Idle speed")
    idle_tolerance_rpm: float | None = number("Idle speed tolerance", "min⁻¹", ge=0, le=1000)
    rated_speed_rpm: float | None = speed("Rated speed")
    max_torque_speed_rpm: float | None = speed(
        "Declared speed of maximum torque", description="Read from the curve when left out."
    )
    max_power_kw: float | None = positive(
        "Declared maximum power", "kW", le=20_000, description="Read from the curve when left out."
    )
    speeds_rpm: TestSpeeds | None = item("Declared test speeds")
    full_load: list[list[float]] | None = item("Full-load curve", max_length=100_000)
    max_torque_nm: MaximumTorque | None = item("Maximum torque on the dynamometer")
    aux_power_kw: AuxiliaryPower | None = item("Power of auxiliaries")
    seed: int | None = number("Seed of the control points' draw", ge=0, lt=2**53)
