"""The speed and torque at which each mode is to be run."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from emissions.editions import Cycle, CycleMode, Edition
from emissions.editions.levels import IDLE
from emissions.formulas import power
from emissions.problems import RecordError
from emissions.record.draft import Draft, mode_number, number_in, part_of, rows_of
from emissions.trace import Sheet


def nominal_speeds(sheet: Sheet, edition: Edition, declared: Mapping[str, Any]) -> dict[str, float]:
    """The test speeds that follow from the declared ones.

    `declared` has `rated`, `max_torque`, `idle`, `A`, `B` and `C`, each None or absent if unknown.
    """
    speeds = {name: declared[name] for name in ("rated", IDLE, *"ABC") if declared.get(name)}
    variant = edition.formulas.intermediate_speed
    if variant and declared.get("rated") and declared.get("max_torque"):
        speeds["intermediate"] = sheet.calc(
            "intermediate_speed_rpm", variant, declared["max_torque"], declared["rated"]
        )
    return speeds


def speed_tolerance_rpm(
    edition: Edition, plan: CycleMode, rated_rpm: float | None, idle_tolerance_rpm: float | None
) -> float | None:
    """None when it rests on a value that is not declared."""
    tolerances = edition.tolerances
    if plan.speed == IDLE and tolerances.idle_speed_as_declared:
        return idle_tolerance_rpm
    if tolerances.speed_pct_of_rated is None:
        return float(tolerances.speed_rpm)
    if rated_rpm is None:
        return None
    return max(tolerances.speed_pct_of_rated * rated_rpm / 100, float(tolerances.speed_rpm))


def setting_nm(
    sheet: Sheet,
    edition: Edition,
    plan: CycleMode,
    max_torque_nm: float | None,
    speed_rpm: float | None,
    aux_power_kw: float | None,
) -> float | None:
    """The dynamometer setting; None at idle, and when it rests on a value that is not given."""
    key = "target_torque_nm"
    if plan.speed == IDLE or max_torque_nm is None:
        return None
    if not aux_power_kw:
        return sheet.calc(key, power.setting, max_torque_nm, plan.load_pct)
    if speed_rpm is None:
        return None
    auxiliaries = sheet.calc("aux_torque_nm", power.auxiliary_torque, aux_power_kw, speed_rpm)
    return sheet.calc(key, edition.formulas.setting, max_torque_nm, plan.load_pct, auxiliaries)


@dataclass(frozen=True)
class Target:
    """A value is None until the declared data it rests on are given."""

    mode: int
    speed_name: str
    load_pct: float
    weight: float
    speed_rpm: float | None
    torque_nm: float | None
    speed_tolerance_rpm: float | None
    torque_tolerance_nm: float | None


def targets(draft: Draft, edition: Edition, cycle: Cycle) -> list[Target]:
    """One for each mode of the cycle, from a record that may be unfinished."""
    engine, sheet = part_of(draft, "engine"), Sheet({}, tracing=False)
    declared = {name: number_in(part_of(engine, "speeds_rpm"), name) for name in "ABC"}
    for name in ("rated", "idle", "max_torque"):
        declared[name] = number_in(engine, f"{name}_speed_rpm")
    speeds = {}
    with suppress(RecordError):
        speeds = nominal_speeds(sheet, edition, declared)
    rows = {mode_number(row): row for __, row in rows_of(draft, "modes")}
    idle_tolerance = number_in(engine, "idle_tolerance_rpm")
    found = []
    for plan in cycle.modes:
        speed, torque = speeds.get(plan.speed), None
        maximum = number_in(part_of(engine, "max_torque_nm"), plan.speed)
        aux_power = number_in(part_of(engine, "aux_power_kw"), plan.speed)
        if aux_power is None:
            aux_power = number_in(rows.get(plan.number, {}), "aux_power_kw")
        with suppress(RecordError):
            torque = setting_nm(sheet, edition, plan, maximum, speed, aux_power)
        tolerances = (
            speed_tolerance_rpm(edition, plan, declared["rated"], idle_tolerance),
            edition.tolerances.torque_pct * maximum / 100 if maximum else None,
        )
        load, weight = float(plan.load_pct), float(plan.weight)
        found.append(Target(plan.number, plan.speed, load, weight, speed, torque, *tolerances))
    return found
