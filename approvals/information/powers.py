"""Speeds, powers and dynamometer settings that follow from the declared items.

R96 Annex 1A, 5.3 to 6.2; Directive Annex II, Appendix 1, 6.2 to 7.2.
"""

from dataclasses import dataclass

from approvals.information.declaration import Declaration, Engine
from approvals.information.order_data import declared_data, total_absorbed
from emissions.entry import targets
from emissions.formulas.power import shaft_power


@dataclass(frozen=True)
class PowersAtSpeed:
    speed: str
    speed_rpm: float
    loads_pct: list[float]
    measured_kw: float  # (a)
    equipment_kw: float  # (b)
    permissible_kw: float  # (d); R96 has no such line

    @property
    def gross_kw(self) -> float:
        """(c), which R96 calls the net power."""
        return self.measured_kw + self.equipment_kw

    @property
    def minimum_net_kw(self) -> float:
        """(e)."""
        return self.gross_kw - self.permissible_kw

    def setting_kw(self, load_pct: float) -> float:
        """Directive Annex III, 4.6.4. With (d) at zero it is the formula of R96 Annex 1A, 5.4."""
        return self.minimum_net_kw * load_pct / 100 + self.permissible_kw - self.equipment_kw


def powers_at_test_speeds(declaration: Declaration, engine: Engine) -> list[PowersAtSpeed]:
    """For an engine whose items are complete."""
    modes = targets(declared_data(declaration, engine))
    equipment = total_absorbed(engine.values.get("equipment", []))
    permissible = engine.values["max_absorbed_power_kw"] if declaration.law.deducts_permissible_power else {}
    speeds = {mode.speed_name: mode.speed_rpm for mode in modes if mode.speed_rpm}
    return [
        PowersAtSpeed(
            speed=speed,
            speed_rpm=speeds[speed],
            loads_pct=sorted({mode.load_pct for mode in modes if mode.speed_name == speed}),
            measured_kw=shaft_power(speeds[speed], engine.values["max_torque_nm"][speed]),
            equipment_kw=equipment[speed],
            permissible_kw=permissible.get(speed, 0),
        )
        for speed in ("intermediate", "rated")
        if speed in speeds
    ]
