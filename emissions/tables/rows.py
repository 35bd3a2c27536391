"""Which rows below the headings are data. Those that are not are remembered, for the notes."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field

from emissions.language import gettext as _
from emissions.tables.cells import is_blank, is_number, marked_mode_in, mode_in, text_of
from emissions.tables.grid import Row, letters
from emissions.tables.layout import Layout, without_comment_mark
from emissions.tables.units import find_unit

_TOTALS = re.compile(r"(grand |sub)?totals?|sum|summe|gesamt|somme|totale|suma|итого|合计|合計|[σ∑]", re.I)
_SUMMARIES = re.compile(
    rf"{_TOTALS.pattern}|(weighted )?(mean|average|avg|total|sum)|weighted|min(imum)?|max(imum)?"
    r"|mittel(wert)?|gewichtet|moyenne|media|[ø⌀]",
    re.I,
)
# A longer label has only these and fillers: "Mean of the repeat" is asked about.
_SUMMARY_WORDS = re.compile(rf"{_SUMMARIES.pattern}|results?|limits?|ergebnis|grenzwert|résultat", re.I)
_FOOTNOTE = re.compile(r"[*†‡¹²³⁴]|\(?\w\)\s|(notes?|remarks?|source|anmerkung|hinweis|remarque)\s*:", re.I)
_FILLERS = re.compile(r"values?|cycle|test|of|all|the|modes|\d+-mode", re.I)

_ON_REQUEST = _("Left out on request: {places}.")
_COMMENT = _("Left out as comments or text: {places}.")
_SUMMARY = _("Left out as totals or results: {places}.")
_HEADINGS = _("Left out as repeated headings or units: {places}.")


def label_of(row: Row) -> str:
    return next((text_of(cell) for cell in row.cells if not is_blank(cell)), "")


@dataclass
class RowFilter:
    layout: Layout
    # The indices of the columns that are read, and of those among them that hold numbers.
    used: Collection[int]
    numeric: Collection[int]
    is_numeric: bool
    skip: Collection[int | str]
    mode_column: int | None = None
    # By row number: the note's sentence, and the row's first words.
    left_out: dict[int, tuple[str, str]] = field(default_factory=dict)

    def key(self, number: int) -> int | str:
        """How a map names the row: by its column's letter if the table is turned."""
        return letters(number - 1) if self.layout.grid.transposed else number

    def _leave_out(self, row: Row, sentence: str) -> bool:
        """Note the row as left out for the reason in `sentence`. False if that is empty."""
        if sentence:
            self.left_out[row.number] = sentence, label_of(row)
        return bool(sentence)

    def is_data(self, row: Row) -> bool:
        """True unless the row is a comment, a totals row, the headings again, or one that the map skips."""
        first = label_of(row)
        return bool(first) and row.number >= self.layout.start and not self._leave_out(row, self._why_not(row, first))

    def _why_not(self, row: Row, first: str) -> str:
        if self.skip and self.key(row.number) in self.skip:
            return _ON_REQUEST
        if is_number(first):
            return ""
        texts = _texts(row)
        if any(other and texts == _texts(other) for other in (self.layout.headings, self.layout.units)):
            return _HEADINGS
        if _FOOTNOTE.match(first) and len(texts) == 1:
            return _COMMENT
        if first.startswith(("# ", "//")) or first == "#":
            # A row of readings behind a comment mark may still be one that counts.
            numbers = sum(is_number(row.cell(at)) for at in self.numeric)
            return "" if numbers > 1 and 2 * numbers > len(self.numeric) else _COMMENT
        # In a listing "Max" may be a name, and beside a mode's number it may be the load.
        labels = _SUMMARIES if self.is_numeric and not self._names_a_mode(row) else _TOTALS
        return _SUMMARY if labels.fullmatch(first.rstrip(":.")) else ""

    def is_remark(self, row: Row) -> bool:
        """True for words below or between the rows of a table of numbers, such as a signature."""
        filled = list(dict.fromkeys(cell for at in self.used if not is_blank(cell := row.cell(at))))
        if not filled or not self.is_numeric:
            return self._leave_out(row, "" if filled else _COMMENT)
        worded = [cell for cell in filled if isinstance(cell, str) and re.search(r"[^\W\d_]{2}|[-=_]{3}", cell)]
        has_label = bool(worded) and mode_in(worded[0]) is None and not worded[0].upper().startswith("#N")
        # Other units or headings would change the meaning of the rows below them.
        is_short = len(filled) < max(len(self.used), 2) and len(filled) <= max(len(self.used) / 2, 2)
        has_values = any(is_number(cell) or find_unit(text_of(cell)) for cell in filled)
        return self._leave_out(row, _COMMENT if has_label and is_short and not has_values else "")

    def is_footer(self, row: Row) -> bool:
        """True if a row that names no mode is a result, or a label with one value beside it."""
        label = label_of(row)
        words = [word for word in re.findall(r"[\w-]+", label) if not _FILLERS.fullmatch(word)]
        if words and all(map(_SUMMARY_WORDS.fullmatch, words)):
            return self._leave_out(row, _SUMMARY)
        filled = [at for at, cell in enumerate(row.cells) if not is_blank(cell)]
        numbers = sum(map(is_number, row.cells))
        is_short = filled[-1] - filled[0] <= len(filled) and 2 * len(filled) <= len(self.used)
        has_units = not numbers and any(find_unit(text_of(cell)) for cell in row.cells)
        is_text = is_short and numbers < 2 and not has_units and not re.search(r"\d", label)
        return self._leave_out(row, _COMMENT if is_text else "")

    def misplaced(self) -> list[Row]:
        """Rows above the headings that look like a mode's. A row that numbers the channels has no decimals."""
        return [
            row
            for row in self.layout.grid.head
            if row.number < self.layout.headings.number
            and self.key(row.number) not in self.skip
            and self._names_a_mode(row)
            and label_of(row)[0].isdigit()
            and 2 * sum(is_number(row.cell(at)) for at in self.used) > len(self.used)
            and any(re.fullmatch(r"\d+[.,]\d*[1-9]\d*", text_of(row.cell(at))) for at in self.used)
        ]

    def _names_a_mode(self, row: Row) -> bool:
        cell = None if self.mode_column is None else row.cell(self.mode_column)
        return bool(marked_mode_in(cell) or re.fullmatch(r"[1-9]\d?", text_of(cell)))


def _texts(row: Row) -> list[str]:
    return [text for text in map(text_of, without_comment_mark(row).cells) if text]
