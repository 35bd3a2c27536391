from testing import recording, workspace
from testing.demo import carry_out
from tests.testing.helpers import ordered_test


def urls(sections):
    return {str(section.title): [item.url for item in section.items] for section in sections if section.items}


def test_each_role_finds_what_waits_for_it(cast):
    to_do, to_sign, own = ordered_test(cast), ordered_test(cast, until="submitted"), ordered_test(cast)
    recording.save_draft(own, cast["signatory"], {})
    carry_out(own, cast, until="submitted")

    assert urls(workspace.queues(cast["engineer"])) == {"Tests to carry out": [to_do.get_absolute_url()]}
    assert urls(workspace.queues(cast["signatory"]))["Tests to sign"] == [to_sign.get_absolute_url()]
    assert urls(workspace.queues(cast["other_service"])) == {}


def test_the_search_finds_only_visible_tests(cast):
    test = ordered_test(cast, serial_number="SN-77")

    assert urls(workspace.search(cast["manufacturer"], "sn-77 parent")) == {"Tests": [test.get_absolute_url()]}
    # Only the service enters the data, so the note is the test's state and no order.
    assert next(workspace.search(cast["manufacturer"], "sn-77")).items[0].note == "Open"
    assert urls(workspace.search(cast["rival"], "sn-77")) == {}
