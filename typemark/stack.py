"""Room for Python's call frames.

CPython keeps them in chunks of 16 kB and gives a chunk back as soon as it is empty. A loop whose calls cross the end of
a chunk therefore maps and unmaps memory at every turn, which took up to a seventh of a request or a PDF.
"""

from collections.abc import Callable
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")


def with_stack_room(function: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
    """Call the function inside a chunk that holds all of its frames."""
    return function(*args, **kwargs)


# A frame of just over 512 kB gets a chunk of 1 MB, and the calls below it use the rest. Untouched pages cost nothing.
with_stack_room.__code__ = with_stack_room.__code__.replace(co_stacksize=2**16)
