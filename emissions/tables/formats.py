"""Opens a file as grids of cells. Its content tells the format, because exports often have the wrong extension."""

from collections.abc import Iterable, Iterator

from emissions.language import gettext as _
from emissions.problems import RecordError, listing, refusal
from emissions.tables.cells import quoted
from emissions.tables.channels import ChannelMap
from emissions.tables.delimited import text_grids
from emissions.tables.encodings import decode
from emissions.tables.grid import LARGEST_FILE_BYTES, Grid, some, too_large

_BINARY = {
    b"PK\x03\x04": "workbook",
    b"\xd0\xcf\x11\xe0": "workbook",
    b"MDF     ": "mdf",
    b"UnFinMF ": "mdf",
    b"TDSm": "tdms",
}
_FOREIGN = {
    b"%PDF": _("a PDF"),
    b"\x89PNG": _("a picture"),
    b"\xff\xd8\xff": _("a picture"),
    b"\x1f\x8b": _("a gzip archive"),
}


def open_grids(content: bytes, channels: ChannelMap, *, has_text: bool = False) -> list[Grid]:
    """A workbook's sheets, or a text's possible readings. With `has_text`, a number keeps the text that is shown."""
    if len(content) > LARGEST_FILE_BYTES:
        raise too_large(_("The file is too large: it has more than {limit} MB."), LARGEST_FILE_BYTES // 10**6)
    if what := next((name for start, name in _FOREIGN.items() if content.startswith(start)), None):
        raise refusal(
            "", _("The file is {what}, not a table. Export the values as CSV or as a workbook.").format(what=what)
        )
    kind = next((name for start, name in _BINARY.items() if content.startswith(start)), None)
    if kind is None:
        text, encoding = decode(content, channels.headings, channels.encoding)
        is_guess = not channels.encoding and not encoding.startswith("utf")
        notes = [_("The text is taken to be in the encoding {encoding}.").format(encoding=encoding)] if is_guess else []
        return _readable(text_grids(text, encoding, notes))
    from emissions.tables.workbook import binary_grids

    sheets = _readable(binary_grids(content, kind, has_text))
    names = [_sheet_name(grid) for grid in sheets]
    for at, grid in enumerate(sheets):
        if sheets[1:] or grid.hidden:
            grid.notes = [*_sheet_notes(names, at), *grid.notes]
    if channels.sheet is None:
        return sheets
    chosen = [grid for grid in sheets if grid.sheet.casefold() == channels.sheet.casefold()]
    if not chosen:
        offered = listing(f"“{grid.sheet}”" for grid in sheets)
        raise refusal(
            "$sheet", _("The file has no sheet “{sheet}”, only {names}.").format(sheet=channels.sheet, names=offered)
        )
    return chosen


def _sheet_name(grid: Grid) -> str:
    if grid.is_measurement:
        return f"{quoted(grid.sheet)} ({some([quoted(cell) for cell in grid.head[0].cells], 10)})"
    return _("{sheet} (hidden)").format(sheet=quoted(grid.sheet)) if grid.hidden else quoted(grid.sheet)


def _sheet_notes(names: list[str], read: int) -> Iterator[str]:
    yield _("The sheet {sheet} is read.").format(sheet=names[read])
    if others := names[:read] + names[read + 1 :]:
        yield _("Sheets that are not read: {sheets}.").format(sheets=some(others))


def _readable(grids: Iterable[Grid]) -> list[Grid]:
    """The grids that have rows. One that cannot be split under its separator is dropped."""
    found: list[Grid] = []
    errors = []
    for grid in grids:
        try:
            found += [grid] if grid.head else []
        except RecordError as error:
            errors.append(error)
    # Spaces alone read any text, and would hide why its real separator failed.
    if errors and all(grid.is_aligned for grid in found):
        raise errors[0]
    if not found:
        raise refusal("", _("The file is empty."))
    return found
