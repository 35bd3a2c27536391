"""The full-flow tunnel over the cycle: its mass (R49 Annex 4, 7.7.1) and the means of the logged signals."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from emissions.figures import at_most, plain
from emissions.language import gettext as _
from emissions.problems import Problem
from emissions.trace import Cells
from emissions.transient.channels import DECLARED
from emissions.transient.etc import formulas, law
from emissions.transient.etc.record import EtcRecord
from emissions.transient.etc.run import Run
from emissions.transient.log import CheckedLog, Series, column_name
from emissions.transient.record import missing_field
from emissions.transient.routine import routine

_OVER_THE_CYCLE = _("{sum} over the samples with 0 < t ≤ 1800 s")
_LOGGED_MASS = routine(
    _("Diluted exhaust through the flow meter"),
    "M_CVS",
    "kg",
    "7.7.1",
    _OVER_THE_CYCLE.format(sum="Σ M_TOTW,i"),
    positive=True,
)
_MEANS = {
    (unit, compensated): routine(label, "{}_e", unit, paragraph, _OVER_THE_CYCLE.format(sum=shown))
    for unit in ("ppm", "ppm C1", "%", "cm⁻³")
    for compensated, label, paragraph, shown in (
        (False, _("Mean {} of the log"), "7.4.3", "Σ(c_i × Δt_i) / Σ Δt_i"),
        (True, _("Flow-weighted mean {} of the log"), "7.7.3.3", "Σ(c_i × M_TOTW,i) / Σ M_TOTW,i"),
    )
}


class Tunnel:
    """The samples of a log that belong to the cycle. Each stands for the interval that it ends."""

    def __init__(self, run: Run, log: CheckedLog) -> None:
        self._run, self._log = run, log
        self.compensated = run.record.cvs.kind == "compensated"

    @cached_property
    def window(self) -> slice:
        first_s = float(self._log.time[0])
        # A log may start with the sample that ends the cycle's first interval; its time may be rounded.
        start_s = first_s if first_s <= 1.01 * self._log.interval_s else 0
        self._log.cover(start_s, law.CYCLE_S, _("the tunnel's signals are needed"))
        return self._log.between(0, law.CYCLE_S, with_start=False)

    def column(self, field: str) -> Series:
        return self._log[field][self.window]

    @cached_property
    def intervals_s(self) -> Series:
        time, first = self._log.time, self.window.start
        return np.diff(time[self.window], prepend=time[first - 1] if first else time[0] - self._log.interval_s)

    @cached_property
    def masses_kg(self) -> Series:
        """M_TOTW,i: from the logged flow, else from the pump's or the venturi's own signals."""
        cvs, why = self._run.record.cvs, _("The log has no column for {column}, which flow compensation needs.")
        # The formulas are plain arithmetic, and take whole columns as well.
        pump: Any = formulas.pump_mass
        venturi: Any = formulas.venturi_mass
        masses: Series
        if "total_kg_h" in self._log or not (cvs.v0_m3_rev or cvs.kv):
            self._log.require(["total_kg_h"], self._log.columns, why)
            masses = self.column("total_kg_h") * self.intervals_s / 3600
        elif cvs.v0_m3_rev:
            self._log.require(fields := ["pump_speed_rpm", "cvs_depression_kpa", "cvs_temp_k"], self._log.columns, why)
            speed, depression, temp = map(self.column, fields)
            revolutions = speed * self.intervals_s / 60
            masses = pump(cvs.v0_m3_rev, revolutions, self._run.record.ambient.baro_kpa, depression, temp)
        else:
            self._log.require(fields := ["cvs_pressure_kpa", "cvs_temp_k"], self._log.columns, why)
            masses = venturi(self.intervals_s, cvs.kv, *map(self.column, fields))
        return masses

    def mean(self, field: str, delay_s: float | None) -> float:
        """Weighting by flow gives 7.7.3.3's sums, since its background term is that of 7.7.3.2 times M_TOTW."""
        values = self.column(field)
        if delay_s:
            times = self._log.time[self.window] + delay_s
            need = _("{column}, delayed by {delay} s, is needed")
            self._log.cover(times[0], times[-1], need.format(column=column_name(field), delay=plain(delay_s)))
            values = self._log.at(field, times)
        weights = self.masses_kg if self.compensated else self.intervals_s
        # Not `@`: for long vectors BLAS starts threads that cost more than the sum.
        return float(np.einsum("i,i->", values, weights) / weights.sum())


def mean_of(run: Run, tunnel: Tunnel | None, field: str, name: str, entered: Cells) -> float | None:
    """A signal's mean over the cycle: from the log, else as entered, else None."""
    key = f"mean_{field}"
    if tunnel is None or not run.logged(field):
        return None if entered is None else run.sheet.put(key, entered)
    delay = getattr(
        run.cells.gas.delays_s, field.removesuffix("_per_cm3").removesuffix("_ppm").removesuffix("_pct"), None
    )
    step = _MEANS[DECLARED[field].unit, tunnel.compensated]
    mean = run.sheet.calc(key, step, tunnel.mean(field, delay), *([delay] if delay else []), of=name)
    run.overrule(DECLARED[field].label, entered, mean, DECLARED[field].unit)
    return mean


def neither_entered_nor_logged(path: str, column: str) -> Problem:
    sentence = _("{field} is missing, and the log has no column {column}.")
    return missing_field(EtcRecord, path, sentence.replace("{column}", column))


def diluted_mass(run: Run, tunnel: Tunnel | None, samples_kg: Sequence[float]) -> float:
    """M_TOTW. `samples_kg` is what the filter and the counter drew ahead of the flow meter."""
    cvs, calc, key = run.cells.cvs, run.sheet.calc, "metered_mass_kg"
    if cvs.kind == "pdp":
        readings = cvs.v0_m3_rev, cvs.revolutions, run.cells.ambient.baro_kpa, cvs.depression_kpa, cvs.temp_k
        metered = calc(key, formulas.pump_mass, *readings)
    elif cvs.kind == "cfv":
        metered = calc(key, formulas.venturi_mass, cvs.duration_s, cvs.kv, cvs.pressure_kpa, cvs.temp_k)
    else:
        assert tunnel is not None
        metered = calc(key, _LOGGED_MASS, tunnel.masses_kg.sum())
    samples = [*samples_kg, *([cvs.gas_sample_kg] if cvs.gas_sample_kg else [])]
    if samples and not cvs.sample_returned:
        drawn = calc("drawn_mass_kg", formulas.drawn_mass, samples)
        if not at_most(calc("drawn_share_pct", formulas.drawn_share, drawn, metered), law.UNCORRECTED_SAMPLE_PCT):
            return calc("diluted_mass_kg", formulas.mass_with_samples, metered, drawn)
    return run.sheet.put("diluted_mass_kg", metered, _("Diluted exhaust over the cycle"), "M_TOTW")
