"""Whether the fuel is the reference fuel."""

from emissions.checks.checklist import Checklist, Finding, not_given
from emissions.checks.rules import apply_rules, missing, value_at
from emissions.editions import Edition
from emissions.editions.requirements import ReferenceFuel
from emissions.figures import at_least, below
from emissions.language import gettext as _
from emissions.legal import Legal
from emissions.record import Record
from emissions.verdict import spans_ranges


def reference_fuel(record: Record, edition: Edition) -> ReferenceFuel | None:
    level = edition.level_for(record.level, record.engine.net_power_kw, spans_ranges(record))
    assert level is not None
    return edition.fuels.get((record.fuel and record.fuel.part) or level.fuel_parts[0])


def sulphur_to_adjust_to(record: Record, edition: Edition) -> Legal | None:
    """The nominal sulphur content, when this test's particulates are to be adjusted to it."""
    fuel = reference_fuel(record, edition)
    band = fuel.adjusted_sulphur_pct if fuel else None
    sulphur = record.fuel.sulphur_pct if record.fuel else None
    if fuel is None or band is None or sulphur is None or record.purpose != "approval":
        return None
    inside = at_least(sulphur, band.low or 0) and below(sulphur, band.high or 100)
    return fuel.nominal_sulphur_pct if inside else None


def check_reference_fuel(checklist: Checklist, record: Record, edition: Edition) -> None:
    """The properties given decide, once those to be recorded are there; the message names the others."""
    fuel = reference_fuel(record, edition)
    if fuel is None:
        message = _("The reference fuel's table is not part of this edition's data.")
        checklist.add("reference_fuel", "not_checked", message, edition.paragraphs["reference_fuel"])
        return
    if fuel.adjusted_sulphur_pct and record.purpose == "approval" and value_at(record, "fuel.sulphur_pct") is None:
        message = _("The sulphur content (fuel.sulphur_pct) is not given, so PT is not raised for a low one.")
        checklist.add("sulphur_adjustment", "warning", message, fuel.adjusted_sulphur_pct.clause)
    if fuel.approval_only and record.purpose != "approval":
        return
    findings = apply_rules(fuel.rules, record, (record.purpose,))
    if fuel.bans_additives:
        findings.append(_additives(record, fuel.clause))
    given = [finding for finding in findings if finding.status != "not_checked"]
    if not given:
        message = _("Not given: any property of the fuel.")
        checklist.add("reference_fuel", "not_checked", message, fuel.clause)
        return
    if sulphur_to_adjust_to(record, edition):
        text = _("PT is adjusted upward for the low sulphur content.")
        given.append(Finding("warning", text, fuel.clause))
    absent = [finding for finding in findings if finding.status == "not_checked"]
    if any(value_at(record, path) is None for path in fuel.recorded):
        checklist.combine("reference_fuel", given + absent)
        return
    checklist.combine("reference_fuel", given)
    if absent:
        check = checklist.checks[-1]
        checklist.checks[-1] = check._replace(message=f"{check.message} {not_given(f.text for f in absent)}")


def _additives(record: Record, clause: str) -> Finding:
    present = record.fuel.banned_additives if record.fuel else None
    if present is None:
        return missing("fuel.banned_additives", clause)
    if present:
        return Finding("fail", _("The fuel has metallic or cetane-improving additives."), clause)
    return Finding("pass", _("The fuel has no banned additives."), clause)
