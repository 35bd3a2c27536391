"""Numbers typed into forms, read by `emissions.numerals`."""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

from django import forms

from emissions.figures import plain
from emissions.numerals import Mark, beyond_doubt, mark_shown_by, parse_number

_ROW = re.compile(r"\.\d+\.")
# Each row of this table is another gas in another unit, so its columns say nothing about a value's size.
_MIXED = "analysers."


class FormNumbers:
    """A form's numbers as text by place. The clear ones decide what a doubtful one such as "1,234" means."""

    def __init__(self, texts: Mapping[str, str], earlier: Mapping[str, Any] | None = None) -> None:
        """`earlier` has the values that the form was opened with."""
        self._earlier = earlier or {}
        shown = set(map(mark_shown_by, texts.values()))
        # Stored values are shown with a point, so one comma tells more of the writer's habit than many points.
        self._mark: Mark | None = "," if "," in shown else "." if "." in shown else None
        self._columns: dict[str, list[float]] = defaultdict(list)
        for place, text in texts.items():
            with suppress(ValueError):
                if (size := abs(parse_number(text))) and not place.startswith(_MIXED):
                    self._columns[_ROW.sub("..", place)].append(size)

    def read(self, place: str, text: str, allows: Callable[[float], bool] | None = None) -> float:
        """Raises `ValueError`, with a question where the form does not decide."""
        was = self._earlier.get(place)
        column = self._columns[_ROW.sub("..", place)] or ([abs(was)] if was and isinstance(was, int | float) else [])
        value = parse_number(text, self._mark, column, allows)
        return int(value) if value.is_integer() and abs(value) < 2**53 else value


class NumberField(forms.FloatField):
    """Takes a decimal point or comma. "1,234" is asked about, unless only one of its values is `usual_below`."""

    def __init__(self, *, usual_below: float = 0, **options: Any) -> None:
        super().__init__(**{"widget": forms.TextInput, **options})
        self.usual_below = usual_below

    def prepare_value(self, value: Any) -> Any:
        return beyond_doubt(plain(value)) if isinstance(value, float) else value

    def to_python(self, value: Any) -> Any:
        if value in self.empty_values:
            return None
        try:
            return parse_number(str(value), allows=lambda number: abs(number) < self.usual_below)
        except ValueError as error:
            raise forms.ValidationError(str(error), code="invalid") from None
