"""A validation as one self-contained page, to print and file."""

from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path
from string import Template

from emissions.validation.comparison import Comparison
from emissions.validation.published import SOURCE
from emissions.validation.reference_cases import CaseOutcome
from emissions.validation.run import Validation

_PAGE = Path(__file__).with_name("report.html")


def validation_report(validation: Validation) -> str:
    cases = validation.cases
    return Template(_PAGE.read_text(encoding="utf-8")).substitute(
        date=f"{validation.run_at:%Y-%m-%d}",
        time=f"{validation.run_at:%H:%M} UTC",
        outcome="Passed" if validation.passed else "FAILED",
        tally=validation.tally,
        simulated=f"{sum(case.simulated for case in cases)} of the {len(cases)}",
        software=_rows(validation.software.items()),
        source=escape(SOURCE),
        figures=_rows(map(_compared, validation.figures)),
        cases=_rows(map(_case, cases)),
        unconfirmed="".join(f"<li>{escape(text)} †</li>" for text in validation.unconfirmed),
        values="".join(
            f'<tbody><tr><th colspan="5" scope="rowgroup">{escape(case.name)}</th></tr>'
            f"{_rows(map(_compared, case.comparisons))}</tbody>"
            for case in cases
        ),
    )


def _rows(rows: Iterable[Sequence[str]]) -> str:
    return "\n".join("<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in row) + "</tr>" for row in rows)


def _compared(value: Comparison) -> tuple[str, ...]:
    found = "none" if value.found is None else f"{value.found:.8g}"
    return value.name, f"{value.expected:.8g}", found, f"{value.tolerance:.1e}", "agrees" if value.agrees else "DIFFERS"


def _case(case: CaseOutcome) -> tuple[str, ...]:
    largest = max((value.relative_deviation or 0 for value in case.comparisons), default=0)
    failed = f" ({', '.join(case.failed_checks)})" if case.failed_checks else ""
    return (
        case.name,
        f"{case.edition} {case.cycle}",
        "simulated" if case.simulated else "published",
        case.verdict + failed,
        f"{largest:.1e}",
        "DIFFERS: " + "; ".join(case.differences) if case.differences else "agrees",
    )
