"""Simulated transient tests of a fictional 300 kW diesel engine, for the demo, the tests and the benchmarks."""

import io
from collections.abc import Mapping
from typing import Any

import numpy as np

from emissions.transient.etc.mapping import cycle_of_draft
from emissions.transient.etc.reference import schedule
from emissions.transient.log import Series
from emissions.transient.reference import power_kw

_SPEEDS = {"A": 1210, "B": 1500, "C": 1790}
_MAX_TORQUES = {"A": 1900, "B": 1824, "C": 1604}
_RANDOM_RPM, _RANDOM_NM = 1380, 1900
_CURVE = [[600, 1045], [800, 1368], [1000, 1805], [1100, 1900], [1400, 1900], [1600, 1748], [1800, 1596]]
_GOVERNED = [[1900, 1482], [2000, 1292], [2100, 798], [2200, 0]]
_DECIMALS = {"time_s": 5, "step": 0, "speed_rpm": 1, "torque_nm": 1, "total_kg_h": 1, "co2_pct": 4, "opacity_pct": 3}
_PAUSE_S, _STEP_S = 20, 10


def _record(cycle: str, engine: dict[str, Any], **parts: Any) -> dict[str, Any]:
    return {
        "format": 1,
        "edition": "R49/04",
        "level": "A",
        "cycle": cycle,
        "remarks": "Simulated data.",
        "engine": {"net_power_kw": 300, "aspiration": "turbo", **engine},
        "ambient": {"intake_temp_k": 297.9, "baro_kpa": 100.4, "rel_humidity_pct": 40.3, "sat_pressure_kpa": 3.115},
        "fuel_temp_k": 311.2,
        "log": f"simulated-{cycle.lower()}.csv",
        **parts,
    }


def etc_record() -> dict[str, Any]:
    return _record(
        "ETC",
        {"idle_speed_rpm": 600, "full_load": [list(point) for point in _CURVE + _GOVERNED]},
        cvs={"kind": "compensated"},
        gas={
            "dry": [],
            "average": {"co_ppm": 21.3, "co2_pct": 0.609},
            "background": {"co_ppm": 1.0, "hc_ppm": 3.0, "nox_ppm": 0.4},
        },
        particulates={"filter_mg": 1.23, "sample_kg": 2.16, "secondary_air_kg": 0.91, "filter_temp_k": 318.0},
        particles={
            "mean_per_cm3": 4010,
            "dilution_1": 100,
            "dilution_2": 10,
            "air_density_kg_m3": 1.146,
            "sample_kg": 2.1,
            "secondary_air_kg": 0.9,
        },
    )


def elr_record() -> dict[str, Any]:
    return _record(
        "ELR",
        {"speeds_rpm": dict(_SPEEDS), "max_torque_nm": dict(_MAX_TORQUES)},
        random_speed_rpm=_RANDOM_RPM,
        opacimeter={
            "path_length_m": 0.43,
            "physical_response_s": 0.15,
            "electrical_response_s": 0.05,
            "zero_drift_per_m": 0.004,
        },
    )


def etc_log(rate_hz: float = 10, lag_s: float = 0, seed: int = 49) -> dict[str, Series]:
    """The engine of `etc_record` follows its reference cycle `lag_s` late."""
    noise, cycle = np.random.default_rng(seed).normal, cycle_of_draft(etc_record())
    time = np.arange(round(1805 * rate_hz) + 1) / rate_hz
    speed = np.interp(time - lag_s, schedule().time_s, cycle.speed_rpm) + noise(0, 7, time.size)
    torque = 0.985 * np.interp(time - lag_s, schedule().time_s, cycle.torque_nm) + noise(0, 22, time.size)
    power = np.maximum(power_kw(speed, torque), 0)
    total = 8800 - 3 * power + noise(0, 25, time.size)
    return {
        "time_s": time,
        "speed_rpm": speed,
        "torque_nm": torque,
        "nox_ppm": 1.5 + 0.3 * power + noise(0, 0.3, time.size),
        "hc_ppm": 6 + 0.01 * power + noise(0, 0.3, time.size),
        "total_kg_h": total,
    }


def elr_log(rate_hz: float = 150, base_load: float = 0.1, seed: int = 49) -> dict[str, Series]:
    """Each load step starts with a puff of smoke. `base_load` is the share of full load before the steps of cycle 4."""
    noise, period = np.random.default_rng(seed).normal, _PAUSE_S + _STEP_S
    time = np.arange(round((12 * period + 5) * rate_hz)) / rate_hz
    number = np.minimum((time + 1e-9) // period, 11).astype(int)
    since, cycle = time - number * period - _PAUSE_S, number // 3
    loaded = (since > -1e-9) & (since < _STEP_S - 1e-9)
    since = np.maximum(since, 0)
    base = np.array([0.1, 0.1, 0.1, base_load])[cycle]
    load = base + loaded * (1 - base) * (1 - np.exp(-since / 0.4))
    puff = np.array([0.72, 0.64, 0.55, 0.66])[cycle] * (0.98 + 0.02 * (number % 3))
    smoke = 0.03 + loaded * (0.1 * (1 - np.exp(-since)) + 0.8 * puff * since / 0.9 * np.exp(1 - since / 0.9))
    return {
        "time_s": time,
        "step": loaded * (number + 1.0),
        "speed_rpm": np.array([*_SPEEDS.values(), _RANDOM_RPM])[cycle] + noise(0, 2, time.size),
        "torque_nm": np.array([*_MAX_TORQUES.values(), _RANDOM_NM])[cycle] * load + noise(0, 8, time.size),
        "opacity_pct": 100 * (1 - np.exp(-0.43 * smoke)) + noise(0, 0.25, time.size),
    }


def as_csv(log: Mapping[str, Series]) -> bytes:
    file, formats = io.BytesIO(), [f"%.{_DECIMALS.get(field, 2)}f" for field in log]
    np.savetxt(file, np.column_stack(list(log.values())), formats, ",", header=",".join(log), comments="")
    return file.getvalue()
