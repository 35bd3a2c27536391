"""Everything that keeps a declaration from being submitted: gaps, contradictions and breaches of the family rules."""

from collections.abc import Iterator, Sequence
from typing import Any, cast

from django.utils.translation import gettext as _

from approvals.information.declaration import BODY_LABELS, Declaration, Engine
from approvals.information.family_rules import family_breaches
from approvals.information.installation import vehicle_breaches
from approvals.information.items import Item, Scope, Values
from approvals.information.order_data import declared_data
from approvals.information.parent import choose_parent
from approvals.information.values import is_blank
from emissions import RecordError
from emissions.editions import get_edition
from emissions.procedures import procedure_for
from emissions.record import Engine as RecordEngine
from emissions.record.declared import declared_problems
from emissions.record.messages import validated
from ledger.refusals import Refusal


def problems(declaration: Declaration) -> list[Refusal]:
    found = list(_heading(declaration))
    heading_is_sound = not found
    if declaration.is_vehicle and declaration.law.vehicle_sections:
        found += _vehicle_gaps(declaration)
        found += vehicle_breaches(declaration)
    if not declaration.cites_engine_approval:
        found += _family_gaps(declaration)
        found += family_breaches(declaration)
        found += _deterioration(declaration)
        if heading_is_sound and not found:
            found += _untestable(declaration)
    return found


def _missing(label: object, attr: str, clause: str | None = None) -> Refusal:
    return Refusal("required", _("“%(item)s” is missing.") % {"item": label}, clause, attr)


def _heading(declaration: Declaration) -> Iterator[Refusal]:
    for key in ("edition", "cycle"):
        if not declaration.body.get(key):
            yield _missing(BODY_LABELS[key], key)
    if not declaration.body.get("edition"):
        return
    edition = get_edition(declaration.edition)
    cycles = edition.cycles_to_choose(declaration.level or None)
    if declaration.cycle and declaration.cycle not in cycles:
        detail = _("%(edition)s has these cycles: %(names)s.")
        yield Refusal("invalid", detail % {"edition": edition.name, "names": ", ".join(cycles)}, attr="cycle")
    if edition.level_names and declaration.level not in edition.level_names:
        detail = _("Choose a band or row of %(edition)s: %(names)s.")
        facts = {"edition": edition.name, "names": ", ".join(edition.level_names)}
        yield Refusal("invalid" if declaration.level else "required", detail % facts, attr="level")
    if declaration.level and not edition.level_names:
        detail = _("%(edition)s has no lettered bands: leave the level out.") % {"edition": edition.name}
        yield Refusal("invalid", detail, attr="level")
    if declaration.is_vehicle and not declaration.law.vehicle_sections:
        detail = _("%(law)s approves engines, not vehicles.") % {"law": declaration.law.label}
        yield Refusal("invalid", detail, declaration.law.clauses.engines_only, "vehicle")


def _speeds_needed(declaration: Declaration, key: str) -> Sequence[str]:
    """Of an item with one part for each speed, the parts that a variable-speed engine must state."""
    if declaration.context["constant_speed"] is not False:
        return ()
    absorbed = [speed for speed in declaration.absorbed_power_speeds if speed != "rated"]
    needed = {"fuel_per_stroke_mm3": ["max_torque"], "max_torque_nm": ["intermediate"]}
    return absorbed if key.endswith("max_absorbed_power_kw") else needed.get(key, ())


def _gap(declaration: Declaration, item: Item, values: Values) -> str | None:
    """What is missing of an item: nothing (None), all of it (empty), or the parts named."""
    if not declaration.applies(item, values):
        return None
    value: Any = values.get(item.key)
    if is_blank(value):
        return "" if item.required and not (item.file_suffices and declaration.has_file_for(item)) else None
    labels = {part.key: str(part.label) for part in getattr(item.kind, "parts", ())}
    needed = _speeds_needed(declaration, item.key)
    return ", ".join([*(labels[key] for key in needed if key not in value), *item.kind.gaps(value)]) or None


def _refusal(declaration: Declaration, item: Item, gap: str, attr: str, engine: Engine | None = None) -> Refusal:
    label = f"{item.label}: {gap}" if gap else item.label
    clause = declaration.law.item_clause(item)
    if engine is None:
        return _missing(label, attr, clause)
    detail = _("Engine %(engine)s: “%(item)s” is missing.") % {"engine": engine.name, "item": label}
    return Refusal("required", detail, clause, attr)


def _family_gaps(declaration: Declaration) -> Iterator[Refusal]:
    engines = declaration.engines
    if not declaration.family_name:
        yield _missing(_("Name of the family or engine type"), "family.name")
    if not engines:
        yield Refusal("required", _("Add at least one engine."), attr="family.engines")
    for key, item in declaration.law.family_items.items():
        gaps = [(engine, gap) for engine in engines if (gap := _gap(declaration, item, engine.values)) is not None]
        is_shared = item.scope is not Scope.OWN and not any(key in engine.stated for engine, _gap_text in gaps)
        if is_shared and len(gaps) == len(engines):
            gap = gaps[0][1] if gaps else _gap(declaration, item, declaration.common)
            if gap is not None:
                yield _refusal(declaration, item, gap, f"family.common.{key}")
        else:
            yield from (_refusal(declaration, item, gap, engine.path(key), engine) for engine, gap in gaps)


def _vehicle_gaps(declaration: Declaration) -> Iterator[Refusal]:
    for key, item in declaration.law.vehicle_items.items():
        if (gap := _gap(declaration, item, declaration.vehicle)) is not None:
            yield _refusal(declaration, item, gap, f"vehicle.{key}")
    if declaration.cites_engine_approval and not declaration.attached_to("engine_approval_number"):
        detail = _("Attach a copy of the engine's type-approval certificate to the item “%(item)s”.")
        label = declaration.law.vehicle_items["engine_approval_number"].label
        yield Refusal("certificate_missing", detail % {"item": label}, "Annex I 3.2.2.2", "attachments")


def _deterioration(declaration: Declaration) -> Iterator[Refusal]:
    if not declaration.needs_deterioration:
        return
    clause, factors = declaration.law.clauses.deterioration, declaration.deterioration
    if not factors:
        yield _missing(BODY_LABELS["deterioration"], "deterioration", clause)
        return
    if factors.get("kind") == "assigned" and not getattr(get_edition(declaration.edition).durability, "assigned", None):
        detail = _("%(law)s assigns no deterioration factors.") % {"law": declaration.law.label}
        yield Refusal("deterioration_factors", detail, clause, "deterioration.kind")
        return
    reference = choose_parent(declaration).engine
    aftertreatment = (reference.values if reference else declaration.common).get("aftertreatment")
    if aftertreatment is None:
        return
    declared = {**declaration.body, "engine": {"aftertreatment": aftertreatment}, "deterioration": factors}
    if "kind" not in factors:
        yield _missing(_("Kind of deterioration factors"), "deterioration.kind", clause)
    for problem in declared_problems(declared):
        if problem.path.startswith("deterioration"):
            yield Refusal("deterioration_factors", problem.message, clause, problem.path)


def _untestable(declaration: Declaration) -> Iterator[Refusal]:
    """Any engine can be called for a test, so each one's data must make an order that the calculation accepts."""
    record = procedure_for(get_edition(declaration.edition).cycles[declaration.cycle]).model
    model = cast("type[RecordEngine]", record.model_fields["engine"].annotation)
    for engine in declaration.engines:
        rated, idle = engine.values["rated_speed_rpm"], engine.values.get("idle_speed_rpm", 0)
        if not idle < engine.values.get("max_torque_speed_rpm", rated) <= rated:
            detail = _("Engine %(engine)s: idling speed, maximum torque speed and rated speed must rise in this order.")
            yield Refusal("invalid", detail % {"engine": engine.name}, attr=engine.path("rated_speed_rpm"))
        try:
            validated(model, declared_data(declaration, engine)["engine"], under="engine")
        except RecordError as error:
            for problem in error.problems:
                detail = _("Engine %(engine)s: %(problem)s") % {"engine": engine.name, "problem": problem.message}
                yield Refusal("invalid", detail, attr=engine.path(problem.path.removeprefix("engine.")))
    yield from declaration.law.problems(declaration)
