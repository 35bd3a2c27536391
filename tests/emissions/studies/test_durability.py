import pytest

from emissions import RecordError
from emissions.studies.durability import deterioration_factors
from tests.emissions.records import R96, result_of

# By least squares NOx is 3.01 + 0.00005 h; the others lie on their lines.
TESTS = [
    {"hours": 0, "CO": 1.0, "HC": 0.30, "NOx": 3.00, "PT": 0.10},
    {"hours": 1000, "CO": 1.1, "HC": 0.29, "NOx": 3.08, "PT": 0.10},
    {"hours": 2000, "CO": 1.2, "HC": 0.28, "NOx": 3.10, "PT": 0.10},
]


def study(**changes):
    return deterioration_factors({"cycle": "8-mode", "net_power_kw": 96, "tests": TESTS} | changes)


def test_additive_factors_with_no_offset_between_hc_and_nox():
    found = study()
    assert found.deterioration == pytest.approx({"kind": "additive", "CO": 0.8, "HC+NOx": 0.4, "PT": 0})
    assert found.trends["HC"].unfloored == pytest.approx(-0.08)
    assert found.warnings == []
    assert result_of(R96, {"deterioration": found.deterioration}).final["CO"] == pytest.approx(1.345573 + 0.8)


def test_multiplicative_factors():
    wanted = {"kind": "multiplicative", "CO": 1.8, "HC": 1, "NOx": 3.41 / 3.01, "PT": 1}
    assert study(aftertreatment=True).deterioration == pytest.approx(wanted)


@pytest.mark.parametrize(
    ("power", "cycle", "period"),
    [
        (36.9, "8-mode", 5000),
        (37, "8-mode", 5000),
        (37, "5-mode", 3000),
        (37.1, "8-mode", 8000),
        (37.1, "5-mode", 8000),
    ],
)
def test_the_durability_period(power, cycle, period):
    assert study(net_power_kw=power, cycle=cycle).period_h == period


def test_less_than_a_quarter_of_the_period_gives_a_warning():
    [warning] = study(acceleration_factor=0.999).warnings
    assert "less than a quarter" in warning


def test_accelerated_hours_count_as_hours_of_use():
    assert study(acceleration_factor=2).deterioration["CO"] == pytest.approx(0.4)


@pytest.mark.parametrize(
    "changes",
    [
        {"tests": TESTS[:1]},
        {"tests": [TESTS[0], TESTS[0]]},
        {"tests": [TESTS[0], {"hours": 500}]},
        {"tests": [TESTS[0] | {"PT": 0}, TESTS[1]], "aftertreatment": True},
        {"net_power_kw": 18},
        {"edition": "R96/00"},
        {"cycle": "ESC"},
    ],
)
def test_what_gives_no_factors(changes):
    with pytest.raises(RecordError):
        study(**changes)
