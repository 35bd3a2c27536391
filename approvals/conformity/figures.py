from collections.abc import Mapping
from typing import NamedTuple

from emissions.figures import against_limit, at_most


class Figure(NamedTuple):
    pollutant: str
    text: str
    is_over: bool


def figures_of(final: Mapping[str, float], limits: Mapping[str, float]) -> list[Figure]:
    """Final values as they are printed, in the order of their limits."""
    return [
        Figure(name, against_limit(final[name], limit), not at_most(final[name], limit))
        for name, limit in limits.items()
    ]
