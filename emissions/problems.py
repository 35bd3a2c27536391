"""What is wrong with an input, said so that a person can find the cell."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any, Literal

from emissions.language import LANGUAGE
from emissions.language import gettext as _

MOST_PROBLEMS = 200
LONGEST_MESSAGE = 1000
MORE_PROBLEMS = _("There are more problems than these. Correct these first.")


@dataclass(frozen=True)
class Problem:
    """One fault. `path` is dotted and counts list items from 0; `mode` is the mode's own number."""

    path: str
    message: str
    mode: int | None = None
    point: int | None = None
    # The sentence of the message that is only for those who write a channel map.
    hint: str = ""

    def with_map_hint(self, entry: str) -> "Problem":
        hint = _("In a map: {entry}.").format(entry=entry)
        return replace(self, message=f"{self.message} {hint}", hint=hint)

    @property
    def plain_message(self) -> str:
        """For a page whose user writes no map or script: without the hint, and the path in brackets.

        >>> Problem("co_ppm", "The cell in B2 (“CO”, co_ppm) is odd.").with_map_hint('"$skip": [2]').plain_message
        'The cell in B2 (“CO”) is odd.'
        """
        message = self.message.replace(f" {self.hint}", "") if self.hint else self.message
        return message.replace(f" ({self.path})", "").replace(f", {self.path})", ")")

    @property
    def field(self) -> str:
        names = [part for part in self.path.split(".") if not part.isdigit()]
        return names[-1] if names else ""

    def as_dict(self) -> dict[str, Any]:
        return {"path": self.path, "field": self.field, "mode": self.mode, "point": self.point, "message": self.message}


class RecordError(ValueError):
    """An input that cannot be evaluated, with the problems found in it: `MOST_PROBLEMS` at most, each kept short."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = [
            replace(each, path=shortened(each.path), message=shortened(each.message, LONGEST_MESSAGE))
            for each in islice(problems, MOST_PROBLEMS + 1)
        ]
        if len(self.problems) > MOST_PROBLEMS:
            self.problems[MOST_PROBLEMS - 1 :] = [Problem("", MORE_PROBLEMS)]
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(problem.message for problem in self.problems)


def shortened(text: str, most: int = 200) -> str:
    """Without its middle, which in a long message is the value that it repeats.

    >>> shortened("“abcdefghijklmnopqrstuvwxyz” is unknown.", 31)
    '“abcdefghijklmn…yz” is unknown.'
    """
    half = (most - 1) // 2
    return text if len(text) <= most else f"{text[:half]}…{text[-half:]}"


def refusal(path: str, message: str) -> RecordError:
    """The error for an input with a single problem."""
    return RecordError([Problem(path, message)])


@contextmanager
def in_file(name: str) -> Iterator[None]:
    """Where several files are read for one record, a problem says which it is in."""
    try:
        yield
    except RecordError as error:
        if not name:
            raise
        raise RecordError(replace(each, message=f"{name}: {each.message}") for each in error.problems) from None


def place_name(mode: int | None, point: int | None) -> str:
    """
    >>> place_name(6, None), place_name(None, 2), place_name(None, None)
    ('Mode 6', 'Control point 2', '')
    """
    if mode is not None:
        return _("Mode {mode}").format(mode=mode)
    return _("Control point {point}").format(point=point) if point is not None else ""


def within_sentence(name: str) -> str:
    """A label or place in the middle of a sentence. Other languages keep the capital, which a noun may need.

    >>> within_sentence("Mode 6"), within_sentence("HC analyser")
    ('mode 6', 'HC analyser')
    """
    return name[0].lower() + name[1:] if LANGUAGE.startswith("en") and name[1:2].islower() else name


def listing(items: Iterable[object], last: Literal["and", "or"] = "and") -> str:
    """
    >>> listing([1, 2, 3])
    '1, 2 and 3'
    """
    words = [str(item) for item in items]
    if len(words) < 2:
        return "".join(words)
    joined = _("{first} or {last}") if last == "or" else _("{first} and {last}")
    return joined.format(first=", ".join(words[:-1]), last=words[-1])


def extent(low: str, high: str) -> str:
    """
    >>> extent("306", "311"), extent("600", "600")
    ('306 to 311', '600')
    """
    return low if low == high else _("{low} to {high}").format(low=low, high=high)
