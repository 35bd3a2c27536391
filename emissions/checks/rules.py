"""Applying an edition's rules to the fields of a record."""

from collections.abc import Collection, Iterable
from functools import cache
from typing import Any

from emissions.checks.checklist import Finding
from emissions.editions.requirements import Rule
from emissions.figures import beyond, plain
from emissions.language import gettext as _
from emissions.problems import within_sentence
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
    part, name, __, __ = _field(path)
    return getattr(getattr(record, part), name, None)


@cache
def label_within_sentence(path: str) -> str:
    return within_sentence(_field(path)[2])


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
        if isinstance(value, str):
            value = value.strip() or None
        if value is None:
            findings.append(missing(rule.field, rule.bounds.clause))
        if against and other is None:
            findings.append(missing(against, rule.bounds.clause))
        elif value is not None:
            findings.append(_judge(rule, value, other))
    return findings


def _judge(rule: Rule, value: float | str, other: Any) -> Finding:
    __, __, label, unit = _field(rule.field)
    if isinstance(value, str):
        return Finding("pass", f"{label}: {value.rstrip('.')}.", rule.bounds.clause)
    stated = _("{quantity} is {value}").format(quantity=label, value=f"{plain(value)} {unit}".rstrip())
    if rule.less:
        value -= other
    elif rule.per_cent_of:
        value, unit = 100 * value / other, "%"
    broken = rule.bounds.broken_by(value)
    if broken is None:
        return Finding("pass", f"{stated}.", rule.bounds.clause)
    if other is not None:
        relation = (
            _("{stated}, which is {off} from the {other}")
            if rule.less
            else _("{stated}, which is {off} of the {other}")
        )
        against = label_within_sentence(rule.less or rule.per_cent_of)
        stated = relation.format(stated=stated, off=f"{beyond(value, broken)} {unit}", other=against)
    widest = rule.tolerated or rule.bounds
    if widest.broken_by(value) is not None:
        text = _("{stated}; {allowed} is allowed.").format(stated=stated, allowed=widest.text(unit))
        return Finding("fail", text, widest.clause)
    sentence = _("{stated} instead of {wanted}; this is reported, and the test stays valid.")
    return Finding("warning", sentence.format(stated=stated, wanted=rule.bounds.text(unit)), widest.clause)
