"""Reading a record that may be unfinished or malformed, without ever failing."""

from collections.abc import Mapping
from typing import Any

Draft = Mapping[str, Any]


def part_of(draft: Draft, key: str) -> Draft:
    value = draft.get(key)
    return value if isinstance(value, dict) else {}


def rows_of(draft: Draft, key: str) -> list[tuple[int, Draft]]:
    """The objects of a list, each with its index."""
    value = draft.get(key)
    rows = enumerate(value) if isinstance(value, list) else ()
    return [(index, row) for index, row in rows if isinstance(row, dict)]


def number_in(draft: Draft, key: str) -> float | None:
    value = draft.get(key)
    if type(value) in (float, int) and -1e15 < value < 1e15:  # type: ignore[operator]
        return value
    return None


def text_in(draft: Draft, key: str, default: str = "") -> str:
    value = draft.get(key)
    return value if isinstance(value, str) else default


def as_whole(value: object) -> object:
    """Some programs write every number with a point: 8.0 is mode 8."""
    return int(value) if isinstance(value, float) and value.is_integer() else value


def mode_number(row: object) -> int | None:
    value = as_whole(row.get("mode")) if isinstance(row, dict) else None
    return value if type(value) is int else None
