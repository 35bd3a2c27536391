"""Which of a snapshot's values a template used. Only those are attached to the PDF.

Readers of a form may have no right to the rest of the file, so a value that a caller put
in the snapshot but the form does not print must not travel with it.
"""

from collections.abc import Iterator, Mapping
from typing import Any


class Watched(Mapping[str, Any]):
    """A JSON object that remembers the keys read from it."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        self._data = {key: _watch(value) for key, value in data.items()}
        self._read: set[str] = set()

    def __getitem__(self, key: str) -> Any:
        value = self._data[key]
        self._read.add(key)
        return value

    def __contains__(self, key: object) -> bool:
        return key in self._data

    def __iter__(self) -> Iterator[str]:
        return iter(self._data)

    def __len__(self) -> int:
        return len(self._data)

    def __repr__(self) -> str:
        return repr(dict(self))

    def used(self) -> dict[str, Any]:
        return {key: _used(value) for key, value in self._data.items() if key in self._read}


def _watch(value: Any) -> Any:
    if isinstance(value, dict):
        return Watched(value)
    return [_watch(item) for item in value] if isinstance(value, list) else value


def _used(value: Any) -> Any:
    if isinstance(value, Watched):
        return value.used()
    return [_used(item) for item in value] if isinstance(value, list) else value
