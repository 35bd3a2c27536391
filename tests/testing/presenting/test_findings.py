import pytest

from testing.presenting.findings import with_steps
from tests.testing.helpers import ordered_test

NODE = dict.fromkeys(["label", "symbol", "unit", "formula", "substituted", "clause", "unconfirmed"], "")


@pytest.mark.parametrize(
    ("message", "values", "linked"),
    [
        ("It is 2.04 % off; 2.0 % is allowed.", [2.0412], ["2.04"]),
        ("They differ by +0.1 and -1.9 %.", [0.069, -1.8688], ["+0.1", "-1.9"]),
        ("It drifted by less than 2 %.", [1.9], [None]),
        ("Mode 3 is a little off.", [3.0], [None]),
        ("It is 208.3 for a setting of 208.3.", [208.3, 208.31], [None, None]),
        ("It is 600 s, and 600 s are required.", [600], [None]),
    ],
)
def test_a_number_is_linked_only_where_it_is_plainly_that_step(message, values, linked):
    trace = {str(index): NODE | {"value": value, "kind": "entered", "mode": 3} for index, value in enumerate(values)}

    check = with_steps({"message": message, "rests_on": list(trace)}, trace)

    links = {piece["id"]: piece["text"] for piece in check["pieces"] if "id" in piece}
    assert [links.get(name) for name in trace] == linked
    assert [step["id"] for step in check["further"]] == [name for name in trace if name not in links]
    assert "".join(piece["text"] for piece in check["pieces"]) == message


def test_the_number_in_a_failed_check_opens_to_its_formula(cast, web):
    test, client = ordered_test(cast, "torque-out-of-tolerance", until="evaluated"), web("engineer")

    before, _number, _after = client.get(test.get_absolute_url()).text.partition('">3.5</a> %')

    assert "222.77" in client.get(before.rpartition('href="')[2].replace("&amp;", "&")).text
