"""Naming each value of a record by its place, as in "modes.6.torque_nm" or "analysers.0.gas".

A mode goes by its number and a control point counts from 1, as in a result's trace. Other lists count from 0.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from django.utils.translation import gettext as _
from pydantic import BaseModel

from emissions.figures import as_recorded, plain
from emissions.procedures import procedure_of
from emissions.record import Record
from emissions.record.draft import mode_number, rows_of
from emissions.record.fields import Declaration, declaration_at, describe
from ledger.refusals import Refusal

RecordData = Mapping[str, Any]

MOST_ROWS = 500
_ROW = re.compile(r"0|[1-9][0-9]{0,2}")


def row_key(table: str, index: int, row: object) -> int:
    if table == "modes":
        return mode_number(row) or index + 1
    return index + 1 if table == "control_points" else index


def values_by_place(record: RecordData) -> dict[str, Any]:
    """
    >>> values_by_place({"gas": {"dry": ["CO"]}, "modes": [{"mode": 6, "co_ppm": 3}]})
    {'gas.dry': ['CO'], 'modes.6.mode': 6, 'modes.6.co_ppm': 3}
    """
    return dict(_leaves(record, ""))


def _leaves(part: RecordData, prefix: str) -> Iterator[tuple[str, Any]]:
    for key, value in part.items():
        place = prefix + key
        if isinstance(value, dict):
            yield from _leaves(value, f"{place}.")
        elif isinstance(value, list) and value and all(isinstance(row, dict) for row in value):
            for index, row in enumerate(value):
                yield from _leaves(row, f"{place}.{row_key(place, index, row)}.")
        elif value is not None:
            yield place, value


def put_at(record: dict[str, Any], place: str, value: Any) -> None:
    """Set the value at a place, adding the parts and the numbered rows that lead to it.

    >>> put_at(record := {"modes": [{"mode": 6}]}, "modes.2.co_ppm", 3) or record
    {'modes': [{'mode': 2, 'co_ppm': 3}, {'mode': 6}]}
    """
    key, _dot, rest = place.partition(".")
    number, _dot, within = rest.partition(".")
    if not rest:
        record[key] = value
    elif not _ROW.fullmatch(number):
        record[key] = record[key] if isinstance(record.get(key), dict) else {}
        put_at(record[key], rest, value)
    else:
        rows = {row_key(key, index, row): dict(row) for index, row in rows_of(record, key)}
        put_at(rows.setdefault(int(number), {"mode": int(number)} if key == "modes" else {}), within, value)
        # Other rows are known by their position, so none may be missing before this one.
        keys = sorted(rows) if key == "modes" else range(key == "control_points", max(rows) + 1)
        record[key] = [rows.get(each, {}) for each in keys]


def model_of(record: RecordData) -> type[Record]:
    return procedure_of(record).model


def declaration_of(record: RecordData, place: str) -> Declaration | None:
    return declaration_in(model_of(record), place)


def declaration_in(model: type[BaseModel], place: str) -> Declaration | None:
    """None for a place that the model does not have, such as a row of what is no list."""
    key, _dot, rest = place.partition(".")
    field = declaration_at(model, key)
    if field is None or not rest:
        return field
    if field.kind == "parts":
        row, _dot, rest = rest.partition(".")
        if not (rest and _ROW.fullmatch(row)) or (row == "0" and key in ("modes", "control_points")):
            return None
    return declaration_in(field.part, rest) if field.part else None


def misplaced(record: RecordData) -> Iterator[Refusal]:
    """What in a record is no field of it, or not of its field's shape."""
    return _misplaced(record, model_of(record), "")


def _misplaced(part: RecordData, model: type[BaseModel], prefix: str) -> Iterator[Refusal]:
    fields = {field.name: field for field in describe(model).values()}
    for key, value in part.items():
        field, path = fields.get(key), prefix + key[:60]
        if field is None:
            yield Refusal("invalid", _("%s is not a field of a test record.") % path, attr=path)
        elif value is None:
            continue
        elif not _has_shape(field, value):
            yield Refusal("invalid", _("%s holds the wrong kind of value.") % path, attr=path)
        elif field.part and isinstance(value, list):
            for index, row in enumerate(value):
                yield from _misplaced(row, field.part, f"{path}.{index}.")
        elif field.part:
            yield from _misplaced(value, field.part, f"{path}.")
    keys = [row_key("modes", index, row) for index, row in rows_of(part, "modes")]
    if len(set(keys)) < len(keys) or not all(0 < key < 100 for key in keys):
        yield Refusal("invalid", _("Each mode needs a number of its own, from 1 to 99."), attr="modes")


def without_leftovers(record: RecordData) -> dict[str, Any]:
    """Without what was entered for another kind of test, and has no field in this one."""
    return _declared_only(record, model_of(record))


def has_part_of(record: RecordData, place: str) -> bool:
    """Whether this kind of test has the part, such as the modes, that a place lies in."""
    return declaration_in(model_of(record), place.partition(".")[0]) is not None


def _declared_only(part: RecordData, model: type[BaseModel]) -> dict[str, Any]:
    def pruned(value: Any, inner: type[BaseModel] | None) -> Any:
        if inner and isinstance(value, list):
            return [pruned(row, inner) for row in value]
        return _declared_only(value, inner) if inner and isinstance(value, dict) else value

    fields = {field.name: field for field in describe(model).values()}
    return {key: pruned(value, fields[key].part) for key, value in part.items() if key in fields}


def _has_shape(field: Declaration, value: Any) -> bool:
    if field.kind == "parts":
        return isinstance(value, list) and len(value) <= MOST_ROWS and all(isinstance(row, dict) for row in value)
    if field.kind in ("choices", "numbers"):
        return isinstance(value, list) and not any(isinstance(item, dict) for item in value)
    return isinstance(value, dict) if field.kind == "part" else not isinstance(value, dict | list)


def row_name(table: str, key: int) -> str:
    if table == "modes":
        return _("Mode %d") % key
    return _("Control point %d") % key if table == "control_points" else _("Row %d") % (key + 1)


def label_of(record: RecordData, place: str) -> str:
    return label_in(model_of(record), place)


def label_in(model: type[BaseModel], place: str) -> str:
    """A place in words, as in "Mode 6: Torque (N·m)"."""
    field = declaration_in(model, place)
    label = (f"{field.label} ({field.unit})" if field.unit else field.label) if field else place
    table, _dot, key = place.rpartition(".")[0].rpartition(".")
    row = [row_name(table, int(key))] if _ROW.fullmatch(key) else []
    return ": ".join([*_alike_parts(model, place), *row, label])


def _alike_parts(model: type[BaseModel], place: str) -> Iterator[str]:
    """The labels of those parts above a place that have a twin, as the cold run has in the hot run."""
    key, _dot, rest = place.partition(".")
    field = declaration_at(model, key)
    if rest and field and field.part and field.kind == "part":
        if sum(each.part is field.part for each in describe(model).values()) > 1:
            yield field.label
        yield from _alike_parts(field.part, rest)


def in_words(value: Any, field: Declaration | None = None, number: Callable[[float], str] = as_recorded) -> str:
    words = dict(field.choices) if field else {}
    if value is None:
        return ""
    if isinstance(value, bool):
        return _("Yes") if value else _("No")
    if isinstance(value, list):
        separator = "; " if any(isinstance(item, list) for item in value) else ", "
        return separator.join(in_words(item, field, number) for item in value) or _("None")
    return number(value) if isinstance(value, float) else words.get(str(value), str(value))


def differences(old: RecordData, new: RecordData) -> list[dict[str, str]]:
    """Each value that differs between two records within ten digits, in words that show the difference."""
    before, after = values_by_place(old), values_by_place(new)
    rows = []
    for place in before | after:
        if before.get(place) == after.get(place) or place.endswith(".mode"):
            continue
        for number in (as_recorded, plain):
            was = in_words(before.get(place), declaration_of(old, place), number)
            now = in_words(after.get(place), declaration_of(new, place), number)
            if was != now:
                rows.append({"place": place, "label": label_of(new, place), "old": was, "new": now})
                break
    return rows
