"""The samples of a log that belong to a cycle, aligned in time, and a partial-flow tunnel over them."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from emissions.checks.checklist import Finding
from emissions.figures import plain
from emissions.language import gettext as _
from emissions.legal import Bounds
from emissions.problems import RecordError, refusal
from emissions.trace import Sheet
from emissions.transient.conditions import judged
from emissions.transient.log import SAME_INSTANT_S, CheckedLog, Series, column_name, dot
from emissions.transient.regression import least_squares

_FEWEST_SAMPLES = 20
# The columns that each entry of `gas.delays_s` delays.
DELAYED = {
    **{gas: (f"{gas}_ppm",) for gas in ("co", "hc", "nox", "nh3", "ch4", "cutter_hc")},
    "co2": ("co2_pct",),
    "particles": ("particles_per_cm3",),
    **{flow: (f"{flow}_kg_h",) for flow in ("exhaust", "air", "fuel")},
    "tunnel": ("total_kg_h", "dilution_air_kg_h"),
}


def delays_by_column(stated: Iterable[tuple[str, float | None]] | None) -> dict[str, float]:
    return {column: delay for name, delay in stated or () if delay for column in DELAYED[name]}


@dataclass
class Samples:
    """Those with 0 < t ≤ `end_s`, each standing for one mean interval. `delays_s` is by column."""

    log: CheckedLog
    end_s: float
    delays_s: Mapping[str, float] = field(default_factory=dict)
    _read: dict[str, Series] = field(default_factory=dict)

    @cached_property
    def window(self) -> slice:
        window = self.log.of_cycle(self.end_s, _("the cycle's samples are needed"))
        if window.stop - window.start < _FEWEST_SAMPLES:
            sentence = _("Only {count} rows of the log lie within the cycle. Check the unit of time_s.")
            raise refusal("log", sentence.format(count=window.stop - window.start))
        return window

    @property
    def hours(self) -> float:
        """The time that one sample stands for."""
        return self.log.interval_s / 3600

    def __contains__(self, column: str) -> bool:
        return column in self.log

    def __getitem__(self, column: str) -> Series:
        """A delayed column is read at `time_s` + its delay. Raises `RecordError` if the log lacks it or ends first."""
        if column not in self._read:
            self.log.require([column], self.log.columns)
            self._read[column] = self._delayed(column, self.delays_s.get(column) or 0)
        return self._read[column]

    def _delayed(self, column: str, delay_s: float) -> Series:
        log, window = self.log, self.window
        if not delay_s:
            return log[column][window]
        first_s, last_s = log.time[window.start] + delay_s, log.time[window.stop - 1] + delay_s
        need = _("{column}, delayed by {delay} s, is needed")
        log.file_of(column).cover(first_s, last_s, need.format(column=column_name(column), delay=plain(delay_s)))
        rows = round(delay_s * log.rate_hz)
        # A delay of whole intervals in an even log needs no interpolation.
        if log.file_of(column) is log and self._is_even and abs(rows * log.interval_s - delay_s) < SAME_INSTANT_S:
            return log[column][window.start + rows : window.stop + rows]
        return log.at(column, log.time[window] + delay_s)

    @cached_property
    def _is_even(self) -> bool:
        return bool(np.ptp(np.diff(self.log.time)) < SAME_INSTANT_S)

    def total(self, per_hour: Series) -> float:
        return float(per_hour.sum()) * self.hours

    def weighted(self, values: Series, per_hour: Series) -> float:
        """The sum of each value times what flowed during its sample."""
        return dot(values, per_hour) * self.hours

    def require_positive(self, values: Series, sentence: str) -> None:
        """Raise `RecordError` with the first row in which a calculated column is not a positive number."""
        if not (values.min() > 0 and np.isfinite(values.max())):
            first = int((~((values > 0) & np.isfinite(values))).argmax())
            raise RecordError([self.log.at_row(self.window.start + first, sentence)])


@dataclass
class PartialFlow:
    """A tunnel that takes a share of the exhaust: its total flow less its dilution air."""

    samples: Samples
    exhaust_kg_h: Series

    @cached_property
    def sample_kg_h(self) -> Series:
        taken = self.samples["total_kg_h"] - self.samples["dilution_air_kg_h"]
        sentence = _("The diluted exhaust (total_kg_h) must be more than the dilution air (dilution_air_kg_h) in it.")
        self.samples.require_positive(taken, sentence)
        return taken

    @cached_property
    def ratios(self) -> Series:
        return self.samples["total_kg_h"] / self.sample_kg_h

    @property
    def equivalent_kg(self) -> float:
        """The diluted exhaust that diluting all the exhaust like this would give."""
        return self.samples.weighted(self.ratios, self.exhaust_kg_h)

    def proportion(self, sheet: Sheet, r2: Bounds, se_pct: Bounds, intercept_pct: Bounds) -> Iterator[Finding]:
        """How closely the sample followed the exhaust flow. The shares are of the largest sample flow."""
        if np.ptp(self.exhaust_kg_h) == 0:
            yield Finding("fail", _("The exhaust flow never changes, so no sample can follow it."), r2.clause)
            return
        fit, largest = least_squares(self.exhaust_kg_h, self.sample_kg_h), float(self.sample_kg_h.max())
        yield judged(sheet, _("r² of the sample flow on the exhaust flow"), fit.r2, r2)
        for what, value, allowed in (
            (_("standard error, as a share of the largest sample flow,"), fit.se, se_pct),
            (_("intercept, as a share of the largest sample flow,"), fit.intercept, intercept_pct),
        ):
            yield judged(sheet, what, 100 * value / largest, allowed, "%", 3)
