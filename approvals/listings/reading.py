"""From a listing's bytes to each engine's values, in the items' own units."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from django.utils import translation
from django.utils.translation import gettext as _

from approvals.information.declaration import Declaration
from approvals.information.values import Choice, Number, Several, ValueType, YesNo
from approvals.laws import DEFAULT_LAW
from approvals.laws.body import MOST_ENGINES
from approvals.listings.columns import OWN_COLUMNS, Column, columns_under, listing_fields
from emissions.problems import Problem, refusal
from emissions.tables import Entry, Table, read_table
from emissions.tables.cells import is_number, quoted, text_of
from emissions.tables.channels import Channels, folded
from emissions.tables.columns import Source
from emissions.tables.table import refuse

# As the information document prints an item that is not stated.
_NOT_STATED = ("", "-", "–", "—")
_PARENT = re.compile(r"\s*\(parent( engine)?\)$", re.I)
_YES_NO = {"yes": True, "y": True, "true": True, "1": True, "no": False, "n": False, "false": False, "0": False}
# Units that the reader does not convert, so that it would take any other for the same.
_SPELLINGS = {"°": ("°", "deg", "°ca", "°btdc", "° btdc"), "kg/m³": ("kg/m3",), "": ("", "-", ":1", ": 1")}
# A form should not print 128 hp as 95.4495835625 kW.
_DIGITS_AFTER_CONVERTING = 6


@dataclass(frozen=True)
class ListedEngine:
    """One engine's values and cell addresses by column name. A blank has an address and no value."""

    values: dict[str, Any] = field(default_factory=dict)
    cells: dict[str, str] = field(default_factory=dict)

    @property
    def code(self) -> str:
        return str(self.values.get("code", ""))


@dataclass(frozen=True)
class Listing:
    columns: list[Column]
    engines: list[ListedEngine]
    # By column name: the file's unit, where it is not the item's.
    converted_from: dict[str, str]
    unread_columns: list[str]
    notes: list[str] = field(default_factory=list)


def read_listing(content: bytes, name: str, channels: Channels, declaration: Declaration) -> Listing:
    """Raises `RecordError` with the row and column of every fault."""
    table = read_table(content, name, listing_fields(declaration.law), channels)
    columns = [column for column in columns_under(declaration.law).values() if column.name in table.sources]
    refuse(list(_unit_faults(table, columns)))
    if not (entries := table.entries()):
        raise refusal("", _("The table has headings but no engines."))
    if len(entries) > MOST_ENGINES:
        raise refusal("", _("A family may have %(count)d engines at most.") % {"count": MOST_ENGINES})
    rows, problems = {row.number: row for row in table.rows()}, []
    engines: list[ListedEngine] = []
    for entry in entries:
        engines.append(engine := ListedEngine(cells=entry.cells))
        if sum(bool(text_of(cell)) for cell in rows[entry.row].cells) == 1:
            what = _("Only one cell is filled in %(row)s.") % {"row": table.grid.row_name(entry.row)}
            problems.append(table.offering_to_skip(entry.row, Problem("", what)))
        if not entry.cells:
            problems += entry.problems
        for column in columns if entry.cells else ():
            source = table.sources[column.name]
            if text_of(rows[entry.row].cell(source.column.index)) in _NOT_STATED:
                if column.is_needed(declaration):
                    problems.append(table.fault(entry.row, source, _("is empty")))
            else:
                problems += _take(table, entry, column, engine)
    refuse([*problems, *_repeated_codes(table, entries, engines)])
    converted = {key: source.unit.name for key, source in table.sources.items() if source.unit and _converts(source)}
    return Listing(columns, engines, converted, table.unused, table.reading_notes)


def with_headings(pasted: str) -> str:
    """The pasted rows, under the headings of the six items that every engine states if they have none."""
    first = next((line for line in pasted.splitlines() if line.strip()), "")
    separator = "\t" if "\t" in first else ";"
    cells = first.split(separator)
    if len(cells) != len(OWN_COLUMNS) or not any(map(is_number, cells[1:])) or _is_a_heading(cells[0]):
        return pasted
    return f"{separator.join(column.heading for column in OWN_COLUMNS)}\n{pasted}"


def _is_a_heading(text: str) -> bool:
    names = (
        each for known in listing_fields(DEFAULT_LAW) for each in (known.name, *known.aliases, *known.vague_aliases)
    )
    return folded(text) in map(folded, names)


def _take(table: Table, entry: Entry, column: Column, engine: ListedEngine) -> list[Problem]:
    """Give the engine that column's value, or say what is wrong with the cell."""
    source = table.sources[column.name]
    if column.name not in entry.values:
        return [problem for problem in entry.problems if problem.path == column.name]
    read = entry.values[column.name]
    if isinstance(read, str):
        # What looks the same must be the same: a code finds its engine, and a changed item supersedes a test.
        read = unicodedata.normalize("NFC", read).replace("\N{NO-BREAK SPACE}", " ").replace("\r\n", "\n")
    if isinstance(column.kind, Number):
        value = float(f"{read:.{_DIGITS_AFTER_CONVERTING}g}") if _converts(source) else read
        value, shown = int(value) if value == int(value) else value, column.kind.show(value)
    else:
        value, shown = _PARENT.sub("", read) if column.name == "code" else _worded(column.kind, read), quoted(read)
    if fault := next((message for _path, message in column.kind.faults(value, "")), None):
        advice = _("Enter yes or no.") if isinstance(column.kind, YesNo) else fault
        what = _("gives %(value)s. %(advice)s") % {"value": shown, "advice": advice.removesuffix(".")}
        return [table.fault(entry.row, source, what)]
    engine.values[column.name] = value
    return []


def _converts(source: Source) -> bool:
    return bool(source.convert(1.0) != 1)


def _worded(kind: ValueType, text: str) -> Any:
    """A choice by its name or its label. Words that mean none stay as they are, for the item to refuse."""
    if isinstance(kind, Several):
        return list(dict.fromkeys(_worded(kind.of, each) for each in re.split(r"[,;\n]", text) if each.strip()))
    if isinstance(kind, YesNo):
        return (_YES_NO | {folded(kind.show(each)): each for each in (True, False)}).get(folded(text), text)
    if isinstance(kind, Choice):
        with translation.override(None):
            known = {folded(words): key for key, label in kind.options.items() for words in (key, str(label))}
        return (known | {folded(str(label)): key for key, label in kind.options.items()}).get(folded(text), text)
    return text


def _unit_faults(table: Table, columns: Sequence[Column]) -> Iterator[Problem]:
    for column in columns:
        name, source = column.name, table.sources[column.name]
        written = source.column
        if (
            not source.field.is_numeric
            or source.field.target
            or (folded(written.name) == folded(name) and not written.unit)
        ):
            continue
        if folded(written.unit) not in map(folded, _SPELLINGS.get(column.unit, (column.unit,))):
            detail = _("The column %(heading)s must be headed “%(expected)s”: no other unit is read for it.")
            yield Problem(name, detail % {"heading": quoted(written.title), "expected": column.heading})


def _repeated_codes(table: Table, entries: Sequence[Entry], engines: Sequence[ListedEngine]) -> Iterator[Problem]:
    seen: dict[str, ListedEngine] = {}
    for entry, engine in zip(entries, engines, strict=True):
        if engine.code and (first := seen.setdefault(engine.code.casefold(), engine)) is not engine:
            what = _("repeats the code %(code)s of %(cell)s") % {
                "code": quoted(first.code),
                "cell": first.cells["code"],
            }
            yield table.fault(entry.row, table.sources["code"], what)
