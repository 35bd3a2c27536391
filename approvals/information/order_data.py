"""The declared data that a test is ordered with, and stays bound to."""

from typing import Any

from approvals.information.catalogue import FAMILY_SECTIONS, OWN_ITEMS
from approvals.information.declaration import Declaration, Engine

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


def declared_data(declaration: Declaration, engine: Engine) -> dict[str, Any]:
    """The part of a test record that the application settles."""
    data = {key: engine.values[key] for key in _RECORD_ITEMS if key in engine.values}
    data |= {name: engine.values[key] for name, key in _BED_ITEMS.items() if key in engine.values}
    if declaration.is_constant_speed and "max_torque_nm" in data:
        data["max_torque_nm"] = {"rated": data["max_torque_nm"].get("rated")}
    declared = {
        "edition": declaration.edition,
        "level": declaration.level,
        "cycle": declaration.cycle,
        "engine": data,
        "deterioration": declaration.deterioration,
    }
    return {key: value for key, value in declared.items() if value}


def identity(engine: Engine) -> dict[str, Any]:
    """What a result cannot outlive, whatever the authority thinks of a modification."""
    return {key: engine.values.get(key) for key in (*OWN_ITEMS, *_RECORD_ITEMS)} | {"code": engine.code}


def description(engine: Engine) -> dict[str, Any]:
    """The characteristics that make an engine type (R96 2.3)."""
    keys = (item.key for section in FAMILY_SECTIONS if section.defines_type for item in section.items)
    return {key: engine.values[key] for key in keys if key in engine.values and key != "code"}


def describes_the_same_engine(ordered: Declaration, current: Declaration, code: str) -> bool:
    """Whether a test ordered under one declaration still speaks for another. Filling a gap changes no engine."""
    before, after = ordered.engine(code), current.engine(code)
    if before is None or after is None or declared_data(ordered, before) != declared_data(current, after):
        return False
    now = description(after)
    return all(now.get(key) == value for key, value in description(before).items())
