"""Tracing a number that comes from a whole column, where no single expression can be printed."""

from collections.abc import Callable

from emissions.language import gettext as _
from emissions.trace import formula

ANNEX_4 = "R49 Annex 4, "


def routine(
    label: str, symbol: str, unit: str, paragraph: str, shown: str, *, positive: bool = False, unconfirmed: str = ""
) -> Callable[..., float]:
    """A step for `Sheet.calc` that takes the value found, then the traced numbers that it rests on."""

    @formula(label, symbol, unit, ANNEX_4 + paragraph, positive=positive, shown=shown, unconfirmed=unconfirmed)
    def found(value: float, *_rests_on: float) -> float:
        return value

    return found


LOG_RATE = routine(_("Sampling rate"), "f_s", "Hz", "5.3.1", _("(samples − 1) / (last time − first time) of the log"))
