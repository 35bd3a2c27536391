from approvals.information.comparison import changes_between
from approvals.laws import declare
from tests.approvals.helpers import body_with, engine


def changes(old, new):
    return [(each.engine, each.item, each.old, each.new) for each in changes_between(old, new, {})]


def test_a_common_change_is_listed_once_and_an_engines_own_for_that_engine():
    old = declare(body_with(engines=[engine("A", max_torque=110), engine("B"), engine("GONE")]))
    new = body_with(engines=[engine("B", 91), engine("NEW"), engine("A", max_torque=110)], bore_mm=106)
    found = changes(old, declare(new | {"level": "F"}, [{"item": "", "name": "a.pdf", "sha256": "0"}]))
    assert ("", "bore_mm", "105 mm", "106 mm") in found
    assert ("B", "net_power_kw", "90 kW", "91 kW") in found
    assert ("", "level", "I", "F") in found
    assert ("", "attachments", "", "a.pdf") in found
    assert [who for who, *_ in found if who] == ["B", "NEW", "GONE"]


def test_the_order_of_engines_and_the_spelling_of_numbers_are_no_changes():
    first, second = engine("A", max_torque=110), engine("B")
    old, new = body_with(engines=[first, second]), body_with(engines=[second, first], bore_mm=105.0)
    assert changes(declare(old), declare(new)) == []
