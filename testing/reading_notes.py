"""Keeping what the table reader left out or assumed. A note begins with its file's name."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from testing.origins import Origins, is_changed
from testing.record_paths import RecordData
from testing.run_logs import named_files

FileNotes = Mapping[str, Sequence[str]]


def notes_in(record: RecordData) -> list[str]:
    notes = record.get("reading_notes")
    return [note for note in notes if isinstance(note, str)] if isinstance(notes, list) else []


def files_that_count(record: RecordData, origins: Origins) -> set[str]:
    """Those that the record names, or that still give it a value. A curve with a point changed by hand is one."""
    giving = (each for each in origins.values() if not is_changed(each) or isinstance(each["changed_to"], list))
    return {*(each["file"] for each in giving), *named_files(record)}


def with_notes(
    record: dict[str, Any], earlier: RecordData, files: Collection[str], kept: Collection[str], fresh: FileNotes
) -> dict[str, Any]:
    """The record with the earlier notes on the `kept` ones among the test's `files`, and the `fresh` notes.

    No edit can remove or reword these. A note on any other file came with the record, and stays as it is given.
    """
    given = record.get("reading_notes") or []
    if notes_in(record) != given:
        return record  # the record's own check names the fault
    notes = [
        *(note for note in given if not _is_about(note, files)),
        *(note for note in notes_in(earlier) if _is_about(note, set(files) & set(kept))),
        *(f"{name}: {note}" for name, found in fresh.items() for note in found),
    ]
    rest = {key: value for key, value in record.items() if key != "reading_notes"}
    return rest | {"reading_notes": list(dict.fromkeys(notes))} if notes else rest


def _is_about(note: str, files: Iterable[str]) -> bool:
    return any(note.startswith(f"{name}: ") for name in files)
