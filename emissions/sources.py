"""Reading a record, and the tables it names, from files. The one place that opens them.

`emissions.tables` brings numpy, which a plain record does not need, so it is imported late.
"""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from emissions.editions import find_edition
from emissions.language import gettext as _
from emissions.problems import Problem, RecordError, in_file, refusal
from emissions.procedures import Log, in_run, procedure_of, run_of, with_run
from emissions.record.draft import Draft, number_in, rows_of
from emissions.setpoints.curve import Curve

LARGEST_JSON_BYTES = 10_000_000
T = TypeVar("T")


@dataclass(frozen=True)
class Loaded:
    """What `evaluate(loaded.record, log=loaded.log)` needs. The record has the `notes` as `reading_notes`."""

    record: dict[str, Any]
    log: Log | None
    notes: tuple[str, ...] = ()


class _Named(NamedTuple):
    """A log's file and its map. Only a further file of a run has an offset."""

    path: Path
    map_file: Path | None
    offset_s: float | None = None


def _unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise refusal(key, _("The key {key} stands twice in one object.").format(key=repr(key[:60])))
        found[key] = value
    return found


def _content(path: Path, most_bytes: int) -> bytes:
    try:
        with path.open("rb") as file:
            # A pipe has no size, and asking for the limit would reserve that much.
            size = path.stat().st_size
            content = file.read((size or most_bytes) + 1) if size <= most_bytes else None
    except OSError as error:
        raise refusal("", _("The file cannot be read: {reason}.").format(reason=error.strerror)) from None
    except ValueError:
        raise refusal("", _("The file cannot be read: no file can have that name.")) from None
    if content is None or len(content) > most_bytes:
        raise refusal("", _("The file is too large: the limit is {size} MB.").format(size=most_bytes // 10**6))
    return content


def parse_json(content: bytes) -> dict[str, Any]:
    """One JSON object, in Unicode or as Windows saves Western text."""
    try:
        try:
            text = content.decode(json.detect_encoding(content))
        except UnicodeError:
            text = content.decode("cp1252")
        data = json.loads(text.rstrip("\x1a\x00"), object_pairs_hook=_unique_keys)
    except json.JSONDecodeError as error:
        sentence = _("The file is not JSON: {reason} (line {line}, column {column}).")
        raise refusal("", sentence.format(reason=error.msg, line=error.lineno, column=error.colno)) from None
    except RecordError:
        raise
    except (UnicodeError, RecursionError):
        raise refusal("", _("The file is not JSON text.")) from None
    except ValueError:
        raise refusal("", _("The file holds a number with thousands of digits.")) from None
    if not isinstance(data, dict):
        raise refusal("", _("The file must hold one JSON object."))
    return data


def read_json(path: Path) -> dict[str, Any]:
    return parse_json(_content(path, LARGEST_JSON_BYTES))


def _table(path: Path) -> bytes:
    from emissions.tables.grid import LARGEST_FILE_BYTES

    return _content(path, LARGEST_FILE_BYTES)


def _map(path: Path | None) -> dict[str, Any] | None:
    if path is None:
        return None
    with in_file(path.name):
        return read_json(path)


def load_record(
    path: Path,
    *,
    modes: Path | None = None,
    log: Path | Mapping[str, Path] | None = None,
    map_file: Path | None = None,
) -> Loaded:
    """A record with its tables read in. `modes` and `log` replace the files that it names.

    Where a test has several runs, `log` is by run, and so is the loaded log.
    """
    record = read_json(path)

    def named(part: Draft, key: str) -> Path | None:
        return path.parent / part[key] if isinstance(part.get(key), str) else None

    modes, shared_map = modes or named(record, "modes"), named(record, "log_map")
    loaded = Loaded(record, None) if modes is None else _with_modes(record, modes, _map(map_file or shared_map))
    logs = procedure_of(record).logs
    runs, given = logs.runs if logs else ("",), {"": log} if isinstance(log, Path) else log or {}
    if not set(given) <= set(runs):
        if runs == ("",):
            raise refusal("log", _("This test has one log. Give it without the name of a run."))
        raise refusal(
            "runs", _("This test has a log for each run. Say which it is of: {runs}.").format(runs=", ".join(runs))
        )
    for run in runs:
        part = run_of(record, run)
        if file := given.get(run) or named(part, "log"):
            files = [_Named(file, map_file or named(part, "log_map") or shared_map)]
            # The record's own check names a further log that lacks its file or its offset.
            for __, row in rows_of(part, "further_logs") if logs and logs.joins_files else ():
                if (further := named(row, "log")) and (offset_s := number_in(row, "offset_s")) is not None:
                    files.append(_Named(further, named(row, "log_map"), offset_s))
            loaded = _with_log(loaded, run, files)
    earlier = record.get("reading_notes") or []
    if loaded.notes and isinstance(earlier, list):
        loaded.record["reading_notes"] = [*earlier, *(note for note in loaded.notes if note not in earlier)]
    return loaded


def _with_modes(record: dict[str, Any], path: Path, channels: Mapping[str, Any] | None) -> Loaded:
    from emissions.tables import read_modes
    from emissions.tables.merging import merge

    window_s = averaging_s(record)
    with in_file(path.name):
        table = read_modes(_table(path), path.name, channels, averaging_s=window_s, record=record)
    merged = merge(record, table)
    problems = [replace(fault, message=f"{path.name}: {fault.message}") for fault in merged.faults]
    problems += merged.unfinished
    if merged.unfinished and table.unused:
        unused = ", ".join(repr(heading[:40]) for heading in table.unused[:20])
        sentence = _("{file}: No field name or map entry matches the columns {columns}.")
        problems.append(Problem("", sentence.format(file=path.name, columns=unused)))
    if problems:
        raise RecordError(problems)
    return Loaded(merged.record, None, tuple(f"{path.name}: {note}" for note in merged.notes))


def _with_log(loaded: Loaded, run: str, files: list[_Named]) -> Loaded:
    """`files` are the run's own log, then its further ones."""
    from emissions.tables import LogFile, join_logs, read_log
    from emissions.tables.units import basis_faults

    part, read, notes = run_of(loaded.record, run), [], list(loaded.notes)
    with in_run(run):
        for path, map_file, offset_s in files:
            channels = _map(map_file)
            with in_file(path.name):
                log = read_log(_table(path), path.name, channels, is_further=offset_s is not None)
                if faults := list(basis_faults(part, log.bases)):
                    raise RecordError(faults)
            read.append(LogFile(path.name, log, offset_s or 0.0))
            notes += [f"{path.name}: {note}" for note in log.notes]
        log, joining = join_logs(read)
    # A missing run stays missing, so that the record's own check names it.
    record = with_run(loaded.record, run, {"log": files[0].path.name}) if part else loaded.record
    return Loaded(record, {**(loaded.log or {}), run: log} if run else log, (*notes, *joining))


def load_table(read: Callable[[bytes, str, dict[str, Any] | None], T], path: Path, map_file: Path | None = None) -> T:
    """A file through one of the readers of `emissions.tables`."""
    channels = _map(map_file)
    with in_file(path.name):
        return read(_table(path), path.name, channels)


def load_curve(path: Path, map_file: Path | None = None, *, motoring: bool = False) -> Curve:
    from emissions.tables import read_curve

    curve = load_table(partial(read_curve, motoring=motoring), path, map_file)
    return replace(curve, notes=tuple(f"{path.name}: {note}" for note in curve.notes))


def averaging_s(record: Mapping[str, Any]) -> float:
    """The last seconds of a mode over which a recorder log is averaged."""
    edition = find_edition(record.get("edition"))
    if edition is None:
        raise refusal("edition", _("A mode table can be read once the record names a known edition."))
    return float(edition.tolerances.averaging_s)
