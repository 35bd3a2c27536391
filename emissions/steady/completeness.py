"""What a steady-state record lacks or contradicts, given its edition and method."""

from collections import Counter
from collections.abc import Iterator

from emissions.editions import Cycle, Edition, EngineFacts
from emissions.intake_air import missing_air
from emissions.problems import Problem, listing
from emissions.record.draft import Draft, mode_number, number_in, part_of, rows_of, text_in
from emissions.record.fields import declaration_at, describe
from emissions.record.messages import at_place, named, quoted
from emissions.record.steady import Mode, SteadyRecord
from emissions.steady.method import Method, control_point_fields, method_of, mode_fields

# (field, fault), for the mode, control point or part being looked at.
Fault = tuple[str, str]

_WEIGHINGS = ("tare_mg", "gross_mg", "backup_tare_mg", "backup_gross_mg")
_ALTERNATIVES = {"torque_nm": " (or give power_kw)", "rel_humidity_pct": " (or give humidity_g_kg or dew_point_k)"}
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
    for path, fault in (
        *_not_offered(draft, edition, cycle, method),
        *_gas_faults(draft, method),
        *_particulate_faults(draft, edition, method),
    ):
        field = declaration_at(SteadyRecord, ".".join(k for k in path.split(".") if not k.isdigit()))
        yield Problem(path, f"{named(field, path) if field else path} {fault}.")
    yield from _mode_list_problems(draft, cycle)
    ambient, loaded = part_of(draft, "ambient"), {plan.number for plan in cycle.modes if plan.load_pct}
    for index, row in rows_of(draft, "modes"):
        for name, fault in _mode_faults(row, ambient, edition, method, is_loaded=mode_number(row) in loaded):
            yield _at(f"modes.{index}.{name}", name, fault, mode=mode_number(row))
    for index, row in rows_of(draft, "control_points"):
        for name, fault in _point_faults(row, ambient, control_point_fields(method), is_loaded=True):
            yield _at(f"control_points.{index}.{name}", name, fault, point=index + 1)


def _at(path: str, name: str, fault: str, mode: int | None = None, point: int | None = None) -> Problem:
    subject = named(describe(Mode)[name], name if mode or point else path)
    return at_place(path, f"{subject} {fault}.", mode, point)


def _not_offered(draft: Draft, edition: Edition, cycle: Cycle, method: Method) -> Iterator[Fault]:
    offers = edition.methods
    for part, key, offered in (
        ("gas", "sampling", offers.samplings),
        ("gas", "exhaust_flow", offers.exhaust_flows),
        ("gas", "dry_to_wet", offers.dry_to_wet),
        ("gas", "nox_correction", offers.nox_corrections),
        ("particulates", "filters", offers.filters),
    ):
        chosen = text_in(part_of(draft, part), key)
        if chosen and chosen not in offered:
            only = f"{edition.name} offers only {listing(offered)}"
            yield f"{part}.{key}", f"is {quoted(chosen)}, but {only}"
    absent = f"is not offered by {edition.name}"
    if "HC" in _dry_gases(draft) and "HC" not in offers.dry_gases:
        yield "gas.dry", f"includes HC, which {edition.name} measures wet"
    if method.by_volume and method.dilution not in offers.volume_dilutions:
        yield "particulates.basis", f"by volume {absent} for this dilution system"
    if draft.get("regeneration") is not None and not offers.repeat_cycles:
        yield "regeneration", absent
    points = draft.get("control_points")
    if isinstance(points, list) and len(points) not in (0, cycle.control_points):
        has = f"the {cycle.name} test has {cycle.control_points or 'none'}"
        yield "control_points", f"are {len(points)} in number, but {has}"
    if cycle.control_points and part_of(draft, "engine").get("speeds_rpm") is None:
        yield "engine.speeds_rpm", "are missing"


def _dry_gases(draft: Draft) -> list[object]:
    dry = part_of(draft, "gas").get("dry")
    return dry if isinstance(dry, list) else []


def _gas_faults(draft: Draft, method: Method) -> Iterator[Fault]:
    dry = _dry_gases(draft)
    carbon_is_dry = "CO" in dry and "CO2" in dry
    if method.dilute_gases:
        if method.dilution not in ("full_flow", ""):
            yield "gas.sampling", "can be dilute only with a full_flow dilution system"
        if method.exhaust_flow == "carbon_balance":
            yield "gas.exhaust_flow", "by carbon balance needs gases sampled raw"
    else:
        if part_of(draft, "gas").get("background") is not None:
            yield "gas.background", "applies to dilute sampling only"
        if method.exhaust_flow == "carbon_balance" and (not carbon_is_dry or "HC" in dry):
            yield "gas.dry", "must include CO and CO2, and not HC, for the carbon balance"
        elif method.dry_to_wet == "co2" and dry and not carbon_is_dry:
            yield "gas.dry", "must include CO and CO2 for the dry-to-wet correction from CO₂"
        elif method.exhaust_flow == "air_fuel_volume" and "HC" in dry:
            yield "gas.dry", "cannot include HC with volume flows: it has no dry coefficient"
    if method.intercooler and part_of(draft, "engine").get("charge_air_temp_k") is None:
        yield "engine.charge_air_temp_k", "is missing; the intercooler correction needs it"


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
            yield "particulates", "are missing"
        return
    given = part_of(draft, "particulates")
    if method.filters == "single":
        for name, fault in _filter_faults(given, edition, method):
            yield f"particulates.{name}", fault
    elif method.filters == "multiple":
        for name in ("filter_mg", *_WEIGHINGS):
            if given.get(name) is not None:
                yield f"particulates.{name}", "belongs in each mode with multiple filters"
    if method.dilution == "isokinetic" and given.get("area_ratio") is None:
        yield "particulates.area_ratio", "is missing"
    sample = method.on_basis("sample_kg")
    for index, row in rows_of(given, "background"):
        if row.get(sample) is None:
            yield f"particulates.background.{index}.{sample}", "is missing"
    for index, row in rows_of(part_of(draft, "regeneration"), "cycles"):
        if row.get("PT") is None:
            yield f"regeneration.cycles.{index}.PT", "is missing"


def _filter_faults(part: Draft, edition: Edition, method: Method) -> Iterator[Fault]:
    weighed = [name for name in _WEIGHINGS if part.get(name) is not None]
    if part.get("filter_mg") is not None:
        if weighed:
            yield "filter_mg", f"is given beside {listing(weighed)}; keep one or the other"
        return
    if not weighed and not method.tare_and_gross:
        yield "filter_mg", "is missing"
        return
    backup = [name for name in weighed if name.startswith("backup")]
    if backup and not edition.methods.backup_filter:
        yield backup[0], f"is given, but {edition.name} permits no back-up filter"
        return
    for name in _WEIGHINGS if backup else _WEIGHINGS[:2]:
        if name not in weighed:
            yield name, "is missing"
    for tare, gross in (_WEIGHINGS[:2], _WEIGHINGS[2:]):
        before, after = number_in(part, tare), number_in(part, gross)
        if before is not None and after is not None and after - before < -1:
            yield gross, f"is more than 1 mg under {tare}"


def _mode_list_problems(draft: Draft, cycle: Cycle) -> Iterator[Problem]:
    if not isinstance(draft.get("modes"), list):
        return
    numbers = {index: mode_number(row) for index, row in rows_of(draft, "modes")}
    counts = Counter(numbers.values())
    for plan in cycle.modes:
        if counts[plan.number] != 1:
            fault = f"is given {counts[plan.number]} times" if counts[plan.number] else "is missing"
            yield Problem("modes", f"Mode {plan.number} {fault}.", plan.number)
    for index, number in numbers.items():
        if number is not None and not 1 <= number <= len(cycle.modes):
            message = f"Mode {quoted(number)} is not a mode of the {cycle.name} cycle."
            yield Problem(f"modes.{index}.mode", message, number)


def _point_faults(row: Draft, ambient: Draft, needed: tuple[str, ...], *, is_loaded: bool) -> Iterator[Fault]:
    absent = [name for name in needed if row.get(name) is None]
    if row.get("torque_nm") is None and row.get("power_kw") is None:
        absent.append("torque_nm")
    for name in (*absent, *missing_air(row, ambient)):
        yield name, f"is missing{_ALTERNATIVES.get(name, '')}"
    yield from _order_faults(row, _LARGER_THAN_FUEL)
    if is_loaded and number_in(row, "fuel_kg_h") == 0:
        yield "fuel_kg_h", "cannot be 0: an engine under load burns fuel"


def _mode_faults(row: Draft, ambient: Draft, edition: Edition, method: Method, *, is_loaded: bool) -> Iterator[Fault]:
    yield from _point_faults(row, ambient, mode_fields(method), is_loaded=is_loaded)
    if method.filters == "multiple":
        yield from _filter_faults(row, edition, method)
    unused = "secondary_air_kg" if method.by_volume else "secondary_air_m3"
    if row.get(unused) is not None:
        yield unused, f"does not fit the sample; give {method.on_basis('secondary_air_kg')}"
    yield from _order_faults(row, _LARGER.get(method.dilution, ()) + _LARGER_THAN_AIR)


def _order_faults(row: Draft, pairs: tuple[tuple[str, str], ...]) -> Iterator[Fault]:
    for larger, smaller in pairs:
        if larger in row and smaller in row:
            first, second = number_in(row, larger), number_in(row, smaller)
            if first is not None and second is not None and first <= second:
                yield larger, f"is {first:g}, but must be more than {smaller} ({second:g})"
