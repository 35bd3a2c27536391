from testing import recording
from testing.forms import matching_quickly
from testing.models import TestRun


def test_the_search_box_finds_any_test_by_number_and_the_newest_by_text(cast):
    old, new = (recording.open_test(cast["engineer"], {}, title="Loader", engine_code=code) for code in "AB")

    def found(who, words):
        return list(matching_quickly(TestRun.objects.visible_to(cast[who]), words, newest=1))

    assert found("engineer", "loader") == [new]
    assert found("engineer", "t-1") == found("engineer", old.number) == [old]
    assert found("other_service", "loader") == found("other_service", old.number) == []
