"""Writing sheets of plain values as an XLSX workbook. openpyxl is imported late, since it slows every start."""

import io
from collections.abc import Iterable, Mapping, Sequence
from itertools import zip_longest
from typing import Any

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_NARROWEST, _WIDEST = 13, 60


def as_xlsx(sheets: Iterable[Mapping[str, Any]]) -> bytes:
    """Each sheet has a `title` and `rows`, of which the first is its head. Text is never a formula."""
    from openpyxl import Workbook

    book = Workbook(write_only=True)
    for sheet in sheets:
        _fill(book.create_sheet(sheet["title"][:31]), sheet["rows"])
    book.save(content := io.BytesIO())
    return content.getvalue()


def _fill(sheet: Any, rows: Sequence[Sequence[Any]]) -> None:
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    def text_cell(text: str, is_head: bool) -> Any:
        cell = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub("", text))
        cell.data_type = "s"
        if is_head:
            cell.font = Font(bold=True)
        return cell

    for number, column in enumerate(zip_longest(*rows), 1):
        longest = max((len(value) for value in column if isinstance(value, str)), default=0)
        sheet.column_dimensions[get_column_letter(number)].width = min(max(longest + 2, _NARROWEST), _WIDEST)
    sheet.freeze_panes = "B2"
    for number, row in enumerate(rows):
        sheet.append([text_cell(value, is_head=not number) if isinstance(value, str) else value for value in row])
