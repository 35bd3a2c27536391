"""Whether edition, level, cycle, engine and deterioration factors fit one another."""

from collections.abc import Iterator

from emissions.editions import EDITIONS, Edition, Level, find_edition
from emissions.figures import plain
from emissions.problems import Problem, listing
from emissions.record.draft import Draft, number_in, part_of, text_in
from emissions.record.messages import quoted

FACTORS = {"additive": ("CO", "HC+NOx", "PT"), "multiplicative": ("CO", "HC", "NOx", "PT")}


def declared_problems(draft: Draft) -> list[Problem]:
    """The contradictions in a record's declared part. The rest of the record may be absent."""
    edition = find_edition(draft.get("edition"))
    if edition is None:
        given = quoted(draft.get("edition"))
        return [Problem("edition", f"The edition is {given}, not {listing(EDITIONS, 'or')}.")]
    problems = [*_cycle_problems(draft, edition), *_engine_problems(draft, edition)]
    problems += _level_problems(draft, edition)
    if level := declared_level(draft, edition):
        problems += _deterioration_problems(draft, level)
        part = part_of(draft, "fuel").get("part")
        if part is not None and part not in level.fuel_parts:
            message = f"Fuel of part {quoted(part)} (fuel.part) is not allowed for this test."
            problems.append(Problem("fuel.part", message))
    return problems


def declared_level(draft: Draft, edition: Edition) -> Level | None:
    return next((level for level in edition.levels if level.name == draft.get("level")), None)


def _cycle_problems(draft: Draft, edition: Edition) -> Iterator[Problem]:
    if text_in(draft, "cycle") not in edition.cycles:
        given, offered = quoted(draft.get("cycle")), listing(edition.cycles)
        yield Problem("cycle", f"The cycle is {given}, but {edition.name} has only {offered}.")


def _engine_problems(draft: Draft, edition: Edition) -> Iterator[Problem]:
    engine = part_of(draft, "engine")
    fuel = text_in(engine, "fuel", "diesel")
    if fuel not in edition.methods.engine_fuels:
        message = f"{edition.name} does not cover engines running on {quoted(fuel)} (engine.fuel)."
        yield Problem("engine.fuel", message)
    speeds = [number_in(part_of(engine, "speeds_rpm"), name) or 0 for name in "ABC"]
    if all(speeds) and not speeds[0] < speeds[1] < speeds[2]:
        yield Problem("engine.speeds_rpm", "Test speeds (engine.speeds_rpm) must rise from A to C.")
    match engine.get("fuel_temp_range_k"):
        case [int() | float() as low, int() | float() as high] if low > high:
            key = "engine.fuel_temp_range_k"
            yield Problem(key, f"The fuel temperature range ({key}) starts with its lower end.")


def _level_problems(draft: Draft, edition: Edition) -> Iterator[Problem]:
    name, names = draft.get("level"), edition.level_names
    if declared_level(draft, edition) is None:
        needs = f"needs {listing(names, 'or')}" if names else "has no levels: leave it out"
        yield Problem("level", f"The level is {quoted(name)}, but {edition.name} {needs}.")
        return
    power = number_in(part_of(draft, "engine"), "net_power_kw")
    if power is None or edition.level_for(name, power):
        return
    bands = listing((level.band for level in edition.levels if level.name == name), "or")
    engine = f"net power of {plain(power)} kW (engine.net_power_kw)"
    if name is None:
        message = f"A {engine} is outside the scope of {edition.name}: {bands}."
        yield Problem("engine.net_power_kw", message)
        return
    fitting = [other for other in names if edition.level_for(other, power)]
    hint = f" It fits band {listing(fitting, 'or')}." if fitting else ""
    yield Problem("level", f"The level {name} is the band {bands}, not for a {engine}.{hint}")


def _deterioration_problems(draft: Draft, level: Level) -> Iterator[Problem]:
    given = draft.get("deterioration") is not None
    if given != level.needs_deterioration:
        fault = "do not apply at this level" if given else f"are required for band {level.name}"
        yield Problem("deterioration", f"Deterioration factors (deterioration) {fault}.")
        return
    factors = part_of(draft, "deterioration")
    treated = part_of(draft, "engine").get("aftertreatment") is True
    needed = "multiplicative" if treated else "additive"
    if text_in(factors, "kind") in FACTORS and factors["kind"] != needed:
        yield Problem(
            "deterioration.kind",
            f"An engine {'with' if treated else 'without'} after-treatment takes {needed} "
            "deterioration factors (deterioration.kind; R96 Annex 4, Appendix 5, 1.2).",
        )
    yield from factor_problems(factors)


def factor_problems(factors: Draft) -> Iterator[Problem]:
    """Each factor of the kind is there, and no other. Additive HC and NOx may come separately."""
    kind = text_in(factors, "kind")
    if kind not in FACTORS:
        return
    given = [name for name in ("CO", "HC", "NOx", "HC+NOx", "PT") if factors.get(name) is not None]
    separate = "HC" in given and "NOx" in given and "HC+NOx" not in given
    needed = FACTORS["multiplicative" if separate else kind]
    for name in needed:
        if name not in given:
            key = f"deterioration.{name}"
            yield Problem(key, f"The deterioration factor for {name} ({key}) is missing.")
    for name in given:
        if name not in needed:
            key = f"deterioration.{name}"
            yield Problem(key, f"The {kind} factors are {listing(needed)}; remove {key}.")
