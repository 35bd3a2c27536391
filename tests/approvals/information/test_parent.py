import pytest

from approvals.information.parent import choose_parent
from approvals.laws import declare
from tests.approvals.helpers import body_with, engine


def choice(*engines, **changes):
    return choose_parent(declare(body_with(engines=list(engines)) | changes))


@pytest.mark.parametrize("order", [1, -1])
def test_delivery_at_maximum_torque_decides_before_power_and_rated_delivery(order):
    found = choice(*[engine("STRONG", 120, 110, 105), engine("THIRSTY", 80, 111, 70)][::order])
    assert found.code == "THIRSTY"
    assert "at maximum torque speed: 111 mm³" in found.reason


def test_rated_delivery_decides_only_among_those_that_share_the_first_criterion():
    found = choice(engine("A", 90, 110, 80), engine("B", 90, 110, 81), engine("C", 90, 109, 99))
    assert found.code == "B"
    assert "A, B share" in found.reason


def test_a_constant_speed_parent_is_chosen_at_rated_speed():
    assert choice(engine("A", 90, 120, 80), engine("B", 90, 100, 81), cycle="5-mode").code == "B"


@pytest.mark.parametrize(("nominated", "parent"), [("", None), ("B", "B"), ("AB", None), ("C", None), ("BC", "B")])
def test_on_a_complete_tie_the_applicant_nominates_one_of_the_tied(nominated, parent):
    engines = [engine("A"), engine("B"), engine("C", max_torque=90)]
    assert choice(*(each | {"nominated_parent": each["code"] in nominated} for each in engines)).code == parent


def test_a_nomination_does_not_beat_the_rule():
    assert choice(engine("A", max_torque=101), engine("B", nominated_parent=True)).code == "A"


def test_there_is_no_parent_while_a_delivery_is_unknown():
    assert choice(engine("A"), {"code": "B"}).code is None
