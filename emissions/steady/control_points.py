"""The ESC's NOx control points: each against the value interpolated from the modes around it."""

from itertools import combinations, pairwise

from emissions.checks.checklist import Checklist, Fault
from emissions.figures import at_least, at_most, below, beyond, plain, significant
from emissions.formulas import results
from emissions.language import gettext as _
from emissions.problems import listing, within_sentence
from emissions.setpoints.control_area import area_of
from emissions.steady.run import Point, Run

Grid = dict[tuple[str, float], Point]


def check_control_points(checklist: Checklist, run: Run) -> None:
    allowed = run.edition.tolerances.nox_control_pct
    if allowed is None or not run.cycle.control_points:
        return
    clause = allowed.clause + (" †" if allowed.unconfirmed else "")
    if not run.control_points:
        message = _("Not given: the control points.")
        checklist.add("nox_control", "not_checked", message, clause, kind="limit")
        return
    run.sheet.rests_on(allowed.unconfirmed)
    grid: Grid = {(mode.plan.speed, mode.plan.load_pct): mode.point for mode in run.modes}
    outside, exceeded, differences, steps = [], [], [], list[str]()
    for point in run.control_points:
        point.sheet.put("speed_rpm", point.cells.speed_rpm)
        if fault := _interpolate(run, grid, point):
            outside.append(Fault(None, fault))
            continue
        differences.append(difference := point.sheet.values["nox_difference_pct"])
        steps += point.sheet.ids("nox_difference_pct")
        if not at_most(difference, allowed):
            message = _("{place} NOx is {excess} % above its interpolated value; {allowed} % is allowed.").format(
                place=point.name, excess=beyond(difference, allowed), allowed=plain(allowed)
            )
            exceeded.append(Fault(None, message, point.sheet.ids("nox_difference_pct")))
    astray = _astray_from_the_draw(run)
    # A draw may put two points close together, and they are different locations all the same.
    repeated = [] if astray == [] else _repeated_locations(run)
    passed = _("The control points lie at different locations within the control area.")
    checklist.by_mode("control_area", run.edition.paragraphs["control_area"], outside + repeated, passed)
    passed = _("The control points differ from their interpolated NOx by {shares} %; +{allowed} % is allowed.").format(
        shares=listing(f"{difference:+.1f}" for difference in differences), allowed=plain(allowed)
    )
    unknown = _("A point outside the control area cannot be interpolated.") if outside else ""
    checklist.by_mode("nox_control", clause, exceeded, passed, unknown, kind="limit", passed_on=steps)
    if astray is not None:
        passed = _("The control points are those drawn with seed {seed}.").format(seed=run.record.control_point_seed)
        clause = run.edition.paragraphs["control_area"]
        checklist.by_mode("control_point_draw", clause, astray, passed, kind="plausibility")


def _repeated_locations(run: Run) -> list[Fault]:
    """Two points are one location where a mode's tolerances on speed and torque could not tell them apart."""
    tolerances = run.edition.tolerances
    allowed_nm = tolerances.torque_pct * max(mode.point.torque_nm for mode in run.modes) / 100
    sentence = _("{place} repeats the speed and torque of {other}; the locations must differ.")
    return [
        Fault(None, sentence.format(place=second.name, other=within_sentence(first.name)))
        for first, second in combinations(run.control_points, 2)
        if below(abs(first.cells.speed_rpm - second.cells.speed_rpm), tolerances.speed_rpm)
        and below(abs(first.torque_nm - second.torque_nm), allowed_nm)
    ]


def _astray_from_the_draw(run: Run) -> list[Fault] | None:
    """With a seed on record, the points run should be the points drawn. None without a draw."""
    seed, tolerances = run.record.control_point_seed, run.edition.tolerances
    if seed is None:
        return None
    run.sheet.values["control_point_seed"] = seed
    area = area_of(run.cycle, run.sheet.values["modes"], "target_speed_rpm", "target_torque_nm")
    if area is None:
        return None
    allowed_nm = tolerances.torque_pct * max(spot.torque_nm for spot in area.modes) / 100
    sentence = _("{place} was not run where seed {seed} puts it, at {speed} min⁻¹ and {torque} N·m.")
    return [
        Fault(None, sentence.format(place=point.name, seed=seed, speed=plain(speed), torque=plain(torque)))
        for point, (__, speed, torque) in zip(run.control_points, area.draw(seed, len(run.control_points)), strict=True)
        if not at_most(abs(point.cells.speed_rpm - speed), tolerances.speed_rpm)
        or not at_most(abs(point.torque_nm - torque), allowed_nm)
    ]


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
        return _(
            "{place} lies outside the control area: its speed is {speed} min⁻¹, "
            "and the area spans {low} to {high} min⁻¹."
        ).format(
            place=point.name, speed=plain(speed), low=plain(min(speeds.values())), high=plain(max(speeds.values()))
        )
    position = calc("speed_position", results.speed_position, speed, speeds[slow], speeds[fast])
    lines = {
        load: (grid[slow, load].torque_nm, grid[fast, load].torque_nm, position)
        for load in sorted(load for name, load in grid if name == slow)
    }
    torques = {load: results.torque_between(*line) for load, line in lines.items()}
    for low, high in pairwise(torques):
        if at_least(torque, torques[low]) and at_most(torque, torques[high]):
            break
    else:
        least, most = min(torques.values()), max(torques.values())
        return _(
            "{place} lies outside the control area: its torque is {torque} N·m, "
            "and at its speed the area spans {low} to {high} N·m."
        ).format(place=point.name, torque=significant(torque), low=significant(least), high=significant(most))
    m_rs = calc("torque_rs_nm", results.torque_between, *lines[low], of="RS")
    m_tu = calc("torque_tu_nm", results.torque_between, *lines[high], of="TU")
    e_r, e_s, e_t, e_u = (_specific_nox(grid[name, load]) for load in (low, high) for name in (slow, fast))
    e_rs = calc("nox_rs_g_kwh", results.nox_between, e_r, e_s, position, of="RS")
    e_tu = calc("nox_tu_g_kwh", results.nox_between, e_t, e_u, position, of="TU")
    expected = calc("interpolated_nox_g_kwh", results.interpolated_nox, e_rs, e_tu, torque, m_rs, m_tu)
    calc("nox_difference_pct", results.nox_difference, _specific_nox(point), expected)
    return ""
