"""A file's format is told by its content: exports are often named for another."""

from emissions.language import gettext as _
from emissions.problems import RecordError, listing, refusal
from emissions.tables.channels import ChannelMap
from emissions.tables.delimited import text_grids
from emissions.tables.encodings import decode
from emissions.tables.grid import Grid
from emissions.tables.limits import check_size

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


def open_grids(content: bytes, channels: ChannelMap) -> list[Grid]:
    """A workbook's sheets, or a text's possible readings."""
    check_size(len(content))
    if what := next((name for start, name in _FOREIGN.items() if content.startswith(start)), None):
        raise refusal(
            "", _("The file is {what}, not a table. Export the values as CSV or as a workbook.").format(what=what)
        )
    kind = next((name for start, name in _BINARY.items() if content.startswith(start)), None)
    if kind is None:
        return _readable(text_grids(*decode(content, channels.headings, channels.encoding)))
    from emissions.tables.workbook import binary_grids

    sheets = _readable(binary_grids(content, kind))
    if channels.sheet is None:
        return sheets
    chosen = [grid for grid in sheets if grid.sheet.casefold() == channels.sheet.casefold()]
    if not chosen:
        names = listing(f"“{grid.sheet}”" for grid in sheets)
        raise refusal(
            "$sheet", _("The file has no sheet “{sheet}”, only {names}.").format(sheet=channels.sheet, names=names)
        )
    return chosen


def _readable(grids: list[Grid]) -> list[Grid]:
    """Under a wrong separator a text may not be readable at all."""
    found, errors = [], []
    for grid in grids:
        try:
            found += [grid] if grid.head else []
        except RecordError as error:
            errors.append(error)
    # Spaces alone read any text, and would hide why its real separator failed.
    if errors and all(grid.separator.startswith(" ") for grid in found):
        raise errors[0]
    if not found:
        raise refusal("", _("The file is empty."))
    return found
