"""Whether edition, level, cycle, engine and deterioration factors fit one another."""

from collections.abc import Iterator

from emissions.editions import EDITIONS, Edition, Level, find_edition
from emissions.figures import plain
from emissions.language import gettext as _
from emissions.pollutants import ALWAYS_MEASURED, in_order
from emissions.problems import Problem, listing
from emissions.record.draft import Draft, number_in, part_of, text_in
from emissions.record.messages import quoted

_SURPLUS = {
    "additive": _("The additive factors are {pollutants}; remove {key}."),
    "multiplicative": _("The multiplicative factors are {pollutants}; remove {key}."),
    "assigned": _("Assigned factors come from the law; remove {key}."),
}
_KIND_NEEDED = {
    "additive": _("An engine without after-treatment takes additive deterioration factors ({where})."),
    "multiplicative": _("An engine with after-treatment takes multiplicative deterioration factors ({where})."),
}


def declared_problems(draft: Draft) -> list[Problem]:
    """The contradictions in a record's declared part. The rest of the record may be absent."""
    edition = find_edition(draft.get("edition"))
    if edition is None:
        given, known = quoted(draft.get("edition")), listing(EDITIONS, "or")
        return [Problem("edition", _("The edition is {given}, not {known}.").format(given=given, known=known))]
    problems = [*_cycle_problems(draft, edition), *_engine_problems(draft, edition)]
    problems += _level_problems(draft, edition)
    if level := declared_level(draft, edition):
        problems += _required_test_problems(draft, edition, level)
        problems += _deterioration_problems(draft, edition, level)
        part = part_of(draft, "fuel").get("part")
        if part is not None and part not in level.fuel_parts:
            message = _("Fuel of part {part} (fuel.part) is not allowed for this test.").format(part=quoted(part))
            problems.append(Problem("fuel.part", message))
    return problems


def declared_level(draft: Draft, edition: Edition) -> Level | None:
    return next((level for level in edition.levels if level.name == draft.get("level")), None)


def _cycle_problems(draft: Draft, edition: Edition) -> Iterator[Problem]:
    if text_in(draft, "cycle") not in edition.cycles:
        given, offered = quoted(draft.get("cycle")), listing(edition.cycles)
        sentence = _("The cycle is {given}, but {edition} has only {offered}.")
        yield Problem("cycle", sentence.format(given=given, edition=edition.name, offered=offered))


def _required_test_problems(draft: Draft, edition: Edition, level: Level) -> Iterator[Problem]:
    cycle, cycles = text_in(draft, "cycle"), [name for names in edition.tests_of(level.name).values() for name in names]
    if cycle in edition.cycles and cycle not in cycles:
        sentence = _("The cycle is {given}, but an engine of level {level} runs {offered}.")
        yield Problem("cycle", sentence.format(given=cycle, level=level.name, offered=listing(cycles, "or")))


def _engine_problems(draft: Draft, edition: Edition) -> Iterator[Problem]:
    engine = part_of(draft, "engine")
    fuel = text_in(engine, "fuel", "diesel")
    if fuel not in edition.methods.engine_fuels:
        sentence = _("{edition} does not cover engines running on {fuel} (engine.fuel).")
        yield Problem("engine.fuel", sentence.format(edition=edition.name, fuel=quoted(fuel)))
    speeds = [number_in(part_of(engine, "speeds_rpm"), name) or 0 for name in "ABC"]
    if all(speeds) and not speeds[0] < speeds[1] < speeds[2]:
        yield Problem("engine.speeds_rpm", _("Test speeds (engine.speeds_rpm) must rise from A to C."))
    cycle = edition.cycles.get(text_in(draft, "cycle"))
    if cycle and "rated" not in cycle.speeds and part_of(engine, "aux_power_kw"):
        sentence = _("The {cycle} test has no place for auxiliaries by rated and intermediate speed ({key}).")
        yield Problem("engine.aux_power_kw", sentence.format(cycle=cycle.name, key="engine.aux_power_kw"))
    repeats = edition.methods.repeat_cycles and draft.get("regeneration") is not None
    if repeats and engine.get("aftertreatment") is not True:
        sentence = _(
            "Repeat cycles (regeneration) are for an engine with exhaust after-treatment (engine.aftertreatment) only "
            "({clause})."
        )
        yield Problem("regeneration", sentence.format(clause=edition.paragraphs["repeat_cycles"]))
    match engine.get("fuel_temp_range_k"):
        case [int() | float() as low, int() | float() as high] if low > high:
            key = "engine.fuel_temp_range_k"
            yield Problem(key, _("The fuel temperature range ({key}) must start with its lower end.").format(key=key))


def _level_problems(draft: Draft, edition: Edition) -> Iterator[Problem]:
    name, names = draft.get("level"), edition.level_names
    if declared_level(draft, edition) is None:
        if names:
            sentence = _("The level is {given}, but {edition} needs {levels}.")
        else:
            sentence = _("The level is {given}, but {edition} has no levels: leave it out.")
        yield Problem("level", sentence.format(given=quoted(name), edition=edition.name, levels=listing(names, "or")))
        return
    engine = part_of(draft, "engine")
    power = number_in(engine, "net_power_kw")
    if power is None or edition.level_for(name, power, engine.get("across_ranges") is True):
        return
    bands = listing((level.band for level in edition.levels if level.name == name), "or")
    if name is None:
        sentence = _("A net power of {power} kW (engine.net_power_kw) is outside the scope of {edition}: {bands}.")
        yield Problem("engine.net_power_kw", sentence.format(power=plain(power), edition=edition.name, bands=bands))
        return
    sentence = _("The level {level} is the band {band}, not for a net power of {power} kW (engine.net_power_kw).")
    message = sentence.format(level=name, band=bands, power=plain(power))
    if fitting := [other for other in names if edition.level_for(other, power)]:
        message += " " + _("It fits band {bands}.").format(bands=listing(fitting, "or"))
    yield Problem("level", message)


def _deterioration_problems(draft: Draft, edition: Edition, level: Level) -> Iterator[Problem]:
    given = draft.get("deterioration") is not None
    if given != level.needs_deterioration:
        if given:
            sentence = _("Deterioration factors (deterioration) do not apply at this level.")
        else:
            sentence = _("Deterioration factors (deterioration) are required for band {band}.")
        yield Problem("deterioration", sentence.format(band=level.name))
        return
    factors = part_of(draft, "deterioration")
    treated = part_of(draft, "engine").get("aftertreatment") is True
    needed = "multiplicative" if treated else "additive"
    # A law that assigns factors leaves the kind to the manufacturer.
    is_free = edition.durability is not None and bool(edition.durability.assigned)
    if text_in(factors, "kind") in _SURPLUS and factors["kind"] != needed and not is_free:
        where = "deterioration.kind; R96 Annex 4, Appendix 5, 1.2"
        yield Problem("deterioration.kind", _KIND_NEEDED[needed].format(where=where))
    yield from factor_problems(factors, level)


def factor_names(kind: str, level: Level | None) -> tuple[str, ...]:
    """One for each pollutant, but a limit on HC + NOx takes one additive factor for the sum."""
    limited = {name for limits in level.limits for name in limits.values} if level else {"HC+NOx"}
    by_mass = ("CO", "HC+NOx", "PT") if kind == "additive" and "HC+NOx" in limited else ALWAYS_MEASURED
    return () if kind == "assigned" else (*by_mass, *({"PN"} & limited))


def factor_problems(factors: Draft, level: Level) -> Iterator[Problem]:
    """Each factor of the kind is there, and no other. Additive HC and NOx may come separately."""
    kind = text_in(factors, "kind")
    if kind not in _SURPLUS:
        return
    given = [name for name in in_order((*ALWAYS_MEASURED, "HC+NOx", "PN")) if factors.get(name) is not None]
    separate = "HC" in given and "NOx" in given and "HC+NOx" not in given
    needed = factor_names("multiplicative" if separate and kind == "additive" else kind, level)
    for name in needed:
        if name not in given:
            key = f"deterioration.{name}"
            yield Problem(
                key, _("The deterioration factor for {pollutant} ({key}) is missing.").format(pollutant=name, key=key)
            )
    for name in given:
        if name not in needed:
            key = f"deterioration.{name}"
            yield Problem(key, _SURPLUS[kind].format(pollutants=listing(needed), key=key))
