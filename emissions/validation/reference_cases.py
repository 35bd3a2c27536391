"""Rerunning the bundled reference cases.

`NAME.expected` beside `NAME.json` holds the result of a separate calculation, and the relative
tolerance of its figures. For a record that must be refused, it holds words of the `message`.
"""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from emissions import RecordError, evaluate
from emissions.language import gettext as _
from emissions.sources import load_record

CASES = Path(__file__).parent / "cases"
# A regression's intercept lies near zero, so its tolerance is taken of this many units at least.
_INTERCEPT_SCALE = 100
_REFUSED = "refused"


@dataclass(frozen=True)
class Comparison:
    """`tolerance` is absolute, in the value's own unit."""

    name: str
    expected: float
    found: float | None
    tolerance: float

    @property
    def agrees(self) -> bool:
        return self.found is not None and abs(self.found - self.expected) <= self.tolerance

    @property
    def relative_deviation(self) -> float | None:
        if self.found is None or not self.expected:
            return None
        return abs(self.found / self.expected - 1)


@dataclass
class CaseOutcome:
    name: str
    expected_verdict: str
    expected_failed_checks: list[str]
    edition: str = ""
    cycle: str = ""
    verdict: str = ""
    failed_checks: list[str] = field(default_factory=list)
    comparisons: list[Comparison] = field(default_factory=list)
    unconfirmed: list[str] = field(default_factory=list)
    error: str = ""

    @property
    def simulated(self) -> bool:
        """All are, but for the worked examples of a publication."""
        return "published" not in self.name

    @property
    def differences(self) -> list[str]:
        if self.error:
            return [self.error]
        sentence = _("{name} is {found}, expected {expected}")
        found = [
            sentence.format(name=c.name, found=c.found, expected=c.expected) for c in self.comparisons if not c.agrees
        ]
        if self.verdict != self.expected_verdict:
            sentence = _("the verdict is {found}, expected {expected}")
            found.append(sentence.format(found=self.verdict, expected=self.expected_verdict))
        if self.failed_checks != self.expected_failed_checks:
            sentence = _("the failed checks are {found}, expected {expected}")
            found.append(sentence.format(found=self.failed_checks, expected=self.expected_failed_checks))
        return found


def case_files(folder: Path = CASES) -> list[Path]:
    return sorted(folder.rglob("*.expected"))


def run_case(path: Path) -> CaseOutcome:
    expected = json.loads(path.read_text(encoding="utf-8"))
    name = f"{path.parent.name}/{path.stem}"
    outcome = CaseOutcome(name, expected.get("verdict", _REFUSED), expected.get("failed_checks", []))
    try:
        loaded = load_record(path.with_suffix(".json"))
        result = evaluate(loaded.record, log=loaded.log)
    except RecordError as error:
        if "message" in expected and all(words in str(error) for words in expected["message"]):
            outcome.verdict = _REFUSED
        else:
            outcome.error = _("refused: {reason}").format(reason=error)
        return outcome
    outcome.edition, outcome.cycle, outcome.verdict = result.edition, result.cycle, result.verdict
    outcome.failed_checks = sorted({check.id for check in result.checks if check.status == "fail"})
    outcome.unconfirmed = result.unconfirmed
    found = result.as_dict()
    for key in ("measured", "final", "limits", "details"):
        outcome.comparisons += _compare(key, expected.get(key, {}), found[key], expected.get("tolerance", 0))
    return outcome


def _compare(name: str, expected: Any, found: Any, tolerance: float) -> Iterator[Comparison]:
    if isinstance(expected, list):
        expected, found = dict(enumerate(expected)), dict(enumerate(found if isinstance(found, list) else ()))
    if isinstance(expected, dict):
        for key, value in expected.items():
            inner = found.get(key) if isinstance(found, dict) else None
            yield from _compare(f"{name}.{key}", value, inner, tolerance)
        return
    scale = max(abs(expected), _INTERCEPT_SCALE if name.endswith("intercept") else 0)
    yield Comparison(name, expected, found if isinstance(found, int | float) else None, tolerance * scale)
