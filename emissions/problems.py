"""What is wrong with an input, said so that a person can find the cell."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Problem:
    """One fault. `path` is dotted and counts list items from 0; `mode` is the mode's own number."""

    path: str
    message: str
    mode: int | None = None
    point: int | None = None

    @property
    def field(self) -> str:
        names = [part for part in self.path.split(".") if not part.isdigit()]
        return names[-1] if names else ""

    def as_dict(self) -> dict[str, Any]:
        return {"path": self.path, "field": self.field, "mode": self.mode, "point": self.point, "message": self.message}


class RecordError(ValueError):
    """An input that cannot be evaluated, with every problem found in it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(problem.message for problem in self.problems)


def refusal(path: str, message: str) -> RecordError:
    """The error for an input with a single problem."""
    return RecordError([Problem(path, message)])


def place_name(mode: int | None, point: int | None) -> str:
    """
    >>> place_name(6, None), place_name(None, 2), place_name(None, None)
    ('Mode 6', 'Control point 2', '')
    """
    if mode is not None:
        return f"Mode {mode}"
    return f"Control point {point}" if point is not None else ""


def listing(items: Iterable[object], last: str = "and") -> str:
    """
    >>> listing([1, 2, 3])
    '1, 2 and 3'
    """
    words = [str(item) for item in items]
    return f"{', '.join(words[:-1])} {last} {words[-1]}" if len(words) > 1 else "".join(words)
