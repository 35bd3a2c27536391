"""The charts of ramped cycles and the NRTC, against the totals of the reference cases."""

import numpy as np
import pytest

from emissions import evaluate, parse_record
from emissions.tables import read_log
from testing.demo import simulated_record
from testing.transient.figures.whole import figures_of
from tests.testing.stage_v.helpers import FOLDER, expected


def logs_of(record):
    runs = record.get("runs", {"": record})
    return {run: read_log((FOLDER / part["log"]).read_bytes(), part["log"]) for run, part in runs.items()}


def drawn(record, logs):
    """The result, and each chart's lines by their labels."""
    result = evaluate(record, log=logs.get("", logs))
    traces = figures_of(parse_record(record), logs, result.as_dict())["traces"]
    return result, {t["key"]: {line["label"]: line["points"] for line in t["chart"]["layers"]} for t in traces}


@pytest.mark.parametrize(
    ("name", "logged"),
    [
        ("example-parent-nrtc", {"CO", "HC", "NOx", "PN", "CO2"}),
        ("nrtc-cvs-compensated", {"CO", "HC", "NOx", "PN", "CO2"}),
        ("nrtc-fails-only-through-regeneration", {"HC", "NOx"}),
        ("rmc-d2-venturi-bags", {"HC", "NOx"}),
    ],
)
def test_cumulative_emissions_end_at_the_totals(name, logged):
    record, details = simulated_record(name), expected(name)["details"]
    _result, charts = drawn(record, logs_of(record))
    assert {key.removeprefix("emitted-") for key in charts if key.startswith("emitted-")} == logged
    runs = {f"{run.title()} run": found for run, found in details.get("runs", {}).items()} or {"Emitted": details}
    for pollutant in logged:
        for label, found in runs.items():
            total = found["emitted"][pollutant] / (1e12 if pollutant == "PN" else 1)
            assert charts[f"emitted-{pollutant}"][label][-1][1] == pytest.approx(total, rel=1e-3)


def test_the_weighted_line_ends_above_the_allowed_one_for_the_pollutant_that_fails():
    name = "nrtc-fails-only-through-regeneration"
    record, case = simulated_record(name), expected(name)
    _result, charts = drawn(record, logs_of(record))
    for gas in ("HC", "NOx"):
        weighted, allowed = (charts[f"emitted-{gas}"][label][-1][1] for label in ("Weighted", "Allowed"))
        assert weighted / allowed == pytest.approx(case["final"][gas] / case["limits"][gas], rel=1e-3)


@pytest.mark.parametrize("name", ["example-parent-nrtc", "nrtc-cvs-compensated", "rmc-d2-venturi-bags"])
def test_a_burst_of_gas_shows_where_it_arose(name):
    record = simulated_record(name)
    logs = logs_of(record)
    _result, before = drawn(record, logs)
    run, label = ("hot", "Hot run") if "hot" in logs else ("", "Emitted")
    log = logs[run]
    logs[run] = {**log, "hc_ppm": log["hc_ppm"] + 20 * ((log["time_s"] > 600) & (log["time_s"] < 620))}
    _result, after = drawn(record, logs)
    old, new = (np.interp([580, 640, 1300], *np.transpose(each["emitted-HC"][label])) for each in (before, after))
    added = new - old
    assert added[2] > 0 and added / added[2] == pytest.approx([0, 1, 1], abs=0.02)
