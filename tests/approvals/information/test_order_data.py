import json
from pathlib import Path

import pytest

from approvals.information.order_data import declared_data
from approvals.laws import declare
from emissions import evaluate
from testing.declared import contradictions, with_order
from testing.models import TestRun
from tests.emissions.records import DIRECTIVE, case

DIRECTIVE_ROW_B = {"edition": "88/77/EEC", "level": "B", "cycle": "13-mode", "deterioration": None}
PERMISSIBLE = {"max_absorbed_power_kw": {"idle": 0, "intermediate": 2.39, "rated": 3.5}}
FAN = {"equipment": [{"name": "Fan", "intermediate": 1, "rated": 1.5}]}


def ordered(changes, items):
    body = json.loads((Path(__file__).parents[3] / "examples" / "application.json").read_bytes()) | changes
    body["family"]["engines"][0] |= items
    declaration = declare(body)
    return declared_data(declaration, declaration.engines[0])


@pytest.mark.parametrize(
    ("changes", "items", "auxiliaries"),
    [
        (DIRECTIVE_ROW_B, PERMISSIBLE | FAN, {"idle": 0, "intermediate": 1.39, "rated": 2}),
        ({}, PERMISSIBLE | FAN, {"intermediate": 1, "rated": 1.5}),
        ({"cycle": "5-mode"}, FAN, {"rated": 1.5}),
        ({}, PERMISSIBLE, None),
    ],
)
def test_an_order_carries_the_auxiliaries_as_its_law_defines_them(changes, items, auxiliaries):
    assert ordered(changes, items)["engine"].get("aux_power_kw") == auxiliaries


@pytest.mark.parametrize("entered", [None, 0])
def test_the_permissible_absorbed_power_decides_a_test_under_the_directive(entered):
    record = case(DIRECTIVE, {"modes.*.aux_power_kw": entered, "modes.*.nox_ppm": lambda mode: 1.12 * mode["nox_ppm"]})
    test = TestRun(declared=ordered(DIRECTIVE_ROW_B, record["engine"] | PERMISSIBLE), purpose="approval")

    result = evaluate(with_order(test, record))

    assert (result.verdict, result.final["NOx"]) == ("fail", pytest.approx(7.086, abs=5e-4))
    assert [each.attr for each in contradictions(test, {"engine": {"aux_power_kw": {"rated": 0}}})] == [
        "engine.aux_power_kw.rated"
    ]
