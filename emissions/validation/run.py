"""One validation of this installation."""

import datetime
import hashlib
import platform
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from importlib.metadata import version
from pathlib import Path
from typing import Any

from emissions.editions.inventory import unconfirmed_values
from emissions.editions.r49_transient import (
    FULL_LOAD_DELETION_UNCONFIRMED,
    RANDOM_SPEED_UNCONFIRMED,
    SCHEDULE_UNCONFIRMED,
)
from emissions.language import gettext as _
from emissions.result import CALCULATOR_VERSION
from emissions.validation.published import published_figures
from emissions.validation.reference_cases import CASES, CaseOutcome, Comparison, case_files, run_case

# Keys of `software`, and so of the JSON.
SOURCE_DIGEST = "SHA-256 of the calculator's source"
CASES_DIGEST = "SHA-256 of the reference cases"

_LIBRARY = Path(__file__).parent.parent
_TRANSIENT_UNCONFIRMED = (SCHEDULE_UNCONFIRMED, FULL_LOAD_DELETION_UNCONFIRMED, RANDOM_SPEED_UNCONFIRMED)


@dataclass(frozen=True)
class Validation:
    run_at: datetime.datetime
    software: dict[str, str]
    cases: list[CaseOutcome]
    figures: list[Comparison]
    unconfirmed: list[str]

    @property
    def passed(self) -> bool:
        cases_agree = bool(self.cases) and not any(case.differences for case in self.cases)
        return cases_agree and all(figure.agrees for figure in self.figures)

    @property
    def tally(self) -> str:
        cases, figures = sum(not case.differences for case in self.cases), sum(f.agrees for f in self.figures)
        return _(
            "{cases} of {all_cases} reference cases and {figures} of {all_figures} published figures agree."
        ).format(cases=cases, all_cases=len(self.cases), figures=figures, all_figures=len(self.figures))

    def as_dict(self) -> dict[str, Any]:
        return {
            "passed": self.passed,
            "run_at": self.run_at.isoformat(),
            "software": self.software,
            "cases": [asdict(c) | {"simulated": c.simulated, "differences": c.differences} for c in self.cases],
            "published_figures": [asdict(figure) | {"agrees": figure.agrees} for figure in self.figures],
            "unconfirmed": self.unconfirmed,
        }


def validate(product_version: str, folder: Path = CASES) -> Validation:
    cases, figures = [run_case(path) for path in case_files(folder)], published_figures()
    software = {
        "Typemark": product_version,
        "Calculator": CALCULATOR_VERSION,
        SOURCE_DIGEST: _digest(_LIBRARY, _LIBRARY.rglob("*.py")),
        CASES_DIGEST: _digest(folder, folder.rglob("*.*")),
        "Python": platform.python_version(),
        "Libraries": ", ".join(f"{name} {version(name)}" for name in ("pydantic", "numpy", "PsychroLib")),
        "System": platform.platform(),
    }
    unconfirmed = dict.fromkeys(
        [*unconfirmed_values(), *_TRANSIENT_UNCONFIRMED, *(text for case in cases for text in case.unconfirmed)]
    )
    now = datetime.datetime.now(datetime.UTC).replace(microsecond=0)
    return Validation(now, software, cases, figures, list(unconfirmed))


def _digest(root: Path, paths: Iterable[Path]) -> str:
    digest = hashlib.sha256()
    for path in sorted(path for path in paths if path.is_file()):
        digest.update(path.relative_to(root).as_posix().encode() + hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()
