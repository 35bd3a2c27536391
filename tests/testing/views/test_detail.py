import pytest
from django.urls import reverse
from django.utils.html import strip_tags

from ledger.files import store_file
from testing import recording, signing
from testing.jobs import evaluate_record
from testing.views.lookup import visible_test
from tests.testing.helpers import measurements, ordered_test

TORQUE = "modes.6.torque_nm"


def page(client, name, test, **query):
    return client.get(reverse(name, args=[test.pk]), query)


@pytest.fixture
def corrected(cast):
    """Imported with mode 6 off its torque, then corrected by hand."""
    test, wrong = ordered_test(cast), measurements()
    wrong["modes"][5]["torque_nm"] = 413.3
    files, origins = {"bed.csv": store_file(b"bytes", "bed.csv")}, {TORQUE: {"file": "bed.csv", "cell": "C7"}}
    recording.save_record(test, cast["engineer"], wrong, files=files, origins=origins)
    recording.save_record(test, cast["engineer"], measurements(), reason="Mode 6 was run again.")
    for version in test.versions.all():
        evaluate_record(version_id=str(version.pk))
    return test


def test_an_earlier_version_keeps_its_verdict_in_plain_words(corrected, web):
    earlier = page(web("authority"), "test-detail", corrected, version=1).text

    assert "invalid in mode 6" in earlier
    assert "Mode 6 torque is 3.1 % off; 2 % is allowed" in strip_tags(earlier)
    assert "Annex 4, 3.6.4" in earlier
    assert "Every value is within its limit" in page(web("authority"), "test-detail", corrected).text
    assert {page(web("authority"), "test-detail", corrected, version=v).status_code for v in (3, "x")} == {404}


def test_a_number_opens_down_to_its_file_cell(corrected, web):
    client, cells = web("manufacturer"), {}
    trace = corrected.versions.last().result.workings.trace
    waiting = [name for name, node in trace.items() if f"record.{TORQUE}" in node.get("inputs", ())]
    for name in waiting:
        cells |= {
            each.get("place"): each
            for each in page(client, "test-number", corrected, id=name).context["step"]["inputs"]
        }

    assert (cells[TORQUE]["text"], cells[TORQUE]["source"], cells[TORQUE]["changed"]) == ("395.9", "bed.csv, C7", True)
    assert f'id="{TORQUE}"' in page(client, "test-record", corrected).text
    assert page(client, "test-number", corrected, id="nothing").status_code == 404


def test_the_signatory_sees_every_change_by_hand_and_the_source_file(cast, corrected, web):
    signing.submit(corrected, cast["engineer"])

    for name in ("test-sign", "test-history"):
        text = page(web("signatory"), name, corrected).text
        assert all(words in text for words in ("Mode 6: Torque", "413.3", "395.9", "Mode 6 was run again."))
    url = reverse("test-source", args=[corrected.pk, corrected.version.sources.get().pk])
    assert web("authority").get(url).getvalue() == b"bytes"
    assert web("rival").get(url).status_code == 404


def test_every_page_of_a_test_is_for_its_readers_alone(corrected, web):
    reader, rival = web("manufacturer"), web("rival")
    for name in ("detail", "record", "calculation", "number", "workbook", "history"):
        statuses = [page(client, f"test-{name}", corrected, id="final.CO").status_code for client in (reader, rival)]
        assert statuses == [200, 404], name


def test_the_page_waits_for_the_evaluation(cast, web, run_jobs):
    test, client = ordered_test(cast), web("engineer")
    recording.save_record(test, cast["engineer"], measurements())

    assert page(client, "test-detail", test, waiting="")["HX-Retarget"] == "#progress"
    run_jobs()
    assert "3.59" in page(client, "test-detail", test, waiting="").text


def test_an_esc_shows_its_control_area_and_unconfirmed_limits(cast, web):
    text = page(web("engineer"), "test-detail", ordered_test(cast, "esc-row-a", until="evaluated")).text

    assert all(words in text for words in ("NOx control area", "Point 3: NOx", "† This result rests on"))


def test_a_result_that_arrives_while_the_page_is_made_waits_for_the_next_poll(cast, web, monkeypatch):
    test = ordered_test(cast)
    version = recording.save_record(test, cast["engineer"], measurements())

    def overtaken_by_the_worker(member, pk):
        found = visible_test(member, pk)
        evaluate_record(version_id=str(version.pk))
        return found

    monkeypatch.setattr("testing.views.detail.visible_test", overtaken_by_the_worker)
    first, second = (page(web("engineer"), "test-detail", test).text for _ in range(2))

    assert ('id="progress"' in first, 'id="verdict"' in first) == (True, False)
    assert ('id="progress"' in second, 'id="verdict"' in second) == (False, True)
