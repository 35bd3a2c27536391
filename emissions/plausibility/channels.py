"""Log channels that are dead, flat or far too low while the engine is under load."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from emissions.checks.checklist import Fault
from emissions.figures import plain, significant
from emissions.language import gettext as _
from emissions.plausibility import Scrutiny
from emissions.transient.log import CheckedLog, column_name

# By field, the pollutant that after-treatment can take to zero, if any.
_CHANNELS = {
    "nox_ppm": "NOx",
    "hc_ppm": "HC",
    "co_ppm": "CO",
    "ch4_ppm": "CH4",
    "nh3_ppm": "NH3",
    "particles_per_cm3": "PN",
    **dict.fromkeys(("co2_pct", "total_kg_h", "air_kg_h", "fuel_kg_h", "exhaust_kg_h"), ""),
}
# The log is judged in stretches that are longer than an analyser's delay.
_STRETCH_S = 20
# A stretch is under load if its mean power is this share of the highest stretch's.
_LOADED_SHARE = 0.2
# Under load, no stretch's mean is less than this share of the usual one.
_LOW_SHARE = 1 / 15
# A working analyser's last digit moves within this many stretches.
_FLAT_STRETCHES = 3
_ZERO_S = 3


def check_channels(scrutiny: Scrutiny, log: CheckedLog, cycle: slice) -> None:
    """`cycle` is the samples that count. One sample a second is enough, and keeps a long log cheap."""
    step = max(round(log.rate_hz), 1)
    seconds = np.arange(cycle.start, cycle.stop, step)
    rows = seconds[: seconds.size - seconds.size % _STRETCH_S].reshape(-1, _STRETCH_S)
    if not rows.size:
        return
    power = np.maximum(log["speed_rpm"][rows] * log["torque_nm"][rows], 0).mean(axis=1)
    loaded = rows[power >= _LOADED_SHARE * power.max()]
    remarks = [
        remark
        for field, pollutant in _CHANNELS.items()
        if field in log
        for remark in _remarks(
            log, field, loaded, near_zero_is_usual=bool(pollutant) and scrutiny.is_treated(pollutant)
        )
    ]
    scrutiny.report("dead_channel", (Fault(None, remark) for remark in remarks))


def _remarks(log: CheckedLog, field: str, rows: NDArray[np.intp], *, near_zero_is_usual: bool) -> Iterator[str]:
    values, name = log[field][rows], column_name(field)
    if not values.any():
        yield _("{column} is zero throughout the log. Check that the instrument was measuring.").format(column=name)
        return
    if near_zero_is_usual:
        return
    means = values.mean(axis=1)
    # The upper quartile stays sound while most of the log is dead.
    usual = float(np.sort(means)[3 * means.size // 4])
    dead = (means < _LOW_SHARE * usual) | ((values == 0).sum(axis=1) >= _ZERO_S)
    # A controller may hold a flow to its last digit; no analyser holds a reading under changing load.
    flat = np.ptp(values, axis=1) == 0 if not field.endswith("_kg_h") else np.zeros(means.size, bool)
    stuck = np.convolve(flat, np.ones(_FLAT_STRETCHES, int))[_FLAT_STRETCHES - 1 :] == _FLAT_STRETCHES
    if dead.any():
        sentence = _("{column} falls to zero or near it under load, first in the {length} s from {time} s (row {row}).")
    elif stuck.any():
        sentence = _("{column} stays at {value} under load, from {time} s (row {row}).")
    else:
        return
    first = int(rows[(dead if dead.any() else stuck).argmax(), 0])
    value, time = significant(float(log[field][first]), 3), plain(log.time[first])
    remark = sentence.format(column=name, length=_STRETCH_S, time=time, row=log.row(first), value=value)
    yield remark + " " + _("Check that the instrument was measuring, and kept its range.")
