"""Whether the V_0 or K_v of an ETC record is one that its sampler's calibration gave."""

from collections.abc import Mapping, Sequence
from typing import Any

from emissions.calibration.checks.cvs import Pump, Venturi
from emissions.figures import at_least, at_most, plain, significant
from emissions.language import gettext as _
from emissions.record.draft import Draft, number_in, part_of

# By check: its readings, the record's field, and the symbol.
SAMPLERS: dict[str, tuple[type[Pump] | type[Venturi], str, str]] = {
    "pdp": (Pump, "v0_m3_rev", "V₀"),
    "cfv": (Venturi, "kv", "K_v"),
}
# What the pump's line may miss its points by. It also covers a rounded value.
_MARGIN = 0.005


def discrepancy(record: Draft, check: str, calibrations: Sequence[Mapping[str, Any]]) -> str:
    """`calibrations` are the readings of each such sampler in the cell; one that fits is enough."""
    model, field, symbol = SAMPLERS[check]
    given = number_in(part_of(record, "cvs"), field)
    values = (model.model_validate(dict(readings)).calibrated_values() for readings in calibrations)
    spans = [(min(each), max(each)) for each in values]
    if given is None or not spans:
        return ""
    if any(at_least(given, low * (1 - _MARGIN)) and at_most(given, high * (1 + _MARGIN)) for low, high in spans):
        return ""
    text = _("The record's {symbol} is {given}, but the sampler's calibration gave {found}. Every mass rests on it.")
    found = "; ".join(f"{significant(low)} – {significant(high)}" for low, high in spans)
    return text.format(symbol=symbol, given=plain(given), found=found)
