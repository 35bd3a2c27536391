"""What a new user does in another order than the pages expect."""

import json
import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from emissions.transient import simulation
from emissions.transient.etc.record import MOTORING_WAYS
from ledger.refusals import BadInput
from testing import recording
from testing.demo import simulated_record
from testing.entry.reading import as_text
from testing.instruments.models import Cell
from testing.record_paths import values_by_place
from testing.recording import working_copy
from testing.transient import demo as transient
from testing.uploads import acts as uploads
from testing.uploads.demo import simulated_export
from tests.testing.helpers import ordered_test


def load(web, test, record):
    file = SimpleUploadedFile("record.json", json.dumps(record).encode())
    return web("engineer").post(f"/tests/{test.pk}/enter/load/", {"record": file}, follow=True)


def imported(test, cast, content):
    engineer = cast["engineer"]
    channels = uploads.preview(test, engineer, content).survey.as_map()
    return uploads.confirm_map(uploads.receive(test, engineer, content, "export.csv", "Bed 3"), engineer, channels)


def test_loading_a_record_keeps_the_modes_that_were_uploaded(cast, web):
    test, record = ordered_test(cast, until="draft"), simulated_record()
    imported(test, cast, simulated_export())
    test.refresh_from_db()
    before = working_copy(test)
    load(web, test, {key: value for key, value in record.items() if key != "modes"} | {"remarks": "Loaded"})
    page = load(web, test, record | {"remarks": "Loaded", "modes": [record["modes"][0] | {"co_ppm": 1}]})
    after, had = values_by_place(working_copy(test).record), values_by_place(before.record)
    assert before.origins and all(after[place] == had[place] for place in before.origins)
    assert after["remarks"] == "Loaded" and re.search(r"read from (an )?uploaded files? differs?", page.text)


def test_loading_a_record_keeps_the_curve_and_the_log_that_were_uploaded(cast, web):
    record = simulation.etc_record()
    test = transient.evaluated(cast, record, simulation.etc_log(2), "ETC")
    curve = (
        b"Speed [rpm],Torque [Nm]\n" + "".join(f"{n},{1.01 * t}\n" for n, t in record["engine"]["full_load"]).encode()
    )
    mapping = {"do": "mapping", "idle_speed_rpm": "600", "curve": SimpleUploadedFile("c.csv", curve)}
    web("engineer").post(f"/tests/{test.pk}/log/", mapping | {"method": next(iter(MOTORING_WAYS))})
    test.refresh_from_db()
    before = working_copy(test)
    assert "engine.full_load" in before.origins
    load(web, test, {**record, "log": None, "engine": record["engine"] | {"full_load": None}})
    after = working_copy(test).record
    assert (after["log"], after["engine"]["full_load"]) == (record["log"], before.record["engine"]["full_load"])


@pytest.mark.parametrize(("name", "cycle"), [("esc-row-a", "ELR"), ("esc-row-a", "ETC"), ("example-parent-c1", "NRTC")])
def test_after_a_change_of_cycle_every_fault_is_about_a_field_on_the_page(cast, web, name, cycle):
    record = simulated_record(name)
    test, engineer = recording.open_test(cast["engineer"], record), web("engineer")
    recording.save_record(test, cast["engineer"], record, origins={"modes.1.co_ppm": {"file": "a.csv", "cell": "B2"}})
    stamp = working_copy(test).stamp
    page = engineer.post(f"/tests/{test.pk}/enter/", {"cycle": cycle, "do": "evaluate", "stamp": stamp})
    places = [each["place"] for each in page.context["problems"] if not each["place"].endswith("log")]
    assert "reason" not in places
    assert [place for place in places if not re.search(rf'(name|id)="{re.escape(place)}[".]', page.text)] == []


def test_a_comma_is_read_as_decimal_where_the_field_or_its_earlier_value_allows_nothing_else(cast, web):
    test = ordered_test(cast, until="draft")
    before = working_copy(test)
    shown = {
        place: as_text(value) for place, value in values_by_place(before.record).items() if isinstance(value, float)
    }
    web("engineer").post(f"/tests/{test.pk}/enter/", shown | {"particulates.filter_mg": "2,251", "stamp": before.stamp})
    assert working_copy(test).record["particulates"]["filter_mg"] == 2.251


def test_the_history_comes_in_pages_and_each_compares_with_the_version_before(cast, web):
    record = simulated_record()
    test = recording.open_test(cast["engineer"], record)
    for number in range(1, 13):
        recording.save_record(test, cast["engineer"], record | {"remarks": f"Try {number}."})
    newer, older = (web("engineer").get(f"/tests/{test.pk}/history/?page={page}").text for page in (1, 2))
    assert re.findall(r"Version (\d+)</a>", newer) == [str(number) for number in range(12, 2, -1)]
    assert "Try 2." in newer and "Try 2." in older and "Try 3." not in older


def test_a_bed_that_is_no_cell_is_refused_before_any_mapping(cast):
    Cell.objects.create(service=cast["engineer"].organisation, name="Cell 1", key="cell 1", editions=[])
    with pytest.raises(BadInput, match="They are: Cell 1"):
        uploads.receive(ordered_test(cast, until="draft"), cast["engineer"], simulated_export(), "export.csv", "Bed 9")


@pytest.mark.parametrize("cycle", ["etc", "elr"])
@pytest.mark.parametrize("share", [0.5, 0.9])
def test_a_cut_off_log_does_not_replace_a_good_result(cast, cycle, share):
    record, log = (
        getattr(simulation, f"{cycle}_record")(),
        getattr(simulation, f"{cycle}_log")(2 if cycle == "etc" else 20),
    )
    test = transient.evaluated(cast, record, log, cycle)
    result, lines = test.result, simulation.as_csv(log).splitlines()
    with pytest.raises(BadInput, match="too short"):
        imported(test, cast, b"\n".join(lines[: int(share * len(lines))]))
    test.refresh_from_db()
    assert test.result == result is not None
