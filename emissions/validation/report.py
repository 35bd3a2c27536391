"""A validation as one self-contained page, to print and file."""

from collections.abc import Iterable, Iterator, Sequence
from html import escape
from pathlib import Path

from emissions.checks.titles import TITLES
from emissions.language import LANGUAGE
from emissions.language import gettext as _
from emissions.validation.published import SOURCE, STAGE_V_SOURCE
from emissions.validation.reference_cases import CaseOutcome, Comparison
from emissions.validation.run import CASES_DIGEST, SOURCE_DIGEST, Validation

_STYLE = Path(__file__).with_name("report.css")
_SOFTWARE = {
    "Calculator": _("Calculator"),
    SOURCE_DIGEST: _("SHA-256 of the calculator's source"),
    CASES_DIGEST: _("SHA-256 of the reference cases"),
    "Libraries": _("Libraries"),
    "System": _("System"),
}
_VERDICTS = {"pass": _("pass"), "fail": _("fail"), "invalid": _("invalid")}
_COMPARED = (_("Calculated"), _("Tolerance"), _("Outcome"))


def validation_report(validation: Validation) -> str:
    title = _("Typemark validation report, {date}").format(date=f"{validation.run_at:%Y-%m-%d}")
    body = "\n".join([*_opening(validation), *_results(validation), *_annex(validation.cases)])
    return (
        f'<!doctype html>\n<html lang="{escape(LANGUAGE)}">\n<head>\n<meta charset="utf-8">\n'
        f'<meta name="viewport" content="width=device-width, initial-scale=1">\n{_tag("title", title)}\n'
        f"<style>\n{_STYLE.read_text(encoding='utf-8')}</style>\n</head>\n"
        f"<body>\n<main>\n{body}\n</main>\n</body>\n</html>\n"
    )


def _opening(validation: Validation) -> Iterator[str]:
    cases, run_at = validation.cases, validation.run_at
    yield _tag("h1", _("Validation report: Typemark's emission calculations"))
    yield _tag("p", _("Run on {date} at {time} UTC.").format(date=f"{run_at:%Y-%m-%d}", time=f"{run_at:%H:%M}"))
    outcome = _("Passed.") if validation.passed else _("FAILED.")
    yield f'<p class="outcome">{_tag("strong", outcome)} {escape(validation.tally)}</p>'
    yield _tag("h2", _("1. Software validated"))
    software = (_row((_SOFTWARE.get(name, name), value)) for name, value in validation.software.items())
    yield f"<table>{''.join(software)}</table>"
    yield _tag("h2", _("2. Method and limits"))
    method = _(
        "Each reference case is a test record with the results of a separate calculation. It was evaluated by the "
        "function that the application and the command line use. A case agrees when every value lies within its "
        "tolerance, and the verdict and the failed checks are the same. Many cases are meant to fail or to be invalid."
    )
    yield _tag("p", method)
    simulated = _("{simulated} of the {count} cases are simulated: no engine was measured for them.").format(
        simulated=sum(case.simulated for case in cases), count=len(cases)
    )
    limits = _(
        "They show that the formulas are applied as Typemark reads the legal texts. They do not validate a "
        "laboratory's instruments, its transfer of data, or a method that no case uses. For its ISO/IEC 17025 records "
        "a laboratory should also compare one of its own tests for each method it runs."
    )
    yield f"<p>{_tag('strong', simulated)} {escape(limits)}</p>"


def _results(validation: Validation) -> Iterator[str]:
    yield _tag("h2", _("3. Published figures"))
    yield _tag("p", _("From the worked examples of UN Regulation No. 49 ({source}).").format(source=SOURCE))
    yield _tag("p", _("Those for Stage V are from {source}.").format(source=STAGE_V_SOURCE))
    yield _table("figures", (_("Figure"), _("Published"), *_COMPARED), map(_compared, validation.figures))
    yield _tag("h2", _("4. Reference cases"))
    headings = _("Case"), _("Edition and cycle"), _("Data"), _("Verdict (failed checks)")
    yield _table("cases", (*headings, _("Largest relative deviation"), _("Outcome")), map(_case, validation.cases))
    yield _tag("h2", _("5. Values not confirmed against the official publication"))
    yield _tag("p", _("A result that rests on one of these says so."))
    yield f"<ul>{''.join(_tag('li', f'{text} †') for text in validation.unconfirmed)}</ul>"
    yield _tag("h2", _("6. Review by the laboratory"))
    signature = _row((_("Name"), _("Date"), _("Signature")))
    yield f'<table class="signature">{signature}</table>'


def _annex(cases: Iterable[CaseOutcome]) -> Iterator[str]:
    yield f'<h2 class="annex">{escape(_("Annex: every value compared"))}</h2>'
    groups = (
        f'<tbody><tr><th colspan="5" scope="rowgroup">{escape(case.name)}</th></tr>'
        f"{''.join(map(_compared, case.comparisons))}</tbody>"
        for case in cases
    )
    yield _table("values", (_("Value"), _("Expected"), *_COMPARED), groups)


def _tag(name: str, text: str) -> str:
    return f"<{name}>{escape(text)}</{name}>"


def _table(kind: str, headings: Sequence[str], rows: Iterable[str]) -> str:
    head = "".join(_tag("th", heading) for heading in headings)
    return f'<table class="{kind}"><thead><tr>{head}</tr></thead>\n{"".join(rows)}</table>'


def _row(cells: Sequence[str], *, agrees: bool = True) -> str:
    return ("<tr>" if agrees else '<tr class="differs">') + "".join(_tag("td", cell) for cell in cells) + "</tr>\n"


def _compared(value: Comparison) -> str:
    found = _("none") if value.found is None else f"{value.found:.8g}"
    outcome = _("agrees") if value.agrees else _("DIFFERS")
    return _row((value.name, f"{value.expected:.8g}", found, f"{value.tolerance:.2g}", outcome), agrees=value.agrees)


def _case(case: CaseOutcome) -> str:
    largest = max((value.relative_deviation or 0 for value in case.comparisons), default=0)
    failed = "; ".join(TITLES.get(check, check) for check in case.failed_checks)
    cells = (
        case.name,
        f"{case.edition} {case.cycle}",
        _("simulated") if case.simulated else _("published"),
        _VERDICTS.get(case.verdict, "") + (f" ({failed})" if failed else ""),
        f"{largest:.1e}",
        _("DIFFERS") + ": " + "; ".join(case.differences) if case.differences else _("agrees"),
    )
    return _row(cells, agrees=not case.differences)
