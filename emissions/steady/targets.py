"""The speed and torque at which each mode is to be run."""

from collections.abc import Mapping
from typing import Any

from emissions.editions import CycleMode, Edition
from emissions.editions.levels import IDLE
from emissions.formulas import power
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
