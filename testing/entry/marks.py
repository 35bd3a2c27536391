"""Whether the mark in a typed "1,234" or "1.234" is a decimal one or groups thousands."""

import re
from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress

from django.utils.translation import gettext as _

from emissions.entry import parse_number

_DOUBTFUL = re.compile(r"[+-]?[1-9]\d{0,2}(?P<mark>[.,])\d{3}", re.ASCII)
_DECIMAL_COMMA = re.compile(r".*\d,\d+", re.ASCII)
_ROW = re.compile(r"\.\d+\.")
# A reading fits a column if it is within this factor of the column's values. Thousands need the better evidence.
_NEAR_AS_DECIMAL, _NEAR_AS_THOUSANDS = 10, 2
# Each row of this table is another gas in another unit, so its columns say nothing about a value's size.
_MIXED = "analysers."


class Marks:
    """What a form's unambiguous numbers, given as text by place, say about its doubtful ones."""

    def __init__(self, texts: Mapping[str, str]) -> None:
        clear = {place: text.strip() for place, text in texts.items() if not _DOUBTFUL.fullmatch(text.strip())}
        self._has_decimal_commas = any(
            _DECIMAL_COMMA.fullmatch(text) and text.count(",") == 1 for text in clear.values()
        )
        self._columns: dict[str, list[float]] = defaultdict(list)
        for place, text in clear.items():
            with suppress(ValueError):
                if (size := abs(parse_number(text))) and not place.startswith(_MIXED):
                    self._columns[_ROW.sub("..", place)].append(size)

    def settle(self, place: str, text: str) -> str:
        """The text without a thousands mark. Raises `ValueError` with a question where the form does not decide."""
        doubtful = _DOUBTFUL.fullmatch(text)
        if doubtful is None:
            return text
        whole = text.replace(doubtful["mark"], "")
        as_decimal = self._fits(place, text, _NEAR_AS_DECIMAL)
        as_thousands = self._fits(place, whole, _NEAR_AS_THOUSANDS)
        is_the_decimal_mark = (doubtful["mark"] == ",") == self._has_decimal_commas
        if (as_decimal and not as_thousands) or (is_the_decimal_mark and as_decimal == as_thousands):
            return text
        if as_thousands and not as_decimal and not is_the_decimal_mark:
            return whole
        question = _("“%(text)s” can be read in two ways. Write %(whole)s, or %(text)s0 for the decimal.")
        raise ValueError(question % {"text": text, "whole": whole})

    def _fits(self, place: str, text: str, near: float) -> bool:
        sizes = self._columns[_ROW.sub("..", place)]
        return bool(sizes) and min(sizes) / near <= abs(parse_number(text)) <= max(sizes) * near
