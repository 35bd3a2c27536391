"""From measured values to the verdict: deterioration factors, limits and checks."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from emissions.editions import Edition, EngineFacts, get_edition
from emissions.figures import at_most
from emissions.formulas import results
from emissions.language import gettext as _
from emissions.legal import Legal
from emissions.problems import RecordError, refusal
from emissions.record import Deterioration, Record
from emissions.record.declared import factor_problems
from emissions.record.messages import validated
from emissions.result import Check, Result, Verdict
from emissions.trace import Cells, Sheet


@dataclass(frozen=True)
class Judgement:
    verdict: Verdict
    final: dict[str, float]
    limits: dict[str, float]


def limits_of(record: Record, edition: Edition) -> dict[str, Legal]:
    engine = record.engine
    facts = EngineFacts(engine.net_power_kw, engine.fuel, engine.cylinder_cm3, engine.rated_speed_rpm)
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
    them before deterioration (the sulphur adjustment).
    """
    limit_sheet, final_sheet = sheet.beside("limits"), sheet.beside("final")
    limits = limits_of(record, edition)
    for name, limit in limits.items():
        limit_sheet.put(name, limit)
    values = {**measured, **(adjusted or {})}
    _finalise(sheet, final_sheet, values, limits, sheet.entered(record).deterioration)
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
        if problems := list(factor_problems(deterioration)):
            raise RecordError(problems)
    values = dict(result["measured"])
    if "sulphur_adjusted_pt_g_kwh" in result["details"]:
        values["PT"] = result["details"]["sulphur_adjusted_pt_g_kwh"]
    sheet = Sheet(edition.paragraphs, tracing=False)
    final, limits = sheet.beside("final"), dict(result["limits"])
    _finalise(sheet, final, values, limits, factors)
    checks = (Check(**check) for check in result["checks"])
    return Judgement(_verdict(final.values, limits, checks), final.values, limits)


def _finalise(sheet: Sheet, final: Sheet, values: Mapping[str, float], names: Iterable[str], factors: Cells) -> None:
    if factors is None:
        for name in names:
            final.put(name, values[name], _("Final {pollutant}").format(pollutant=name))
    elif factors.kind == "additive":
        _add_factors(sheet, final, values, factors)
    else:
        _multiply_by_factors(sheet, final, values, factors)


def _add_factors(sheet: Sheet, final: Sheet, values: Mapping[str, float], factors: Cells) -> None:
    if factors.hc_nox is None:
        joint = sheet.calc("hc_nox_factor", results.joint_additive_factor, factors.hc, factors.nox)
    else:
        joint = factors.hc_nox
    hc_nox = sheet.calc("hc_nox_g_kwh", results.hc_plus_nox, values["HC"], values["NOx"])
    final.calc("CO", results.with_additive_factor, values["CO"], factors.co, of="CO")
    final.calc("HC+NOx", results.with_additive_factor, hc_nox, joint, of="HC+NOx")
    final.calc("PT", results.with_additive_factor, values["PT"], factors.pt, of="PT")


def _multiply_by_factors(sheet: Sheet, final: Sheet, values: Mapping[str, float], factors: Cells) -> None:
    multiplied = results.with_multiplicative_factor
    hc = sheet.calc("deteriorated_hc_g_kwh", multiplied, values["HC"], factors.hc, of="HC")
    nox = sheet.calc("deteriorated_nox_g_kwh", multiplied, values["NOx"], factors.nox, of="NOx")
    final.calc("CO", multiplied, values["CO"], factors.co, of="CO")
    final.calc("HC+NOx", results.hc_plus_nox, hc, nox)
    final.calc("PT", multiplied, values["PT"], factors.pt, of="PT")


def _verdict(final: Mapping[str, float], limits: Mapping[str, float], checks: Iterable[Check]) -> Verdict:
    failed = {check.kind for check in checks if check.status == "fail"}
    if "validity" in failed:
        return "invalid"
    if failed or not all(at_most(final[name], limit) for name, limit in limits.items()):
        return "fail"
    return "pass"
