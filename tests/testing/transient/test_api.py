import hashlib
import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from emissions.transient import simulation
from ledger.files import read_file
from ledger.models import StoredFile
from testing.demo import simulated_record
from testing.models import TestRun
from testing.uploads import table_files

LOG = simulation.as_csv(simulation.etc_log(2))
LINES = LOG.splitlines(keepends=True)


@pytest.fixture
def address(api):
    test = api("engineer").post("/api/v1/tests/", {"record": simulation.etc_record()}, "json").data
    return f"/api/v1/tests/{test['id']}/"


def upload(client, address, content=LOG, **files):
    return client.post(f"{address}log/", {"file": SimpleUploadedFile("run.csv", content), **files}, "multipart")


def test_a_record_waits_for_its_log_which_is_kept_unchanged(api, address, run_jobs):
    engineer = api("engineer")
    run_jobs()
    assert "not uploaded yet" in str(engineer.get(address).data["problems"])
    answer = upload(engineer, address)
    assert (answer.status_code, answer.data["lacking"], answer.data["test"]["result"]) == (202, [], None)
    run_jobs()
    assert engineer.get(address).data["result"]["verdict"] == "pass"
    stored = TestRun.objects.get().version.files["run.csv"]
    assert read_file(stored) == LOG and stored.sha256 == hashlib.sha256(LOG).hexdigest()

    record = engineer.get(f"{address}record/").data | {"shift_s": 2}
    assert engineer.put(f"{address}record/", record, "json").status_code == 202
    run_jobs()
    result = engineer.get(address).data["result"]
    assert (result["verdict"], result["details"]["suggested_shift_s"]) == ("invalid", 0)


def test_a_channel_map_is_kept_with_the_log(api, address, run_jobs):
    content = LOG.replace(b"speed_rpm", b"Drehzahl [1/min]")
    assert upload(api("engineer"), address, content).status_code == 400
    channels = SimpleUploadedFile("bed.json", json.dumps({"Drehzahl": "speed_rpm"}).encode())
    assert upload(api("engineer"), address, content, map=channels).status_code == 202
    run_jobs()
    test = TestRun.objects.get()
    assert (test.verdict, set(test.version.files)) == ("pass", {"run.csv", "bed.json"})


def test_a_bad_log_is_refused_with_its_row_and_not_kept(api, address, monkeypatch):
    for lines, row in (
        (LINES[:900], 900),
        (LINES[:50] + LINES[60:], 51),
        (LINES[:50] + LINES[40:], 51),
        ([*LINES[:50], b"24.5,n/a,1,1,1,1\n", *LINES[51:]], 51),
    ):
        answer = upload(api("engineer"), address, b"".join(lines))
        assert answer.status_code == 400 and f"row {row}" in answer.json()["errors"][0]["detail"].lower()
    monkeypatch.setattr(table_files, "LARGEST_FILE_BYTES", 1000)
    assert upload(api("engineer"), address).status_code == 413
    assert not StoredFile.objects.exists() and TestRun.objects.get().versions.count() == 1


def test_only_the_engineer_uploads_and_only_to_a_transient_test(api, address):
    assert [upload(api(who), address).status_code for who in ("other_service", "rival", "authority")] == [404] * 3
    steady = api("engineer").post("/api/v1/tests/", {"record": simulated_record()}, "json").data["id"]
    assert upload(api("engineer"), f"/api/v1/tests/{steady}/").status_code == 409
    api("engineer").post(f"{address}void/", {"reason": "Repeated."}, "json")
    assert upload(api("engineer"), address).status_code == 409


def test_the_reference_cycle_is_a_table_for_the_test_bed(api, address):
    answer = api("engineer").get(f"{address}reference-cycle/?rate=5", HTTP_ACCEPT="text/csv")
    assert answer.getvalue().splitlines()[:3] == [b"time_s,speed_rpm,torque_nm", b"1,600.00,0.00", b"1.2,600.00,0.00"]
    assert api("engineer").get(f"{address}reference-cycle/?rate=7").status_code == 400
    assert api("other_service").get(f"{address}reference-cycle/").status_code == 404


def test_a_log_imported_with_a_beds_map_is_evaluated_and_zoomed_with_it(api, web, address, run_jobs):
    content, channels = LOG.replace(b"speed_rpm", b"Drehzahl [1/min]"), json.dumps({"Drehzahl": "speed_rpm"})
    body = {"file": SimpleUploadedFile("run.csv", content), "map": channels, "bed": "Cell 1"}
    assert api("engineer").post(f"{address}uploads/", body, "multipart").status_code == 202
    run_jobs()
    test = TestRun.objects.get()
    assert test.verdict == "pass" and web("engineer").get(f"/tests/{test.pk}/traces/?start=5&end=9").json()["traces"]


def test_a_second_log_of_the_same_name_replaces_the_first_in_the_record_only(api, address):
    upload(api("engineer"), address)
    upload(api("engineer"), address, b"".join(LINES[:-1]))
    files = [list(version.files) for version in TestRun.objects.get().versions.all()]
    assert files == [[], ["run.csv"], ["run (2).csv"]]


def test_a_mapping_curve_comes_from_a_file_and_is_evaluated_with_the_next_log(api, address):
    def send(idle):
        curve = SimpleUploadedFile("map.csv", b"n [1/min];M [Nm]\n500;1000\n2000;1000\n2500;0\n")
        return api("engineer").post(f"{address}curve/", {"curve": curve, "idle_speed_rpm": idle}, "multipart")

    assert [send(idle).status_code for idle in (400, "nan")] == [400, 400]
    # At constant torque, half the maximum power lies at half its speed.
    assert send(600).data["n_lo_rpm"] == pytest.approx(1000)
    upload(api("engineer"), address)
    version = TestRun.objects.get().version
    assert (version.record["engine"]["full_load"][0], sorted(version.files)) == ([500, 1000], ["map.csv", "run.csv"])
