"""The manual keeps up with the declarations."""

from pathlib import Path

from emissions.record.fields import describe
from emissions.record.steady import SteadyRecord
from tests.emissions.records import STEADY_CASES, result_of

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
