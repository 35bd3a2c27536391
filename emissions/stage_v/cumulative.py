"""What a run has emitted up to each of its samples, for a chart. Each sum ends at the result's own total."""

import numpy as np

from emissions.stage_v.gases import untraced
from emissions.stage_v.logged_run import RunCalculation
from emissions.steady.gases import GAS_FIELDS
from emissions.transient.log import Series


def cumulative(run: RunCalculation) -> dict[str, Series]:
    """By pollutant, like `run.emitted`. What a filter or a bag collects has no course in time, and is left out."""
    logged = {gas: column for gas, column in GAS_FIELDS.items() if column in run.log}
    amounts = dict(run.grams_by_sample) or {gas: _diluted_grams(run, gas, column) for gas, column in logged.items()}
    if "PN" in run.emitted and "particles_per_cm3" in run.log:
        # The count rests on the plain mean, so each sample has its share of the concentrations.
        counted = run.samples["particles_per_cm3"]
        amounts["PN"] = counted * (run.emitted["PN"] / (counted.sum() or 1))
    return {name: np.cumsum(each) for name, each in amounts.items()}


def work_so_far_kwh(run: RunCalculation) -> Series:
    samples = run.samples
    return np.cumsum(run.cycle.net_power_kw(samples["speed_rpm"], samples["torque_nm"])) * samples.hours


def _diluted_grams(run: RunCalculation, gas: str, column: str) -> Series:
    """The mass is linear in the mean reading, so a sample differs from its share of it as its own reading does."""
    found, readings = run.sheet.values, run.method.without_drift(untraced, {gas: run.samples[column]})[gas]
    flow = run.tunnel_kg_h if run.is_compensated else np.ones(readings.size)
    grams_per_unit = run.edition.constants.by_mass[gas] * found["diluted_mass_kg"]
    grams_per_unit *= found["nox_humidity_factor"] if gas == "NOx" else 1
    grams_per_unit *= found["dry_to_wet_factor"] if gas in run.run.gas.dry else 1
    grams: Series = run.emitted[gas] + grams_per_unit * (readings - np.average(readings, weights=flow))
    grams *= flow / flow.sum()
    return grams
