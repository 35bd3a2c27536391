"""The fields and grids that the form shows for a record, with their texts and errors."""

import hashlib
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from django.utils.translation import gettext as _

from emissions import entry
from emissions.entry import EntryField, Section
from emissions.record.draft import mode_number, rows_of
from testing.addons import ADDONS
from testing.declared import is_fixed
from testing.entry.reading import NONE_OF_THEM, Typed, as_text
from testing.entry.targets import Aim, control_point_aims, mode_aims
from testing.models import TestRun
from testing.origins import Origins, source_in_words
from testing.places import in_words, row_name, values_by_place

_ROWS_AT_LEAST = 4


@dataclass
class Input:
    place: str
    field: EntryField
    text: str
    error: str = ""
    # Value, words and whether it is chosen.
    options: list[tuple[str, str, bool]] = field(default_factory=list)
    suggestions: list[str] = field(default_factory=list)
    source: str = ""

    @property
    def is_date(self) -> bool:
        """A browser's date input would drop any other text."""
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
class Part:
    """One panel: a top-level part of the record with everything inside it."""

    key: str
    title: str
    optional: bool = False
    fixed: list[tuple[EntryField, str]] = field(default_factory=list)
    fields: list[Input] = field(default_factory=list)
    grids: list[Grid] = field(default_factory=list)

    def inputs(self) -> Iterator[Input]:
        yield from self.fields
        yield from (each for grid in self.grids for row in grid.rows for each in row.inputs)

    @property
    def filled(self) -> int:
        return sum(bool(each.text) for each in self.inputs())

    @property
    def has_errors(self) -> bool:
        return any(each.error for each in self.inputs())


class RecordForm:
    def __init__(self, test: TestRun, typed: Typed, origins: Origins, errors: Mapping[str, str]) -> None:
        self._test, self._typed, self._origins, self._errors = test, typed, origins, errors
        self._values = values_by_place(typed.record)
        self._suggestions = {place: list(texts) for addon in ADDONS for place, texts in addon.suggestions(test).items()}
        parts: dict[str, Part] = {}
        for section in entry.sections(typed.record):
            top = section.key.partition(".")[0]
            self._fill(parts.setdefault(top, Part(top, section.title, section.optional)), section)
        shown = [part for part in parts.values() if part.fixed or part.fields or part.grids]
        self.set_up = [part for part in shown if not part.optional]
        self.measurements = list(self._measurements())
        self.further = [part for part in shown if part.optional]

    def inputs(self) -> Iterator[Input]:
        return (each for part in (*self.set_up, *self.measurements, *self.further) for each in part.inputs())

    @property
    def layout(self) -> str:
        """Changes when the page needs other fields, choices or columns."""
        shape = [
            (each.place, each.field.required, each.field.rare, [words for _value, words, _chosen in each.options])
            for each in self.inputs()
        ]
        return hashlib.sha256(repr(shape).encode()).hexdigest()[:16]

    def _fill(self, part: Part, section: Section) -> None:
        if section.repeated:
            used = [int(place.split(".")[-2]) for place in self._values if place.startswith(f"{section.key}.")]
            keys = range(max(_ROWS_AT_LEAST, max(used, default=0) + 2))
            part.grids.append(self._grid(section.key, section.title, section.fields, dict.fromkeys(keys)))
            return
        for declared in section.fields:
            if not is_fixed(self._test, declared.path):
                part.fields.append(self._input(declared.path, declared))
            elif (value := self._values.get(declared.path)) is not None:
                part.fixed.append((declared, dict(declared.choices).get(value) or in_words(value)))

    def _measurements(self) -> Iterator[Part]:
        record = self._typed.record
        # A mode of another cycle stays in sight until it is cleared.
        strays = {mode_number(row) or index + 1: None for index, row in rows_of(record, "modes")}
        strayed_points = {index + 1: None for index, _row in rows_of(record, "control_points")}
        for key, title, columns, aims in (
            ("modes", _("Modes"), entry.mode_columns(record), strays | mode_aims(record)),
            (
                "control_points",
                _("NOx control points"),
                entry.control_point_columns(record),
                strayed_points | control_point_aims(record),
            ),
        ):
            if columns and aims:
                yield Part(key, title, grids=[self._grid(key, title, columns, aims)])

    def _grid(self, key: str, title: str, columns: list[EntryField], aims: Mapping[int, Aim | None]) -> Grid:
        rows = [
            Row(row_name(key, row), [self._input(f"{key}.{row}.{each.name}", each) for each in columns], aims[row])
            for row in sorted(aims)
        ]
        return Grid(key, title, columns, rows)

    def _input(self, place: str, declared: EntryField) -> Input:
        value = self._values.get(place)
        return Input(
            place,
            declared,
            text=self._typed.texts.get(place, as_text(value)),
            error=self._errors.get(place, ""),
            options=_options(declared, value),
            suggestions=self._suggestions.get(place, []),
            source=source_in_words(self._origins.get(place, {})),
        )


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
