from importlib import import_module

import pytest
from django.apps import apps

from testing import recording, search
from testing.models import SearchTerm, TestRun


def opened(cast, title, engine_code, serial_number=""):
    return recording.open_test(cast["engineer"], {}, title=title, engine_code=engine_code, serial_number=serial_number)


@pytest.mark.parametrize("rare", [search.RARE, 1], ids=["rare words", "common words"])
def test_the_search_box_finds_a_test_however_its_names_are_typed(cast, monkeypatch, rare):
    monkeypatch.setattr(search, "RARE", rare)
    old, new = opened(cast, "Loader for Müller", "EX44-96", "A1042"), opened(cast, "Loader 1", "EX44-88")
    expected = {
        "loader": [new, old],
        "ex4496": [old],
        "EX44-9": [old],
        "MULLER load": [old],
        "042": [old],
        "t-1": [old],
        "t-0002": [new],
        old.number: [old],
        "1": [old, new],
        "a1042 EX44-88": [],
        "%": [],
    }

    for text, tests in expected.items():
        assert search.best_matches(TestRun.objects.visible_to(cast["engineer"]), text, 10) == tests, text
        assert set(search.matching(TestRun.objects.all(), text)) == set(tests), text
        assert search.best_matches(TestRun.objects.visible_to(cast["other_service"]), text, 10) == []


def test_the_migration_indexes_the_tests_that_were_there(cast):
    test = opened(cast, "Loader", "EX44-96", "A1042")
    SearchTerm.objects.all().delete()

    import_module("testing.migrations.0003_index_existing_tests").index_tests(apps, None)

    assert search.best_matches(TestRun.objects.all(), "a1042", 10) == [test]


def test_a_number_from_the_one_series_of_an_earlier_release_is_still_found(cast):
    test = opened(cast, "Loader", "EX44-96")
    TestRun.objects.update(number="T-000123")
    SearchTerm.objects.all().delete()

    for text in ("T-000123", "t123", "0123"):
        assert search.best_matches(TestRun.objects.all(), text, 10) == [test]
        assert list(search.matching(TestRun.objects.all(), text)) == [test]
