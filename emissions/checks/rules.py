"""Applying an edition's rules to the fields of a record."""

from collections.abc import Collection, Iterable
from functools import cache
from typing import Any

from emissions.checks.checklist import Finding
from emissions.editions.requirements import Rule
from emissions.figures import beyond, plain
from emissions.record import Record
from emissions.record.fields import declaration_at


@cache
def _field(path: str) -> tuple[str, str, str, str]:
    """The record's part, the field in it, its label and its unit."""
    part, name = path.split(".")
    declared = declaration_at(Record, path)
    if declared is None:
        raise LookupError(f"A rule names {path}, which is no field of the record.")
    return part, name, declared.label, declared.unit


def value_at(record: Record, path: str) -> Any:
    part, name, _, _ = _field(path)
    return getattr(getattr(record, part), name, None)


@cache
def label_within_sentence(path: str) -> str:
    label = _field(path)[2]
    return label[0].lower() + label[1:] if label[1].islower() else label


@cache
def missing(path: str, clause: str) -> Finding:
    return Finding("not_checked", label_within_sentence(path), clause)


def apply_rules(rules: Iterable[Rule], record: Record, circumstances: Collection[str]) -> list[Finding]:
    findings = []
    for rule in rules:
        if rule.when and rule.when not in circumstances:
            continue
        value, against = value_at(record, rule.field), rule.less or rule.per_cent_of
        other = value_at(record, against) if against else None
        if value is None:
            findings.append(missing(rule.field, rule.bounds.clause))
        if against and other is None:
            findings.append(missing(against, rule.bounds.clause))
        elif value is not None:
            findings.append(_judge(rule, value, other))
    return findings


def _judge(rule: Rule, value: float, other: Any) -> Finding:
    _, _, label, unit = _field(rule.field)
    stated = f"{label} is {plain(value)} {unit}".rstrip()
    if rule.less:
        value -= other
    elif rule.per_cent_of:
        value, unit = 100 * value / other, "%"
    broken = rule.bounds.broken_by(value)
    if broken is None:
        return Finding("pass", f"{stated}.", rule.bounds.clause)
    if other is not None:
        relation = "from" if rule.less else "of"
        against = label_within_sentence(rule.less or rule.per_cent_of)
        stated += f", which is {beyond(value, broken)} {unit} {relation} the {against}"
    wanted, tolerated = rule.bounds.text(unit), rule.tolerated
    if tolerated is None:
        return Finding("fail", f"{stated}; {wanted} is allowed.", rule.bounds.clause)
    if tolerated.broken_by(value) is not None:
        return Finding("fail", f"{stated}; {tolerated.text(unit)} is allowed.", tolerated.clause)
    text = f"{stated} instead of {wanted}; this is reported, and the test stays valid."
    return Finding("warning", text, tolerated.clause)
