"""The set points of a Stage V cycle, and the draw of its control points."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from emissions.editions import Cycle, Edition, get_edition
from emissions.editions.levels import IDLE
from emissions.editions.stage_v import CONDITIONS, TEST_SPEED, VI
from emissions.figures import plain
from emissions.formulas.power import shaft_power
from emissions.language import gettext as _
from emissions.problems import Problem, RecordError, listing
from emissions.procedures import Setter
from emissions.record.draft import Draft
from emissions.record.fields import describe
from emissions.record.messages import named, quoted
from emissions.setpoints.control_area import Spot
from emissions.setpoints.sheet import ModeSetting, SetpointRequest, SetpointSheet
from emissions.stage_v.completeness import engine_of_draft
from emissions.stage_v.control_area import control_area
from emissions.stage_v.record import StageVEngine
from emissions.stage_v.speeds import MappedEngine, uses_mts
from emissions.steady.targets import speed_tolerance_rpm
from emissions.trace import Sheet


def drawn_points(draft: Draft, seed: int) -> list[Spot]:
    """Empty until the record has the engine data that the control area rests on."""
    edition = get_edition(draft["edition"])
    cycle = edition.cycles[draft["cycle"]]
    try:
        area = control_area(Sheet({}, tracing=False), edition, cycle, engine_of_draft(draft))
        return area.draw(seed, cycle.control_points)
    except RecordError:
        return []


def fields_of(cycle: Cycle) -> set[str]:
    """Those of `SetpointRequest` that the cycle takes."""
    fields = {"cycle", "edition", "level", "net_power_kw", "no_load_speed_rpm", "aux_torque_nm"}
    if cycle.control_points:
        fields |= {"rated_speed_rpm", "seed"}
    if not cycle.constant_speed:
        fields |= {"full_load", "idle_speed_rpm", "mts_method", "mts_rpm", "mts_reduction_pct"}
    steps = {step.speed for step in (*cycle.modes, *cycle.rules.holds)}
    fields |= {"max_torque_speed_rpm", "speeds_rpm"} if "intermediate" in steps else set()
    return fields | ({"idle_tolerance_rpm"} if cycle.modes and IDLE in steps else set())


def draft_of(request: SetpointRequest, edition: Edition, cycle: Cycle) -> dict[str, Any]:
    """The start of a record that has these set points."""
    if problems := list(_request_problems(request, edition, cycle)):
        raise RecordError(problems)
    engine = request.model_dump(include=set(StageVEngine.model_fields), exclude_none=True)
    # A record must have the aspiration, which no set point depends on.
    return {
        "edition": edition.name,
        "cycle": cycle.name,
        "level": request.level,
        "engine": engine | {"aspiration": "turbo"},
    }


def _request_problems(request: SetpointRequest, edition: Edition, cycle: Cycle) -> Iterator[Problem]:
    declared = describe(SetpointRequest)
    for name in sorted(set(request.model_dump(exclude_none=True)) - fields_of(cycle)):
        sentence = _("{field} is not used for the {cycle} cycle.")
        yield Problem(name, sentence.format(field=named(declared[name], name), cycle=cycle.name))
    for name in ("level", "net_power_kw"):
        if getattr(request, name) is None:
            yield Problem(name, _("{field} is missing.").format(field=named(declared[name], name)))
    levels = levels_of(edition, cycle)
    if request.level is not None and request.level not in levels:
        sentence = _("The level (level) is {given}, but the {cycle} cycle is run by {levels}.")
        yield Problem("level", sentence.format(given=quoted(request.level), cycle=cycle.name, levels=listing(levels)))


def levels_of(edition: Edition, cycle: Cycle) -> list[str]:
    return [str(level.name) for level in edition.levels if any(cycle.name in each for each in level.tests.values())]


def sheet_of(request: SetpointRequest, edition: Edition, cycle: Cycle) -> SetpointSheet:
    scratch = Sheet({}, tracing=False)
    try:
        engine = engine_of_draft(draft_of(request, edition, cycle), scratch)
    except RecordError as error:
        # The request has the engine's fields at its top.
        raise RecordError(
            replace(each, path=each.path.removeprefix("engine."), message=each.message.replace("(engine.", "("))
            for each in error.problems
        ) from None
    sheet = SetpointSheet(edition.name, cycle.name, VI + ("7.7.1" if cycle.control_points else "7.7.2"))
    sheet.speeds_rpm = {name: speed for name, speed in engine.speeds.items() if name != IDLE}
    sheet.max_torque_nm = {name: engine.curve.torque_at(speed) for name, speed in sheet.speeds_rpm.items()}
    sheet.modes = list(_settings(edition, cycle, engine))
    if cycle.control_points:
        area = control_area(scratch, edition, cycle, engine)
        sheet.draw_in(area, request.seed, cycle.control_points)
    found = scratch.values
    if "n_lo_rpm" in found:
        sheet.n_lo_rpm, sheet.n_hi_rpm, sheet.max_power_kw = (
            found["n_lo_rpm"],
            found["n_hi_rpm"],
            engine.curve.max_power_kw,
        )
    has_mts = not cycle.constant_speed and uses_mts(edition, request.level, request.mts_method)
    sheet.notes = list(_notes(request, engine, found, has_mts=has_mts))
    return sheet


def _settings(edition: Edition, cycle: Cycle, engine: MappedEngine) -> Iterator[ModeSetting]:
    """A ramped cycle's modes have no weight or tolerance: its regressions judge them."""
    tolerances, scratch = edition.tolerances, Sheet({}, tracing=False)
    for plan in cycle.modes:
        speed, torque, base = engine.setting(scratch, plan.speed, plan.load_pct)
        yield ModeSetting(
            *(plan.number, plan.speed, float(plan.load_pct), float(plan.weight)),
            *(speed, torque, shaft_power(speed, torque)),
            speed_tolerance_rpm=speed_tolerance_rpm(edition, plan, engine.test_rpm, engine.cells.idle_tolerance_rpm),
            torque_tolerance_nm=base and tolerances.torque_pct * base / 100,
            duration_s=float(tolerances.mode_length_s),
        )
    for number, hold in enumerate(cycle.rules.holds, start=1):
        speed, torque, __ = engine.setting(scratch, hold.speed, hold.load_pct)
        yield ModeSetting(
            *(number, hold.speed, float(hold.load_pct), None),
            *(speed, torque, shaft_power(speed, torque)),
            speed_tolerance_rpm=None,
            torque_tolerance_nm=None,
            duration_s=float(hold.seconds),
        )


def _notes(request: SetpointRequest, engine: MappedEngine, found: Draft, *, has_mts: bool) -> Iterator[str]:
    if not has_mts:
        yield _("The 100 % speed is the rated speed ({clause}).").format(clause=VI + "5.2.5.2")
    else:
        calculated, within = (
            found.get("reduced_mts_rpm", found["calculated_mts_rpm"]),
            CONDITIONS.declared_test_speed_pct,
        )
        sentence = _("The 100 % speed is the maximum test speed, which works out at {speed:.0f} min⁻¹ ({clause}).")
        yield sentence.format(speed=calculated, clause=within.clause)
        if request.mts_rpm == engine.speeds[TEST_SPEED]:
            yield _("That is within {share} % of the declared one, which is used.").format(share=plain(within))
        elif request.mts_rpm:
            yield _("That is more than {share} % off the declared one, which is not used.").format(share=plain(within))
    if "intermediate" in engine.speeds:
        sentence = _(
            "The curve's maximum torque is at {peak:.0f} min⁻¹. The intermediate speed is {speed:.0f} ({clause})."
        )
        clause = CONDITIONS.intermediate_speed_pct.clause
        yield sentence.format(peak=found["torque_speed_rpm"], speed=engine.speeds["intermediate"], clause=clause)


SETTER = Setter(fields_of, levels_of, sheet_of, draft_of, drawn_points)
