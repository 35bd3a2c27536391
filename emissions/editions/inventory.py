"""Every number in the editions' data, for the list of unconfirmed values and the citation test."""

from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass

from emissions.editions import EDITIONS, PowerBand
from emissions.legal import Bounds
from emissions.trace.formula import FORMULAS

Value = float | Bounds | PowerBand

# These count or name things, and are no legal value.
_NOT_VALUES = ("number", "control_points", "fuel_parts")


def values_in(data: object, path: str = "") -> Iterator[tuple[str, Value]]:
    """Each number, range and band with its path, whether it has a citation or not."""
    if isinstance(data, bool):
        return
    if isinstance(data, int | float | Bounds | PowerBand):
        yield path, data
        return
    members: Mapping[object, object] = {}
    if is_dataclass(data):
        members = {field.name: getattr(data, field.name) for field in fields(data)}
    elif isinstance(data, Mapping):
        members = data
    elif isinstance(data, tuple):
        members = dict(zip(getattr(data, "_fields", range(len(data))), data, strict=True))
    for key, member in members.items():
        if key not in _NOT_VALUES:
            yield from values_in(member, f"{path}.{key}".lstrip("."))


def unconfirmed_values() -> list[str]:
    """The † values of all editions, and of the formulas loaded so far."""
    marked = [value for _, value in values_in(EDITIONS)] + list(FORMULAS.values())
    return list(dict.fromkeys(text for value in marked if (text := getattr(value, "unconfirmed", ""))))
