"""From what was typed to a record, and from a record's values back to text."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from django.http import QueryDict
from django.utils.translation import gettext as _
from pydantic import BaseModel

from emissions import entry
from emissions.figures import as_recorded
from emissions.record.fields import Declaration
from testing.entry.numbers import FormNumbers
from testing.record_paths import RecordData, declaration_in, label_in, model_of, values_by_place

# Ticked in a group of boxes to say "none of them", so that a group left untouched is never read as an answer.
NONE_OF_THEM = "-"
CURVES = ("full_load", "curve", "aux_torque_nm")
_NUMERIC = ("number", "integer", "numbers")


@dataclass
class Typed:
    """`record` keeps as text what could not be read; `texts` and `faults` go by place in it."""

    record: dict[str, Any]
    texts: dict[str, str] = field(default_factory=dict)
    faults: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class _Input:
    value: Any
    text: str | None = None
    fault: str = ""


def as_text(value: Any) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, list) and value and all(isinstance(pair, list) for pair in value):
        return "\n".join(" ".join(map(as_text, pair)) for pair in value)
    if isinstance(value, list):
        return "; ".join(map(as_text, value))
    return "" if value is None else as_recorded(value) if isinstance(value, float) else str(value)


def _holds_numbers(value: Any) -> bool:
    return bool(value) and all(map(_holds_numbers, value)) if isinstance(value, list) else type(value) in (int, float)


def read_inputs(model: type[BaseModel], posted: QueryDict, earlier: RecordData, *, finished: bool) -> Typed:
    """The earlier data with each posted field replaced. When `finished`, no gaps stay between the rows of a list."""
    before = values_by_place(earlier)
    inputs = {place: _Input(value) for place, value in before.items()}
    declarations = {place: declaration_in(model, place) for place in posted}
    numbers = FormNumbers(dict(_number_texts(declarations, posted)), before)
    for place, declared in declarations.items():
        texts = [text.replace("\0", "").replace("\r\n", "\n") for text in posted.getlist(place)]
        if not "".join(texts).strip():
            inputs.pop(place, None)
        elif declared is None or declared.part:
            continue
        elif _holds_numbers(before.get(place)) and texts[-1] == as_text(before[place]):
            # The form shows seven digits, so an untouched number must not be read back from its text.
            inputs[place] = _Input(before[place], texts[-1])
        else:
            inputs[place] = _read(declared, texts, place, numbers)

    tree = _nested(inputs, finished)
    typed = Typed(_plain_values(tree))
    for place, each in _inputs_by_place(tree):
        if each.text is not None:
            typed.texts[place] = each.text
        if each.fault:
            typed.faults[place] = f"{label_in(model, place)}: {each.fault}"
    return typed


def read_record(posted: QueryDict, earlier: RecordData, *, finished: bool) -> Typed:
    model = model_of({key: posted.get(key, earlier.get(key)) for key in ("edition", "cycle")})
    typed = read_inputs(model, posted, earlier, finished=finished)
    _complete_rows(typed.record, finished)
    return typed


def _read(declared: Declaration, texts: list[str], place: str, numbers: FormNumbers) -> _Input:
    text = texts[-1].strip()
    choices = {as_text(value): value for value, _word in declared.choices}
    if declared.kind == "choices":
        ticked = [each for each in texts if each]
        if NONE_OF_THEM in ticked and len(ticked) > 1:
            return _Input(ticked, fault=_("“None” cannot be ticked beside another."))
        return _Input([choices.get(each, each) for each in ticked if each != NONE_OF_THEM])
    try:
        if declared.kind in ("number", "integer"):
            return _Input(numbers.read(place, text, declared.allows), texts[-1])
        if declared.kind == "numbers":
            return _Input(_numbers(place, text, numbers), texts[-1])
    except ValueError as error:
        return _Input(text, texts[-1], str(error))
    if declared.kind == "boolean":
        choices = {"true": True, "false": False}
    return _Input(choices.get(text, text), texts[-1])


def _numbers(place: str, text: str, numbers: FormNumbers) -> list[Any]:
    rows = [[numbers.read(*cell) for cell in row] for row in _listed(place, text)]
    return rows if any(len(row) > 1 for row in rows) else [number for (number,) in rows]


def _listed(place: str, text: str) -> list[list[tuple[str, str]]]:
    """A list such as "306; 316", or pairs such as "600 1045; 800 1368", as a table of places and texts."""
    rows = [group.split() for group in re.split(r"[;\n]", text) if group.strip()]
    if len(rows) == 1 and not place.endswith(CURVES):
        rows = [[each] for each in rows[0]]
    return [[(f"{place}.{row}.{column}", each) for column, each in enumerate(texts)] for row, texts in enumerate(rows)]


def _number_texts(declarations: Mapping[str, Declaration | None], posted: QueryDict) -> Iterator[tuple[str, str]]:
    for place, declared in declarations.items():
        text = posted.getlist(place)[-1]
        if declared and declared.kind == "numbers":
            yield from (cell for row in _listed(place, text) for cell in row)
        elif declared and declared.kind in _NUMERIC:
            yield place, text


def _nested(inputs: dict[str, _Input], finished: bool) -> dict[str, Any]:
    tree: dict[str, Any] = {}
    for place, each in inputs.items():
        *parents, name = place.split(".")
        part = tree
        for key in parents:
            if not isinstance(part.get(key), dict):
                part[key] = {}
            part = part[key]
        part[name] = each
    return {key: _with_lists(key, value, finished) for key, value in tree.items()}


def _with_lists(key: str, part: Any, finished: bool) -> Any:
    if not isinstance(part, dict):
        return part
    if not all(name.isascii() and name.isdigit() and len(name) < 4 for name in part):
        return {name: _with_lists(name, value, finished) for name, value in part.items()}
    rows = {int(name): row for name, row in part.items() if isinstance(row, dict)}
    if key == "modes":
        return [{**row, "mode": _Input(number)} for number, row in sorted(rows.items())]
    if finished and key != "control_points":
        return [row for _index, row in sorted(rows.items())]
    return [rows.get(index, {}) for index in range(key == "control_points", max(rows, default=-1) + 1)]


def _plain_values(part: Any) -> Any:
    if isinstance(part, _Input):
        return part.value
    if isinstance(part, list):
        return [_plain_values(row) for row in part]
    return {key: _plain_values(value) for key, value in part.items()}


def _inputs_by_place(tree: dict[str, Any]) -> Iterator[tuple[str, _Input]]:
    modes = tree.get("modes")
    numbered = {"modes": [{**row, "mode": row["mode"].value} for row in modes]} if isinstance(modes, list) else {}
    return ((place, each) for place, each in values_by_place(tree | numbered).items() if isinstance(each, _Input))


def _complete_rows(record: dict[str, Any], finished: bool) -> None:
    """Give the record each mode and required part even where nothing is typed, so that every gap is named."""
    record.setdefault("format", 1)
    if isinstance(record.get("modes"), list):
        record["modes"] = [row for row in record["modes"] if len(row) > 1]
    if not finished:
        return
    for section in entry.sections(record):
        *parents, name = section.key.split(".")
        if not (section.optional or section.repeated or section.key == "test") and parents[:1] in ([], ["runs"]):
            part = record
            for key in parents:
                part = part.setdefault(key, {}) if isinstance(part, dict) else part
            if isinstance(part, dict):
                part.setdefault(name, {})
    if (targets := entry.targets(record)) and isinstance(record.setdefault("modes", []), list):
        empty = {target.mode for target in targets} - {row["mode"] for row in record["modes"]}
        record["modes"] = sorted(
            [*record["modes"], *({"mode": number} for number in empty)], key=lambda row: row["mode"]
        )


def located(typed: Typed, faults: Iterable[tuple[str, str]]) -> list[dict[str, str]]:
    """Each fault with its place in the form. Where the typed text was no number, the message says that instead."""
    places = ((_place_of(typed.record, path), message) for path, message in faults)
    return [{"place": place, "message": typed.faults.get(place, message)} for place, message in places]


def _place_of(record: RecordData, path: str) -> str:
    """The place of a problem's path, which counts every list from 0."""
    table, _dot, rest = path.partition(".")
    index, dot, name = rest.partition(".")
    if table not in ("modes", "control_points") or not index.isdigit():
        return path
    key = record[table][int(index)]["mode"] if table == "modes" else int(index) + 1
    return f"{table}.{key}{dot}{name}"
