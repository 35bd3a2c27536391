"""Values taken from a legal text. None can be made without saying where it stands."""

from dataclasses import dataclass
from typing import Self

from emissions.figures import at_least, at_most, plain
from emissions.language import gettext as _


class Legal(float):
    """A number with its paragraph.

    `unconfirmed` is the † mark: it names a value that comes from outside the texts at hand and
    has not been compared with the official publication.
    """

    __slots__ = ("clause", "label", "symbol", "unconfirmed", "unit")
    clause: str
    label: str
    symbol: str
    unit: str
    unconfirmed: str

    def __new__(
        cls, value: float, clause: str, label: str = "", symbol: str = "", unit: str = "", *, unconfirmed: str = ""
    ) -> Self:
        if not clause:
            raise ValueError(f"The legal value {value} has no citation.")
        self = super().__new__(cls, value)
        self.clause, self.label, self.symbol, self.unit = clause, label, symbol, unit
        self.unconfirmed = unconfirmed
        return self

    def __getnewargs__(self) -> tuple[float, str]:  # type: ignore[override]
        return float(self), self.clause


@dataclass(frozen=True)
class Bounds:
    """A permitted range, both ends included; None leaves an end open."""

    low: float | None
    high: float | None
    clause: str
    unconfirmed: str = ""

    def broken_by(self, value: float) -> float | None:
        """The end that the value lies beyond, or None when it is inside."""
        if self.low is not None and not at_least(value, self.low):
            return self.low
        if self.high is not None and not at_most(value, self.high):
            return self.high
        return None

    def text(self, unit: str = "") -> str:
        """
        >>> Bounds(306, 316, "2.7").text("K"), Bounds(None, 325, "3.4").text("K")
        ('306 to 316 K', 'at most 325 K')
        """
        low, high = self.low, self.high
        if low is not None and high is not None:
            span = f"±{plain(high)}" if low == -high else _("{low} to {high}").format(low=plain(low), high=plain(high))
        elif low is not None:
            span = _("at least {value}").format(value=plain(low))
        else:
            span = _("any value") if high is None else _("at most {value}").format(value=plain(high))
        return f"{span} {unit}".rstrip()
