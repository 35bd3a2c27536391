"""The ESC's NOx control points: each against the value interpolated from the modes around it."""

from itertools import pairwise

from emissions.checks import Checklist
from emissions.figures import at_least, at_most, beyond, plain, significant
from emissions.formulas import control_area, results
from emissions.problems import listing
from emissions.setpoints.control_area import area_of
from emissions.steady.run import Point, Run

Grid = dict[tuple[str, float], Point]


def check_control_points(checklist: Checklist, run: Run) -> None:
    allowed = run.edition.tolerances.nox_control_pct
    if allowed is None or not run.cycle.control_points:
        return
    clause = allowed.clause + (" †" if allowed.unconfirmed else "")
    if not run.control_points:
        message = "Not given: the control points."
        checklist.add("nox_control", "not_checked", message, clause, kind="limit")
        return
    run.sheet.rests_on(allowed.unconfirmed)
    grid: Grid = {(mode.plan.speed, mode.plan.load_pct): mode.point for mode in run.modes}
    outside, exceeded, differences = [], [], []
    for point in run.control_points:
        point.sheet.put("speed_rpm", point.cells.speed_rpm)
        if fault := _interpolate(run, grid, point):
            outside.append((None, f"{point.name} lies outside the control area: {fault}."))
            continue
        differences.append(difference := point.sheet.values["nox_difference_pct"])
        if not at_most(difference, allowed):
            excess = f"{beyond(difference, allowed)} % above its interpolated value"
            exceeded.append((None, f"{point.name} NOx is {excess}; {plain(allowed)} % is allowed."))
    passed = "Every control point lies within the control area."
    checklist.by_mode("control_area", run.edition.paragraphs["control_area"], outside, passed)
    passed = (
        f"The control points differ from their interpolated NOx by "
        f"{listing(f'{d:+.1f}' for d in differences)} %; +{plain(allowed)} % is allowed."
    )
    unknown = "A point outside the control area cannot be interpolated." if outside else ""
    checklist.by_mode("nox_control", clause, exceeded, passed, unknown, kind="limit")
    _check_draw(checklist, run)


def _check_draw(checklist: Checklist, run: Run) -> None:
    """With a seed on record, the points run should be the points drawn."""
    seed, tolerances = run.record.control_point_seed, run.edition.tolerances
    if seed is None:
        return
    run.sheet.values["control_point_seed"] = seed
    area = area_of(run.cycle, run.sheet.values["modes"], "target_speed_rpm", "target_torque_nm")
    if area is None:
        return
    allowed_nm = tolerances.torque_pct * max(spot.torque_nm for spot in area.modes) / 100
    faults = [
        (None, f"{point.name} was not run where seed {seed} puts it, at {plain(speed)} min⁻¹ and {plain(torque)} N·m.")
        for point, (_, speed, torque) in zip(run.control_points, area.draw(seed, len(run.control_points)), strict=True)
        if not at_most(abs(point.cells.speed_rpm - speed), tolerances.speed_rpm)
        or not at_most(abs(point.torque_nm - torque), allowed_nm)
    ]
    clause, passed = run.edition.paragraphs["control_area"], f"The control points are those drawn with seed {seed}."
    checklist.by_mode("control_point_draw", clause, faults, passed, kind="plausibility")


def _specific_nox(point: Point) -> float:
    mass = point.masses_g_h["NOx"]
    return point.sheet.calc("nox_g_kwh", results.specific_emission, mass, point.power_kw, of="NOx")


def _interpolate(run: Run, grid: Grid, point: Point) -> str:
    """Put the interpolation on the point's sheet, or say why the point has none."""
    calc, speed, torque = point.sheet.calc, point.cells.speed_rpm, point.torque_nm
    speeds = {name: getattr(run.cells.engine.speeds_rpm, name) for name in run.cycle.speeds}
    for slow, fast in pairwise(sorted(speeds, key=speeds.__getitem__)):
        if at_least(speed, speeds[slow]) and at_most(speed, speeds[fast]):
            break
    else:
        span = f"{plain(min(speeds.values()))} to {plain(max(speeds.values()))} min⁻¹"
        return f"its speed is {plain(speed)} min⁻¹, and the area spans {span}"
    position = calc("speed_position", control_area.speed_position, speed, speeds[slow], speeds[fast])
    lines = {
        load: (grid[slow, load].torque_nm, grid[fast, load].torque_nm, position)
        for load in sorted(load for name, load in grid if name == slow)
    }
    torques = {load: control_area.torque_between(*line) for load, line in lines.items()}
    for low, high in pairwise(torques):
        if at_least(torque, torques[low]) and at_most(torque, torques[high]):
            break
    else:
        span = f"{significant(min(torques.values()))} to {significant(max(torques.values()))} N·m"
        return f"its torque is {significant(torque)} N·m, and at its speed the area spans {span}"
    m_rs = calc("torque_rs_nm", control_area.torque_between, *lines[low], of="RS")
    m_tu = calc("torque_tu_nm", control_area.torque_between, *lines[high], of="TU")
    e_r, e_s, e_t, e_u = (_specific_nox(grid[name, load]) for load in (low, high) for name in (slow, fast))
    e_rs = calc("nox_rs_g_kwh", control_area.nox_between, e_r, e_s, position, of="RS")
    e_tu = calc("nox_tu_g_kwh", control_area.nox_between, e_t, e_u, position, of="TU")
    expected = calc("interpolated_nox_g_kwh", control_area.interpolated_nox, e_rs, e_tu, torque, m_rs, m_tu)
    calc("nox_difference_pct", control_area.nox_difference, _specific_nox(point), expected)
    return ""
