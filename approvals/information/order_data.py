"""What a declaration fixes for an engine's test: the data of its order, and its powers at the test speeds.

Speeds, powers and settings follow R96 Annex 1A, 5.3 to 6.2, and the Directive's Annex II, Appendix 1, 6.2 to 7.2.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from approvals.information.declaration import Declaration, Engine
from approvals.information.family_items import OWN_ITEMS
from approvals.information.items import POWER_BY_SPEED, Values
from emissions.editions import EngineFacts, get_edition
from emissions.entry import targets
from emissions.figures import ten_digits
from emissions.formulas.power import shaft_power

# Items that a test record has under the same name.
_RECORD_ITEMS = (
    "net_power_kw",
    "aspiration",
    "aftertreatment",
    "rated_speed_rpm",
    "max_torque_speed_rpm",
    "idle_speed_rpm",
    "idle_tolerance_rpm",
    "max_torque_nm",
)

# Limits for the installation on the test bed, by their names in a record.
_BED_ITEMS = {
    "max_intake_restriction_kpa": "max_intake_depression_kpa",
    "max_back_pressure_kpa": "max_back_pressure_kpa",
    "charge_air_cooled": "intercooler",
}


def total_absorbed(equipment: Sequence[Values]) -> dict[str, float]:
    return {speed.key: sum(row.get(speed.key) or 0 for row in equipment) for speed in POWER_BY_SPEED.parts}


def _auxiliary_power(declaration: Declaration, engine: Engine) -> dict[str, float]:
    """By speed. The Directive's P_aux is the permissible power less that of the equipment fitted (Annex I, 2).

    R96's P_AE is that of the equipment (Annex 1A, 5.3.2), at the speeds for which any is declared.
    """
    fitted = total_absorbed(engine.values.get("equipment", []))
    if declaration.law.deducts_permissible_power:
        permissible = engine.values.get("max_absorbed_power_kw", {})
        return {speed: ten_digits(kw - fitted[speed]) for speed, kw in permissible.items() if kw is not None}
    speeds = ["rated"] if declaration.is_constant_speed else fitted
    return {speed: ten_digits(fitted[speed]) for speed in speeds if fitted[speed]}


def declared_data(declaration: Declaration, engine: Engine, cycle: str = "") -> dict[str, Any]:
    """The part of a test record that the application settles; by default for the cycle that it chose."""
    data = {key: engine.values[key] for key in _RECORD_ITEMS if key in engine.values}
    data |= {name: engine.values[key] for name, key in _BED_ITEMS.items() if key in engine.values}
    if declaration.is_constant_speed and "max_torque_nm" in data:
        data["max_torque_nm"] = {"rated": data["max_torque_nm"].get("rated")}
    if auxiliaries := _auxiliary_power(declaration, engine):
        data["aux_power_kw"] = auxiliaries
    cycle = cycle or declaration.cycle
    declared = {
        "edition": declaration.edition,
        "level": declaration.level,
        "cycle": cycle,
        "engine": data | declaration.law.ordered_engine(declaration, engine, cycle),
        "deterioration": declaration.deterioration_on(cycle),
    }
    return {key: value for key, value in declared.items() if value}


def limits_for(declaration: Declaration, engine: Engine, cycle: str, purpose: str = "approval") -> dict[str, float]:
    """Those that a test ordered for this engine would be held to."""
    ordered = declared_data(declaration, engine, cycle)["engine"]
    facts = EngineFacts(**{name: ordered[name] for name in EngineFacts._fields if name in ordered})
    limits = get_edition(declaration.edition).limits(declaration.level or None, cycle, facts, purpose)
    return {name: float(limit) for name, limit in limits.items()}


def identity(engine: Engine) -> dict[str, Any]:
    """The items whose change always needs a new test."""
    keys = (*OWN_ITEMS, *_RECORD_ITEMS, *engine.law.retest_items)
    return {key: engine.values.get(key) for key in keys} | {"code": engine.code}


def description(engine: Engine) -> dict[str, Any]:
    """The characteristics that make an engine type (R96 2.3)."""
    keys = (item.key for section in engine.law.sections if section.defines_type for item in section.items)
    return {key: engine.values[key] for key in keys if key in engine.values and key != "code"}


def describes_the_same_engine(ordered: Declaration, current: Declaration, code: str, requirement: str) -> bool:
    """True if the engine and that required test are unchanged. An item that was empty before is ignored."""
    before, after = ordered.engine(code), current.engine(code)
    if before is None or after is None:
        return False
    old, new = ordered.tests_of(before).get(requirement), current.tests_of(after).get(requirement)
    if old is None or new is None:
        return False
    same_order = declared_data(ordered, old.rating, old.cycle) == declared_data(current, new.rating, new.cycle)
    now = description(new.rating)
    # Another of its speeds is another test's matter.
    was = {key: value for key, value in description(old.rating).items() if key != "further_speeds"}
    return same_order and all(now.get(key) == value for key, value in was.items())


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
