"""The tables that a study starts from: a full-load curve, durability tests, and the cycles of two systems."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from emissions.language import gettext as _
from emissions.pollutants import ALWAYS_MEASURED
from emissions.problems import Problem, refusal
from emissions.record.fields import describe
from emissions.studies.durability import DurabilityPoint
from emissions.tables.cells import Empty
from emissions.tables.channels import Channels
from emissions.tables.curves import read_curve
from emissions.tables.fields import CURVE_FIELDS, Field
from emissions.tables.grid import MOST_STUDY_ROWS, too_large
from emissions.tables.table import Entry, Table, read_table, refuse
from emissions.tables.templates import Rows, heading_rows

_ALIASES = {
    "hours": ("h", "time", "service accumulation", "running hours", "operating hours", "service hours", "engine hours"),
    "HC": ("THC",),
    "PT": ("PM", "particulates"),
}


def _either_way_round(system: str, pollutant: str) -> tuple[str, ...]:
    names = (pollutant, *_ALIASES.get(pollutant, ()))
    return tuple(heading for name in names for heading in (f"{system} {name}", f"{name} {system}"))


_DURABILITY_FIELDS = [
    Field(each.name, each.label, each.unit, required=each.required, aliases=_ALIASES.get(each.name, ()))
    for each in describe(DurabilityPoint).values()
]
_OTHER = "other_"
_OTHER_CYCLE_FIELDS = [
    Field(_OTHER + each.name, _("{pollutant} on the other cycle").format(pollutant=each.name), each.unit)
    for each in _DURABILITY_FIELDS[1:]
]
_SYSTEMS = {"candidate": _("Candidate system"), "reference": _("Reference system")}
_COMPARISON_FIELDS = [
    Field(f"{system}_{name}", f"{label}, {name}", "g/kWh", aliases=_either_way_round(system, name))
    for system, label in _SYSTEMS.items()
    for name in ALWAYS_MEASURED
]


@dataclass(frozen=True)
class Taken:
    """`values` are keys of a study's input, and `cells` go by dotted path into it."""

    values: dict[str, Any]
    cells: dict[str, str]
    # What was read, and then the reader's notes.
    note: str

    def placed(self, problems: Iterable[Problem]) -> list[Problem]:
        """The study's problems, with the cell of each value that the file gave."""
        text = _("{problem} It is read from {cell}.")
        return [
            replace(each, message=text.format(problem=each.message, cell=self.cells[each.path]))
            if each.path in self.cells
            else each
            for each in problems
        ]


def read_full_load(content: bytes, name: str, channels: Channels = None) -> Taken:
    curve = read_curve(content, name, channels)
    note = _("Read {count} points from the columns “{speed}” and “{torque}”.")
    return Taken(
        {"full_load": [list(point) for point in curve.points]},
        {"full_load": curve.cells},
        " ".join(
            (note.format(count=len(curve.points), speed=curve.speed_column, torque=curve.torque_column), *curve.notes)
        ),
    )


def read_durability(content: bytes, name: str, channels: Channels = None) -> Taken:
    """A row for each test point. Stage V's other cycle stands beside it, in the rows where that was run too."""
    table = read_table(content, name, [*_DURABILITY_FIELDS, *_OTHER_CYCLE_FIELDS], channels)
    values: dict[str, list[dict[str, float]]] = {}
    cells: dict[str, str] = {}
    for entry in _entries(table):
        for key, prefix in (("tests", ""), ("other_tests", _OTHER)):
            columns = {each.name: prefix + each.name for each in _DURABILITY_FIELDS} | {"hours": "hours"}
            if len(given := {field: column for field, column in columns.items() if column in entry.values}) > 1:
                tests = values.setdefault(key, [])
                cells |= {f"{key}.{len(tests)}.{field}": entry.cells[column] for field, column in given.items()}
                tests.append({field: entry.values[column] for field, column in given.items()})
    note = _("Read {count} emission tests.").format(count=sum(map(len, values.values())))
    return Taken(values, cells, " ".join((note, *table.notes)))


def read_comparison(content: bytes, name: str, channels: Channels = None) -> Taken:
    """A row for each cycle, with the two systems side by side. One of them may have fewer cycles."""
    table = read_table(content, name, _COMPARISON_FIELDS, channels)
    entries = _entries(table) if table.sources else []
    values: dict[str, list[dict[str, float]]] = {}
    cells: dict[str, str] = {}
    blanks = []
    for system in _SYSTEMS:
        keys = {each: f"{system}_{each}" for each in ALWAYS_MEASURED}
        keys = {each: key for each, key in keys.items() if any(key in entry.values for entry in entries)}
        if not keys:
            message = _("{system}: The file has no results. Head their columns like “{heading}”.")
            raise refusal(system, message.format(system=_SYSTEMS[system], heading=f"{system} NOx"))
        last = max(at for at, entry in enumerate(entries) if entry.values.keys() & keys.values())
        values[system] = []
        for at, entry in enumerate(entries[: last + 1]):
            empty = [key for key in keys.values() if key not in entry.values]
            blanks += [table.fault(entry.row, table.sources[key], str(Empty())) for key in empty]
            values[system].append({each: entry.values[key] for each, key in keys.items() if key not in empty})
            cells |= {f"{system}.{at}.{each}": entry.cells[key] for each, key in keys.items()}
    refuse(blanks)
    note = _("Read {candidate} cycles of the candidate system and {reference} of the reference system.")
    note = note.format(**{system: len(cycles) for system, cycles in values.items()})
    return Taken(values, cells, " ".join((note, *table.notes)))


def _entries(table: Table) -> list[Entry]:
    if len(table.rows()) > MOST_STUDY_ROWS:
        raise too_large(_("The table has more than {limit} rows."), MOST_STUDY_ROWS)
    return table.records()


def blank_full_load() -> Rows:
    return heading_rows(_("Full-load curve: a row for each speed."), CURVE_FIELDS[:2])


def blank_durability() -> Rows:
    title = _("Durability test: a row for each emission test. PN and the other cycle are for Stage V alone.")
    return heading_rows(title, [*_DURABILITY_FIELDS, *_OTHER_CYCLE_FIELDS])


def blank_comparison() -> Rows:
    title = _("Two systems: a row for each cycle. Leave a pollutant's columns empty if it was not measured.")
    return heading_rows(title, _COMPARISON_FIELDS)
