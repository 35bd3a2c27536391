"""A record's values under their labels, and its versions, source files and changes by hand, ready to print."""

from collections.abc import Iterator
from typing import Any

from django.utils.translation import gettext as _
from pydantic import BaseModel

from emissions.figures import limit_text, readable
from emissions.procedures import run_title
from emissions.record.fields import Declaration, describe
from testing.models import RecordVersion, TestRun, Verdict
from testing.origins import Origins, is_changed, source_in_words
from testing.record_paths import RecordData, in_words, model_of, row_key, row_name

_NOT_PRINTED = ("format", "mode", "reading_notes")
_NUMERIC = ("number", "integer")
_COUNT_OF_PARTICLES = 1e9


def record_sections(record: RecordData, origins: Origins) -> dict[str, list[dict[str, Any]]]:
    return sections_in(model_of(record), record, origins)


def sections_in(root: type[BaseModel], record: RecordData, origins: Origins) -> dict[str, list[dict[str, Any]]]:
    """`lists` hold single values by part of the record, and `tables` the parts that have rows."""
    lists, tables = [], []
    for title, prefix, model, part in _parts(_("General"), "", root, record):
        fields = [field for field in describe(model).values() if part.get(field.name) is not None]
        items = [
            {"label": field.label, "unit": field.unit, **_cell(prefix + field.name, part[field.name], field, origins)}
            for field in fields
            if field.part is None and field.name not in _NOT_PRINTED
        ]
        if items:
            lists.append({"title": title, "entries": items})
        tables += [
            _table(prefix + field.name, field, part[field.name], origins)
            for field in fields
            if field.kind == "parts" and isinstance(part[field.name], list) and part[field.name]
        ]
    return {"lists": lists, "tables": sorted(tables, key=lambda table: not table["by_point"])}


def _parts(
    title: str, prefix: str, model: type[BaseModel], part: RecordData
) -> Iterator[tuple[str, str, type[BaseModel], RecordData]]:
    yield title, prefix, model, part
    for field in describe(model).values():
        if field.part and isinstance(part.get(field.name), dict):
            yield from _parts(_in_run(prefix, field.label), f"{prefix}{field.name}.", field.part, part[field.name])


def _in_run(place: str, title: str) -> str:
    """Each run has parts of the same names."""
    top, _dot, within = place.partition(".")
    return f"{run_title(within.partition('.')[0])}: {title}" if top == "runs" and within else title


def _table(path: str, table: Declaration, rows: list[RecordData], origins: Origins) -> dict[str, Any]:
    assert table.part is not None
    keyed = sorted(((row_key(path, index, row), row) for index, row in enumerate(rows)), key=lambda pair: pair[0])
    fields = [
        field
        for field in describe(table.part).values()
        if field.name not in _NOT_PRINTED and any(row.get(field.name) is not None for row in rows)
    ]
    fields.sort(key=lambda field: field.name not in ("speed_rpm", "torque_nm", "power_kw"))
    cells = [
        [_cell(f"{path}.{key}.{field.name}", row.get(field.name), field, origins) for field in fields]
        for key, row in keyed
    ]
    columns = [{"label": field.label, "unit": field.unit, "numeric": field.kind in _NUMERIC} for field in fields]
    if path not in ("modes", "control_points"):
        return {"title": _in_run(path, table.label), "by_point": False, "columns": columns, "rows": cells}
    # Modes have many fields and few rows, so each gets a column and the table fits a page.
    return {
        "title": table.label,
        "by_point": True,
        "points": [row_name(path, key) for key, _row in keyed],
        "rows": [{**column, "cells": [row[index] for row in cells]} for index, column in enumerate(columns)],
    }


def _cell(place: str, value: Any, field: Declaration, origins: Origins) -> dict[str, Any]:
    text, numeric = in_words(value, field), field.kind in _NUMERIC
    if field.kind == "number" and isinstance(value, int | float) and abs(value) >= _COUNT_OF_PARTICLES:
        text = readable(("-" if value < 0 else "") + limit_text(abs(value)))
    cell = {"place": place, "text": text, "numeric": numeric}
    if isinstance(value, list):
        cell["count"] = len(value)
    if origin := origins.get(place):
        cell |= {"source": source_in_words(origin), "changed": is_changed(origin)}
    return cell


def version_rows(test: TestRun) -> list[dict[str, Any]]:
    columns = ("number", "author_name", "created_at", "reason", "changes", "result__verdict")
    return [
        {
            "number": number,
            "author": author,
            "saved_at": saved_at,
            "reason": reason,
            "changes": changes,
            "verdict": verdict or "",
            "verdict_label": str(Verdict(verdict).label) if verdict else "",
        }
        for number, author, saved_at, reason, changes, verdict in test.versions.values_list(*columns)
    ]


def changes_by_hand(versions: list[dict[str, Any]]) -> list[dict[str, Any]]:
    return [
        {**change, "version": version["number"], "author": version["author"], "reason": version["reason"]}
        for version in versions
        for change in version["changes"]
    ]


def source_rows(version: RecordVersion) -> list[dict[str, Any]]:
    return [
        {"id": str(source.pk), "name": source.name, "size": source.file.size, "sha256": source.file.sha256}
        for source in version.sources.select_related("file")
    ]
