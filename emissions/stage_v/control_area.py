"""The control area, and the points that are tested in it: Regulation (EU) 2017/654 Annex V."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from random import Random

from emissions.checks.checklist import Checklist, Fault
from emissions.editions import Cycle, Edition
from emissions.editions.stage_v import CONDITIONS, TEST_SPEED, VI
from emissions.figures import against_limit, at_least, at_most, limit_text, plain, significant
from emissions.formulas import power, results
from emissions.language import gettext as _
from emissions.pollutants import POLLUTANTS
from emissions.setpoints.control_area import EDGE_SHARE, Spot
from emissions.stage_v.gases import GasMethod
from emissions.stage_v.points import PointSample, measure_point, own_filter
from emissions.stage_v.speeds import MappedEngine, as_declared, interpolated, low_and_high
from emissions.steady.run import Point, Run
from emissions.trace import Sheet
from emissions.trace.formula import routine
from emissions.verdict import in_unit_of, limits_of

# How far speeds A, B and C lie on the way from n_lo to n_hi.
_SHARES = {"A": 0.15, "B": 0.5, "C": 0.75}
_OUTLINE_STEPS = 24
_LOAD = routine(_("Load"), "L", "%", VI + "7.7.1.3", "100 × (T + T_AUX) / (T_max + T_AUX)")


@dataclass(frozen=True)
class ControlArea:
    """A range of speeds for a C1 cycle. For D2 and G2 it is a line at the 100 % speed, and `speeds` is empty."""

    engine: MappedEngine
    speeds: dict[str, float]
    speed_tolerance_rpm: float

    def _auxiliaries_nm(self, speed_rpm: float) -> float:
        return interpolated(self.engine.cells.aux_torque_nm or [(0, 0)], speed_rpm)

    def torques_at(self, speed_rpm: float, aux_nm: float | None = None) -> tuple[float, float]:
        """The least and the greatest torque on the dynamometer."""
        engine, aux_nm = self.engine, self._auxiliaries_nm(speed_rpm) if aux_nm is None else aux_nm
        if not self.speeds:
            most = engine.rated_nm or engine.curve.torque_at(engine.test_rpm)
            taken = aux_nm if engine.rated_nm else 0
            return most * (CONDITIONS.single_speed_torque_pct.low or 0) / 100 - taken, most - taken
        share = CONDITIONS.control_least_pct / 100
        by_torque = share * max(torque for __, torque in engine.curve.points)
        by_power = power.torque_of_power(share * engine.cells.net_power_kw, speed_rpm) - aux_nm
        return max(by_torque, by_power), engine.curve.torque_at(speed_rpm)

    def speeds_at(self, net_torque_nm: float) -> tuple[float, float]:
        """The lowest and the highest speed. A governed engine's speed depends on its load."""
        if self.speeds:
            return self.speeds["A"], self.speeds["hi"]
        load_pct = 100 * net_torque_nm / (self.engine.rated_nm or net_torque_nm or 1)
        speed = self.engine.speed_at(Sheet({}, tracing=False), TEST_SPEED, load_pct)
        return speed - self.speed_tolerance_rpm, speed + self.speed_tolerance_rpm

    @property
    def outline(self) -> list[tuple[float, float]]:
        """Speed and torque along the lower edge, then back along the upper one."""
        if not self.speeds:
            ends = [(self.speeds_at(each), each) for each in self.torques_at(self.engine.test_rpm, 0)]
            return [(low, nm) for (low, __), nm in ends] + [(high, nm) for (__, high), nm in reversed(ends)]
        low, high = self.speeds_at(0)
        steps = [low + (high - low) * step / _OUTLINE_STEPS for step in range(_OUTLINE_STEPS + 1)]
        speeds = sorted({*steps, *(speed for speed, __ in self.engine.curve.points if low < speed < high)})
        edges = [(speed, *self.torques_at(speed)) for speed in speeds]
        return [(n, min(least, most)) for n, least, most in edges] + [(n, most) for n, __, most in reversed(edges)]

    def draw(self, seed: int, count: int) -> list[Spot]:
        """The same seed gives the same points in every version, since records are checked against it."""
        chance, spots = Random(seed), []

        def between(low: float, high: float) -> float:
            return low + (high - low) * (EDGE_SHARE + (1 - 2 * EDGE_SHARE) * chance.random())

        for number in range(1, count + 1):
            speed = round(between(*self.speeds_at(0))) if self.speeds else self.engine.test_rpm
            torque = between(*self.torques_at(speed))
            if not self.speeds:
                speed = round(sum(self.speeds_at(torque + self._auxiliaries_nm(speed))) / 2)
            spots.append(Spot(number, float(speed), round(torque, 1)))
        return spots

    def _carve_out_line(self) -> list[tuple[float, float]]:
        """Power and speed along the edge of the fast, lightly loaded corner that 2.1.2 takes out under 19 kW."""
        net_kw = self.engine.cells.net_power_kw
        if not self.speeds or at_least(net_kw, CONDITIONS.small_engine_kw):
            return []
        middle = self.speeds["B"]
        line = [(power.shaft_power(middle, self.torques_at(middle, 0)[0]), middle)]
        if at_least(self.speeds["C"], CONDITIONS.small_engine_rpm) and line[0][0] < 0.5 * net_kw:
            line.append((0.5 * net_kw, CONDITIONS.small_engine_rpm))
        return [*line, (0.7 * net_kw, self.speeds["hi"])]

    def judges_particulates(self, speed_rpm: float, power_kw: float) -> bool:
        line = self._carve_out_line()
        return not line or at_most(speed_rpm, interpolated(line, power_kw))

    @property
    def carve_out(self) -> list[tuple[float, float]]:
        """The outline of the part in which particulates are not judged; empty if there is none."""
        if not (line := self._carve_out_line()):
            return []
        shares = [step / _OUTLINE_STEPS for step in range(_OUTLINE_STEPS + 1)]
        along = [(p1 + (p2 - p1) * s, n1 + (n2 - n1) * s) for (p1, n1), (p2, n2) in pairwise(line) for s in shares]
        # With no power, the way back runs along the area's lower edge.
        back = [(0.0, line[-1][1] + (line[0][1] - line[-1][1]) * share) for share in shares]
        outline = []
        for power_kw, on_line in along + back:
            speed = max(on_line, self.speeds["A"])
            least, most = self.torques_at(speed)
            torque = power.torque_of_power(power_kw, speed) - self._auxiliaries_nm(speed)
            outline.append((speed, min(max(torque, least), most)))
        return outline


def control_area(sheet: Sheet, edition: Edition, cycle: Cycle, engine: MappedEngine) -> ControlArea:
    tolerances, speeds = edition.tolerances, {}
    tolerance = max((tolerances.speed_pct_of_rated or 0) * engine.test_rpm / 100, tolerances.speed_rpm)
    if "intermediate" in engine.speeds:
        low, high = low_and_high(sheet, engine.curve)
        found = {name: low + share * (high - low) for name, share in _SHARES.items()}
        declared = {name: speed for name in found if (speed := getattr(engine.cells.speeds_rpm, name, None))}
        holds = all(
            as_declared(found[name], each, CONDITIONS.control_speed_pct) == each for name, each in declared.items()
        )
        speeds = found | (declared if holds else {}) | {"hi": high}
    return ControlArea(engine, speeds, tolerance)


def measure_control_points(
    run: Run, engine: MappedEngine, method: GasMethod, background: float | None
) -> tuple[list[PointSample], list[dict[str, float]]]:
    """Add the record's control points to the run. Returns each one's sample and its results by pollutant."""
    samples, found = [], []
    for number, entry in enumerate(run.record.control_points or (), start=1):
        row = run.sheet.row("control_points", "point", number)
        point, sample = measure_point(run, engine, method, row, entry, f"control_points.{number}")
        row.put("speed_rpm", point.cells.speed_rpm)
        amounts = {gas: point.masses_g_h[gas] for gas in ("CO", "HC", "NOx")}
        amounts["PT"] = own_filter(run, point, sample, background)
        amounts |= {} if sample.particles_per_h is None else {"PN": sample.particles_per_h}
        calc = run.sheet.row("control_results", "point", number).calc
        step = results.specific_emission
        found.append(
            {name: calc(name, in_unit_of(name, step), each, point.power_kw, of=name) for name, each in amounts.items()}
        )
        run.control_points.append(point)
        samples.append(sample)
    return samples, found


def check_control_points(
    checklist: Checklist, run: Run, engine: MappedEngine, found: Sequence[dict[str, float]]
) -> None:
    factor, clause = CONDITIONS.control_factor, run.edition.paragraphs["control_area"]
    if not run.control_points:
        message = _("Not given: the control points, which an electronically controlled engine needs.")
        if engine.cells.electronic_control is None:
            checklist.add("control_emissions", "not_checked", message, factor.clause, kind="limit")
        elif engine.cells.electronic_control and run.record.purpose == "approval":
            checklist.add("control_area", "fail", message, factor.clause)
        return
    area = control_area(run.sheet, run.edition, run.cycle, engine)
    run.sheet.values["control_area"] = [[float(speed), float(torque)] for speed, torque in area.outline]
    if carve_out := area.carve_out:
        run.sheet.values["particulates_carve_out"] = [[float(speed), float(torque)] for speed, torque in carve_out]
    for point, results_of_point in zip(run.control_points, found, strict=True):
        _describe(run, area, point, results_of_point)
    run.sheet.rests_on(factor.unconfirmed)
    outside = [Fault(None, text) for point in run.control_points for text in _outside(area, point)]
    checklist.by_mode("control_area", clause, outside, _("Every control point lies within the control area."))
    exceeded = [fault for each in zip(run.control_points, found, strict=True) for fault in _exceeded(run, area, *each)]
    passed = _("At every control point each result is at most {factor} times its limit.").format(factor=plain(factor))
    checklist.by_mode("control_emissions", factor.clause + " †", exceeded, passed, kind="limit")
    if (seed := run.record.control_point_seed) is not None:
        run.sheet.values["control_point_seed"] = seed
        passed = _("The control points are those drawn with seed {seed}.").format(seed=seed)
        checklist.by_mode("control_point_draw", clause, list(_astray(run, area, seed)), passed, kind="plausibility")


def _describe(run: Run, area: ControlArea, point: Point, found: dict[str, float]) -> None:
    """What the test report states of a point beside its results."""
    sheet, engine, speed = point.sheet, area.engine, point.cells.speed_rpm
    aux_nm = power.torque_of_power(point.aux_power_kw or 0, speed)
    most = engine.rated_nm or area.torques_at(speed)[1] + aux_nm
    if most > 0:
        sheet.calc("load_pct", _LOAD, 100 * (point.torque_nm + aux_nm) / most, point.torque_nm, speed)
    if "HC+NOx" in limits_of(run.record, run.edition):
        sheet.calc("hc_nox_g_kwh", results.hc_plus_nox, found["HC"], found["NOx"])
    sheet.values["particulates_judged"] = area.judges_particulates(speed, point.power_kw)


def _outside(area: ControlArea, point: Point) -> Iterator[str]:
    speed, torque = point.cells.speed_rpm, point.torque_nm
    aux_nm = power.torque_of_power(point.aux_power_kw or 0, speed)
    low, high = area.speeds_at(torque + aux_nm)
    if not (at_least(speed, low) and at_most(speed, high)):
        sentence = _(
            "{place} lies outside the control area: its speed is {value} min⁻¹, and the area spans {low} to {high}."
        )
        yield sentence.format(place=point.name, value=plain(speed), low=significant(low), high=significant(high))
        return
    low, high = area.torques_at(speed, aux_nm)
    if not (at_least(torque, low) and at_most(torque, high)):
        sentence = _(
            "{place} lies outside the control area: its torque is {value} N·m, and the area spans {low} to {high}."
        )
        yield sentence.format(place=point.name, value=significant(torque), low=significant(low), high=significant(high))


def _exceeded(run: Run, area: ControlArea, point: Point, found: dict[str, float]) -> Iterator[Fault]:
    sentence = _("{place} {pollutant} is {value} {unit}; {allowed} is allowed.")
    for name, limit in limits_of(run.record, run.edition).items():
        parts, most = [found[part] for part in name.split("+")], CONDITIONS.control_factor * limit
        is_judged = name != "PT" or area.judges_particulates(point.cells.speed_rpm, point.power_kw)
        if is_judged and not at_most(sum(parts), most):
            figures = {
                "value": against_limit(sum(parts), most),
                "unit": POLLUTANTS[name].unit,
                "allowed": limit_text(most),
            }
            yield Fault(None, sentence.format(place=point.name, pollutant=name, **figures), run.sheet.ids(*parts))


def _astray(run: Run, area: ControlArea, seed: int) -> Iterator[Fault]:
    allowed_nm = run.edition.tolerances.torque_pct * max(torque for __, torque in area.engine.curve.points) / 100
    sentence = _("{place} was not run where seed {seed} puts it, at {speed} min⁻¹ and {torque} N·m.")
    for point, (__, speed, torque) in zip(run.control_points, area.draw(seed, len(run.control_points)), strict=True):
        is_near = at_most(abs(point.cells.speed_rpm - speed), area.speed_tolerance_rpm)
        if not (is_near and at_most(abs(point.torque_nm - torque), allowed_nm)):
            yield Fault(None, sentence.format(place=point.name, seed=seed, speed=plain(speed), torque=plain(torque)))
