import pytest

from testing.declared import contradictions, with_order
from testing.demo import simulated_record
from testing.models import TestRun
from tests.testing.helpers import DECLARED, measurements


def order(name="band-i-pass", purpose="approval"):
    record = simulated_record(name)
    return TestRun(declared={key: record[key] for key in DECLARED if key in record}, purpose=purpose)


@pytest.mark.parametrize(
    ("given", "place"),
    [
        ({"edition": "R96/00"}, "edition"),
        ({"level": "J"}, "level"),
        ({"cycle": "5-mode"}, "cycle"),
        ({"purpose": "cop"}, "purpose"),
        ({"engine": {"net_power_kw": 96.1}}, "engine.net_power_kw"),
        ({"engine": {"idle_tolerance_rpm": 500}}, "engine.idle_tolerance_rpm"),
        ({"engine": {"aftertreatment": True}}, "engine.aftertreatment"),
        ({"engine": {"max_torque_nm": {"rated": 374}}}, "engine.max_torque_nm.rated"),
        ({"engine": {"max_torque_nm": {"rated": 376, "intermediate": 583}}}, "engine.max_torque_nm.intermediate"),
        ({"deterioration": {"PT": 0}}, "deterioration.PT"),
        ({"deterioration": {"NOx": 1.1}}, "deterioration.NOx"),
    ],
)
def test_a_record_that_contradicts_its_order_is_named(given, place):
    assert [refusal.attr for refusal in contradictions(order(), measurements() | given)] == [place]


def test_factors_cannot_be_added_to_an_order_without_any():
    assert list(contradictions(order("band-d-nox-fail"), {"deterioration": {"CO": 0.1}}))


def test_a_record_may_repeat_its_order_or_leave_it_out():
    test = order(purpose="cop")

    assert not list(contradictions(test, simulated_record()))
    assert with_order(test, measurements()) == with_order(test, simulated_record())
    assert with_order(test, measurements())["purpose"] == "cop"


def test_the_dynamometers_own_maximum_torque_goes_first():
    given = {"engine": {"max_torque_nm": {"rated": 420}}}

    assert not list(contradictions(order(), given))
    assert with_order(order(), given)["engine"]["max_torque_nm"] == {"rated": 420, "intermediate": 529.2}


def test_another_engine_of_the_family_may_read_the_torque_of_its_own_power():
    test = order()
    test.declared["engine"]["net_power_kw"] = 79

    assert not list(contradictions(test, {"engine": {"max_torque_nm": {"rated": 343, "intermediate": 435}}}))
