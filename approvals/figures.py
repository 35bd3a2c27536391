"""Final values as pages print them."""

from collections.abc import Mapping
from typing import NamedTuple

from emissions.figures import against_limit, at_most, limit_text


class Figure(NamedTuple):
    pollutant: str
    text: str
    limit: str
    is_over: bool


def figures_of(final: Mapping[str, float], limits: Mapping[str, float]) -> list[Figure]:
    """In the order of their limits."""
    return [
        Figure(name, against_limit(final[name], limit), limit_text(limit), not at_most(final[name], limit))
        for name, limit in limits.items()
    ]
