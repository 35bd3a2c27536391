import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from emissions import RecordError
from emissions.calibration.checks import CHECKS
from emissions.calibration.judging import judge
from emissions.calibration.kinds import KINDS
from emissions.calibration.schedules import SCHEDULES, checks_of
from emissions.editions import EDITIONS
from emissions.editions.inventory import values_in
from emissions.record.fields import describe


def test_every_edition_has_a_schedule_and_every_value_a_paragraph():
    assert list(SCHEDULES) == list(EDITIONS)
    values = list(values_in(SCHEDULES))
    assert len(values) > 300
    assert [path for path, value in values if not getattr(value, "clause", "")] == []
    assert {check for kind in KINDS for check in checks_of(kind)} == set(CHECKS)


def test_all_problems_are_named_with_their_row():
    given = {"full_scale": "500", "unit": "ppm", "zero": 0, "points": [{"nominal": 1, "reading": 1}, {"nominal": 2}]}
    with pytest.raises(RecordError) as refused:
        judge("co_analyser", "curve", given)
    assert [problem.message for problem in refused.value.problems] == [
        "Full scale of the range (full_scale) is '500', but must be a number.",
        "Response to the zero gas (zero_reading) is missing.",
        "Row 2: Analyser response (reading) is missing.",
        "'zero' is not a field of this check. Its fields are: full_scale, unit, degree, zero_reading, points.",
    ]


def possible(model):
    fields = {}
    for name, field in describe(model).items():
        bounds = {
            key: getattr(each, key)
            for each in model.model_fields[name].metadata
            for key in ("ge", "le")
            if hasattr(each, key)
        }
        if field.part:
            fields[name] = st.lists(possible(field.part), min_size=1, max_size=4)
        elif field.kind in ("number", "integer"):
            fields[name] = (st.floats if field.kind == "number" else st.integers)(bounds["ge"], bounds["le"])
        else:
            fields[name] = st.sampled_from(
                [value for value, _ in field.choices] or [field.default if field.kind == "boolean" else "x"]
            )
    return st.fixed_dictionaries(fields)


@pytest.mark.parametrize("check", [check for check in CHECKS if check != "certificate"])
@pytest.mark.filterwarnings("ignore")
def test_any_possible_readings_give_a_verdict_or_a_refusal(check):
    kind = next(kind for kind in KINDS if check in checks_of(kind))

    @settings(max_examples=12)
    @given(possible(CHECKS[check]))
    def judged(readings):
        try:
            outcomes = judge(kind, check, readings)
        except RecordError as error:
            assert error.problems
        else:
            assert {outcome["sentence"][:6] for outcome in outcomes.values()} & {"Passed", "Failed"}

    judged()
