"""How each layer is drawn: a colour, and a dash pattern or symbol that works without it."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from reports.charts.canvas import ALERT, INK, SERIES
from reports.charts.layers import Area, Band, Layer, Line, Points
from reports.svg import element, number

_DASHES = (None, "2 2", "8 3 2 3", "12 3")
# Closed outlines around (0, 0), of radius 1.
_SYMBOLS = (
    ((1, 0), (0.7, 0.7), (0, 1), (-0.7, 0.7), (-1, 0), (-0.7, -0.7), (0, -1), (0.7, -0.7)),
    ((0, -1.2), (1.2, 0.9), (-1.2, 0.9)),
    ((-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)),
    ((0, -1.3), (1.3, 0), (0, 1.3), (-1.3, 0)),
)


@dataclass(frozen=True)
class Pen:
    colour: str
    variant: int
    dashed: bool = False

    def line(self, path: str) -> str:
        return element(
            "path",
            d=path,
            fill="none",
            stroke=self.colour,
            stroke_width=1.5,
            stroke_linejoin="round",
            stroke_dasharray="6 4" if self.dashed else self._dashes,
        )

    def symbols(self, places: Iterable[tuple[float, float]], radius: float) -> str:
        outline = _SYMBOLS[self.variant % len(_SYMBOLS)]
        shapes = (
            "L".join(f"{number(x + dx * radius, 1)} {number(y + dy * radius, 1)}" for dx, dy in outline)
            for x, y in places
        )
        return element("path", d="".join(f"M{shape}Z" for shape in shapes), fill=self.colour)

    def shade(self, path: str) -> str:
        return element(
            "path",
            d=path,
            fill=self.colour,
            fill_opacity=0.1,
            stroke=self.colour,
            stroke_width=0.6,
            stroke_dasharray=self._dashes,
        )

    @property
    def _dashes(self) -> str | None:
        return _DASHES[self.variant % len(_DASHES)]


def pens_for(layers: Sequence[Layer]) -> list[Pen]:
    """A pen for each layer. An unlabelled series takes the colour of the one before it."""
    used: Counter[str] = Counter()
    pens = []
    for layer in layers:
        if isinstance(layer, Line | Points):
            dashed = isinstance(layer, Line) and layer.dashed
            kind = "dashed" if dashed else type(layer).__name__
            if layer.label:
                used.update(["series", kind])
            colour = SERIES[max(used["series"] - 1, 0) % len(SERIES)]
            pens.append(Pen(colour, max(used[kind] - 1, 0), dashed))
        else:
            pens.append(Pen(SERIES[used["shade"] % len(SERIES)], used["shade"]))
            used["shade"] += isinstance(layer, Area | Band) and bool(layer.label)
    return pens


def limit_line(x1: float, y1: float, x2: float, y2: float) -> str:
    return element("line", x1=x1, y1=y1, x2=x2, y2=y2, stroke=INK, stroke_width=1.2, stroke_dasharray="7 3")


def dot(x: float, y: float) -> str:
    return element("circle", cx=x, cy=y, r=4, fill="#fff", stroke=INK, stroke_width=2)


def alert_cross(x: float, y: float) -> str:
    path = f"M{number(x - 6)} {number(y - 6)}l12 12m0 -12l-12 12"
    return element("path", d=path, stroke=ALERT, stroke_width=2.5, fill="none")
