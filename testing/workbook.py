"""A result with all its intermediate values as a workbook, to lay beside the laboratory's own sheet."""

from collections.abc import Iterator, Sequence
from typing import Any

from django.utils.translation import gettext as _

from testing.models import TestResult
from testing.origins import source_in_words
from testing.presenting.results import beside
from testing.presenting.workings import Trace, workings
from testing.record_paths import declaration_of, in_words, label_of, values_by_place

Rows = Iterator[Sequence[Any]]


def sheets_of(result: TestResult) -> list[dict[str, Any]]:
    """As plain JSON, which a report freezes. Numbers are unrounded."""
    trace = result.workings.trace
    shown = workings(trace)
    sheets = [
        (_("Result"), _result_rows(result)),
        (_("Checks"), _check_rows(result)),
        *((table["title"], _point_rows(table, trace)) for table in shown["tables"]),
        (_("Whole cycle"), _step_rows(shown["cycle"], trace)),
        (_("Legal values"), _step_rows(shown["legal"], trace)),
        (_("Record"), _record_rows(result)),
    ]
    return [{"title": title, "rows": [list(row) for row in rows]} for title, rows in sheets]


def _marked(row: dict[str, Any]) -> str:
    return f"{row['label']} †" if row["unconfirmed"] else str(row["label"])


def _result_rows(result: TestResult) -> Rows:
    data, version = result.data, result.version
    yield _("Pollutant"), _("Unit"), _("Measured"), _("Final"), _("Limit")
    for name in data["measured"] | data["final"]:
        yield name, data["units"].get(name), *(data[key].get(name) for key in ("measured", "final", "limits"))
    for row in beside(data["details"]):
        yield row["name"], row["unit"], data["details"][row["key"]]
    yield ()
    yield _("Verdict"), result.get_verdict_display()
    yield _("Test"), version.test.number
    yield _("Title"), version.test.title
    yield _("Record version"), version.number
    yield _("Edition"), data["edition"]
    yield _("Cycle"), data["cycle"]
    yield _("Calculator version"), data["calculator_version"]
    for note in data["unconfirmed"]:
        yield _("† Unconfirmed"), note
    for note in data.get("notes", ()):
        yield _("Reading note"), note


def _check_rows(result: TestResult) -> Rows:
    yield _("Check"), _("Id"), _("Status"), _("Mode"), _("Finding"), _("Paragraph")
    for check in result.data["checks"]:
        yield [check[key] for key in ("title", "id", "status", "mode", "message", "clause")]


def _point_rows(table: dict[str, Any], trace: Trace) -> Rows:
    yield _("Quantity"), _("Symbol"), _("Unit"), *table["points"], _("Formula"), _("Paragraph")
    for row in table["rows"]:
        values = (trace[cell["id"]]["value"] if cell else None for cell in row["cells"])
        yield _marked(row), row["symbol"], row["unit"], *values, "; ".join(row["formulas"]), row["clause"]


def _step_rows(steps: list[dict[str, Any]], trace: Trace) -> Rows:
    yield _("Quantity"), _("Symbol"), _("Unit"), _("Value"), _("Formula"), _("With the values put in"), _("Paragraph")
    for step in steps:
        value = trace[step["id"]]["value"]
        yield _marked(step), step["symbol"], step["unit"], value, step["formula"], step["substituted"], step["clause"]


def _record_rows(result: TestResult) -> Rows:
    record, origins = result.version.record, result.version.origins
    yield _("Field"), _("Place"), _("Value"), _("From")
    for place, value in values_by_place(record).items():
        if isinstance(value, list) and value and isinstance(value[0], list):
            # A curve may be longer than a cell can hold.
            label, source = label_of(record, place), source_in_words(origins.get(place, {}))
            yield from ((label, f"{place}.{index}", in_words(point), source) for index, point in enumerate(value))
            continue
        shown = value if type(value) in (int, float) else in_words(value, declaration_of(record, place))
        yield label_of(record, place), place, shown, source_in_words(origins.get(place, {}))
