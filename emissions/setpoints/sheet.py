"""The set-point sheet of a test."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, field
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from emissions.editions import EDITIONS, Cycle, Edition, default_editions
from emissions.editions.levels import IDLE
from emissions.figures import at_most, beyond, plain
from emissions.formulas.power import shaft_power
from emissions.language import gettext as _
from emissions.legal import Legal
from emissions.problems import Problem, RecordError, listing, refusal
from emissions.procedures import procedure_for
from emissions.record.common import MappingChoices, MaximumTorque, TestSpeeds, auxiliaries
from emissions.record.fields import Part, declaration_at, describe, item, number, speed
from emissions.record.messages import also_called, named, quoted, validated
from emissions.setpoints.control_area import Area, area_of, new_seed
from emissions.setpoints.curve import FullLoadCurve
from emissions.steady.targets import nominal_speeds, setting_nm, speed_tolerance_rpm
from emissions.trace import Sheet

if TYPE_CHECKING:
    from emissions.transient.reference import ReferenceCycle

_SPEEDS = "R49 Annex 4, 4.1.1"
_SHARES_OF_RANGE = {"A": Legal(0.25, _SPEEDS), "B": Legal(0.50, _SPEEDS), "C": Legal(0.75, _SPEEDS)}
_WIDEST_STEP_RPM = Legal(200, _SPEEDS + "(b)")


class AuxiliaryPower(Part):
    rated: float | None = auxiliaries(_("Power of auxiliaries at rated speed"))
    intermediate: float | None = auxiliaries(_("Power of auxiliaries at intermediate speed"))
    A: float | None = auxiliaries(_("Power of auxiliaries at speed A"))
    B: float | None = auxiliaries(_("Power of auxiliaries at speed B"))
    C: float | None = auxiliaries(_("Power of auxiliaries at speed C"))


class _Request(Part):
    cycle: str = item(_("Cycle"), required=True)
    edition: str | None = item(_("Edition"), description=_("The latest that has the cycle, when left out."))
    idle_speed_rpm: float | None = speed(_("Idle speed"))
    idle_tolerance_rpm: float | None = number(_("Idle speed tolerance"), "min⁻¹", ge=0, le=1000)
    rated_speed_rpm: float | None = speed(_("Rated speed"))
    max_torque_speed_rpm: float | None = speed(
        _("Declared speed of maximum torque"), description=_("Read from the curve when left out.")
    )
    max_power_kw: float | None = number(
        _("Declared maximum power"), "kW", ge=0.1, le=20_000, description=_("Read from the curve when left out.")
    )
    speeds_rpm: TestSpeeds | None = item(_("Declared test speeds"))
    full_load: list[list[float]] | None = item(_("Full-load curve"), max_length=100_000)
    max_torque_nm: MaximumTorque | None = item(_("Maximum torque on the dynamometer"))
    aux_power_kw: AuxiliaryPower | None = item(_("Power of auxiliaries"))
    seed: int | None = number(_("Seed of the control points' draw"), ge=0, lt=2**53)
    level: str | None = item(_("Level"), description=_("Stage V: the sub-category, which decides the 100 % speed."))
    net_power_kw: float | None = number(_("Net power"), "kW", ge=0.1, le=20_000)


class SetpointRequest(MappingChoices, _Request):
    pass


STAGE_V_FIELDS = ("level", "net_power_kw", *MappingChoices.model_fields)


@dataclass(frozen=True)
class ModeSetting:
    mode: int
    speed_name: str
    load_pct: float
    weight: float | None
    speed_rpm: float
    torque_nm: float
    power_kw: float
    speed_tolerance_rpm: float | None
    torque_tolerance_nm: float | None
    duration_s: float


@dataclass
class SetpointSheet:
    """`notes` say how each speed was chosen. What a cycle does not have stays None or empty."""

    edition: str
    cycle: str
    clause: str
    n_lo_rpm: float | None = None
    n_hi_rpm: float | None = None
    max_power_kw: float | None = None
    measured_speeds_rpm: dict[str, float] = field(default_factory=dict)
    speeds_rpm: dict[str, float] = field(default_factory=dict)
    max_torque_nm: dict[str, float] = field(default_factory=dict)
    modes: list[ModeSetting] = field(default_factory=list)
    seed: int | None = None
    control_points: list[dict[str, float]] = field(default_factory=list)
    control_area: list[tuple[float, float]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def as_dict(self) -> dict[str, Any]:
        return asdict(self)

    def draw_in(self, area: Area, seed: int | None, count: int) -> None:
        self.seed, self.control_area = new_seed() if seed is None else seed, area.outline
        self.control_points = [
            {"point": number, "speed_rpm": speed, "torque_nm": torque, "power_kw": shaft_power(speed, torque)}
            for number, speed, torque in area.draw(self.seed, count)
        ]


def _has_sheet(editions: Mapping[str, Edition], name: str) -> bool:
    cycle = editions[name].cycles[name] if name in editions else None
    return cycle is not None and (cycle.procedure == Cycle.procedure or procedure_for(cycle).setter is not None)


def sheet_cycles() -> dict[str, Edition]:
    """Each cycle that has a sheet, with its default edition."""
    editions = default_editions()
    return {name: edition for name, edition in editions.items() if _has_sheet(editions, name)}


@also_called("data", "request")
def set_points(data: Mapping[str, Any]) -> SetpointSheet:
    """`data` has the fields of `SetpointRequest`. Raises `RecordError` with all that is wrong."""
    request = validated(SetpointRequest, data)
    edition, cycle = _edition_and_cycle(request)
    if setter := procedure_for(cycle).setter:
        return setter.sheet(request, edition, cycle)
    if problems := list(_request_problems(request, cycle)):
        raise RecordError(problems)
    curve = FullLoadCurve(request.full_load) if request.full_load is not None else None
    sheet = SetpointSheet(edition.name, cycle.name, edition.paragraphs["dynamometer_setting"])
    if cycle.control_points:
        _choose_abc(sheet, edition, request, curve)
    else:
        _choose_rated_and_intermediate(sheet, edition, cycle, request, curve)
    if (idle := request.idle_speed_rpm) and idle >= min(sheet.speeds_rpm.values()):
        raise refusal(
            "idle_speed_rpm", _("An idle speed of {idle} min⁻¹ is not below the test speeds.").format(idle=plain(idle))
        )
    for name, rpm in sheet.speeds_rpm.items():
        stated = getattr(request.max_torque_nm, name, None)
        sheet.max_torque_nm[name] = stated or (curve.torque_at(rpm) if curve else 0)
        if sheet.max_torque_nm[name] <= 0:
            raise refusal("full_load", _("The full-load curve has no torque at {speed:.0f} min⁻¹.").format(speed=rpm))
    sheet.modes = list(_settings(sheet, edition, cycle, request))
    if area := area_of(cycle, map(asdict, sheet.modes), "speed_rpm", "torque_nm"):
        sheet.draw_in(area, request.seed, cycle.control_points)
    return sheet


def reference_cycle(data: Mapping[str, Any]) -> "ReferenceCycle | None":
    """The second-by-second cycle of the same request; None for discrete modes."""
    request = validated(SetpointRequest, data)
    edition, cycle = _edition_and_cycle(request)
    procedure = procedure_for(cycle)
    if procedure.setter is None or procedure.reference_cycle is None:
        return None
    return procedure.reference_cycle(procedure.setter.draft(request, edition, cycle))


def _edition_and_cycle(request: SetpointRequest) -> tuple[Edition, Cycle]:
    latest = default_editions()
    # Only a wrong name has every procedure imported, for the list of right ones.
    if not _has_sheet(latest, request.cycle):
        latest = sheet_cycles()
        raise refusal(
            "cycle",
            _("The cycle is {cycle}, not {latest}.").format(cycle=quoted(request.cycle), latest=listing(latest, "or")),
        )
    having = [name for name, edition in EDITIONS.items() if request.cycle in edition.cycles]
    if request.edition is not None and request.edition not in having:
        given = quoted(request.edition)
        raise refusal(
            "edition",
            _("The edition is {given}, but the {cycle} cycle is in {having}.").format(
                given=given, cycle=request.cycle, having=listing(having)
            ),
        )
    edition = EDITIONS[request.edition] if request.edition else latest[request.cycle]
    return edition, edition.cycles[request.cycle]


def _request_problems(request: SetpointRequest, cycle: Cycle) -> Iterator[Problem]:
    missing = _("{field} is missing.")
    needed = {"idle_speed_rpm": missing} if any(plan.speed == IDLE for plan in cycle.modes) else {}
    if "rated" in cycle.speeds:
        needed["rated_speed_rpm"] = missing
    if request.full_load is None:
        paths = [f"max_torque_nm.{name}" for name in cycle.speeds]
        paths += ["max_torque_speed_rpm"] if "intermediate" in cycle.speeds else []
        paths += ["speeds_rpm"] if cycle.control_points else []
        needed |= dict.fromkeys(paths, _("{field} is missing (or give the full-load curve)."))
    for path, sentence in needed.items():
        name, _dot, inner = path.partition(".")
        value, declared = getattr(request, name), declaration_at(SetpointRequest, path)
        if declared and (getattr(value, inner, None) if inner else value) is None:
            yield Problem(path, sentence.format(field=named(declared, path)))
    for name in (name for name in STAGE_V_FIELDS if getattr(request, name) is not None):
        sentence = _("{field} is not used for the {cycle} cycle.")
        yield Problem(name, sentence.format(field=named(describe(SetpointRequest)[name], name), cycle=cycle.name))
    for key, given in (("max_torque_nm", request.max_torque_nm), ("aux_power_kw", request.aux_power_kw)):
        for name in given.model_dump(exclude_none=True) if given else ():
            if name not in cycle.speeds:
                message = _("The {cycle} cycle runs at {speeds}, not at {speed} ({key}.{speed}).").format(
                    cycle=cycle.name, speeds=listing(cycle.speeds), speed=name, key=key
                )
                yield Problem(f"{key}.{name}", message)
    if (speeds := request.speeds_rpm) and not speeds.A < speeds.B < speeds.C:
        yield Problem("speeds_rpm", _("Declared test speeds (speeds_rpm) must rise from A to C."))


def _choose_abc(sheet: SetpointSheet, edition: Edition, request: SetpointRequest, curve: FullLoadCurve | None) -> None:
    declared = request.speeds_rpm.model_dump() if request.speeds_rpm else {}
    if curve is None:
        sheet.speeds_rpm = declared
        sheet.notes.append(
            _("The declared speeds are used; without a curve they are not verified ({clause}).").format(clause=_SPEEDS)
        )
        return
    sheet.max_power_kw = request.max_power_kw or curve.max_power_kw
    sheet.n_lo_rpm, sheet.n_hi_rpm = low, high = curve.n_lo(sheet.max_power_kw), curve.n_hi(sheet.max_power_kw)
    if high <= low:
        raise refusal("full_load", _("The full-load curve gives no range of speeds between n_lo and n_hi."))
    measured = {name: low + share * (high - low) for name, share in _SHARES_OF_RANGE.items()}
    sheet.measured_speeds_rpm = sheet.speeds_rpm = measured
    if not all(at_most(after[0] - before[0], _WIDEST_STEP_RPM) for before, after in pairwise(curve.points)):
        sheet.notes.append(
            _("The curve has fewer than 5 points per 1,000 min⁻¹ in places ({clause}).").format(
                clause=_WIDEST_STEP_RPM.clause
            )
        )
    allowed = edition.tolerances.declared_speed_pct
    if not declared or allowed is None:
        return
    off, name = max((100 * abs(measured[name] / speed - 1), name) for name, speed in declared.items())
    if at_most(off, allowed):
        sheet.speeds_rpm = declared
        outcome = _(
            "The measured speeds are within {allowed} % of the declared ones, which are used ({clause})."
        ).format(allowed=plain(allowed), clause=allowed.clause)
    else:
        outcome = _(
            "Measured speed {name} is {off} % off the declared one, more than {allowed} %, so the measured speeds are "
            "used ({clause})."
        ).format(name=name, off=beyond(off, allowed, 2), allowed=plain(allowed), clause=allowed.clause)
    sheet.notes.append(outcome)


def _choose_rated_and_intermediate(
    sheet: SetpointSheet, edition: Edition, cycle: Cycle, request: SetpointRequest, curve: FullLoadCurve | None
) -> None:
    rated, peak = request.rated_speed_rpm, request.max_torque_speed_rpm or (curve and curve.max_torque_rpm)
    speeds = nominal_speeds(Sheet({}, tracing=False), edition, {"rated": rated, "max_torque": peak})
    if "intermediate" in cycle.speeds and "intermediate" not in speeds:
        raise refusal("full_load", _("The full-load curve has its greatest torque at standstill."))
    sheet.speeds_rpm = {name: speeds[name] for name in cycle.speeds}
    if "intermediate" in cycle.speeds and peak and rated:
        source = _("declared") if request.max_torque_speed_rpm else _("read from the curve")
        share, clause = 100 * peak / rated, edition.paragraphs["intermediate_speed"]
        sheet.notes.append(
            _(
                "Maximum torque is at {peak:.0f} min⁻¹ ({source}), {share:.1f} % of rated speed, so the intermediate "
                "speed is {intermediate:.0f} min⁻¹ ({clause})."
            ).format(peak=peak, source=source, share=share, intermediate=speeds["intermediate"], clause=clause)
        )


def _settings(sheet: SetpointSheet, edition: Edition, cycle: Cycle, request: SetpointRequest) -> Iterator[ModeSetting]:
    tolerances, scratch = edition.tolerances, Sheet({}, tracing=False)
    for plan in cycle.modes:
        speed = sheet.speeds_rpm.get(plan.speed) or request.idle_speed_rpm or 0
        maximum, auxiliaries = sheet.max_torque_nm.get(plan.speed), getattr(request.aux_power_kw, plan.speed, None)
        torque = setting_nm(scratch, edition, plan, maximum, speed, auxiliaries) or 0.0
        yield ModeSetting(
            mode=plan.number,
            speed_name=plan.speed,
            load_pct=float(plan.load_pct),
            weight=float(plan.weight),
            speed_rpm=speed,
            torque_nm=torque,
            power_kw=shaft_power(speed, torque),
            speed_tolerance_rpm=speed_tolerance_rpm(edition, plan, request.rated_speed_rpm, request.idle_tolerance_rpm),
            torque_tolerance_nm=tolerances.torque_pct * maximum / 100 if maximum else None,
            duration_s=float(tolerances.idle_length_s if plan.speed == IDLE else tolerances.mode_length_s),
        )
