from datetime import date

import numpy as np
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from emissions.transient import simulation
from testing import recording
from testing.demo import carry_out
from testing.instruments.equipment import add_cell, add_instrument
from testing.transient.demo import evaluated
from testing.uploads.acts import confirm_map
from testing.uploads.models import Upload
from tests.emissions.transient.etc import test_partial_flow
from tests.emissions.transient.helpers import case
from tests.testing.stage_v.helpers import report_of


def test_a_log_waits_in_the_draft_of_an_unfinished_record(cast, web):
    test = recording.open_test(cast["engineer"], {"format": 1, "edition": "R49/04", "cycle": "ELR"})
    log = SimpleUploadedFile("<b>.csv", simulation.as_csv(simulation.elr_log(20)))
    page = web("engineer").post(f"/tests/{test.pk}/log/", {"file": log}, follow=True).text
    assert "The log is stored" in page and "&lt;b&gt;.csv" in page and "Physical response time is missing" in page
    assert recording.working_copy(test).record["log"] == "<b>.csv"
    assert web("other_service").get(f"/tests/{test.pk}/log/").status_code == 404


def test_a_mapping_is_kept_only_when_it_gives_a_reference_cycle(cast, web):
    test = recording.open_test(cast["engineer"], {"format": 1, "edition": "R49/04", "cycle": "ETC"})
    engineer = web("engineer")
    assert engineer.get(f"/tests/{test.pk}/reference-cycle/").status_code == 409

    def save(idle):
        files = {
            "curve": SimpleUploadedFile("full.csv", b"n [rpm],M [Nm]\n600,700\n2300,700\n2400,0\n"),
            "motoring_map": SimpleUploadedFile("drag.csv", b"n [rpm],M [Nm]\n600,-90\n2400,-90\n"),
        }
        return engineer.post(
            f"/tests/{test.pk}/log/", {"do": "mapping", "idle_speed_rpm": idle, "method": "map", **files}
        )

    refused = save("550,5")
    assert refused.status_code == 400 and "does not reach 550" in refused.text and 'value="550,5"' in refused.text
    assert "engine" not in recording.working_copy(test).record
    assert save("600").status_code == 302
    assert engineer.get(f"/tests/{test.pk}/reference-cycle/").getvalue().splitlines()[37].endswith(b",-90.00")


def test_the_shift_is_a_new_version_and_never_takes_a_draft_along(cast, web):
    test, engineer = evaluated(cast, simulation.etc_record(), simulation.etc_log(2, lag_s=1), "ETC"), web("engineer")

    def apply(**data):
        return engineer.post(f"/tests/{test.pk}/regression-options/", data, follow=True).text

    assert "must be a number" in apply(shift_s="soon")
    assert "changed this" in apply(shift_s="1", revision="1")
    apply(shift_s="1,0")
    test.refresh_from_db()
    assert (test.version.number, test.version.record["shift_s"], test.version.reason) == (2, 1, "Data shift of 1 s.")
    recording.save_draft(test, cast["engineer"], test.version.record | {"fuel_temp_k": 310})
    assert "draft has changes" in apply(shift_s="2")


def test_a_log_that_is_no_longer_read_keeps_its_stored_traces(cast, web, monkeypatch):
    test, engineer = evaluated(cast, simulation.elr_record(), simulation.elr_log(20), "ELR"), web("engineer")
    monkeypatch.setattr("testing.uploads.logs.read_file", lambda _file: b"%PDF")
    address = f"/tests/{test.pk}/traces/"
    assert engineer.get(f"{address}?start=100&end=101").json() == engineer.get(address).json()


def test_thinned_smoke_keeps_a_spike_and_zooming_gives_every_sample(cast, web):
    log = simulation.elr_log(50)
    log["opacity_pct"][5001] = 90
    test, engineer = evaluated(cast, simulation.elr_record(), log, "ELR"), web("engineer")
    address = f"/tests/{test.pk}/traces/"
    raw, _filtered, *marks = engineer.get(address).json()["traces"][0]["chart"]["layers"]
    assert len(raw["points"]) < 1500 and [100.02, round(-np.log(0.1) / 0.43, 5)] in raw["points"]
    assert [mark["y"] for mark in marks] == test.result.data["details"]["peaks_per_m"]
    near = engineer.get(f"{address}?start=100&end=101").json()["traces"][0]["chart"]["layers"][0]["points"]
    assert [time for time, _ in near[1:4]] == [100, 100.02, 100.04]
    assert engineer.get(f"{address}?start=9000&end=-5").status_code == 200
    assert engineer.get(f"{address}?start=nan").status_code == web("other_service").get(address).status_code == 404
    assert "Smoke peaks" in engineer.get(test.get_absolute_url()).text


def test_a_test_without_a_log_has_its_page(cast, web):
    for name, heading in (("etc-cutter-row-c", "The cycle in figures"), ("elr-peaks-with-drift", "Smoke peaks")):
        test = carry_out(recording.open_test(cast["engineer"], {}), cast, case(name), "evaluated")
        page = web("engineer").get(test.get_absolute_url()).text
        assert heading in page and 'id="traces"' not in page


def test_a_log_with_the_beds_own_headings_goes_to_the_preview_and_later_ones_by_its_map(cast, web):
    client, test = web("engineer"), recording.open_test(cast["engineer"], simulation.elr_record())
    rows = simulation.as_csv(simulation.elr_log(20)).split(b"\n", 1)[1]
    log = b"t [s],step,speed_rpm,torque_nm,opacity_pct\n" + rows

    def upload():
        sent = {"file": SimpleUploadedFile("bed.csv", log), "bed": "Bed 2"}
        return client.post(f"/tests/{test.pk}/log/", sent, headers={"X-Upload": "1"}).json()["next"]

    assert upload() == Upload.objects.get().get_absolute_url()
    confirm_map(Upload.objects.get(), cast["engineer"], {"t [s]": "time_s"})
    assert upload() == test.get_absolute_url()


@pytest.mark.parametrize("way", ["page", "page with a map", "api"])
def test_a_log_takes_its_bed_along_and_never_moves_the_test(cast, web, api, run_jobs, way):
    engineer = cast["engineer"]
    add_cell(engineer, "Cell 8", ["R49/04"])
    add_instrument(
        engineer, "Smoke", "opacimeter", cell=add_cell(engineer, "Cell 7", ["R49/04"]), date=date(2024, 1, 1)
    )
    test = recording.open_test(engineer, simulation.elr_record() | {"date": "2024-02-01"})

    def upload(bed):
        sent = {"file": SimpleUploadedFile("log.csv", simulation.as_csv(simulation.elr_log(20))), "bed": bed}
        if way == "api":
            return api("engineer").post(f"/api/v1/tests/{test.pk}/log/", sent, format="multipart")
        sent |= {"map": SimpleUploadedFile("map.json", b'{"time_s": "time_s"}')} if "map" in way else {}
        return web("engineer").post(f"/tests/{test.pk}/log/", sent)

    upload("cell  7")
    refused = upload("Cell 8")
    run_jobs()
    test.refresh_from_db()
    assert (test.version.record["cell"], test.verdict) == ("Cell 7", "invalid")
    assert refused.status_code == 400 and "correct the cell" in refused.text


def test_a_partial_flow_etc_has_its_pages_and_its_report(cast, web, run_jobs):
    test = evaluated(cast, test_partial_flow.RECORD, test_partial_flow.LOG, "ETC")
    assert "Equivalence to a full-flow system: Study 12." in web("engineer").get(test.get_absolute_url()).text
    assert web("engineer").get(f"/tests/{test.pk}/enter/").status_code == 200
    assert report_of(cast, test, run_jobs).startswith(b"%PDF")
