"""Headings that the user has pointed out, in one row or several."""

from collections.abc import Sequence

from emissions.tables.cells import text_of
from emissions.tables.grid import Row


def joined(rows: Sequence[Row]) -> Row:
    """One heading for each column. A heading also stands over the sub-headings to its right that have none.

    >>> joined([Row(1, ["Model", "Fuel", None, "Speed"]), Row(2, [None, "peak", "rated"])]).cells
    ['Model', 'Fuel peak', 'Fuel rated', 'Speed']
    """
    columns: list[list[str]] = []
    for at in range(max(len(row.cells) for row in rows)):
        words = [text_of(row.cell(at)) for row in rows]
        first = next((level for level, word in enumerate(words) if word), 0)
        if columns and columns[-1][first]:
            words[:first] = columns[-1][:first]
        columns.append(words)
    return Row(rows[0].number, [" ".join(filter(None, words)) for words in columns])
