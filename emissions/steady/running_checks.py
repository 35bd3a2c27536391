"""Whether the engine was run as the cycle prescribes."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise

from emissions.checks.checklist import Checklist, Fault, not_given, not_given_for
from emissions.editions.levels import IDLE, SPEED_NAMES
from emissions.figures import at_least, at_most, below, beyond, plain, significant
from emissions.formulas import deviations
from emissions.language import gettext as _
from emissions.language import ngettext
from emissions.legal import Bounds
from emissions.problems import extent, listing, within_sentence
from emissions.steady.run import ModeRun, Run
from emissions.steady.targets import nominal_speeds, setting_nm, speed_tolerance_rpm

# A mode's target with the speed's tolerance or the maximum torque; or, as a text, the datum that is missing.
Wanted = tuple[float, float] | str

_SPEED_OFF = _("Mode {mode} speed is {speed} min⁻¹, {off} off the target of {target}; {allowed} min⁻¹ is allowed.")
_SPEED_STRAYED = _(
    "Mode {mode} speed reached {speed} min⁻¹, {off} off the target of {target}; {allowed} min⁻¹ is allowed."
)
_TORQUE_OFF = _(
    "Mode {mode} torque is {off} % off; {allowed} % is allowed "
    "({torque} N·m for a setting of {target}, in per cent of the maximum of {maximum})."
)
_TORQUE_STRAYED = _(
    "Mode {mode} torque strayed {off} % off; {allowed} % is allowed "
    "({torque} N·m for a setting of {target}, in per cent of the maximum of {maximum})."
)


def check_running(checklist: Checklist, run: Run) -> None:
    engine = run.cells.engine
    declared = {name: getattr(engine.speeds_rpm, name, None) for name in "ABC"} | {
        "rated": engine.rated_speed_rpm,
        "idle": engine.idle_speed_rpm,
        "max_torque": engine.max_torque_speed_rpm if "intermediate" in run.cycle.speeds else None,
    }
    speeds = nominal_speeds(run.sheet, run.edition, declared)
    check_speed(checklist, run, partial(_declared_speed, run, speeds))
    check_torque(checklist, run, partial(_declared_torque, run, speeds))
    _check_mode_length(checklist, run)
    check_mode_order(checklist, run)
    _check_fuel_temperature(checklist, run)
    check_auxiliaries(checklist, run)
    _note_overruled_auxiliaries(checklist, run)


def _declared_speed(run: Run, speeds: dict[str, float], mode: ModeRun) -> Wanted:
    engine, plan, target = run.record.engine, mode.plan, speeds.get(mode.plan.speed)
    allowed = speed_tolerance_rpm(run.edition, plan, engine.rated_speed_rpm, engine.idle_tolerance_rpm)
    if target is None or allowed is None:
        datum = _("the declared {speed} tolerance") if target else _("the declared {speed}")
        return datum.format(speed=SPEED_NAMES[plan.speed])
    return target, allowed


def _declared_torque(run: Run, speeds: dict[str, float], mode: ModeRun) -> Wanted:
    plan, point = mode.plan, mode.point
    maximum, speed = getattr(run.cells.engine.max_torque_nm, plan.speed, None), speeds.get(plan.speed)
    target = setting_nm(point.sheet, run.edition, plan, maximum, speed, point.aux_power_kw)
    if target is None or maximum is None:
        datum = _("the declared {speed}") if maximum else _("the maximum torque at {speed}")
        return datum.format(speed=SPEED_NAMES[plan.speed])
    return target, maximum


def check_each_mode(
    checklist: Checklist,
    run: Run,
    check_id: str,
    field: str,
    what: tuple[str, str],
    allowed: Callable[[ModeRun], Bounds],
    for_control_points: Bounds | None = None,
) -> None:
    """An optional reading of each mode against its bounds. `what` is its name and unit."""
    faults, absent, values, (name, unit) = [], [], [], what
    readings = [(mode.point, allowed(mode)) for mode in run.modes]
    if for_control_points:
        readings += [(point, for_control_points) for point in run.control_points]
    for point, bounds in readings:
        value, number = getattr(point.cells, field), point.sheet.mode
        if value is None:
            absent += [number] if number else []
            continue
        values.append(value)
        if bounds.broken_by(value) is not None:
            message = _("{place} {quantity} is {value} {unit}; it must be {allowed}.").format(
                place=point.name, quantity=name, value=plain(value), unit=unit, allowed=bounds.text(unit)
            )
            faults.append(Fault(number, message, run.sheet.ids(value)))
    low, high = min(values, default=0), max(values, default=0)
    passed = _("The {quantity} is {value} {unit}, as required in every mode.").format(
        quantity=name, value=extent(plain(low), plain(high)), unit=unit
    )
    unknown = not_given_for(name, absent, len(run.modes))
    checklist.by_mode(check_id, readings[0][1].clause, faults, passed, unknown, passed_on=run.sheet.ids(low, high))


def _furthest(target: float, mean: float, low: float | None, high: float | None) -> float:
    """Of the mean and a recorder's extremes, the reading furthest from the target."""
    if low is None and high is None:
        return mean
    return max((v for v in (mean, low, high) if v is not None), key=lambda v: abs(v - target))


def check_speed(checklist: Checklist, run: Run, wanted_of: Callable[[ModeRun], Wanted]) -> None:
    clause = run.edition.tolerances.speed_rpm.clause
    faults, unknown, offs = [], [], []
    for mode in run.modes:
        plan, cells, sheet = mode.plan, mode.point.cells, mode.point.sheet
        if isinstance(wanted := wanted_of(mode), str):
            unknown.append(wanted)
            continue
        target, allowed = wanted
        target = sheet.put("target_speed_rpm", target, _("Target speed"), "n_set")
        speed = _furthest(target, cells.speed_rpm, cells.speed_min_rpm, cells.speed_max_rpm)
        offs.append(off := sheet.for_check("speed_off_rpm", clause, deviations.speed_off, speed, target))
        if not at_most(off, allowed):
            message = (_SPEED_OFF if speed == cells.speed_rpm else _SPEED_STRAYED).format(
                mode=plan.number,
                speed=plain(speed),
                off=beyond(off, allowed, 2),
                target=plain(target),
                allowed=plain(allowed),
            )
            faults.append(Fault(plan.number, message, sheet.ids(off, speed, target)))
    worst = max(offs, default=0)
    passed = _("Every speed is within its tolerance, and at most {off} min⁻¹ off its target.").format(
        off=f"{worst:.0f}"
    )
    checklist.by_mode("speed", clause, faults, passed, not_given(unknown), passed_on=run.sheet.ids(worst))


def check_torque(checklist: Checklist, run: Run, wanted_of: Callable[[ModeRun], Wanted]) -> None:
    tolerances = run.edition.tolerances
    allowed = tolerances.torque_pct
    faults, unknown, offs = [], [], []
    for mode in run.modes:
        plan, point, sheet = mode.plan, mode.point, mode.point.sheet
        if plan.speed == IDLE:
            continue
        if isinstance(wanted := wanted_of(mode), str):
            unknown.append(wanted)
            continue
        target, maximum = wanted
        torque = point.torque_nm
        if not tolerances.torque_is_averaged:
            torque = _furthest(target, torque, point.cells.torque_min_nm, point.cells.torque_max_nm)
        off = sheet.for_check("torque_off_pct", allowed.clause, deviations.torque_off, torque, target, maximum)
        offs.append(off)
        if not at_most(off, allowed):
            message = (_TORQUE_OFF if torque == point.torque_nm else _TORQUE_STRAYED).format(
                mode=plan.number,
                off=beyond(off, allowed, 2),
                allowed=plain(allowed),
                torque=significant(torque),
                target=significant(target),
                maximum=plain(maximum),
            )
            faults.append(Fault(plan.number, message, sheet.ids(off, torque, target, maximum)))
    worst = max(offs, default=0)
    passed = _("The torque is at most {off} % off; {allowed} % is allowed.").format(
        off=f"{worst:.1f}", allowed=plain(allowed)
    )
    checklist.by_mode("torque", allowed.clause, faults, passed, not_given(unknown), passed_on=run.sheet.ids(worst))


def _check_mode_length(checklist: Checklist, run: Run) -> None:
    tolerances = run.edition.tolerances
    loaded = Bounds(tolerances.mode_length_s, None, tolerances.mode_length_s.clause)
    idle = Bounds(tolerances.idle_length_s, None, tolerances.idle_length_s.clause)
    check_each_mode(
        checklist,
        run,
        "mode_length",
        "duration_s",
        (_("length"), "s"),
        lambda mode: idle if mode.plan.speed == IDLE else loaded,
        for_control_points=loaded,
    )


def check_mode_order(checklist: Checklist, run: Run) -> None:
    """The record's list may be in any order: only start times tell how the test was run."""
    timed = [(point, point.entry.start_s) for point in run.points]
    known = [(point, start) for point, start in timed if start is not None]
    sentence = _("{later} did not start after {earlier}.")
    faults = [
        Fault(later.sheet.mode, sentence.format(later=later.name, earlier=within_sentence(earlier.name)))
        for (earlier, first), (later, second) in pairwise(known)
        if second <= first and earlier.sheet.mode
    ]
    absent = [mode.plan.number for mode in run.modes if mode.entry.start_s is None]
    clause, passed = run.edition.tolerances.speed_rpm.clause, _("The modes were run in order.")
    checklist.by_mode("mode_order", clause, faults, passed, not_given_for(_("start time"), absent, len(run.modes)))


def _check_fuel_temperature(checklist: Checklist, run: Run) -> None:
    tolerances, engine = run.edition.tolerances, run.record.engine
    allowed = tolerances.fuel_temp_k
    assert allowed
    if tolerances.fuel_temp_as_declared and engine.fuel_temp_range_k:
        low, high = engine.fuel_temp_range_k
        floor = allowed.low if engine.fuel == "diesel" else None
        allowed = Bounds(max(low, floor or low), high, allowed.clause)
    what = (_("fuel temperature"), "K")
    check_each_mode(checklist, run, "fuel_temperature", "fuel_temp_k", what, lambda mode: allowed, allowed)


def check_auxiliaries(checklist: Checklist, run: Run) -> None:
    """From this share on, the authority may verify the declared power of the auxiliaries."""
    threshold = run.edition.tolerances.auxiliaries_pct
    if threshold is None:
        return
    faults, shares, clause = [], [], threshold.clause
    for mode in run.modes:
        plan, sheet, aux, power = mode.plan, mode.point.sheet, mode.point.aux_power_kw, mode.point.measured_power_kw
        if not (aux and at_least(plan.load_pct, 100) and power > 0):
            continue
        shares.append(share := sheet.for_check("auxiliaries_pct", clause, deviations.auxiliaries_share, aux, power))
        if not below(share, threshold):
            message = _(
                "The auxiliaries take {share} % of the maximum power at {speed}; "
                "from {threshold} % the authority may verify their power."
            ).format(share=beyond(share, threshold, 2), speed=SPEED_NAMES[plan.speed], threshold=plain(threshold))
            faults.append(Fault(plan.number, message, sheet.ids(share)))
    for number, message, steps in faults:
        checklist.add("auxiliaries", "warning", message, clause, mode=number, rests_on=steps)
    if shares and not faults:
        message = _("The auxiliaries take less than {share} % of the maximum power.").format(share=plain(threshold))
        checklist.add("auxiliaries", "pass", message, clause, rests_on=run.sheet.ids(max(shares)))


def _note_overruled_auxiliaries(checklist: Checklist, run: Run) -> None:
    if modes := [m.plan.number for m in run.modes if m.entry.aux_power_kw not in (None, m.point.aux_power_kw)]:
        message = ngettext(
            "The power of auxiliaries (aux_power_kw) of mode {modes} differs from the declared one, which is used.",
            "The power of auxiliaries (aux_power_kw) of modes {modes} differs from the declared one, which is used.",
            len(modes),
        ).format(modes=listing(modes))
        checklist.add("declared_auxiliaries", "warning", message, run.edition.paragraphs["dynamometer_setting"])
