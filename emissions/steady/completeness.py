"""What a steady-state record lacks or contradicts, given its edition and method."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from emissions.editions import Cycle, Edition, EngineFacts
from emissions.intake_air import missing_air
from emissions.language import gettext as _
from emissions.problems import Problem, listing, within_sentence
from emissions.record.draft import Draft, mode_number, number_in, part_of, rows_of, text_in
from emissions.record.fields import declaration_at, describe
from emissions.record.laboratory import lost_weight
from emissions.record.messages import MISSING, at_place, named, quoted
from emissions.record.steady import Mode, SteadyRecord
from emissions.steady.method import Method, control_point_fields, method_of, mode_fields


class Fault(NamedTuple):
    """`key` is a field of the mode, control point or part being looked at, and fills `{field}` in the sentence."""

    key: str
    sentence: str = MISSING
    values: Mapping[str, object] | None = None

    def about(self, field: str) -> str:
        return self.sentence.format(field=field, **self.values or {})


_WEIGHINGS = ("tare_mg", "gross_mg", "backup_tare_mg", "backup_gross_mg")
_ALTERNATIVES = {"torque_nm": ("power_kw",), "rel_humidity_pct": ("humidity_g_kg", "dew_point_k")}
# In each pair the first must be the larger, else a dilution or a sample is zero or negative.
_LARGER = {
    "flow": (("total_kg_h", "dilution_air_kg_h"),),
    "tracer": (("tracer_raw", "tracer_air"), ("tracer_dilute", "tracer_air")),
    "carbon_balance": (("dilute_co2_pct", "dilution_air_co2_pct"),),
}
_LARGER_THAN_AIR = (("sample_kg", "secondary_air_kg"), ("sample_m3", "secondary_air_m3"))
_LARGER_THAN_FUEL = (("exhaust_kg_h", "fuel_kg_h"), ("air_kg_h", "fuel_kg_h"))


def steady_problems(draft: Draft, edition: Edition) -> Iterator[Problem]:
    cycle, method = edition.cycles[draft["cycle"]], method_of(draft)
    for fault in (
        *_not_offered(draft, edition, cycle, method),
        *_gas_faults(draft, method),
        *_particulate_faults(draft, edition, method),
    ):
        path = fault.key
        field = declaration_at(SteadyRecord, ".".join(k for k in path.split(".") if not k.isdigit()))
        yield Problem(path, fault.about(named(field, path) if field else path))
    yield from mode_list_problems(draft, cycle)
    ambient, loaded = part_of(draft, "ambient"), {plan.number for plan in cycle.modes if plan.load_pct}
    for index, row in rows_of(draft, "modes"):
        for fault in _mode_faults(row, ambient, edition, method, is_loaded=mode_number(row) in loaded):
            yield _at(f"modes.{index}", fault, mode=mode_number(row))
    for index, row in rows_of(draft, "control_points"):
        for fault in point_faults(row, ambient, control_point_fields(method), is_loaded=True):
            yield _at(f"control_points.{index}", fault, point=index + 1)


def _at(row: str, fault: Fault, mode: int | None = None, point: int | None = None) -> Problem:
    path = f"{row}.{fault.key}"
    subject = named(describe(Mode)[fault.key], fault.key if mode or point else path)
    return at_place(path, fault.about(subject), mode, point)


def _other(key: str) -> str:
    """A further field of a mode, as a sentence names it."""
    return within_sentence(named(describe(Mode)[key]))


def _not_offered(draft: Draft, edition: Edition, cycle: Cycle, method: Method) -> Iterator[Fault]:
    offers, name = edition.methods, {"edition": edition.name}
    for part, key, offered in (
        ("gas", "sampling", offers.samplings),
        ("gas", "exhaust_flow", offers.exhaust_flows),
        ("gas", "dry_to_wet", offers.dry_to_wet),
        ("gas", "nox_correction", offers.nox_corrections),
        ("particulates", "filters", offers.filters),
    ):
        chosen = text_in(part_of(draft, part), key)
        if chosen and chosen not in offered:
            values = name | {"chosen": quoted(chosen), "offered": listing(offered)}
            yield Fault(f"{part}.{key}", _("{field} is {chosen}, but {edition} offers only {offered}."), values)
    if "HC" in _dry_gases(draft) and "HC" not in offers.dry_gases:
        yield Fault("gas.dry", _("{field} includes HC, which {edition} measures wet."), name)
    if method.by_volume and method.dilution not in offers.volume_dilutions:
        sentence = _("{field} by volume is not offered by {edition} for this dilution system.")
        yield Fault("particulates.basis", sentence, name)
    if draft.get("regeneration") is not None and not offers.repeat_cycles:
        yield Fault("regeneration", _("{field} is not offered by {edition}."), name)
    points = draft.get("control_points")
    if isinstance(points, list) and len(points) not in (0, cycle.control_points):
        if cycle.control_points:
            sentence = _("{field} are {count} in number, but the {cycle} test has {wanted}.")
        else:
            sentence = _("{field} are {count} in number, but the {cycle} test has none.")
        yield Fault(
            "control_points", sentence, {"count": len(points), "cycle": cycle.name, "wanted": cycle.control_points}
        )
    if cycle.control_points and part_of(draft, "engine").get("speeds_rpm") is None:
        yield Fault("engine.speeds_rpm", _("{field} are missing."))


def _dry_gases(draft: Draft) -> list[object]:
    dry = part_of(draft, "gas").get("dry")
    return dry if isinstance(dry, list) else []


def _gas_faults(draft: Draft, method: Method) -> Iterator[Fault]:
    dry = _dry_gases(draft)
    carbon_is_dry = "CO" in dry and "CO2" in dry
    if method.dilute_gases:
        if method.dilution not in ("full_flow", ""):
            yield Fault("gas.sampling", _("{field} can be dilute only with a full-flow dilution system."))
        if method.exhaust_flow == "carbon_balance":
            yield Fault("gas.exhaust_flow", _("{field} by carbon balance needs gases sampled raw."))
    else:
        if part_of(draft, "gas").get("background") is not None:
            yield Fault("gas.background", _("{field} applies to dilute sampling only."))
        if method.exhaust_flow == "carbon_balance" and (not carbon_is_dry or "HC" in dry):
            yield Fault("gas.dry", _("{field} must include CO and CO2, and not HC, for the carbon balance."))
        elif method.dry_to_wet == "co2" and dry and not carbon_is_dry:
            yield Fault("gas.dry", _("{field} must include CO and CO2 for the dry-to-wet correction from CO₂."))
        elif method.exhaust_flow == "air_fuel_volume" and "HC" in dry:
            yield Fault("gas.dry", _("{field} cannot include HC with volume flows: it has no dry coefficient."))
    engine = part_of(draft, "engine")
    if method.intercooler and (engine.get("aspiration") == "natural" or engine.get("charge_air_cooled") is False):
        yield Fault("gas.nox_correction", _("{field} is that for an engine with intercooler, but this one has none."))
    elif method.intercooler and engine.get("charge_air_temp_k") is None:
        yield Fault("engine.charge_air_temp_k", _("{field} is missing; the intercooler correction needs it."))


def _needs_particulates(draft: Draft, edition: Edition) -> bool:
    engine = part_of(draft, "engine")
    fuel = text_in(engine, "fuel", "diesel")
    if fuel == "diesel":
        return True
    facts = EngineFacts(number_in(engine, "net_power_kw") or 0, fuel)
    level = text_in(draft, "level") or None
    known = edition.level_for(level, facts.net_power_kw) is not None
    return known and "PT" in edition.limits(level, draft["cycle"], facts)


def _particulate_faults(draft: Draft, edition: Edition, method: Method) -> Iterator[Fault]:
    if draft.get("particulates") is None:
        if _needs_particulates(draft, edition):
            yield Fault("particulates", _("{field} are missing."))
        return
    given = part_of(draft, "particulates")
    if method.filters == "single":
        for fault in _filter_faults(given, edition, method):
            yield fault._replace(key=f"particulates.{fault.key}")
    elif method.filters == "multiple":
        for name in ("filter_mg", *_WEIGHINGS):
            if given.get(name) is not None:
                yield Fault(f"particulates.{name}", _("{field} belongs in each mode with multiple filters."))
    if method.dilution == "isokinetic" and given.get("area_ratio") is None:
        yield Fault("particulates.area_ratio")
    sample = method.on_basis("sample_kg")
    for index, row in rows_of(given, "background"):
        if row.get(sample) is None:
            yield Fault(f"particulates.background.{index}.{sample}")
        yield from (Fault(f"particulates.background.{index}.{key}", sentence) for key, sentence in lost_weight(row))
    yield from _tracer_faults(draft, edition, method)
    for index, row in rows_of(part_of(draft, "regeneration"), "cycles"):
        if row.get("PT") is None:
            yield Fault(f"regeneration.cycles.{index}.PT")


def _tracer_faults(draft: Draft, edition: Edition, method: Method) -> Iterator[Fault]:
    if not method.dry_tracers:
        return
    key, offered, dry = "particulates.tracer_dry", edition.methods.dry_tracers, _dry_gases(draft)
    if any(place not in offered for place in method.dry_tracers):
        sentence = _("{field} can hold only {offered}: {edition} has no other dry-to-wet factor.")
        yield Fault(key, sentence, {"offered": listing(offered), "edition": edition.name})
    elif method.dry_tracers != ("raw",) and not method.tracer_gas:
        yield Fault("particulates.tracer_gas", _("{field} is missing; making the tracer wet needs it."))
    elif method.dry_to_wet == "co2" and "raw" in method.dry_tracers and not ("CO" in dry and "CO2" in dry):
        yield Fault("gas.dry", _("{field} must include CO and CO2 for the dry-to-wet correction from CO₂."))


def _filter_faults(part: Draft, edition: Edition, method: Method) -> Iterator[Fault]:
    yield from (Fault(key, sentence) for key, sentence in lost_weight(part))
    weighed = [name for name in _WEIGHINGS if part.get(name) is not None]
    if part.get("filter_mg") is not None:
        if weighed:
            sentence = _("{field} is given beside {others}; keep one or the other.")
            yield Fault("filter_mg", sentence, {"others": listing(map(_other, weighed))})
        return
    if not weighed and not method.tare_and_gross:
        yield Fault("filter_mg")
        return
    backup = [name for name in weighed if name.startswith("backup")]
    if backup and not edition.methods.backup_filter:
        yield Fault(
            backup[0], _("{field} is given, but {edition} permits no back-up filter."), {"edition": edition.name}
        )
        return
    for name in _WEIGHINGS if backup else _WEIGHINGS[:2]:
        if name not in weighed:
            yield Fault(name)


def mode_list_problems(draft: Draft, cycle: Cycle) -> Iterator[Problem]:
    if not isinstance(draft.get("modes"), list):
        return
    numbers = {index: mode_number(row) for index, row in rows_of(draft, "modes")}
    counts = Counter(numbers.values())
    for plan in cycle.modes:
        if counts[plan.number] != 1:
            count = counts[plan.number]
            sentence = _("Mode {mode} is given {count} times.") if count else _("Mode {mode} is missing.")
            yield Problem("modes", sentence.format(mode=plan.number, count=count), plan.number)
    for index, number in numbers.items():
        if number is not None and not 1 <= number <= len(cycle.modes):
            message = _("Mode {mode} is not a mode of the {cycle} cycle.").format(mode=quoted(number), cycle=cycle.name)
            yield Problem(f"modes.{index}.mode", message, number)


def point_faults(row: Draft, ambient: Draft, needed: tuple[str, ...], *, is_loaded: bool) -> Iterator[Fault]:
    absent = [name for name in needed if row.get(name) is None]
    if row.get("torque_nm") is None and row.get("power_kw") is None:
        absent.append("torque_nm")
    for name in (*absent, *missing_air(row, ambient)):
        if others := listing(map(_other, _ALTERNATIVES.get(name, ())), "or"):
            yield Fault(name, _("{field} is missing; give it, or {others}."), {"others": others})
        else:
            yield Fault(name)
    yield from order_faults(row, _LARGER_THAN_FUEL)
    if is_loaded and number_in(row, "fuel_kg_h") == 0:
        yield Fault("fuel_kg_h", _("{field} cannot be 0: an engine under load burns fuel."))


def _mode_faults(row: Draft, ambient: Draft, edition: Edition, method: Method, *, is_loaded: bool) -> Iterator[Fault]:
    yield from point_faults(row, ambient, mode_fields(method), is_loaded=is_loaded)
    if method.filters == "multiple":
        yield from _filter_faults(row, edition, method)
    unused = "secondary_air_kg" if method.by_volume else "secondary_air_m3"
    if row.get(unused) is not None:
        sentence = _("{field} does not fit the sample; give {other}.")
        yield Fault(unused, sentence, {"other": method.on_basis("secondary_air_kg")})
    yield from order_faults(row, _LARGER.get(method.dilution, ()) + _LARGER_THAN_AIR)


def order_faults(row: Draft, pairs: tuple[tuple[str, str], ...]) -> Iterator[Fault]:
    for larger, smaller in pairs:
        if larger in row and smaller in row:
            first, second = number_in(row, larger), number_in(row, smaller)
            if first is not None and second is not None and first <= second:
                sentence = _("{field} is {value}, but must be more than the {other} of {least}.")
                yield Fault(larger, sentence, {"value": f"{first:g}", "other": _other(smaller), "least": f"{second:g}"})
