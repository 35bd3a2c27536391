"""The laboratory of a Stage V test: the equipment that it used, and the conditions that its record can decide."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from emissions.calibration.kinds import sampling_circumstances
from emissions.checks.checklist import Checklist, Finding
from emissions.checks.fuel import check_reference_fuel
from emissions.checks.instruments import check_calibration
from emissions.checks.rules import apply_rules, label_within_sentence, missing, value_at
from emissions.editions import Edition
from emissions.editions.stage_v import CONDITIONS, VI
from emissions.figures import at_least, at_most
from emissions.language import gettext as _
from emissions.legal import Bounds
from emissions.record.draft import Draft, part_of
from emissions.stage_v.gases import FLOW_FIELDS
from emissions.stage_v.record import RUN_NAMES, StageVRecord
from emissions.trace import Sheet
from emissions.transient.conditions import judged

_LIMITS = CONDITIONS.laboratory
_HEPA = "dilution_air.filtered"
_UNTRACED = Sheet({}, tracing=False)


class UsedFilter(NamedTuple):
    """`sample_kg` is without secondary air. `background_mg_kg` is None if the result is not corrected for it."""

    mass_mg: float
    sample_kg: float
    background_mg_kg: float | None
    has_secondary_air: bool


def used_filter(sheet: Sheet, entries: Sequence[Any], background_mg_kg: float | None) -> UsedFilter:
    """The filter weighed on that sheet. `entries` are the parts of the record whose samples passed it."""
    secondary_kg = sum(entry.secondary_air_kg or 0 for entry in entries)
    sample_kg = sum(entry.sample_kg for entry in entries) - secondary_kg
    return UsedFilter(sheet.values["filter_mg"], sample_kg, background_mg_kg, secondary_kg > 0)


def equipment_of(record: Draft) -> set[str]:
    """What a record, which may be malformed, says about the instruments that its test used.

    >>> run = {"gas": {"sampling": "raw", "exhaust_flow": "air_lambda"}, "particulates": {"dilution": "sample_ratio"}}
    >>> sorted(equipment_of({"cycle": "RMC-C1", **run}) - {"co2", "filters", "gases", "wet_nox"})
    ['air_flow', 'continuous', 'diluted_flow', 'no_tracer', 'partial_flow', 'raw_gases']
    """
    runs, found = part_of(record, "runs"), set()
    is_logged = bool(runs) or str(record.get("cycle")).startswith("RMC")
    for run in [part_of(runs, name) for name in RUN_NAMES] if runs else [record]:
        gas, dilution = part_of(run, "gas"), part_of(run, "particulates").get("dilution")
        flows, is_dilute = FLOW_FIELDS.get(str(gas.get("exhaust_flow")), ()), gas.get("sampling") == "dilute"
        bags = [name for name, value in part_of(gas, "average").items() if value is not None and name != "nh3_ppm"]
        own = {
            "co2": True,
            "fuel_flow": "fuel_kg_h" in flows,
            "air_flow": "air_kg_h" in flows,
            "raw_gases": not is_dilute,
            "dilute_gases": is_dilute,
            "continuous": is_logged and not (is_dilute and bags),
            "ammonia": part_of(record, "engine").get("reagent"),
            **dict.fromkeys(("diluted_flow", "no_tracer"), dilution in ("flow", "sample_ratio")),
        }
        found |= (sampling_circumstances(run) - set(own)) | {name for name, holds in own.items() if holds}
    return found


def check_laboratory(
    checklist: Checklist, record: StageVRecord, edition: Edition, filters: Sequence[UsedFilter]
) -> None:
    during = _circumstances(record, filters)
    further = {
        "sampling_system": _dilution_air(record, during, filters),
        "filter_weighing": _reference_change(record, min(each.mass_mg for each in filters)),
    }
    for check_id, rules in edition.rules.items():
        checklist.combine(check_id, [*apply_rules(rules, record, during), *further.get(check_id, ())])
    check_reference_fuel(checklist, record, edition)
    check_calibration(checklist, record, edition)


def _circumstances(record: StageVRecord, filters: Sequence[UsedFilter]) -> set[str]:
    engine, masses, heavy_mg = record.engine, [each.mass_mg for each in filters], _LIMITS.heavy_filter_mg
    method = {"cycle": True, "engine": {"reagent"}, "gas": True, "particulates": True, "particles": True, "runs": True}
    equipment = equipment_of(record.model_dump(include=method))  # type: ignore[arg-type]
    is_cooled = engine.charge_air_cooled or (engine.charge_air_cooled is None and engine.aspiration != "natural")
    is_low = engine.max_back_pressure_kpa and at_most(engine.max_back_pressure_kpa, _LIMITS.low_back_pressure_kpa)
    found = {
        "cooled": is_cooled,
        "limited_drop": is_cooled and value_at(record, "installation.max_charge_air_drop_kpa"),
        "low_back_pressure" if is_low else "high_back_pressure": True,
        "partial_flow_only": "full_flow" not in equipment,
        "secondary_air": any(each.has_secondary_air for each in filters),
        "a_light_filter" if at_most(min(masses), heavy_mg) else "heavy_filters": True,
        "a_heavy_filter" if at_least(max(masses), heavy_mg) else "light_filters": True,
    }
    return equipment | {name for name, holds in found.items() if holds}


def _dilution_air(record: StageVRecord, during: set[str], filters: Sequence[UsedFilter]) -> Iterator[Finding]:
    """It needs a HEPA filter, but for a full-flow tunnel without a counter, whose background must then be small."""
    is_filtered, allowed = value_at(record, _HEPA), _LIMITS.unfiltered_background_pct
    if needs := [
        text for name, text in (("partial_flow", "9.2.3.1"), ("particles", "Appendix 1, 1.1.1")) if name in during
    ]:
        if is_filtered is None:
            yield Finding("not_checked", _("whether the dilution air passed a HEPA filter"), VI + needs[0])
        elif is_filtered:
            yield Finding("pass", _("The dilution air passed a HEPA filter."), VI + needs[0])
        else:
            yield Finding("fail", _("The dilution air must pass a HEPA filter."), VI + needs[0])
        return
    backgrounds = [(each.background_mg_kg * each.sample_kg, each.mass_mg) for each in filters if each.background_mg_kg]
    if backgrounds and not is_filtered:
        share = max(100 * background / max(mass, 1e-6) for background, mass in backgrounds)
        found = judged(_UNTRACED, _("unfiltered background's share of a filter's mass"), share, allowed, "%", 3)
        if found.status == "fail" and is_filtered is None:
            found = Finding("not_checked", _("whether the dilution air passed a HEPA filter"), allowed.clause)
        yield found


def _reference_change(record: StageVRecord, lightest_mg: float) -> Iterator[Finding]:
    path, clause = "weighing.reference_change_mg", _LIMITS.reference_change_mg.clause
    allowed_mg = max(_LIMITS.reference_change_mg, _LIMITS.reference_change_pct * lightest_mg / 100)
    if (change := value_at(record, path)) is None:
        yield missing(path, clause)
    else:
        yield judged(_UNTRACED, label_within_sentence(path), change, Bounds(-allowed_mg, allowed_mg, clause), "mg")
