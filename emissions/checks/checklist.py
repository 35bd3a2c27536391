"""Collecting the outcomes of a test's checks."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from emissions.problems import listing
from emissions.result import Check, Kind, Status

_TITLES = {
    "nox_control": "NOx control points",
    "restrictions": "Intake and exhaust restriction",
    "auxiliaries": "Share of the auxiliaries",
    "calibration": "Calibration of the instruments",
    "power_consistency": "Power against speed and torque",
    "carbon_balance": "Carbon in against carbon out",
}
OWN_CHECK = "Typemark's own plausibility check"


class Finding(NamedTuple):
    """One requirement among several that share a check. For `not_checked`, `text` is the datum."""

    status: Status
    text: str
    clause: str


class Checklist:
    """A check id appears once, or once for each mode that breaks it."""

    def __init__(self) -> None:
        self.checks: list[Check] = []

    def add(
        self,
        check_id: str,
        status: Status,
        message: str,
        clause: str,
        *,
        mode: int | None = None,
        kind: Kind = "validity",
        title: str = "",
    ) -> None:
        title = title or _TITLES.get(check_id) or check_id.replace("_", " ").capitalize()
        self.checks.append(Check(check_id, title, status, message, clause, mode, kind))

    def by_mode(
        self,
        check_id: str,
        clause: str,
        faults: Sequence[tuple[int | None, str]],
        passed: str,
        unknown: str = "",
        *,
        kind: Kind = "validity",
    ) -> None:
        """`faults` are (mode, message); `unknown` says what could not be checked, if anything."""
        status: Status = "warning" if kind == "plausibility" else "fail"
        messages: dict[int | None, str] = {}
        for mode, message in faults:
            messages[mode] = f"{messages[mode]} {message}" if mode in messages else message
        if unknown and None in messages:
            messages[None] += f" {unknown}"
        for mode, message in messages.items():
            self.add(check_id, status, message, clause, mode=mode, kind=kind)
        if unknown and None not in messages:
            self.add(check_id, "not_checked", unknown, clause, kind=kind)
        if not unknown and not messages:
            self.add(check_id, "pass", passed, clause, kind=kind)

    def combine(self, check_id: str, findings: Sequence[Finding]) -> None:
        """One entry for a group of requirements. It passes only when all were checked and met."""
        if not findings:
            return
        texts: dict[Status, list[str]] = {"fail": [], "not_checked": [], "warning": [], "pass": []}
        for finding in findings:
            texts[finding.status].append(finding.text)
        status = next(status for status, found in texts.items() if found)
        said = texts["fail"] + texts["warning"]
        if texts["not_checked"]:
            said.append(not_given(texts["not_checked"]))
        telling = [f for f in findings if f.status != "pass"] or findings
        clause = cite(f.clause for f in telling)
        self.add(check_id, status, " ".join(said or texts["pass"]), clause)


def not_given(names: Iterable[str]) -> str:
    return f"Not given: {'; '.join(dict.fromkeys(names))}."


def not_given_for(datum: str, modes: Sequence[int], of: int) -> str:
    """
    >>> not_given_for("fuel temperature", [2, 5], of=8), not_given_for("fuel temperature", [], of=8)
    ('Not given: fuel temperature of modes 2 and 5.', '')
    """
    if not modes:
        return ""
    if len(modes) == of:
        return f"Not given: {datum} of each mode."
    return f"Not given: {datum} of mode{'s' if len(modes) > 1 else ''} {listing(modes)}."


def cite(clauses: Iterable[str]) -> str:
    """Several citations as one, without repeating what they share.

    >>> cite(["R96 Annex 4, 2.3", "R96 Annex 4, 2.4", "R96 Annex 4, 2.3", "R96 5.2"])
    'R96 Annex 4, 2.3, 2.4; R96 5.2'
    """
    paragraphs: dict[str, list[str]] = {}
    for clause in dict.fromkeys(clauses):
        part, _, paragraph = clause.rpartition(", ")
        paragraphs.setdefault(part or clause, []).extend([paragraph] if part else [])
    return "; ".join(", ".join([part, *numbers]) for part, numbers in paragraphs.items())
