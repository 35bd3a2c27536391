"""The manual keeps up with the declarations."""

import re
import runpy
import textwrap
from pathlib import Path

import pytest

from emissions import evaluate
from emissions.checks.titles import TITLES
from emissions.editions import EDITIONS
from emissions.record.fields import describe
from emissions.record.steady import SteadyRecord
from tests.emissions.records import R96, STEADY_CASES, case, expected, problems_of, result_of

DOCS = Path(__file__).parents[2] / "docs"


def field_names(model):
    for field in describe(model).values():
        yield field.name
        if field.part:
            yield from field_names(field.part)


def test_every_field_is_in_the_manual():
    page = (DOCS / "record.md").read_text(encoding="utf-8")
    assert [name for name in field_names(SteadyRecord) if f"`{name}`" not in page] == []


def test_every_check_is_in_the_manual():
    page = (DOCS / "calculations.md").read_text(encoding="utf-8")
    ids = {check.id for name in STEADY_CASES for check in result_of(name).checks}
    assert {check_id for check_id in ids if f"| `{check_id}`" not in page} == set()


def test_every_check_has_a_title_that_can_be_translated():
    assert {check.id for name in STEADY_CASES for check in result_of(name).checks} <= set(TITLES)


def test_the_example_edition_works_as_printed(tmp_path, monkeypatch):
    outline = (DOCS / "contributing.md").read_text(encoding="utf-8").partition("## Adding an edition")[2]
    module = tmp_path / "r96_90.py"
    module.write_text(textwrap.dedent(re.search(r"```python\n(.*?) *```", outline, re.DOTALL)[1]), encoding="utf-8")
    monkeypatch.setitem(EDITIONS, "R96/90", runpy.run_path(module)["R96_90"])
    record = case(R96, {"edition": "R96/90", "level": "Z"})
    assert {problem.path for problem in problems_of(record)} == {f"deterioration.{n}" for n in ("HC", "NOx", "HC+NOx")}

    record["deterioration"] = {"kind": "additive", "CO": 0, "HC": 0.3, "NOx": 0.1, "PT": 0}
    result, measured = evaluate(record), expected(R96)["measured"]
    assert result.verdict == "fail"
    assert (result.final["HC"], result.final["NOx"]) == pytest.approx((measured["HC"] + 0.3, measured["NOx"] + 0.1))
    assert result.trace["details.pt_humidity_factor"]["formula"] == "1 / (1 + 0.01 × (H_a − 10.71))"
