"""A full-flow tunnel over a cycle: the diluted exhaust of each sample, and the means of the logged signals."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from emissions.figures import plain
from emissions.language import gettext as _
from emissions.transient.log import CheckedLog, Series, column_name, dot
from emissions.transient.record import Cvs

# The entries that decide each kind of tunnel's flow.
FLOW_METER_FIELDS = {
    "pdp": ["cvs.revolutions", "cvs.v0_m3_rev"],
    "cfv": ["cvs.kv", "cvs.duration_s"],
    "compensated": ["total_kg_h"],
}


@dataclass
class Tunnel:
    """The samples of a log with 0 < t ≤ `end_s`. Each stands for the interval that it ends."""

    log: CheckedLog
    end_s: float
    cvs: Cvs
    baro_kpa: float | None
    # The law's formulas, which hold its standard conditions. They are given whole columns.
    pump_mass: Callable[..., Any]
    venturi_mass: Callable[..., Any]

    @property
    def compensated(self) -> bool:
        return self.cvs.kind == "compensated"

    @cached_property
    def window(self) -> slice:
        return self.log.of_cycle(self.end_s, _("the tunnel's signals are needed"))

    def column(self, field: str) -> Series:
        return self.log[field][self.window]

    @cached_property
    def intervals_s(self) -> Series:
        time, first = self.log.time, self.window.start
        return np.diff(time[self.window], prepend=time[first - 1] if first else time[0] - self.log.interval_s)

    @cached_property
    def masses_kg(self) -> Series:
        """Each sample's diluted exhaust: from the logged flow, else from the pump's or the venturi's own signals."""
        cvs, why = self.cvs, _("The log has no column for {column}, which flow compensation needs.")
        masses: Series
        if "total_kg_h" in self.log or not (cvs.v0_m3_rev or cvs.kv):
            self.log.require(["total_kg_h"], self.log.columns, why)
            masses = self.column("total_kg_h") * self.intervals_s / 3600
        elif cvs.v0_m3_rev:
            self.log.require(fields := ["pump_speed_rpm", "cvs_depression_kpa", "cvs_temp_k"], self.log.columns, why)
            speed, depression, temp = map(self.column, fields)
            revolutions = speed * self.intervals_s / 60
            masses = self.pump_mass(cvs.v0_m3_rev, revolutions, self.baro_kpa, depression, temp)
        else:
            self.log.require(fields := ["cvs_pressure_kpa", "cvs_temp_k"], self.log.columns, why)
            masses = self.venturi_mass(self.intervals_s, cvs.kv, *map(self.column, fields))
        return masses

    def mean(self, field: str, delay_s: float | None) -> float:
        """A signal's mean over the cycle, read `delay_s` late; weighted by flow in a compensated tunnel."""
        values = self.column(field)
        if delay_s:
            times = self.log.time[self.window] + delay_s
            need = _("{column}, delayed by {delay} s, is needed")
            self.log.cover(times[0], times[-1], need.format(column=column_name(field), delay=plain(delay_s)))
            values = self.log.at(field, times)
        weights = self.masses_kg if self.compensated else self.intervals_s
        # Not `@`: for long vectors BLAS starts threads that cost more than the sum.
        return dot(values, weights) / float(weights.sum())
