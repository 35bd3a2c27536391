"""WeasyPrint's time goes by the line, and by each change of font or script. A long text must not have too many."""

import operator
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from itertools import repeat
from statistics import fmean
from typing import Any

from reports.rendering.typefaces import DEJAVU, INTER, letter_widths

# Longer than a hash or a check address.
_LONG_WORD = re.compile(r"[^ \t\n]{81,}")
# Longer than a number.
_WIDE_WORD = re.compile(r"[^ \t\n]{13,}|[^\x00-\x7f]{7,}")
_PIECE = re.compile(".{6}(?=(.))")
_LONG_TEXT = 190
_MOST_LETTERS_PER_WORD_OF_PROSE = 18
# Pango breaks at these whatever the style says, and WeasyPrint then hardly advances.
_OTHER_LINE_END = re.compile("\r\n?|[\u2028\u2029]")
_MOST_LINES = 40
_NOT_TEXT = ("head", "{http://www.w3.org/2000/svg}svg")

# The letters of prose are 0.5 em wide on average, and 0.7 em in Cyrillic capitals.
_USUAL_EM, _WIDE_EM = 0.5, 0.75
# The typeface that has most letters.
_ONE_FONT = f'font-family: "{DEJAVU}"'
_SMALL_PRINT = "font-size: 5.5pt; orphans: 1; widows: 1"


def ease(element: Any, has_few_lines: bool = False) -> None:
    """Let an overlong word break anywhere, and run the lines of a `.few-lines` element together if they are many.

    A long text of wide signs, or of letters that keep changing font or script, becomes small print.
    """
    has_few_lines = has_few_lines or "few-lines" in element.get("class", "").split()
    if style := _cheaper_style([element.text, *(child.tail for child in element)]):
        element.set("style", f"{element.get('style', '')}; {style}")
    is_small = _SMALL_PRINT in style
    element.text = _eased(element.text, has_few_lines, is_small)
    for child in element:
        if child.tag not in _NOT_TEXT:
            ease(child, has_few_lines)
        child.tail = _eased(child.tail, has_few_lines, is_small)


def _eased(text: str | None, has_few_lines: bool, is_small: bool) -> str | None:
    if not text:
        return text
    text = _OTHER_LINE_END.sub("\n", text)
    if has_few_lines and text.count("\n") > _MOST_LINES:
        text = " / ".join(line for line in text.split("\n") if line.strip())
    # Many wide words would leave the lines half empty.
    has_wide_words = len(text) >= _LONG_TEXT and (
        is_small or len(text.strip()) > _MOST_LETTERS_PER_WORD_OF_PROSE * len(text.split())
    )
    return (_WIDE_WORD if has_wide_words else _LONG_WORD).sub(lambda word: _PIECE.sub(_breakable, word[0]), text)


def _breakable(piece: re.Match[str]) -> str:
    """A letter keeps its accents and vowel signs, unless they are a pile."""
    goes_on = _is_mark(piece[1]) and not all(map(_is_mark, piece[0]))
    return piece[0] if goes_on else f"{piece[0]}\N{ZERO WIDTH SPACE}"


def _is_mark(letter: str) -> bool:
    return unicodedata.category(letter).startswith("M")


def _cheaper_style(texts: Iterable[str | None]) -> str:
    """Vietnamese prose changes font at about every third letter. It gets one font, and keeps its size."""
    text = " ".join("".join(filter(None, texts)).split())
    if len(text) < _LONG_TEXT:
        return ""
    in_inter = list(map(letter_widths(INTER).__contains__, text.replace(" ", "")))
    scripts = list(map(_script_of, filter(str.isalpha, text)))
    changes = max(sum(map(operator.ne, each, each[1:])) for each in (in_inter, scripts)) / len(text)
    if changes > 0.45 or fmean(map(letter_widths(DEJAVU).get, text, repeat(_USUAL_EM))) > _WIDE_EM:
        return f"{_ONE_FONT}; {_SMALL_PRINT}"
    # Inter takes twice as long to stack accents.
    accents = sum(map(bool, map(unicodedata.combining, text))) / len(text)
    return _ONE_FONT if changes > 0.15 or accents > 0.3 else ""


@lru_cache(maxsize=4096)
def _script_of(letter: str) -> str:
    """Japanese prose mixes three scripts, which count as one."""
    is_wide = unicodedata.east_asian_width(letter) == "W"
    return "CJK" if is_wide else unicodedata.name(letter, "").partition(" ")[0]
