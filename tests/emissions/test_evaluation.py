"""Properties that hold for every record."""

import json
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from emissions import RecordError, entry, evaluate, parse_record
from emissions.summary import summary
from tests.emissions.records import R96, STEADY_CASES, case, problems_of, result_of

cases = st.sampled_from(STEADY_CASES)
EXTREMES = [0, 0.0, -0.0, 5e-324, 1e-300, 1e-150, 1e-9, -1e-9, -0.05, 0.04, 1, 24.9, 99, 200, 372, 9999.0, 1e6, 1e7]
NONSENSE = [None, True, "", "1", [], {}, [[]], [{}], {"mode": []}, 10**400, float("nan"), float("inf"), -1e308, 1e308]


@given(cases, st.randoms(use_true_random=False))
def test_the_order_of_the_modes_is_irrelevant(name, chance):
    record = case(name)
    chance.shuffle(record["modes"])
    assert evaluate(record, trace=False) == result_of(name)


@given(cases, st.floats(0.01, 20))
def test_mass_is_linear_in_concentration(name, factor):
    record = case(name)
    record["gas"].pop("background", None)
    before = evaluate(record, trace=False).measured
    for mode in record["modes"]:
        mode["nox_ppm"] *= factor
    assert evaluate(record, trace=False).measured == pytest.approx(before | {"NOx": before["NOx"] * factor})


def places(data):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        yield data, key
        if isinstance(value, dict | list):
            yield from places(value)


def damaged(name, chance, values):
    record = case(name)
    spots = list(places(record))
    for holder, key in chance.sample(spots, chance.randint(1, 4)):
        value = chance.choice(values)
        # Half the time a whole column goes wrong, as with a wrong unit.
        whole_column = "mode" in holder and key != "mode" and chance.random() < 0.5
        for target in [h for h, k in spots if k == key and "mode" in h] if whole_column else [holder]:
            target[key] = value
    return record


def outcome(record, trace):
    try:
        result = evaluate(record, trace=trace)
    except RecordError as error:
        assert error.problems
        assert all(problem.message.endswith((".", "?")) for problem in error.problems)
        return "refused"
    json.dumps(result.as_dict(), allow_nan=False)
    summary("record", result)
    return "evaluated"


@pytest.mark.parametrize("name", STEADY_CASES)
def test_no_record_crashes_or_yields_nan(name):
    chance = random.Random(name)
    outcomes = {outcome(damaged(name, chance, EXTREMES), trace=turn == 0) for turn in range(25)}
    assert "refused" in outcomes
    for _ in range(8):
        record = damaged(name, chance, NONSENSE)
        outcome(record, trace=False)
        assert entry.sections(record)
        entry.mode_columns(record), entry.targets(record), entry.control_point_targets(record)


def test_a_parsed_record_evaluates_like_its_data_and_the_data_stay_untouched():
    data = case(R96)
    assert evaluate(parse_record(data)) == evaluate(data)
    assert data == case(R96)


def test_whole_numbers_may_be_written_with_a_point():
    record = json.loads(json.dumps(case(R96, {"fuel.part": 2})), parse_int=float)
    assert evaluate(record, trace=False) == result_of(R96)


def test_a_file_name_in_place_of_the_modes_is_never_opened():
    [problem] = problems_of(case(R96, {"modes": "modes.csv"}))
    assert problem.path == "modes"


@pytest.mark.parametrize("data", [[], "record", None, {}])
def test_what_is_no_record_is_refused(data):
    assert problems_of(data)
