"""Careless entries, made one at a time in tests that fail on every limit.

The tests are the bundled reference cases, so the cases of a new edition are swept too.
"""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from emissions import RecordError, evaluate
from emissions.editions.stage_v import STAGE_V
from emissions.sources import load_record
from emissions.stage_v.reference import cycle_of_draft
from emissions.validation.reference_cases import CASES
from tests.emissions.records import path_of

FACTORS = (0, 60, 100, 1000, 1 / 60, 1 / 100, 1 / 1000)
# The readings that raise each limited result.
READINGS = {
    "CH4": ("ch4_ppm",),
    "CO": ("co_ppm",),
    "HC": ("hc_ppm",),
    "NMHC": ("hc_ppm",),
    "NOx": ("nox_ppm",),
    "HC+NOx": ("nox_ppm",),
    "PT": ("filter_mg", "gross_mg"),
    "PN": ("particles_per_cm3", "mean_per_cm3"),
    "smoke": ("opacity_pct", "k_per_m", "peaks_per_m"),
}


def _weighed(record):
    setup = record["particulates"]
    setup |= {"tare_mg": 92.5, "gross_mg": 92.5 + setup.pop("filter_mg")}


def _by_volume(record):
    record["particulates"]["basis"] = "volume"
    volumes = {"total_kg_h": "total_m3_h", "sample_kg": "sample_m3", "secondary_air_kg": "secondary_air_m3"}
    for row in record["modes"] + record["particulates"]["background"]:
        row |= {volume: row.pop(mass) / 1.293 for mass, volume in volumes.items() if mass in row}


def _intercooled(record):
    record["gas"]["nox_correction"] = "intercooler"
    record["engine"] |= {"charge_air_cooled": True, "charge_air_temp_k": 318}
    for mode in record["modes"]:
        mode["charge_air_temp_k"] = 319


def _by_power(record):
    for mode in record["modes"]:
        mode["power_kw"] = mode.pop("torque_nm") * mode["speed_rpm"] * np.pi / 30000


def _regenerating(record):
    record["engine"]["aftertreatment"] = True
    further = {"name": "With regeneration", "weight": 1.0, "CO": 2.3, "HC": 0.7, "NOx": 5.2, "PT": 0.11}
    record["regeneration"] = {"weight": 2.0, "cycles": [further]}


def _run_again_validly(record, log):
    """A log of 1 Hz that follows the reference cycle, with a steady tunnel."""
    cycle = cycle_of_draft(record)
    times = np.arange(0.0, log["time_s"][-1] + 1)
    log |= {field: np.interp(times, log["time_s"], values) for field, values in log.items()}
    log |= {
        field: np.interp(times, cycle.schedule.time_s, getattr(cycle, field)) for field in ("speed_rpm", "torque_nm")
    }
    log |= {field: np.full(times.size, log[field].mean()) for field in {"sample_kg_h", "cvs_temp_k"} & set(log)}
    record["cvs"]["temp_deviation_k"] = 2


# Ways to record a test that no reference case has.
VARIANTS = {
    "weighed": ("band-f-separate-limits", _weighed),
    "by-volume": ("full-flow-dilute-gases-dry", _by_volume),
    "intercooled": ("original-just-under-130-kw", _intercooled),
    "by-power": ("directive-row-b", _by_power),
    "regenerating": ("esc-row-a", _regenerating),
    "rmc-g2-valid": ("rmc-g2-invalid", _run_again_validly),
}


def names():
    valid = [p.stem for p in CASES.glob("*/*.expected") if json.loads(p.read_text()).get("verdict") in ("pass", "fail")]
    return sorted(valid) + list(VARIANTS)


class Entry(NamedTuple):
    """What one slip changes: the same key in each of these objects, lists or logs."""

    name: str
    holders: list[Any]
    key: Any

    @property
    def is_one_cell(self):
        return any(part.isdigit() for part in self.name.split("."))


@dataclass
class Failing:
    """A reference case whose readings are raised until each result is `excess` times its limit."""

    record: dict
    log: dict | None

    @classmethod
    def as_given(cls, name):
        source, change = VARIANTS.get(name, (name, None))
        loaded = load_record(path_of(source))
        log = loaded.log and _copied(loaded.log)
        if change:
            change(loaded.record, *([log] if log else []))
        return cls(loaded.record, log)

    @classmethod
    def of(cls, name, excess):
        test = cls.as_given(name)
        # Higher readings would be over these analysers' ranges, and that warning could hide another.
        # Stage V corrects its readings for their drift, so there they stay and grow with the readings.
        if test.record["edition"] != STAGE_V.name:
            test.record.pop("analysers", None)
        for _ in range(60):
            result = test.result()
            short = {
                name: excess * limit / max(result.final[name], limit / 10) for name, limit in result.limits.items()
            }
            if all(0.997 < factor <= 1 for factor in short.values()):
                test._keep_sampling_proportional(result)
                return test
            for pollutant, factor in short.items():
                # NMHC is a small difference, and moves several times as fast as HC.
                # So does a result from which a regeneration factor takes most away.
                is_difference = pollutant == "NMHC" or result.final[pollutant] < result.measured.get(pollutant, 0) / 2
                test._raise(READINGS[pollutant], (1.001 * factor) ** (0.15 if is_difference else 0.8))
        raise AssertionError(f"{name} cannot be made to fail on every limit: {short}")

    def result(self):
        return evaluate(self.record, log=self.log, trace=False)

    def _raise(self, fields, factor):
        for name, holders, key in self.entries():
            single = len(holders) == 1 and "*" not in name and "background" not in name and "cutter" not in name
            if single and set(fields) & set(name.split(".")):
                base = holders[0]["tare_mg"] if key == "gross_mg" else 0
                holders[0][key] = base + (holders[0][key] - base) * factor
            elif "analysers" in name and "*" not in name and READINGS.get(holders[0].get("gas")) == fields:
                holders[0][key] *= factor

    def _keep_sampling_proportional(self, result):
        """More CO changes an exhaust flow that comes from a carbon balance, and with it the effective weights."""
        if result.verdict == "invalid":
            for mode, row in zip(self.record["modes"], result.details["modes"], strict=True):
                mode["sample_kg"] *= row["weight"] / row["effective_weight"]

    def entries(self):
        """Each number, each column of a list, and each channel of the log."""
        logs = {f"{run}.": self.log[run] for run in self.record["runs"]} if "runs" in self.record else {"": self.log}
        channels = (Entry(f"log.{run}{field}", [log], field) for run, log in logs.items() for field in log or ())
        return [*_entries(self.record, ""), *channels]

    def silent_slips(self, slips):
        """Those of the (entry, factor) pairs that put a failure right with no refusal, invalidity or new warning."""
        before = self.result()
        for (name, holders, key), factor in slips:
            kept = [holder[key] for holder in holders]
            if not any(map(np.any, kept)):
                continue  # zero stays zero
            for holder in holders:
                holder[key] = holder[key] * factor
            try:
                after = self.result()
            except RecordError:
                continue
            finally:
                for holder, value in zip(holders, kept, strict=True):
                    holder[key] = value
            mended = failures(before) - failures(after)
            if mended and after.verdict != "invalid" and _warnings(after) <= _warnings(before):
                yield Slip(name, factor, sorted(mended))


def _copied(log):
    return {key: _copied(value) if isinstance(value, Mapping) else value for key, value in log.items()}


class Slip(NamedTuple):
    entry: str
    factor: float
    passes_on: list[str]


def _entries(holder, path):
    for key, value in holder.items() if isinstance(holder, dict) else enumerate(holder):
        name = f"{path}.{key}".lstrip(".")
        if isinstance(value, dict | list):
            yield from _entries(value, name)
        elif isinstance(value, int | float) and not isinstance(value, bool):
            yield Entry(name, [holder], key)
    if isinstance(holder, list) and len(holder) > 1 and isinstance(holder[0], dict | list):
        rows = [row if isinstance(row, dict) else dict(enumerate(row)) for row in holder]
        for key in dict.fromkeys(key for row in rows for key, value in row.items() if isinstance(value, int | float)):
            yield Entry(f"{path}.*.{key}", [h for h, row in zip(holder, rows, strict=True) if key in row], key)


def failures(result):
    over = {name for name, limit in result.limits.items() if result.final[name] > limit}
    return over | {check.id for check in result.checks if check.kind == "limit" and check.status == "fail"}


def _warnings(result):
    return {(check.id, check.mode) for check in result.checks if check.status == "warning"}
