"""Whether the engine was run as the cycle prescribes."""

from collections.abc import Callable
from itertools import pairwise

from emissions.checks.checklist import Checklist, not_given, not_given_for
from emissions.editions.levels import IDLE
from emissions.figures import at_least, at_most, below, beyond, plain, significant
from emissions.legal import Bounds
from emissions.steady.run import ModeRun, Run
from emissions.steady.targets import nominal_speeds, setting_nm, speed_tolerance_rpm

Faults = list[tuple[int | None, str]]


def check_running(checklist: Checklist, run: Run) -> None:
    engine = run.cells.engine
    declared = {name: getattr(engine.speeds_rpm, name, None) for name in "ABC"} | {
        "rated": engine.rated_speed_rpm,
        "idle": engine.idle_speed_rpm,
        "max_torque": engine.max_torque_speed_rpm if "intermediate" in run.cycle.speeds else None,
    }
    speeds = nominal_speeds(run.sheet, run.edition, declared)
    _check_speed(checklist, run, speeds)
    _check_torque(checklist, run, speeds)
    _check_mode_length(checklist, run)
    _check_mode_order(checklist, run)
    _check_fuel_temperature(checklist, run)
    _check_auxiliaries(checklist, run)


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
    faults: Faults = []
    absent, (name, unit) = [], what
    readings = [(mode.point, allowed(mode)) for mode in run.modes]
    if for_control_points:
        readings += [(point, for_control_points) for point in run.control_points]
    values = []
    for point, bounds in readings:
        value, number = getattr(point.entry, field), point.sheet.mode
        if value is None:
            absent += [number] if number else []
            continue
        values.append(value)
        if bounds.broken_by(value) is not None:
            found = f"{point.name} {name} is {plain(value)} {unit}"
            faults.append((number, f"{found}; it must be {bounds.text(unit)}."))
    span = " to ".join(dict.fromkeys(plain(pick(values or [0])) for pick in (min, max)))
    passed = f"The {name} is {span} {unit}, as required in every mode."
    checklist.by_mode(check_id, readings[0][1].clause, faults, passed, not_given_for(name, absent, len(run.modes)))


def _furthest(target: float, mean: float, low: float | None, high: float | None) -> float:
    """Of the mean and a recorder's extremes, the reading furthest from the target."""
    if low is None and high is None:
        return mean
    return max((v for v in (mean, low, high) if v is not None), key=lambda v: abs(v - target))


def _check_speed(checklist: Checklist, run: Run, speeds: dict[str, float]) -> None:
    engine = run.record.engine
    faults: Faults = []
    unknown, worst = [], 0.0
    for mode in run.modes:
        plan, entry, target = mode.plan, mode.entry, speeds.get(mode.plan.speed)
        allowed = speed_tolerance_rpm(run.edition, plan, engine.rated_speed_rpm, engine.idle_tolerance_rpm)
        if target is None or allowed is None:
            unknown.append(f"the declared {plan.speed} speed{' tolerance' if target else ''}")
            continue
        mode.point.sheet.put("target_speed_rpm", target, "Target speed", "n_set")
        assert entry.speed_rpm is not None
        speed = _furthest(target, entry.speed_rpm, entry.speed_min_rpm, entry.speed_max_rpm)
        worst = max(worst, off := abs(speed - target))
        if not at_most(off, allowed):
            verb = "is" if speed == entry.speed_rpm else "reached"
            message = (
                f"Mode {plan.number} speed {verb} {plain(speed)} min⁻¹, {beyond(off, allowed, 2)} "
                f"off the target of {plain(target)}; {plain(allowed)} min⁻¹ is allowed."
            )
            faults.append((plan.number, message))
    passed = f"Every speed is within its tolerance, and at most {worst:.0f} min⁻¹ off its target."
    clause = run.edition.tolerances.speed_rpm.clause
    checklist.by_mode("speed", clause, faults, passed, not_given(unknown) if unknown else "")


def _check_torque(checklist: Checklist, run: Run, speeds: dict[str, float]) -> None:
    tolerances, maxima = run.edition.tolerances, run.cells.engine.max_torque_nm
    allowed = tolerances.torque_pct
    faults: Faults = []
    unknown, worst = [], 0.0
    for mode in run.modes:
        plan, point, entry = mode.plan, mode.point, mode.entry
        if plan.speed == IDLE:
            continue
        maximum, speed = getattr(maxima, plan.speed, None), speeds.get(plan.speed)
        target = setting_nm(point.sheet, run.edition, plan, maximum, speed, point.cells.aux_power_kw)
        if target is None or maximum is None:
            unknown.append(f"{'the' if maximum else 'the maximum torque at'} {plan.speed} speed")
            continue
        torque = point.torque_nm
        if not tolerances.torque_is_averaged:
            torque = _furthest(target, torque, entry.torque_min_nm, entry.torque_max_nm)
        worst = max(worst, off := min(100 * abs(torque - target) / maximum, 1e9))
        if not at_most(off, allowed):
            verb = "is" if torque == point.torque_nm else "strayed"
            message = (
                f"Mode {plan.number} torque {verb} {beyond(off, allowed, 2)} % off; "
                f"{plain(allowed)} % is allowed ({significant(torque)} N·m for a setting of "
                f"{significant(target)}, in per cent of the maximum of {plain(maximum)})."
            )
            faults.append((plan.number, message))
    passed = f"The torque is at most {worst:.1f} % off; {plain(allowed)} % is allowed."
    checklist.by_mode("torque", allowed.clause, faults, passed, not_given(unknown) if unknown else "")


def _check_mode_length(checklist: Checklist, run: Run) -> None:
    tolerances = run.edition.tolerances
    loaded = Bounds(tolerances.mode_length_s, None, tolerances.mode_length_s.clause)
    idle = Bounds(tolerances.idle_length_s, None, tolerances.idle_length_s.clause)
    check_each_mode(
        checklist,
        run,
        "mode_length",
        "duration_s",
        ("length", "s"),
        lambda mode: idle if mode.plan.speed == IDLE else loaded,
        for_control_points=loaded,
    )


def _check_mode_order(checklist: Checklist, run: Run) -> None:
    """The record's list may be in any order: only start times tell how the test was run."""
    timed = [(point, point.entry.start_s) for point in run.points]
    known = [(point, start) for point, start in timed if start is not None]
    faults: Faults = [
        (later.sheet.mode, f"{later.name} did not start after {earlier.name.lower()}.")
        for (earlier, first), (later, second) in pairwise(known)
        if second <= first and earlier.sheet.mode
    ]
    absent = [mode.plan.number for mode in run.modes if mode.entry.start_s is None]
    clause, passed = run.edition.tolerances.speed_rpm.clause, "The modes were run in order."
    checklist.by_mode("mode_order", clause, faults, passed, not_given_for("start time", absent, len(run.modes)))


def _check_fuel_temperature(checklist: Checklist, run: Run) -> None:
    tolerances, engine = run.edition.tolerances, run.record.engine
    allowed = tolerances.fuel_temp_k
    if tolerances.fuel_temp_as_declared and engine.fuel_temp_range_k:
        low, high = engine.fuel_temp_range_k
        floor = allowed.low if engine.fuel == "diesel" else None
        allowed = Bounds(max(low, floor or low), high, allowed.clause)
    what = ("fuel temperature", "K")
    check_each_mode(checklist, run, "fuel_temperature", "fuel_temp_k", what, lambda _: allowed, allowed)


def _check_auxiliaries(checklist: Checklist, run: Run) -> None:
    """From this share on, the authority may verify the declared power of the auxiliaries."""
    threshold = run.edition.tolerances.auxiliaries_pct
    shares = [
        (mode.plan, min(100 * aux / power, 1e9))
        for mode in run.modes
        if (aux := mode.entry.aux_power_kw)
        and at_least(mode.plan.load_pct, 100)
        and (power := mode.point.measured_power_kw) > 0
    ]
    if threshold is None or not shares:
        return
    large = [(plan, share) for plan, share in shares if not below(share, threshold)]
    for plan, share in large:
        message = (
            f"The auxiliaries take {beyond(share, threshold, 2)} % of the maximum power at "
            f"{plan.speed} speed; from {plain(threshold)} % the authority may verify their power."
        )
        checklist.add("auxiliaries", "warning", message, threshold.clause, mode=plan.number)
    if not large:
        message = f"The auxiliaries take less than {plain(threshold)} % of the maximum power."
        checklist.add("auxiliaries", "pass", message, threshold.clause)
