"""The size of an input, looked at before its content: a small body can hold a million faults."""

from collections.abc import Callable, Mapping
from typing import Any

from emissions.language import gettext as _
from emissions.problems import Problem, shortened

# The longest list that any input declares is a mapping curve, and the largest object a register's readings.
MOST_ENTRIES = 20_000
MOST_KEYS = 10_000
MOST_VALUES = 250_000
TOO_LONG = _("{field} must have at most {need} entries, not {count}.")
# A shorter list costs little whatever it holds, and is judged together with the rest of the input.
_LONG = 100
# No reader goes below this level.
_DEEPEST = 30
_CONTAINERS = (dict, list, tuple)


def oversize(data: object, declared: Callable[[list[str]], int | None] = lambda _keys: None) -> Problem | None:
    """The first part that is too large. `declared` gives a list's own limit, by the keys that lead to it.

    >>> oversize({"runs": [{"modes": [{}] * 500}]}, lambda keys: {"runs.modes": 100}[".".join(keys)]).message
    'runs.0.modes must have at most 100 entries, not 500.'
    """
    waiting: list[tuple[tuple[object, ...], Any]] = [((), data)] if isinstance(data, (Mapping, list)) else []
    values = 0
    for path, part in waiting:
        size, is_list = len(part), isinstance(part, list | tuple)
        if size > _LONG:
            own = declared([key for key in path if isinstance(key, str)]) if is_list else None
            if size > (most := own or (MOST_ENTRIES if is_list else MOST_KEYS)):
                place = shortened(".".join(map(str, path)))
                sentence = TOO_LONG if own else _("{field} has {count} entries. Nothing may have more than {need}.")
                return Problem(place, sentence.format(field=place or _("The input"), need=most, count=size))
        if (values := values + size) > MOST_VALUES:
            return Problem("", _("The input may hold {need} values at most.").format(need=MOST_VALUES))
        if len(path) < _DEEPEST:
            items = enumerate(part) if is_list else part.items()
            waiting += [((*path, key), item) for key, item in items if isinstance(item, _CONTAINERS)]
    return None
