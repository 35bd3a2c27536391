"""The form of a test's record: how it is set up, what was measured, and the optional parts."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from django.utils.translation import gettext as _

from emissions import entry
from emissions.record.draft import rows_of
from testing.addons import addons
from testing.declared import is_fixed
from testing.entry.fields import FormPart, GeneratedForm
from testing.entry.reading import Typed
from testing.entry.targets import Aim, control_point_aims, mode_aims
from testing.models import TestRun
from testing.origins import Origins, source_in_words
from testing.record_paths import declaration_of, row_key


class RecordForm(GeneratedForm):
    def __init__(self, test: TestRun, typed: Typed, problems: Sequence[Mapping[str, str]], origins: Origins) -> None:
        supplied = {key for addon in addons() for key in addon.supplies(test)}
        sections = [section for section in entry.sections(typed.record) if section.key not in supplied]
        super().__init__(sections, typed, problems, is_fixed=partial(is_fixed, test))
        for part in self.parts:
            if part.key.endswith("particulates"):
                # The method comes first: it decides which masses are asked for.
                part.fields.sort(key=lambda each: (bool(each.group), not (each.options or each.group)))
        self.set_up = [part for part in self.parts if not part.optional]
        self.further = [part for part in self.parts if part.optional]
        self.measurements = list(self._measurements())
        self.parts += self.measurements
        suggestions = {place: texts for addon in addons() for place, texts in addon.suggestions(test).items()}
        for each in self.inputs():
            each.suggestions = list(suggestions.get(each.place, ()))
            each.source = source_in_words(origins.get(each.place, {}))

    @property
    def layout(self) -> str:
        """A fingerprint that changes when the page needs other fields, choices or columns."""
        shape = [
            (each.place, each.field.required, each.field.rare, [words for _value, words, _chosen in each.options])
            for each in self.inputs()
        ]
        return hashlib.sha256(repr(shape).encode()).hexdigest()[:16]

    def _measurements(self) -> Iterator[FormPart]:
        record = self._typed.record
        for key, title, columns, aims in (
            ("modes", _("Modes"), entry.mode_columns(record), mode_aims(record)),
            (
                "control_points",
                getattr(declaration_of(record, "control_points"), "label", ""),
                entry.control_point_columns(record),
                control_point_aims(record),
            ),
        ):
            # A row left from another cycle stays in sight until it is cleared.
            rows: dict[int, Aim | None] = {row_key(key, index, row): None for index, row in rows_of(record, key)}
            if columns and (rows or aims):
                yield FormPart(key, title, grids=[self._grid(key, title, columns, rows | aims)])
