"""Templates: an empty table for a cycle and method, which the reader takes back without a map."""

import csv
import io
from collections.abc import Sequence
from typing import Any

from emissions.editions import Cycle, find_edition
from emissions.entry import control_point_columns, mode_columns
from emissions.language import gettext as _
from emissions.problems import refusal
from emissions.procedures import procedure_for
from emissions.record.draft import Draft, text_in
from emissions.tables.fields import LOG_FIELDS, MODE, Field

# The one column of a blank table that is there for people only.
GUIDE = "test point"
_HEADING_ROWS = 4

Rows = list[list[Any]]


def heading_rows(title: str, fields: Sequence[Field]) -> Rows:
    """A title, the labels, the field names and the units."""
    return [[title], *([getattr(field, part) for field in fields] for part in ("label", "name", "unit"))]


def blank_rows(draft: Draft) -> Rows:
    """The headings, then a row for each mode."""
    edition = find_edition(draft.get("edition"))
    cycle = edition.cycles.get(text_in(draft, "cycle")) if edition else None
    if edition is None or cycle is None:
        raise refusal("cycle", _("Choose an edition and one of its cycles."))
    title = _("{cycle} test under {edition}. Leave a column empty if it was not measured.")
    title = title.format(cycle=cycle.name, edition=edition.name)
    if logs := procedure_for(cycle).logs:
        fields = {field.name: field for field in LOG_FIELDS}
        return heading_rows(title, [fields[name] for name in logs.blank_columns])
    offered = {field.name: field for field in (*control_point_columns(draft), *mode_columns(draft)) if not field.rare}
    ordered = [offered.pop(field.name) for field in mode_columns(draft) if field.name in offered]
    columns = [MODE, Field(GUIDE, _("Speed and load"))]
    columns += [
        Field(field.name, f"{field.label}{' *' if field.required else ''}", field.unit)
        for field in (*ordered, *offered.values())
    ]
    rows = [[*row, *[None] * (len(columns) - 2)] for row in _points(cycle)]
    return [*heading_rows(" ".join((title, _("* is required."))), columns), *rows]


def _points(cycle: Cycle) -> Rows:
    modes: Rows = [
        [mode.number, f"{mode.speed} {mode.load_pct:g} %" if mode.load_pct else mode.speed] for mode in cycle.modes
    ]
    return modes + [[f"CP{number}", _("control point")] for number in range(1, int(cycle.control_points) + 1)]


def as_csv(rows: Rows) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    # Without the mark, Excel reads the units in the wrong encoding.
    return text.getvalue().encode("utf-8-sig")


def as_xlsx(rows: Rows, title: str = "", headings: int = _HEADING_ROWS, *, are_text: bool = False) -> bytes:
    """Of several `headings` rows the first is a title. Columns that `are_text` keep a number's leading zeros."""
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = title or _("Readings")
    for row in rows:
        sheet.append([None if cell == "" else cell for cell in row])
    labels, names = min(2, headings), min(3, headings)
    for column, name in enumerate(rows[names - 1], 1):
        whole = sheet.column_dimensions[get_column_letter(column)]
        whole.width = 20 if name == GUIDE else max(len(name) + 3, 12)
        if are_text:
            whole.number_format = "@"
        sheet.cell(names, column).font = Font(color="55626F")
        sheet.cell(labels, column).font = Font(bold=True)
        sheet.cell(labels, column).alignment = Alignment(wrap_text=True, vertical="bottom")
    sheet.freeze_panes = f"B{headings + 1}"
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
