"""The fields and grids of a form that comes from a declaration, with their texts and errors."""

import dataclasses
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from django.utils.translation import gettext as _

from emissions.entry import EntryField, FieldGroup
from emissions.procedures import run_title
from testing.entry.reading import CURVES, NONE_OF_THEM, Typed, as_text
from testing.entry.targets import Aim
from testing.record_paths import in_words, row_name, values_by_place

_LETTERS_IN_A_COLUMN = 22


@dataclass
class Input:
    place: str
    field: EntryField
    text: str
    error: str = ""
    # Value, words and whether it is chosen.
    options: list[tuple[str, str, bool]] = dataclasses.field(default_factory=list)
    suggestions: list[str] = dataclasses.field(default_factory=list)
    source: str = ""
    # The title of its section, where that lies inside the panel's own.
    group: str = ""

    @property
    def is_curve(self) -> bool:
        return self.field.name in CURVES

    @property
    def is_long(self) -> bool:
        return self.is_curve or self.field.name == "remarks"

    @property
    def is_wide(self) -> bool:
        longest_option = max((len(words) for _value, words, _chosen in self.options), default=0)
        return self.is_long or self.field.kind == "choices" or longest_option > _LETTERS_IN_A_COLUMN

    @property
    def is_date(self) -> bool:
        """True if a date input can show the text. It would drop any other."""
        return self.field.kind == "date" and bool(re.fullmatch(r"(\d{4}-\d\d-\d\d)?", self.text))


@dataclass
class Row:
    name: str
    inputs: list[Input]
    aim: Aim | None = None


@dataclass
class Grid:
    key: str
    title: str
    columns: list[EntryField]
    rows: list[Row]

    @property
    def has_rare_columns(self) -> bool:
        return any(column.rare for column in self.columns)


@dataclass
class FormPart:
    """One panel: a top-level part of the record or of one run, with everything inside it."""

    key: str
    title: str
    optional: bool = False
    fixed: list[tuple[EntryField, str]] = dataclasses.field(default_factory=list)
    fields: list[Input] = dataclasses.field(default_factory=list)
    grids: list[Grid] = dataclasses.field(default_factory=list)

    def inputs(self) -> Iterator[Input]:
        yield from self.fields
        yield from (each for grid in self.grids for row in grid.rows for each in row.inputs)

    @property
    def filled(self) -> int:
        return sum(bool(each.text) for each in self.inputs())

    @property
    def has_errors(self) -> bool:
        return any(each.error for each in self.inputs())


class GeneratedForm:
    """The parts of a form, from the sections of a declaration. A fixed place is shown, and cannot be typed in."""

    def __init__(
        self,
        sections: Iterable[FieldGroup],
        typed: Typed,
        problems: Sequence[Mapping[str, str]],
        *,
        rows: int = 4,
        is_fixed: Callable[[str], bool] = lambda place: False,
    ) -> None:
        self._typed, self._rows, self._is_fixed = typed, rows, is_fixed
        self._values = values_by_place(typed.record)
        self._errors = {problem["place"]: problem["message"] for problem in reversed(problems)}
        self.problems = problems
        parts: dict[str, FormPart] = {}
        for section in sections:
            panel = _panel_of(section)
            self._fill(parts.setdefault(panel.key, panel), section)
        self.parts = [part for part in parts.values() if part.fixed or part.fields or part.grids]

    def inputs(self) -> Iterator[Input]:
        return (each for part in self.parts for each in part.inputs())

    @cached_property
    def places(self) -> set[str]:
        return {each.place for each in self.inputs()}

    def _fill(self, part: FormPart, section: FieldGroup) -> None:
        if section.repeated:
            prefix = f"{section.key}."
            used = [int(place.split(".")[-2]) for place in self._values if place.startswith(prefix)]
            keys = range(max(self._rows, max(used, default=0) + 2))
            part.grids.append(self._grid(section.key, section.title, section.fields, dict.fromkeys(keys)))
            return
        for declared in section.fields:
            if section.optional:
                declared = replace(declared, required=False)
            if not self._is_fixed(declared.path):
                part.fields.append(self._input(declared.path, declared))
                part.fields[-1].group = section.title if section.key != part.key else ""
            elif (value := self._values.get(declared.path)) is not None:
                part.fixed.append((declared, dict(declared.choices).get(value) or in_words(value)))

    def _grid(self, key: str, title: str, columns: list[EntryField], aims: Mapping[int, Aim | None]) -> Grid:
        rows = [
            Row(row_name(key, row), [self._input(f"{key}.{row}.{each.name}", each) for each in columns], aims[row])
            for row in sorted(aims)
        ]
        return Grid(key, title, columns, rows)

    def _input(self, place: str, declared: EntryField) -> Input:
        value = self._values.get(place)
        text = self._typed.texts.get(place, as_text(value))
        return Input(place, declared, text, self._errors.get(place, ""), _options(declared, value))


def _panel_of(section: FieldGroup) -> FormPart:
    """The empty panel of the first section that goes into it."""
    keys = section.key.split(".")
    if keys[0] != "runs" or len(keys) == 1:
        return FormPart(keys[0], section.title, section.optional)
    # A run's own fields are its data shift and point deletions.
    title, optional = (section.title, section.optional) if keys[2:] else (_("Regressions"), True)
    return FormPart(".".join(keys[:3]), f"{run_title(keys[1])}: {title}", optional)


def _options(declared: EntryField, value: Any) -> list[tuple[str, str, bool]]:
    words = {as_text(key): word for key, word in declared.choices}
    if declared.kind == "choices":
        ticked = ([as_text(each) for each in value] or [NONE_OF_THEM]) if isinstance(value, list) else []
        words = {key: key for key in ticked if key not in words and key != NONE_OF_THEM} | words
        return [(key, word, key in ticked) for key, word in (words | {NONE_OF_THEM: _("None")}).items()]
    if declared.kind == "boolean":
        words = {"true": _("Yes"), "false": _("No")}
    elif declared.kind != "choice":
        return []
    chosen, default = as_text(value), as_text(declared.default)
    if chosen:
        words.setdefault(chosen, chosen)
    if default not in words:
        return [(key, word, key == chosen) for key, word in ({"": "—"} | words).items()]
    # Leaving a default alone adds nothing to the record, so it does not bring an optional part into being.
    return [("" if key == default != chosen else key, word, key == (chosen or default)) for key, word in words.items()]
