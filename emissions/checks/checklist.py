"""Collecting the outcomes of a test's checks."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from emissions.checks.titles import TITLES
from emissions.figures import with_recorded_digits
from emissions.language import gettext as _
from emissions.language import ngettext
from emissions.problems import listing
from emissions.result import Check, CheckKind, Status

OWN_CHECK = _("Typemark's own plausibility check")


class Finding(NamedTuple):
    """One requirement among several that share a check. For `not_checked`, `text` is the datum."""

    status: Status
    text: str
    clause: str
    rests_on: Sequence[str] = ()


class Fault(NamedTuple):
    """What one mode, or with None the test as a whole, has against it."""

    mode: int | None
    message: str
    rests_on: Sequence[str] = ()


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
        kind: CheckKind = "validity",
        title: str = "",
        rests_on: Iterable[str] = (),
    ) -> None:
        title = title or TITLES.get(check_id) or check_id.replace("_", " ").capitalize()
        steps = tuple(dict.fromkeys(rests_on)) if rests_on else ()
        self.checks.append(Check(check_id, title, status, with_recorded_digits(message), clause, mode, kind, steps))

    def by_mode(
        self,
        check_id: str,
        clause: str,
        faults: Sequence[Fault],
        passed: str,
        unknown: str = "",
        *,
        kind: CheckKind = "validity",
        passed_on: Sequence[str] = (),
    ) -> None:
        """`unknown` says what could not be checked, if anything. `passed_on` is what a pass rests on."""
        status: Status = "warning" if kind == "plausibility" else "fail"
        modes: dict[int | None, list[Fault]] = {}
        for fault in faults:
            modes.setdefault(fault.mode, []).append(fault)
        if unknown and None in modes:
            modes[None].append(Fault(None, unknown))
        for mode, found in modes.items():
            message, steps = " ".join(f.message for f in found), [step for f in found for step in f.rests_on]
            self.add(check_id, status, message, clause, mode=mode, kind=kind, rests_on=steps)
        if unknown and None not in modes:
            self.add(check_id, "not_checked", unknown, clause, kind=kind)
        if not unknown and not modes:
            self.add(check_id, "pass", passed, clause, kind=kind, rests_on=passed_on)

    def combine(self, check_id: str, findings: Sequence[Finding], title: str = "") -> None:
        """One entry for a group of requirements. It passes only when all were checked and met.

        Warnings that a failure or a missing datum outranks are also listed on their own, under `CHECK_ID_warning`.
        """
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
        steps = [step for finding in telling for step in finding.rests_on]
        self.add(check_id, status, " ".join(said or texts["pass"]), clause, title=title, rests_on=steps)
        if texts["warning"] and status != "warning":
            title = self.checks[-1].title
            self.combine(f"{check_id}_warning", [f for f in findings if f.status == "warning"], title)


def not_given(names: Iterable[str]) -> str:
    """Empty when nothing is lacking."""
    data = "; ".join(dict.fromkeys(names))
    return _("Not given: {data}.").format(data=data) if data else ""


def not_given_for(datum: str, modes: Sequence[int], of: int) -> str:
    """
    >>> not_given_for("fuel temperature", [2, 5], of=8), not_given_for("fuel temperature", [], of=8)
    ('Not given: fuel temperature of modes 2 and 5.', '')
    """
    if not modes:
        return ""
    if len(modes) == of:
        return _("Not given: {datum} of each mode.").format(datum=datum)
    sentence = ngettext("Not given: {datum} of mode {modes}.", "Not given: {datum} of modes {modes}.", len(modes))
    return sentence.format(datum=datum, modes=listing(modes))


def cite(clauses: Iterable[str]) -> str:
    """Several citations as one, without repeating what they share.

    >>> cite(["R96 Annex 4, 2.3", "R96 Annex 4, 2.4", "R96 Annex 4, 2.3", "R96 5.2"])
    'R96 Annex 4, 2.3, 2.4; R96 5.2'
    """
    paragraphs: dict[str, list[str]] = {}
    for clause in dict.fromkeys(clauses):
        part, __, paragraph = clause.rpartition(", ")
        paragraphs.setdefault(part or clause, []).extend([paragraph] if part else [])
    return "; ".join(", ".join([part, *numbers]) for part, numbers in paragraphs.items())
