"""What makes engines one family: the rules of the application's law and edition."""

from collections import Counter
from collections.abc import Iterator

from django.utils.translation import gettext as _

from approvals.information.declaration import Declaration, Engine
from approvals.information.law import FamilyRules
from approvals.information.parent import choose_parent
from approvals.information.values import Text, figure
from emissions.editions import get_edition
from emissions.figures import against_limit, at_most, below
from ledger.refusals import Refusal


def family_breaches(declaration: Declaration) -> Iterator[Refusal]:
    """Each rule looks at the values stated so far, so that gaps and breaches are reported together."""
    engines, law = declaration.engines, declaration.law
    if not engines:
        return
    choice = choose_parent(declaration)
    reference = choice.engine or engines[0]
    yield from _repeated_codes(engines)
    rules = declaration.family_rules
    if rules and rules.across_ranges_paragraph:
        yield from _outside_the_ranges(declaration, f"{rules.annex} {rules.across_ranges_paragraph}")
    else:
        yield from _outside_the_band(declaration, reference)
    if rules is None:
        if len(engines) > 1:
            detail = _("%(law)s approves one engine type at a time. Apply for each engine separately.")
            yield Refusal("one_engine_type_only", detail % {"law": law.label}, law.clauses.one_type, "family.engines")
        return
    yield from _uncommon_parameters(engines, reference, rules)
    excuse = law.family_items.get(rules.wider_spread_item)
    if not (excuse and (excuse.key in declaration.described or declaration.has_file_for(excuse))):
        yield from _displacement_spread(engines, rules)
    if rules.same_cylinders_with_aftertreatment:
        yield from _cylinder_counts(engines, reference, rules)
    if choice.tied:
        detail = _("Nominate exactly one of them as the parent engine.")
        yield Refusal("parent_tie", f"{choice.reason} {detail}", law.clauses.parent_engine, "family.engines")


def _repeated_codes(engines: list[Engine]) -> Iterator[Refusal]:
    seen = Counter[str]()
    for engine in engines:
        seen[engine.code.casefold()] += 1
        if engine.code and seen[engine.code.casefold()] > 1:
            detail = _("Two engines have the code %(engine)s.") % {"engine": engine.code}
            yield Refusal("duplicate_engine_code", detail, engine.law.clauses.engine_code, engine.path("code"))


def _outside_the_band(declaration: Declaration, reference: Engine) -> Iterator[Refusal]:
    edition, name = get_edition(declaration.edition), declaration.level or None
    if (name is None) != (not edition.level_names) or (name and name not in edition.level_names):
        return
    clause = declaration.law.clauses.limits
    rated = [engine for engine in declaration.engines if "net_power_kw" in engine.values]
    levels = {engine.index: edition.level_for(name, engine.values["net_power_kw"]) for engine in rated}
    family_level = edition.level_named(name) if name else levels.get(reference.index)
    for engine in rated:
        facts = {"engine": engine.name, "power": figure(engine.values["net_power_kw"]), "edition": edition.name}
        if family_level is not None and levels[engine.index] is not family_level:
            detail = _("Engine %(engine)s: its net power of %(power)s kW is outside the family's band, %(band)s.")
            facts["band"] = f"{name} ({family_level.band})" if name else str(family_level.band)
        elif levels[engine.index] is None:
            detail = _("Engine %(engine)s: its net power of %(power)s kW is outside the scope of %(edition)s.")
        else:
            continue
        yield Refusal("outside_power_band", detail % facts, clause, engine.path("net_power_kw"))


def _outside_the_ranges(declaration: Declaration, clause: str) -> Iterator[Refusal]:
    """The level of a family across power ranges is one that it spans, and has the strictest limits of them."""
    edition = get_edition(declaration.edition)
    level = edition.level_named(declaration.level)
    powers = [(engine, power) for engine in declaration.engines for power in engine.reference_powers_kw]
    if level is None or level.band is None or not powers:
        return
    least, most = min(power for _engine, power in powers), max(power for _engine, power in powers)
    is_spanned = any(level.band.contains(power) for _engine, power in powers) or least < level.band.low_kw < most
    for engine, power in powers:
        if not edition.level_for(level.name, power, across_ranges=is_spanned):
            detail = _("Engine %(engine)s: its net power of %(power)s kW is outside the family's band, %(band)s.")
            facts = {"engine": engine.name, "power": figure(power), "band": f"{level.name} ({level.band})"}
            if is_spanned and len(powers) > 1:
                detail += " " + _("A family across power ranges takes the level with the strictest limits.")
            yield Refusal("outside_power_band", detail % facts, clause, engine.path("net_power_kw"))


def _uncommon_parameters(engines: list[Engine], reference: Engine, rules: FamilyRules) -> Iterator[Refusal]:
    for engine in engines:
        free = rules.may_differ_in(engine.values, reference.values) if rules.may_differ_in else ()
        for key, paragraph in rules.common.items():
            item = engine.law.family_items[key]
            is_a_gap = item.required and not (key in engine.values and key in reference.values)
            if not is_a_gap and key not in free and _parameter(engine, key) != _parameter(reference, key):
                detail = _(
                    "Engine %(engine)s: “%(item)s” is “%(value)s”, but “%(common)s” for %(reference)s. "
                    "It must be common to the family."
                )
                facts = {
                    "engine": engine.name,
                    "item": item.label,
                    "value": item.show(engine.values) or "—",
                    "common": item.show(reference.values) or "—",
                    "reference": reference.name,
                }
                yield Refusal("parameter_not_common", detail % facts, f"{rules.annex} {paragraph}", engine.path(key))


def _parameter(engine: Engine, key: str) -> object:
    value = engine.values.get(key)
    if key == "aspiration":
        # 1.4 tells only natural aspiration from pressure charging.
        return value == "natural"
    if isinstance(engine.law.family_items[key].kind, Text):
        return " ".join((value or "").casefold().split())
    return set(value) if isinstance(value, list) else value


def _displacement_spread(engines: list[Engine], rules: FamilyRules) -> Iterator[Refusal]:
    sized = [(size, engine) for engine in engines if (size := engine.cylinder_cm3)]
    if not sized:
        return
    largest, largest_engine = max(sized, key=lambda each: each[0])
    below_cm3, for_small = rules.small_cylinders or (0, 0)
    allowed = for_small if below(largest, below_cm3) else rules.displacement_spread
    for displacement, engine in sized:
        spread = (largest - displacement) / largest
        if not at_most(spread, allowed):
            detail = _(
                "Engine %(engine)s: its cylinder displacement of %(own).1f cm³ is %(spread)s %% below the "
                "%(largest).1f cm³ of %(other)s. The total spread may be %(allowed)s %%."
            ) % {
                "engine": engine.name,
                "own": displacement,
                "spread": against_limit(100 * spread, 100 * allowed),
                "largest": largest,
                "other": largest_engine.name,
                "allowed": figure(100 * allowed),
            }
            yield Refusal(
                "displacement_spread",
                detail,
                f"{rules.annex} {rules.displacement_paragraph}",
                engine.path("capacity_cm3"),
            )


def _cylinder_counts(engines: list[Engine], reference: Engine, rules: FamilyRules) -> Iterator[Refusal]:
    expected = reference.values.get("cylinders")
    for engine in engines:
        count = engine.values.get("cylinders")
        if engine.values.get("aftertreatment") and count and expected and count != expected:
            detail = _(
                "Engine %(engine)s has %(count)d cylinders and %(reference)s has %(expected)d. "
                "With after-treatment, the number of cylinders must be common to the family."
            ) % {"engine": engine.name, "count": count, "reference": reference.name, "expected": expected}
            yield Refusal(
                "cylinder_count", detail, f"{rules.annex} {rules.displacement_paragraph}", engine.path("cylinders")
            )
