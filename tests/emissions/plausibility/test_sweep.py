import random

import pytest

from emissions.editions import EDITIONS
from tests.emissions.plausibility.sweep import FACTORS, READINGS, Failing, failures, names

EVERYDAY_SLIPS = 40


@pytest.fixture(autouse=True)
def _no_search_for_a_shift(monkeypatch):
    """It takes a sixth of a logged test, and speaks only of one that is invalid anyway."""
    monkeypatch.setattr("emissions.transient.validation.best_shift_s", lambda cycle, log, applied_s: applied_s)


def unexcused(test, slips):
    """After-treatment can take a gas or the particles near zero, so no check can tell that from a scaled column."""
    scaled = {field for fields in READINGS.values() for field in fields if field.endswith(("_ppm", "_cm3"))}
    # Over 560 kW the PT limit is so high that a sixtieth of it is what a particulate filter leaves.
    scaled |= {"nh3_ppm", "filter_mg"} if test.record["engine"]["net_power_kw"] > 560 else {"nh3_ppm"}
    treated = test.record["engine"].get("aftertreatment")

    def is_whole_column(entry):
        return entry.rpartition(".")[2] in scaled and not any(part.isdigit() for part in entry.split("."))

    return [slip for slip in test.silent_slips(slips) if not (treated and slip.factor and is_whole_column(slip.entry))]


def every_slip(test):
    return [(entry, factor) for entry in test.entries() for factor in FACTORS]


@pytest.mark.parametrize("name", names())
def test_no_slip_of_a_seeded_sample_passes_in_silence(name):
    test = Failing.of(name, 1.01)
    result = test.result()
    assert result.verdict == "fail" and failures(result) >= set(result.limits)
    assert unexcused(test, random.Random(name).sample(every_slip(test), EVERYDAY_SLIPS)) == []


@pytest.mark.deployed
@pytest.mark.parametrize("name", names())
def test_no_slip_passes_in_silence(name):
    # Just over the limit a small slip is enough; far over it, a large one can land among usual values.
    just_over, far_over = Failing.of(name, 1.01), Failing.of(name, 1.6)
    assert unexcused(just_over, every_slip(just_over)) == []
    whole = [(entry, factor) for entry, factor in every_slip(far_over) if not entry.is_one_cell]
    assert unexcused(far_over, whole) == []


def test_the_sweep_has_every_cycle_and_method():
    records = [Failing.as_given(name).record for name in names()]
    cycles = {(name, cycle) for name, edition in EDITIONS.items() for cycle in edition.cycles}
    assert {(record["edition"], record["cycle"]) for record in records} == cycles
    for part, key, offer in (
        ("gas", "exhaust_flow", "exhaust_flows"),
        ("gas", "sampling", "samplings"),
        ("particulates", "filters", "filters"),
    ):
        offered = {method for edition in EDITIONS.values() for method in getattr(edition.methods, offer)}
        assert {record.get(part, {}).get(key) for record in records} >= offered


def test_the_sweep_finds_a_slip_that_no_check_sees(monkeypatch):
    monkeypatch.setattr("emissions.steady.plausibility.check_emission_levels", lambda *args: None)
    test = Failing.of("band-f-separate-limits", 1.01)
    [entry] = [entry for entry in test.entries() if entry.name == "modes.0.nox_ppm"]
    assert unexcused(test, [(entry, 0)]) == [("modes.0.nox_ppm", 0, ["NOx"])]
