"""From measured values to the verdict: deterioration factors, limits and checks."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from types import SimpleNamespace
from typing import Any

from emissions.editions import Edition, EngineFacts, get_edition
from emissions.editions.requirements import Formula
from emissions.figures import at_most
from emissions.formulas import results
from emissions.language import gettext as _
from emissions.legal import Legal
from emissions.pollutants import POLLUTANTS
from emissions.problems import RecordError, refusal
from emissions.record import Deterioration, Record
from emissions.record.declared import factor_problems
from emissions.record.messages import also_called, validated
from emissions.result import Check, Result, Verdict
from emissions.trace import Cells, Sheet, variant

_WITH_FACTOR = {"additive": results.with_additive_factor, "multiplicative": results.with_multiplicative_factor}


@dataclass(frozen=True)
class Judgement:
    verdict: Verdict
    final: dict[str, float]
    limits: dict[str, float]


def spans_ranges(record: Record) -> bool:
    return getattr(record.engine, "across_ranges", False)


def limits_of(record: Record, edition: Edition) -> dict[str, Legal]:
    engine = record.engine
    facts = EngineFacts(engine.net_power_kw, engine.fuel, engine.cylinder_cm3, engine.rated_speed_rpm)
    facts = facts._replace(hand_start=getattr(engine, "hand_start", False), across_ranges=spans_ranges(record))
    return edition.limits(record.level, record.cycle, facts, record.purpose)


def conclude(
    record: Record,
    edition: Edition,
    sheet: Sheet,
    measured: Mapping[str, float],
    checks: list[Check],
    adjusted: Mapping[str, float] | None = None,
) -> Result:
    """The last step of every procedure.

    `measured` holds values calculated on `sheet.beside("measured")`. `adjusted` replaces some of
    them before deterioration (the sulphur adjustment, or regeneration factors).
    """
    limit_sheet, final_sheet = sheet.beside("limits"), sheet.beside("final")
    limits = limits_of(record, edition)
    for name, limit in limits.items():
        limit_sheet.put(name, limit)
    values = {**measured, **(adjusted or {})}
    _finalise(edition, sheet, final_sheet, values, limits, sheet.entered(record).deterioration)
    return Result(
        verdict=_verdict(final_sheet.values, limits, checks),
        edition=edition.name,
        level=record.level,
        cycle=record.cycle,
        purpose=record.purpose,
        measured={name: float(value) for name, value in measured.items()},
        final=final_sheet.values,
        limits=limit_sheet.values,
        checks=checks,
        details=sheet.values,
        unconfirmed=list(sheet.unconfirmed),
        trace=sheet.nodes,
    )


@also_called("deterioration", "factors")
def rejudge(result: Mapping[str, Any], deterioration: Mapping[str, Any] | None) -> Judgement:
    """What a stored result (`Result.as_dict()`) would be with other deterioration factors."""
    edition = get_edition(result["edition"])
    level = next(level for level in edition.levels if level.name == result["level"])
    if level.needs_deterioration != (deterioration is not None):
        if level.needs_deterioration:
            raise refusal("deterioration", _("This level needs deterioration factors."))
        raise refusal("deterioration", _("This level takes no deterioration factors."))
    factors = None
    if deterioration is not None:
        factors = validated(Deterioration, deterioration, under="deterioration")
        if problems := list(factor_problems(deterioration, level)):
            raise RecordError(problems)
    values = result["measured"] | result["details"].get("with_regeneration", {})
    if "sulphur_adjusted_pt_g_kwh" in result["details"]:
        values["PT"] = result["details"]["sulphur_adjusted_pt_g_kwh"]
    sheet = Sheet(edition.paragraphs, tracing=False)
    final, limits = sheet.beside("final"), dict(result["limits"])
    _finalise(edition, sheet, final, values, limits, factors)
    checks = (Check(**check) for check in result["checks"])
    return Judgement(_verdict(final.values, limits, checks), final.values, limits)


def _finalise(
    edition: Edition, sheet: Sheet, final: Sheet, values: Mapping[str, float], names: Iterable[str], factors: Cells
) -> None:
    if factors is not None and factors.kind == "assigned":
        assigned = edition.durability.assigned if edition.durability else {}
        if not assigned:
            raise refusal("deterioration.kind", _("{edition} assigns no factors.").format(edition=edition.name))
        factors = SimpleNamespace(kind="multiplicative", **{name.lower(): each for name, each in assigned.items()})
    for name in names:
        if name == "HC+NOx":
            _finalise_sum(sheet, final, values, factors)
        elif factors is None:
            final.put(name, values[name], _("Final {pollutant}").format(pollutant=name))
        else:
            step = in_unit_of(name, _WITH_FACTOR[factors.kind])
            inputs = step, values[name], getattr(factors, name.lower())
            if rounding := edition.formulas.rounded.get(name):
                final.calc(name, rounding, sheet.calc(f"unrounded_{name.lower()}", *inputs, of=name), of=name)
            else:
                final.calc(name, *inputs, of=name)


@cache
def in_unit_of(pollutant: str, step: Formula) -> Formula:
    """A formula for any pollutant's specific emission, traced with this one's unit."""
    return variant(step, unit=POLLUTANTS[pollutant].unit)


def _finalise_sum(sheet: Sheet, final: Sheet, values: Mapping[str, float], factors: Cells) -> None:
    """An additive factor applies to the sum, multiplicative ones to its terms."""
    hc, nox = values["HC"], values["NOx"]
    if factors is not None and factors.kind == "additive":
        joint = factors.hc_nox
        if joint is None:
            joint = sheet.calc("hc_nox_factor", results.joint_additive_factor, factors.hc, factors.nox)
        hc_nox = sheet.calc("hc_nox_g_kwh", results.hc_plus_nox, hc, nox)
        final.calc("HC+NOx", results.with_additive_factor, hc_nox, joint, of="HC+NOx")
        return
    if factors is not None:
        hc = sheet.calc("deteriorated_hc_g_kwh", results.with_multiplicative_factor, hc, factors.hc, of="HC")
        nox = sheet.calc("deteriorated_nox_g_kwh", results.with_multiplicative_factor, nox, factors.nox, of="NOx")
    final.calc("HC+NOx", results.hc_plus_nox, hc, nox)


def _verdict(final: Mapping[str, float], limits: Mapping[str, float], checks: Iterable[Check]) -> Verdict:
    failed = {check.kind for check in checks if check.status == "fail"}
    if "validity" in failed:
        return "invalid"
    if failed or not all(at_most(final[name], limit) for name, limit in limits.items()):
        return "fail"
    return "pass"
