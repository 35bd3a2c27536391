"""A number typed with the wrong mark, which the file's decimal mark would make a thousand times too large or small."""

from collections.abc import Iterator, Mapping
from contextlib import suppress

from emissions.language import gettext as _
from emissions.tables.cells import Cell, CellError, Mark, is_doubtful, mark_shown_by, number_in, quoted, text_of

# A value is unlike its column at a hundred times beyond the rest, and like it at up to three times.
_UNLIKE, _LIKE = 100, 3


def slips_in(column: Mapping[int, Cell], mark: Mark | None, *, is_stated: bool = False) -> Iterator[tuple[int, str]]:
    """Each such cell's row, with the end of the sentence "The cell …".

    >>> [row for row, _what in slips_in({2: "2200", 3: "2,199", 4: "800", 5: "0"}, ",")]
    [3]
    >>> list(slips_in({2: "2200,5", 3: "2,199"}, ","))
    []
    """
    doubtful = {row: cell for row, cell in column.items() if is_doubtful(cell)}
    if mark is None or not doubtful:
        return
    sizes = {}
    for row, cell in column.items():
        with suppress(CellError):
            sizes[row] = abs(number_in(cell, mark))
    thousands = {row for row, cell in doubtful.items() if mark not in text_of(cell)}
    plain = [size for row, size in sizes.items() if size and row not in doubtful]
    highest = max((size for row, size in sizes.items() if row not in thousands), default=0)
    # Where the column has decimals, a small value among large ones is an idle reading. A stated mark is believed.
    has_whole_numbers = plain and not is_stated and not any(map(mark_shown_by, column.values()))

    def is_slip(row: int) -> bool:
        if row in thousands:
            return 0 < highest * _UNLIKE < sizes[row]
        return bool(has_whole_numbers) and sizes[row] * _UNLIKE < min(plain) and 1000 * sizes[row] <= _LIKE * highest

    for row, cell in doubtful.items():
        if is_slip(row):
            whole = text_of(cell).replace(".", "").replace(",", "")
            what = _(
                "holds the ambiguous {cell}, which by the file's decimal mark is far from the rest of its column. "
                "Write {whole} or {decimal}"
            )
            yield row, what.format(cell=quoted(cell), whole=whole, decimal=f"{whole[:-3]}{mark}{whole[-3:]}0")
