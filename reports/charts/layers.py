"""What an x/y chart is made of. A layer with an empty label stays out of the legend."""

from collections.abc import Sequence
from dataclasses import dataclass

Point = Sequence[float]


@dataclass(frozen=True)
class Axis:
    """Fits the data. ``minimum`` and ``maximum`` widen it, but never hide a value."""

    label: str
    unit: str = ""
    minimum: float | None = None
    maximum: float | None = None
    whole_numbers: bool = False

    @property
    def caption(self) -> str:
        return f"{self.label} ({self.unit})" if self.unit else str(self.label)


@dataclass(frozen=True)
class Line:
    """Points joined in the order given. A value that is not finite leaves a gap."""

    label: str
    points: Sequence[Point]
    dashed: bool = False


@dataclass(frozen=True)
class Points:
    label: str
    points: Sequence[Point]


@dataclass(frozen=True)
class Area:
    """A shaded polygon, such as a control area or the tolerance around a curve."""

    label: str
    points: Sequence[Point]


@dataclass(frozen=True)
class Band:
    """A shaded range of y across the chart; of x when ``vertical``."""

    label: str
    low: float
    high: float
    vertical: bool = False


@dataclass(frozen=True)
class Limit:
    """A labelled line across the chart at a value of y; of x when ``vertical``."""

    label: str
    value: float
    vertical: bool = False


@dataclass(frozen=True)
class Marker:
    """One point with its label beside it. ``alert`` draws it as a red cross."""

    label: str
    x: float
    y: float
    alert: bool = False


Layer = Line | Points | Area | Band | Limit | Marker
