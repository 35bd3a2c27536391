"""Reading a record, and the tables it names, from files. The one place that opens them."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any

from emissions.editions import find_edition
from emissions.problems import RecordError, refusal
from emissions.procedures import Log

LARGEST_JSON_BYTES = 10_000_000


@dataclass(frozen=True)
class Loaded:
    """What `evaluate(loaded.record, log=loaded.log)` needs."""

    record: dict[str, Any]
    log: Log | None


@dataclass(frozen=True)
class Curve:
    """A full-load curve as (min⁻¹, N·m), with the headings of the columns it was read from."""

    points: list[tuple[float, float]]
    speed_column: str
    torque_column: str


def _tables() -> Any:
    # Table reading brings numpy and the workbook reader, which a plain record does not need.
    return import_module("emissions.tables")


def _unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        keys = [key for key, _ in pairs]
        twice = next(key for key in found if keys.count(key) > 1)
        raise refusal(twice, f"The key {twice} stands twice in one object.")
    return found


def read_json(path: Path) -> dict[str, Any]:
    try:
        with path.open("rb") as file:
            content = file.read(LARGEST_JSON_BYTES + 1)
    except OSError as error:
        raise refusal("", f"The file cannot be read: {error.strerror}.") from None
    if len(content) > LARGEST_JSON_BYTES:
        raise refusal("", f"The file is larger than {LARGEST_JSON_BYTES // 10**6} MB.")
    try:
        data = json.loads(content, object_pairs_hook=_unique_keys)
    except json.JSONDecodeError as error:
        where = f"line {error.lineno}, column {error.colno}"
        raise refusal("", f"The file is not JSON: {error.msg} ({where}).") from None
    except RecordError:
        raise
    except (ValueError, RecursionError):
        raise refusal("", "The file is not JSON text.") from None
    if not isinstance(data, dict):
        raise refusal("", "The file must hold one JSON object.")
    return data


def load_record(
    path: Path, *, modes: Path | None = None, log: Path | None = None, map_file: Path | None = None
) -> Loaded:
    """A record with its tables read in. `modes` and `log` replace the files that it names."""
    record = read_json(path)
    if modes is None and isinstance(record.get("modes"), str):
        modes = path.parent / record["modes"]
    if log is None and isinstance(record.get("log"), str):
        log = path.parent / record["log"]
    if modes is not None:
        rows = _tables().read_modes(modes, map_file, averaging_s(record))
        record["modes"] = merge_modes(record.get("modes"), rows)
    if log is None:
        return Loaded(record, None)
    record["log"] = log.name
    return Loaded(record, _tables().read_log(log, map_file))


def load_curve(path: Path, map_file: Path | None = None) -> Curve:
    return Curve(*_tables().read_curve(path, map_file))


def averaging_s(record: Mapping[str, Any]) -> float:
    """The last seconds of a mode over which a recorder log is averaged."""
    edition = find_edition(record.get("edition"))
    if edition is None:
        raise refusal("edition", "A mode table can be read once the record names its edition.")
    return edition.tolerances.averaging_s


def merge_modes(listed: object, rows: list[dict[str, Any]]) -> list[Any]:
    """The table's columns replace those fields of the listed modes; the other fields stay."""
    if not isinstance(listed, list):
        return rows
    merged = list(listed)
    unmatched = {
        mode["mode"]: index
        for index, mode in enumerate(listed)
        if isinstance(mode, dict) and isinstance(mode.get("mode"), int)
    }
    for row in rows:
        index = unmatched.pop(row.get("mode"), None)
        if index is None:
            merged.append(row)
        else:
            merged[index] = merged[index] | row
    return merged
