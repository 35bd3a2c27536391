"""Where imported values came from, and what was changed in them by hand.

An origin is `{"file": name, "cell": "D7"}`, under the value's place. Keeping it adds the imported `value`, and a
change by hand adds `changed_to`.
"""

from collections.abc import Mapping
from typing import Any

from testing.record_paths import RecordData, in_words, label_of, values_by_place

Origins = Mapping[str, Mapping[str, Any]]


def with_values(origins: Origins, record: RecordData) -> dict[str, dict[str, Any]]:
    """Fresh origins, each with the value that the record got from it."""
    values = values_by_place(record)
    return {place: {**origin, "value": values[place]} for place, origin in origins.items() if place in values}


def manual_changes(origins: Origins, record: RecordData) -> tuple[list[dict[str, str]], dict[str, dict[str, Any]]]:
    """The imported values that this record changes, and the origins as they stand afterwards."""
    values = values_by_place(record)
    changes, after = [], {place: dict(origin) for place, origin in origins.items()}
    for place, origin in origins.items():
        old, new = origin.get("changed_to", origin["value"]), values.get(place)
        if new != old:
            after[place]["changed_to"] = new
            changes.append(
                {
                    "place": place,
                    "label": label_of(record, place),
                    "old": in_words(old),
                    "new": in_words(new),
                    "source": source_in_words(origin),
                }
            )
    return changes, after


def source_in_words(origin: Mapping[str, Any]) -> str:
    return ", ".join(str(origin[key]) for key in ("file", "cell") if origin.get(key))


def is_changed(origin: Mapping[str, Any]) -> bool:
    return bool(origin.get("changed_to", origin["value"]) != origin["value"])
