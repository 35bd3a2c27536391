import math
from dataclasses import replace

import pytest

from emissions import evaluate
from emissions.editions import get_edition
from tests.emissions.records import R96, STEADY_CASES, case, result_of


def numbers(data, path):
    """Each float of a result's part, with its trace id."""
    if isinstance(data, float):
        yield path, data
    elif isinstance(data, dict):
        for key, value in data.items():
            yield from numbers(value, f"{path}.{key}")
    elif isinstance(data, list):
        for row in data:
            yield from numbers(row, f"{path}.{row.get('mode') or row['point']}")


def worked_out(text):
    python = text.replace("×", "*").replace("−", "-").replace("^", "**").replace("π", "pi")
    return eval(python, {"pi": math.pi})


@pytest.mark.parametrize("name", STEADY_CASES)
def test_every_number_opens_to_a_formula_that_gives_it(name):
    result = evaluate(case(name))
    trace, data = result.trace, result.as_dict()
    checks = [check._replace(rests_on=()) for check in result.checks]
    assert replace(result, trace=None, checks=checks) == result_of(name)
    assert {step for check in result.checks for step in check.rests_on} <= set(trace)
    assert all(check.rests_on for check in result.checks if check.status == "fail" and check.mode)
    for key in ("measured", "final", "limits", "details"):
        assert all(trace[path]["value"] == value for path, value in numbers(data[key], key))
    seen = set()
    for path, node in trace.items():
        assert node["label"], path
        assert set(node.get("inputs", ())) <= seen, path
        seen.add(path)
        copied = len(node.get("inputs", ())) == 1 and node["formula"] == trace[node["inputs"][0]]["symbol"]
        if node["kind"] != "entered" and not copied:
            assert node["clause"] not in get_edition(result.edition).paragraphs
            assert node["clause"].startswith(("R96 ", "R49 ", "88/77/EEC ")), path
        if node.get("substituted"):
            assert worked_out(node["substituted"]) == pytest.approx(node["value"], rel=1e-4, abs=1e-4), path


def test_a_result_leads_down_to_the_entered_cells():
    trace = evaluate(case(R96)).trace

    def cells(path):
        return {path} if trace[path]["kind"] == "entered" else set().union(*map(cells, trace[path].get("inputs", ())))

    reached = cells("final.HC+NOx")
    assert {"record.modes.6.nox_ppm", "record.modes.6.baro_kpa", "record.deterioration.HC+NOx"} <= reached
    assert "record.modes.6.sample_kg" not in reached
    cell = trace["record.modes.2.nox_ppm"]
    assert (cell["field"], cell["mode"], cell["value"], cell["unit"]) == ("nox_ppm", 2, 306.7, "ppm")


def test_a_step_shows_formula_values_and_paragraph():
    step = evaluate(case(R96)).trace["details.modes.2.exhaust_kg_h"]
    assert (step["formula"], step["substituted"]) == ("G_AIRW + G_FUEL", "472.6 + 16.62")
    assert step["clause"] == "R96 Annex 4, Appendix 1, 1.2.2"


def test_a_check_opens_to_the_number_that_it_compared():
    changes = {"engine.max_torque_nm.rated": 400, "modes.2.torque_nm": 310}
    data = evaluate(case(R96, changes)).as_dict()
    [check] = [check for check in data["checks"] if (check["id"], check["mode"]) == ("torque", 2)]
    off, *others = (data["trace"][step] for step in check["rests_on"])
    assert (off["value"], off["formula"]) == (2.5, "100 × abs(M − M_set) / M_max")
    assert off["clause"] == check["clause"]
    assert [step["value"] for step in others] == [310, 300, 400]
    assert not any("rests_on" in check for check in result_of(R96, changes).as_dict()["checks"])
