import pytest

from ledger.files import store_file
from ledger.refusals import BadInput, Stale
from testing import recording
from testing.addons import Addon
from testing.recording import Editor, working_copy
from tests.testing.helpers import measurements, ordered_test
from typemark.wiring import TEST_ADDONS

TORQUE = "modes.6.torque_nm"


def with_torque(value):
    record = measurements()
    record["modes"][5]["torque_nm"] = value
    return record


@pytest.fixture
def imported(cast):
    test = ordered_test(cast)
    files, origins = {"bed.csv": store_file(b"x", "bed.csv")}, {TORQUE: {"file": "bed.csv", "cell": "C7"}}
    recording.save_draft(test, cast["engineer"], with_torque(395.9), files=files, origins=origins)
    return test


def test_a_drafts_files_and_origins_go_into_each_later_version(cast, imported):
    recording.save_record(imported, cast["engineer"], with_torque(395.9))
    version = recording.save_record(imported, cast["engineer"], with_torque(395.9) | {"cell": "2"})

    assert (version.number, list(version.files), version.changes) == (2, ["bed.csv"], [])
    assert version.origins == {TORQUE: {"file": "bed.csv", "cell": "C7", "value": 395.9}}


def test_changing_an_imported_value_takes_a_reason_once(cast, imported):
    with pytest.raises(BadInput) as caught:
        recording.save_record(imported, cast["engineer"], with_torque(397))
    assert caught.value.codes == ["reason_required"]

    changed = recording.save_record(imported, cast["engineer"], with_torque(397), reason="Mode repeated.")
    again = recording.save_record(imported, cast["engineer"], with_torque(397))

    assert changed.changes == [
        {"place": TORQUE, "label": "Mode 6: Torque (N·m)", "old": "395.9", "new": "397", "source": "bed.csv, C7"}
    ]
    assert again.changes == []


def test_a_new_import_replaces_origins_and_drops_the_file_that_nothing_names(cast, imported):
    files, origins = {"new.csv": store_file(b"y", "new.csv")}, {TORQUE: {"file": "new.csv", "cell": "C2"}}

    version = recording.save_record(imported, cast["engineer"], with_torque(397), files=files, origins=origins)

    assert (list(version.files), version.changes) == (["new.csv"], [])


def test_a_page_is_stale_after_another_saves_but_not_after_itself(cast):
    test, engineer = ordered_test(cast), cast["engineer"]
    first = Editor("first", working_copy(test).stamp)
    recording.save_draft(test, engineer, {"cell": "1"}, editor=first)
    second = Editor("second", working_copy(test).stamp)
    recording.save_draft(test, engineer, {"cell": "2"}, editor=first)

    for save in (recording.save_draft, recording.save_record):
        with pytest.raises(Stale):
            save(test, engineer, measurements(), editor=second)
    assert working_copy(test).record["cell"] == "2"


def test_an_addon_completes_the_record_before_it_is_kept(cast):
    class Remarker(Addon):
        def complete(self, test, record):
            return record | {"remarks": f"Added for {test.engine_code}."}

    TEST_ADDONS.append(Remarker())
    try:
        version = recording.save_record(ordered_test(cast), cast["engineer"], measurements())
    finally:
        TEST_ADDONS.pop()
    assert version.record["remarks"] == "Added for EX-96."


@pytest.mark.parametrize(
    "record",
    [[], {"colour": 1}, {"modes": "table.csv"}, {"gas": []}, {"modes": [{"mode": 1}, {"mode": 1}]}, {"level": "J"}],
)
def test_a_loaded_record_must_fit_the_form_and_the_order(cast, record):
    test = ordered_test(cast)
    with pytest.raises(BadInput):
        recording.load_draft(test, cast["engineer"], record)
    assert not working_copy(test).is_draft
