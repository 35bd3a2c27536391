"""What a Stage V record lacks or contradicts, given its level and methods. Its logs are checked once they are read."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from pydantic import BaseModel

from emissions.editions import Cycle, Edition, get_edition
from emissions.editions.stage_v import CONDITIONS
from emissions.intake_air import missing_air
from emissions.language import gettext as _
from emissions.problems import Problem, RecordError, listing
from emissions.record.declared import declared_level
from emissions.record.draft import Draft, mode_number, number_in, part_of, rows_of, text_in
from emissions.record.fields import declaration_at, describe
from emissions.record.laboratory import lost_weight
from emissions.record.messages import at_place, named, validated
from emissions.stage_v.gases import FLOW_FIELDS
from emissions.stage_v.record import (
    RUN_NAMES,
    DiscreteRecord,
    NrtcRecord,
    RampedRecord,
    StageVEngine,
    StageVMode,
    StageVRecord,
)
from emissions.stage_v.speeds import MappedEngine, map_engine, uses_mts
from emissions.steady.completeness import Fault, mode_list_problems, order_faults, point_faults
from emissions.steady.gases import GAS_FIELDS
from emissions.trace import Sheet
from emissions.transient.record import CVS_FIELDS, is_given

_LARGER = (("total_kg_h", "dilution_air_kg_h"), ("sample_kg", "secondary_air_kg"))


def discrete_problems(draft: Draft, edition: Edition) -> Iterator[Problem]:
    cycle, particulates = edition.cycles[draft["cycle"]], part_of(draft, "particulates")
    own_filters = particulates.get("filters") == "multiple"
    faults = [
        *_method_faults(draft, draft, edition),
        *_filter_faults(particulates, "particulates.", particulates, needed=not own_filters),
    ]
    yield from _test_problems(DiscreteRecord, draft, edition, faults)
    yield from mode_list_problems(draft, cycle)
    loaded = {plan.number for plan in cycle.modes if plan.load_pct}
    for index, row in rows_of(draft, "modes"):
        for fault in _point_faults(row, draft, own_filter=own_filters, is_loaded=mode_number(row) in loaded):
            yield _at(f"modes.{index}", fault, mode=mode_number(row))


def ramped_problems(draft: Draft, edition: Edition) -> Iterator[Problem]:
    faults = list(_run_faults(draft, draft, edition))
    if (
        draft.get("point_deletions") is True
        and (number_in(part_of(draft, "engine"), "net_power_kw") or 0) <= CONDITIONS.large_engine_kw
    ):
        faults.append(
            Fault("point_deletions", _("{field} is for a ramped cycle above 560 kW only (Annex VI, 7.8.2.4)."))
        )
    yield from _test_problems(RampedRecord, draft, edition, faults)


def nrtc_problems(draft: Draft, edition: Edition) -> Iterator[Problem]:
    runs = {name: part_of(part_of(draft, "runs"), name) for name in RUN_NAMES}
    faults = [
        fault._replace(key=f"runs.{name}.{fault.key}")
        for name, run in runs.items()
        if run
        for fault in _run_faults(run, draft, edition)
    ]
    yield from _test_problems(NrtcRecord, draft, edition, faults)


def _test_problems(model: type[BaseModel], draft: Draft, edition: Edition, faults: list[Fault]) -> Iterator[Problem]:
    cycle = edition.cycles[draft["cycle"]]
    yield from engine_problems(draft, edition, cycle)
    points = draft.get("control_points")
    if isinstance(points, list) and len(points) > cycle.control_points:
        sentence = _("{field} are {count} in number, but the {cycle} test has at most {wanted}.")
        faults.append(
            Fault(
                "control_points", sentence, {"count": len(points), "cycle": cycle.name, "wanted": cycle.control_points}
            )
        )
    yield from (_problem(model, fault) for fault in (*faults, *_regeneration_faults(draft, edition)))
    for index, row in rows_of(draft, "control_points"):
        for fault in _point_faults(row, draft, own_filter=True, is_loaded=True):
            yield _at(f"control_points.{index}", fault, point=index + 1)


def _problem(model: type[BaseModel], fault: Fault) -> Problem:
    field = declaration_at(model, ".".join(key for key in fault.key.split(".") if not key.isdigit()))
    return Problem(fault.key, fault.about(named(field, fault.key) if field else fault.key))


def _at(row: str, fault: Fault, mode: int | None = None, point: int | None = None) -> Problem:
    return at_place(f"{row}.{fault.key}", fault.about(named(describe(StageVMode)[fault.key])), mode, point)


def engine_problems(draft: Draft, edition: Edition, cycle: Cycle) -> Iterator[Problem]:
    for fault in _engine_faults(part_of(draft, "engine"), text_in(draft, "level"), edition, cycle):
        yield _problem(StageVRecord, fault._replace(key=f"engine.{fault.key}"))


def engine_of_draft(draft: Draft, sheet: Sheet | None = None) -> MappedEngine:
    """From a record that may be unfinished but for its edition, level, cycle and engine. Raises `RecordError`."""
    edition = get_edition(draft["edition"])
    engine, cycle = validated(StageVEngine, part_of(draft, "engine"), under="engine"), edition.cycles[draft["cycle"]]
    if problems := list(engine_problems(draft, edition, cycle)):
        raise RecordError(problems)
    return map_engine(sheet or Sheet({}, tracing=False), edition, text_in(draft, "level"), cycle, engine)


def _engine_faults(engine: Draft, level: str, edition: Edition, cycle: Cycle) -> Iterator[Fault]:
    method, needed = engine.get("mts_method"), ["rated_speed_rpm"]
    unused = {"max_torque_nm": _("{field} is not used: Stage V takes the torque from the curve or the net power.")}
    has_mts = not cycle.constant_speed and uses_mts(edition, level, method)
    if not cycle.constant_speed:
        needed = ["full_load", "idle_speed_rpm", *([] if has_mts else needed)]
        needed += ["no_load_speed_rpm"] if method == "no_load" else []
    if not has_mts:
        sentence = _(
            "{field} is not used, as this test runs at rated speed. A variable-speed engine may name its mts_method."
        )
        unused |= dict.fromkeys(("mts_rpm", "mts_reduction_pct", "mts_method"), sentence)
    elif method == "no_load":
        unused["mts_reduction_pct"] = _("{field} is not allowed with the no-load method (Annex VI, 5.2.5.1).")
    yield from (Fault(name) for name in needed if engine.get(name) is None)
    yield from (Fault(name, sentence) for name, sentence in unused.items() if engine.get(name))
    points = engine.get("aux_torque_nm")
    rows = points if isinstance(points, list) else []
    speeds = [row[0] for row in rows if isinstance(row, list) and row and isinstance(row[0], int | float)]
    if any(later <= earlier for earlier, later in pairwise(speeds)):
        yield Fault("aux_torque_nm", _("{field} must be given by rising speed."))


def limited_pollutants(draft: Draft, edition: Edition) -> list[str]:
    """Those with a limit of their own or in a sum; none while the level is unknown."""
    level = declared_level(draft, edition)
    return [part for name in level.limits[0].values for part in name.split("+")] if level else []


def _method_faults(part: Draft, draft: Draft, edition: Edition) -> Iterator[Fault]:
    """`part` is a record with modes, or one run."""
    gas, particulates = part_of(part, "gas"), part_of(part, "particulates")
    flow, dry = gas.get("exhaust_flow"), gas.get("dry") if isinstance(gas.get("dry"), list) else []
    carbon_is_dry, from_gases = "CO" in (dry or ()) and "CO2" in (dry or ()), flow in ("carbon_balance", "air_lambda")
    if gas.get("sampling") == "dilute":
        if particulates.get("dilution") not in ("full_flow", None):
            yield Fault("gas.sampling", _("{field} can be dilute only with a full-flow dilution system."))
        if from_gases:
            yield Fault("gas.exhaust_flow", _("{field} from the gases needs them sampled raw."))
    elif gas.get("sampling") == "raw":
        yield from (
            Fault(f"gas.{key}", _("{field} applies to dilute sampling only."))
            for key in ("background",)
            if gas.get(key)
        )
        if flow is None:
            yield Fault("gas.exhaust_flow")
        elif from_gases and (not carbon_is_dry or "HC" in (dry or ())):
            yield Fault("gas.dry", _("{field} must include CO and CO2, and not HC, for this exhaust flow."))
        elif gas.get("dry_to_wet") == "co2" and dry and not carbon_is_dry:
            yield Fault("gas.dry", _("{field} must include CO and CO2 for the dry-to-wet correction from CO₂."))
    if "PN" in limited_pollutants(draft, edition) and part.get("particles") is None:
        yield Fault("particles", _("{field} is missing: this engine has a limit on it."))
    for index, row in rows_of(particulates, "background"):
        under = f"particulates.background.{index}."
        yield from (Fault(under + key, sentence) for key, sentence in lost_weight(row))
        yield from (Fault(under + key) for key in ("sample_kg",) if row.get(key) is None)
    analysers = rows_of(part, "analysers") or rows_of(draft, "analysers")
    if twice := [gas for gas, count in Counter(text_in(row, "gas") for __, row in analysers).items() if count > 1]:
        sentence = _("{field} list {gases} twice, but its readings can be corrected by one only.")
        yield Fault("analysers", sentence, {"gases": listing(twice)})


def _filter_faults(weights: Draft, under: str, particulates: Draft, *, needed: bool) -> Iterator[Fault]:
    weighed = [name for name in ("tare_mg", "gross_mg") if weights.get(name) is not None]
    given = weighed or weights.get("filter_mg") is not None
    if not needed:
        if given and under:
            yield Fault(under + "filter_mg", _("{field} belongs in each mode with multiple filters."))
    elif not given:
        yield from [Fault(under + "filter_mg")] * bool(particulates)
    elif weighed and weights.get("filter_mg") is not None:
        yield Fault(under + "filter_mg", _("{field} is given beside tare and gross; keep one or the other."))
    elif len(weighed) == 1:
        yield Fault(under + ("gross_mg" if weighed == ["tare_mg"] else "tare_mg"))
    elif weighed and particulates.get("buoyancy") is None:
        yield Fault(under + "gross_mg", _("{field} must be corrected for buoyancy: give particulates.buoyancy."))
    yield from (Fault(under + key, sentence) for key, sentence in lost_weight(weights))


def point_fields(draft: Draft) -> list[str]:
    """What each mode and control point needs, beside torque or power, the intake air and its filter."""
    gas, particulates = part_of(draft, "gas"), part_of(draft, "particulates")
    fields = ["speed_rpm", *FLOW_FIELDS.get(text_in(gas, "exhaust_flow"), ()), *GAS_FIELDS.values(), "total_kg_h"]
    fields += ["sample_kg"] if particulates.get("dilution") == "full_flow" else ["dilution_air_kg_h", "sample_kg"]
    fields += ["dilute_co2_pct"] if particulates.get("background") and gas.get("sampling") == "raw" else []
    return fields + (["particles_per_cm3"] if draft.get("particles") is not None else [])


def _point_faults(row: Draft, draft: Draft, *, own_filter: bool, is_loaded: bool) -> Iterator[Fault]:
    yield from point_faults(row, part_of(draft, "ambient"), tuple(point_fields(draft)), is_loaded=is_loaded)
    yield from _filter_faults(row, "", part_of(draft, "particulates"), needed=own_filter)
    yield from order_faults(row, _LARGER)


def _run_faults(run: Draft, draft: Draft, edition: Edition) -> Iterator[Fault]:
    gas, particulates, cvs = (part_of(run, key) for key in ("gas", "particulates", "cvs"))
    yield from _method_faults(run, draft, edition)
    yield from _filter_faults(particulates, "particulates.", particulates, needed=True)
    yield from (fault._replace(key=f"particulates.{fault.key}") for fault in order_faults(particulates, _LARGER))
    yield from (
        Fault(f"ambient.{name}") for name in missing_air(part_of(run, "ambient") or part_of(draft, "ambient"), {})
    )
    if not is_given(run, "log"):
        yield Fault("log")
    if particulates.get("dilution") == "full_flow":
        yield from [Fault("cvs", _("{field} is missing: a full-flow tunnel needs it."))] * (not cvs)
        yield from (Fault(f"cvs.{name}") for name in CVS_FIELDS.get(text_in(cvs, "kind"), ()) if cvs.get(name) is None)
    elif cvs and particulates.get("dilution"):
        yield Fault("cvs", _("{field} is given, but the particulates are from a partial flow."))
    if gas.get("sampling") == "raw":
        if particulates.get("background"):
            yield Fault("particulates.background", _("{field} needs dilute gases, for the dilution factor."))
        if set(part_of(gas, "average")) & set(GAS_FIELDS.values()):
            yield Fault(
                "gas.average", _("{field} are for dilute gases. Raw gases come from the log, sample by sample.")
            )


def _regeneration_faults(draft: Draft, edition: Edition) -> Iterator[Fault]:
    if not (given := part_of(draft, "regeneration")):
        if part_of(draft, "engine").get("infrequent_regeneration") is True:
            yield Fault("regeneration", _("{field}: this engine's results need its factors (Annex VI, 6.6.2)."))
        return
    from_tests = [key for key in ("without", "with", "tests_without", "tests_with") if given.get(key) is not None]
    if given.get("factors") is not None and from_tests:
        yield Fault(
            "regeneration.factors", _("{field} are given beside the tests they follow from; keep one or the other.")
        )
    elif from_tests:
        yield from (Fault(f"regeneration.{key}") for key in ("tests_without", "tests_with") if key not in from_tests)
    for key in ("without", "with") if from_tests else ("factors",):
        for name in limited_pollutants(draft, edition):
            if (value := number_in(part_of(given, key), name)) is None:
                yield Fault(f"regeneration.{key}.{name}")
            elif value <= 0 and given.get("kind") == "multiplicative":
                yield Fault(f"regeneration.{key}.{name}", _("{field} must be positive for a multiplicative factor."))
