"""Text with separators. It is taken apart block by block, so that a long log is never held as cells."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from emissions.language import gettext as _
from emissions.problems import refusal
from emissions.tables.cells import Cell
from emissions.tables.grid import MOST_COLUMNS, MOST_ROWS, Grid, Row, too_large

# In the order in which they win a tie. Two spaces stand for columns aligned with two or more.
SEPARATORS = {
    "\t": _("tabs"),
    ";": _("semicolons"),
    "|": _("bars"),
    ",": _("commas"),
    "  ": _("spaces"),
    " ": _("spaces"),
}
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.I)
# A bracketed unit belongs to the word before it.
_WORD = re.compile(r'"([^"]*)"|((?:\[[^\]]{0,40}\]|\S)+(?: ?[\[(][^\])]{0,40}[\])])?)')
_WORD_OR_UNIT = re.compile(r"[\[(][^\])]{0,40}[\])]|\S+")
_SEGMENT_HEADER = re.compile(
    r"^(?:Notes[\t,].*\n)?Channels[\t,](?:.*\n){1,100}?\*{3}End_of_Header\*{3}.*(?:\nX_Value[\t,].*)?", re.M
)
_NAMES_AND_UNITS = re.compile(r"^(?:[XY]_Unit_Label|X_Value)[\t,].*", re.M)
_FIRST_BLOCK, _LARGEST_BLOCK = 2_048, 131_072
_LONGEST_LINE = 1_000_000


@dataclass(eq=False)
class Delimited(Grid):
    text: str
    lines: int
    separator: str
    form: str
    notes: Sequence[str] = ()

    def blocks(self, short: int = 0, largest: int = _LARGEST_BLOCK) -> Iterator[str]:
        """Whole rows, without the last line end. The first `short` blocks have one row each."""
        text, start, size = self.text, 0, _FIRST_BLOCK
        while start < len(text):
            end, short = self._line_end(start + (0 if short > 0 else size)), short - 1
            if text.find('"', start, end) >= 0:
                end = self._outside_quotes(start, end)
            if end - start > size + _LONGEST_LINE:
                raise too_large(_("A row has more than {limit} characters."), _LONGEST_LINE)
            yield text[start:end]
            start, size = end + 1, min(8 * size, largest)

    def _line_end(self, at: int) -> int:
        end = self.text.find("\n", at)
        return end if end >= 0 else len(self.text) - self.text.endswith("\n")

    def _outside_quotes(self, start: int, end: int) -> int:
        quotes, further = self.text.count('"', start, end), end
        for _line in range(100):
            if quotes % 2 == 0:
                return further
            start, further = further, self._line_end(further + 1)
            quotes += self.text.count('"', start, further)
        return end

    def split(self, block: str, first: int) -> list[Row]:
        """A block's rows, the empty ones too."""
        cells: list[Sequence[Cell]] = []
        if self.is_aligned:
            cells = [list(self._words(line)) for line in block.split("\n")]
        else:
            try:
                for row in csv.reader(io.StringIO(block + "\n"), delimiter=self.separator, skipinitialspace=True):
                    cells.append(row)
            except csv.Error:
                row_number = first + len(cells)
                message = _("Row {row_number} has an endless cell, or a quotation mark that is never closed.").format(
                    row_number=row_number
                )
                raise refusal("", message) from None
        if max(map(len, cells), default=0) > MOST_COLUMNS:
            raise too_large(_("The file has more than {limit} columns."), MOST_COLUMNS)
        return [Row(number, row) for number, row in enumerate(cells, first)]

    def _words(self, line: str) -> list[str]:
        if self.separator == "  ":
            return re.split(r"\s{2,}", line.strip())
        if line.lstrip().startswith(("[", "(", "- ")):
            return _WORD_OR_UNIT.findall(line)
        return [quoted or word for quoted, word in _WORD.findall(line)]

    def rows(self, start: int = 1) -> Iterator[Row]:
        first = 1
        # Most callers want the first rows only, so little is split ahead of them.
        for block in self.blocks(largest=2 * _FIRST_BLOCK):
            rows = self.split(block, first)
            yield from (row for row in rows if row.number >= start and not row.is_empty)
            first += len(rows)


def text_grids(text: str, encoding: str, notes: Sequence[str] = ()) -> list[Delimited]:
    """One reading of the text for each separator that it may have."""
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    sample = text[:65_536]
    if "\x00" in sample:
        raise refusal("", _("The file is no table. Save it as CSV, text, XLSX, XLS, ODS, MDF or TDMS."))
    if sample.lstrip()[:9].lower().startswith(("<?xml", "<html", "<!doctype", "<table")):
        raise refusal("", _("The file is a web page or XML, whatever its name says. Save it as XLSX or CSV."))
    lines = _line_ends(text) + 1
    if lines > MOST_ROWS:
        raise too_large(_("The file has more than {limit} rows."), MOST_ROWS)
    separators = [separator for separator in SEPARATORS if separator in sample] or [","]
    if (declared := _DECLARED.match(text)) and declared[1] != '"':
        separators, text = [declared[1]], text[declared.end() - 1 :]
    if text.startswith("LabVIEW Measurement"):
        text, segments = _as_one_segment(text)
        if segments:
            notes = [*notes, _("The LabVIEW file's {count} segments are read as one table.").format(count=segments + 1)]
    form = _("{encoding} text with {separators}")
    return [
        Delimited(text, lines, each, form.format(encoding=encoding, separators=SEPARATORS.get(each, each)), notes)
        for each in separators
    ]


def _line_ends(text: str) -> int:
    """Several times as fast as `str.count`."""
    pieces = (text[at : at + _LARGEST_BLOCK].encode(errors="replace") for at in range(0, len(text), _LARGEST_BLOCK))
    return sum(int(np.count_nonzero(np.frombuffer(piece, np.uint8) == ord("\n"))) for piece in pieces)


def _as_one_segment(text: str) -> tuple[str, int]:
    """A LabVIEW file's text with its later segment headers blanked, and the number of those headers."""
    if (first := _SEGMENT_HEADER.search(text)) is None:
        return text, 0
    stated = {line.rstrip("\t,") for line in _NAMES_AND_UNITS.findall(first[0])}

    def emptied(header: re.Match[str]) -> str:
        if not stated.issuperset(line.rstrip("\t,") for line in _NAMES_AND_UNITS.findall(header[0])):
            message = _("The segment in row {row} has other channels or units than the first. Export them apart.")
            raise refusal("", message.format(row=text.count("\n", 0, first.end() + header.start()) + 1))
        return "\n" * header[0].count("\n")

    rest, count = _SEGMENT_HEADER.subn(emptied, text[first.end() :])
    return text[: first.end()] + rest, count
