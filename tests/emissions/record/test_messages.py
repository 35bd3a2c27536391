import pytest

from tests.emissions.records import ESC, GONE, R96, case, problems_of


def test_every_fault_is_reported_at_once_with_field_and_mode():
    changes = {
        "modes.3.intake_temp_k": 25,
        "modes.6.fuel_kg_h": GONE,
        "modes.7.nox_pmm": 300,
        "modes.8.co_ppm": float("nan"),
        "engine.aspiration": "blown",
        "level": "H",
    }
    record = case(R96, changes)
    record["modes"].reverse()
    problems = problems_of(record)
    assert [(problem.field, problem.mode) for problem in problems] == [
        ("aspiration", None),
        ("level", None),
        ("intake_temp_k", 3),
        ("fuel_kg_h", 6),
        ("nox_pmm", 7),
        ("co_ppm", 8),
    ]
    assert "It fits band F or I." in problems[1].message
    assert problems[2].message == (
        "Mode 3: Intake air temperature (intake_temp_k) cannot be 25: it must be at least 200 K "
        "(temperatures are in kelvin)."
    )
    assert problems[2].path == "modes.5.intake_temp_k"
    assert problems[4].message.endswith("Did you mean nox_ppm?")


@pytest.mark.parametrize("value", ["310.7", True, [310.7], float("inf"), None])
def test_only_a_number_is_a_number(value):
    [problem] = problems_of(case(R96, {"modes.2.torque_nm": value}))
    assert (problem.field, problem.mode) == ("torque_nm", 2)


def test_a_control_point_is_named_by_its_position():
    [problem] = problems_of(case(ESC, {"control_points.1.nox_ppm": GONE}))
    assert problem.message == "Control point 2: NOx (nox_ppm) is missing."


def test_a_long_value_is_cut_short():
    [problem] = problems_of(case(R96, {"engine.aspiration": "x" * 10_000}))
    assert len(problem.message) < 200


def test_a_date_must_exist():
    [problem] = problems_of(case(R96, {"date": "2026-02-30"}))
    assert "must be a date" in problem.message
