"""To find where a line ends, WeasyPrint has Pango set several lines, or all the rest. Here it is given about one."""

from math import inf
from typing import Any, NamedTuple

from weasyprint.layout import inline
from weasyprint.text.line_break import split_first_line

from reports.rendering.typefaces import DEJAVU, letter_widths

_USUAL_LETTERS_PER_EM = 2.1
_SPARE, _SPARE_LETTERS = 1.1, 10


class Line(NamedTuple):
    """What `split_first_line` returns. `length` and `next_at` count bytes."""

    layout: Any
    length: int
    next_at: int | None
    width: float
    height: float
    baseline: float


def install() -> None:
    inline.split_first_line = first_line


def first_line(text: str, style: Any, context: Any, width: float | None, *args: Any, **kwargs: Any) -> Line:
    def split(start: str, room: float | None = width) -> Line:
        return Line(*split_first_line(start, style, context, room, *args, **kwargs))

    if not (width and 0 < width < inf) or style["white_space"] in ("pre", "nowrap"):
        return split(text)
    ems = width / style["font_size"]
    # What `long_text` sets in one font may end a line a word early, and so is measured once instead of twice.
    start = _surely_fitting(text, ems) if style["font_family"] == (DEJAVU,) else ""
    if start.strip(" ") and (line := split(start.rstrip(" "), None)).width <= width:
        return line._replace(next_at=len(start.encode()))
    # The line that WeasyPrint would find. It is guessed to hold about as many letters as the one before.
    shown = int(ems * getattr(context, "letters_per_em", _USUAL_LETTERS_PER_EM) * _SPARE) + _SPARE_LETTERS
    while shown < len(text):
        line = split(start := text[:shown])
        if line.next_at is not None and line.next_at < len(start.encode()):
            if line.width > width / 2:
                context.letters_per_em = len(line.layout.text) * style["font_size"] / line.width
            return line
        shown *= 2
    return split(text)


def _surely_fitting(text: str, ems: float) -> str:
    """Up to the last break within that width. Empty if the text or its paragraph ends sooner."""
    widths, end = letter_widths(DEJAVU), 0
    for at, letter in enumerate(text, 1):
        if letter == "\n":
            break
        if (ems := ems - widths.get(letter, 1)) < 0:
            return text[:end]
        if letter in " \N{ZERO WIDTH SPACE}":
            end = at
    return ""
