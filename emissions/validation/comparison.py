"""One value against what it should be."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Comparison:
    """`tolerance` is absolute, in the value's own unit."""

    name: str
    expected: float
    found: float | None
    tolerance: float

    @property
    def agrees(self) -> bool:
        return self.found is not None and abs(self.found - self.expected) <= self.tolerance

    @property
    def relative_deviation(self) -> float | None:
        if self.found is None or not self.expected:
            return None
        return abs(self.found / self.expected - 1)
