"""Reading a number from text, for files and forms alike. `static/testing/grid.js` follows it for a pasted block.

Only a number like `1,234` or `1.234` is doubtful: its mark may be a decimal one or group thousands. It is read where
the numbers around it decide, and is otherwise asked about.
"""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from math import isfinite
from typing import Literal

from emissions.language import gettext as _

Mark = Literal[".", ","]

_PLAIN = re.compile(r"[+-]?(?:\d+(?P<a>[.,])?\d*|(?P<b>[.,])\d+)(?:[eE][+-]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(?P<group>[.,' ])\d{3}(?:(?P=group)\d{3})*(?:(?P<mark>[.,])\d+)?", re.ASCII)
_DOUBTFUL = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "’": "'", "\u200b": "", "\ufeff": "", "\u200e": "", "\u200f": ""})
# Full-width digits and signs, as East Asian keyboards type them.
_TYPOGRAPHY |= {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}
_LONGEST = 60
# In a file, a value is unlike its column at a hundred times beyond the rest, and like it at up to three times.
_UNLIKE, _LIKE = 100, 3
# In a form, a value fits its column within these factors. A thousands mark is seldom typed, so it must fit closely.
_NEAR_AS_DECIMAL, _NEAR_AS_THOUSANDS = 10, 2


class AmbiguousNumber(ValueError):
    """Asks the writer which of two values a doubtful number is."""

    def __init__(self, text: str) -> None:
        question = _("“{text}” can be read in two ways. Write {whole}, or {text}0 for the decimal.")
        super().__init__(question.format(text=text, whole=re.sub("[.,]", "", text)))


def tidy(text: str) -> str:
    """The text with plain signs and spaces, and without what a spreadsheet adds to keep a number as text."""
    text = text.strip() if text.isascii() else " ".join(text.translate(_TYPOGRAPHY).split())
    if text[:1] in ("'", "="):
        text = text[2:-1] if text.startswith('="') and text.endswith('"') else text.removeprefix("'")
    return text


def _match(text: str) -> re.Match[str] | None:
    text = tidy(text).removesuffix("%").rstrip()
    return (_PLAIN.fullmatch(text) or _GROUPED.fullmatch(text)) if len(text) <= _LONGEST else None


def is_numeral(text: str) -> bool:
    """True if the text is a number or a percentage under either decimal mark."""
    return _match(text) is not None


def is_doubtful(text: object) -> bool:
    """True if one decimal mark makes the text a thousand times what the other does."""
    return isinstance(text, str) and bool(_DOUBTFUL.fullmatch(tidy(text)))


def mark_shown_by(text: object) -> Mark | None:
    """The decimal mark, if this is text that can be read in one way only.

    >>> [mark_shown_by(text) for text in ("414,3", "1,234", "0,228", "1,234.5", "1.234.567", "60")]
    [',', None, ',', '.', ',', None]
    """
    found, mark = _match(text) if isinstance(text, str) else None, None
    if not found or _DOUBTFUL.fullmatch(found[0]) or found[0].endswith((".", ",")):
        return None
    if found.re is _PLAIN:
        mark = found["a"] or found["b"]
    elif found["mark"] != found["group"]:
        mark = found["mark"] or {".": ",", ",": "."}.get(found["group"])
    return "." if mark == "." else "," if mark == "," else None


def usual_mark(texts: Iterable[object]) -> Mark | None:
    """The decimal mark that most of the texts show."""
    shown = [mark_shown_by(text) for text in texts]
    points, commas = shown.count("."), shown.count(",")
    return "," if commas > points else "." if points else None


def value_of(text: str, mark: Mark | None) -> float | None:
    """The number under this decimal mark, or None if it is none. With no mark, a doubtful one is `AmbiguousNumber`.

    >>> value_of("1.234,5", ","), value_of("1,234", "."), value_of("−3,5E-1", ","), value_of("0.5", ",")
    (1234.5, 1234.0, -0.35, None)
    """
    if len(text := tidy(text)) > _LONGEST:
        return None
    if mark is None and _DOUBTFUL.fullmatch(text):
        raise AmbiguousNumber(text)
    plain = _PLAIN.fullmatch(text)
    if plain and (mark is None or (plain["a"] or plain["b"]) in (None, mark)):
        return float(text.replace(",", "."))
    grouped = _GROUPED.fullmatch(text)
    if grouped and grouped["group"] not in (mark, grouped["mark"]) and grouped["mark"] in (None, mark):
        return float(text.replace(grouped["group"], "").replace(",", "."))
    return None


def unlike_their_column(
    column: Mapping[int, object], sizes: Mapping[int, float], mark: Mark, *, is_stated: bool = False
) -> list[int]:
    """The rows whose doubtful number the file's decimal mark would make far larger or smaller than the others.

    >>> unlike_their_column({2: "2200", 3: "2,199", 4: "800"}, {2: 2200, 3: 2.199, 4: 800}, ",")
    [3]
    """
    doubtful = {row: str(text) for row, text in column.items() if is_doubtful(text)}
    thousands = {row for row, text in doubtful.items() if mark not in text}
    plain = [size for row, size in sizes.items() if size and row not in doubtful]
    highest = max((size for row, size in sizes.items() if row not in thousands), default=0)
    # Where the column has decimals, a small value among large ones is an idle reading. A stated mark is believed.
    has_whole_numbers = plain and not is_stated and not any(map(mark_shown_by, column.values()))

    def is_unlike(row: int) -> bool:
        if row in thousands:
            return 0 < highest * _UNLIKE < sizes[row]
        return bool(has_whole_numbers) and sizes[row] * _UNLIKE < min(plain) and 1000 * sizes[row] <= _LIKE * highest

    return list(filter(is_unlike, doubtful))


def parse_number(
    text: str, mark: Mark | None = None, column: Collection[float] = (), allows: Callable[[float], bool] | None = None
) -> float:
    """A typed number, with a decimal point or comma. Raises `ValueError`.

    A doubtful one is decided by what the field `allows`, the sizes in its `column` and the form's decimal `mark`.

    >>> parse_number("416,7"), parse_number("13 101"), parse_number("1,234", ".", [987, 1500])
    (416.7, 13101.0, 1234.0)
    """
    if not is_doubtful(text):
        value = value_of(text, mark_shown_by(text))
        if value is None or not isfinite(value):
            raise ValueError(_("“{text}” is not a number.").format(text=text[:40]))
        return value
    text = tidy(text)
    decimal, thousands = float(text.replace(",", ".")), float(re.sub("[.,]", "", text))
    if allows and allows(decimal) != allows(thousands):
        return decimal if allows(decimal) else thousands
    as_decimal, as_thousands = (
        bool(column) and min(column) / near <= abs(value) <= max(column) * near
        for value, near in ((decimal, _NEAR_AS_DECIMAL), (thousands, _NEAR_AS_THOUSANDS))
    )
    if (as_decimal and not as_thousands) or (mark and mark in text and as_decimal == as_thousands):
        return decimal
    if as_thousands and not as_decimal and mark and mark not in text:
        return thousands
    raise AmbiguousNumber(text)


def beyond_doubt(text: str) -> str:
    """A number with a decimal mark, written so that it is read back without a question.

    >>> beyond_doubt("1.234"), beyond_doubt("0.234")
    ('1.2340', '0.234')
    """
    return f"{text}0" if is_doubtful(text) else text
