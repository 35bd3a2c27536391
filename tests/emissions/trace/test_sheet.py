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
    assert replace(result, trace=None) == result_of(name)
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
