"""Stage V tests through API and pages: their logs by run, further files, and a hot run repeated alone."""

import hashlib
import json
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

import emissions.validation
from ledger.files import read_file
from testing.models import TestRun
from testing.recording import working_copy
from testing.uploads.logs import logs_of
from tests.testing.helpers import DECLARED, ordered_test

CASES = Path(emissions.validation.__file__).parent / "cases" / "stage-v"
NRTC = "example-parent-nrtc"
LOGS = {run: (CASES / f"{NRTC}-{run}.csv").read_bytes() for run in ("cold", "hot")}
BENCH = ("speed_rpm", "torque_nm", "air_kg_h", "fuel_kg_h", "total_kg_h", "dilution_air_kg_h")


def case(name=NRTC):
    return json.loads((CASES / f"{name}.json").read_text())


def assert_as_expected(test, name=NRTC):
    expected = json.loads((CASES / f"{name}.expected").read_text())
    test.refresh_from_db()
    assert test.problems == []
    assert test.verdict == expected["verdict"]
    assert test.result.data["measured"] == pytest.approx(expected["measured"], rel=1e-3)


def opened(api, record):
    answer = api("engineer").post("/api/v1/tests/", {"record": record}, "json")
    assert answer.status_code == 201, answer.content
    return TestRun.objects.get(pk=answer.data["id"])


def send(api, test, run, content=None, name="log.csv", **more):
    body = {"file": SimpleUploadedFile(name, content or LOGS[run]), "run": run, **more}
    return api("engineer").post(f"/api/v1/tests/{test.pk}/log/", body, "multipart")


def put(api, test, record):
    answer = api("engineer").put(f"/api/v1/tests/{test.pk}/record/", record, "json")
    assert answer.status_code == 202, answer.content


def details(answer):
    return " ".join(error["detail"] for error in answer.json()["errors"])


def with_cell(content, row, column, text):
    lines = [line.split(",") for line in content.decode().splitlines()]
    for at in row if isinstance(row, range) else [row]:
        lines[at - 1][lines[0].index(column)] = text
    return "\n".join(map(",".join, lines)).encode()


def split(content, early_s):
    """The bench's file, and that of analysers whose clock started earlier."""
    names, *rows = (line.split(",") for line in content.decode().splitlines())

    def part(is_bench, offset):
        kept = [at for at, name in enumerate(names) if at and (name in BENCH) == is_bench]
        lines = [[f"{float(row[0]) + offset:g}", *(row[at] for at in kept)] for row in rows]
        return "\n".join(map(",".join, [["time_s", *(names[at] for at in kept)], *lines])).encode()

    return part(True, 0), part(False, early_s)


def curve():
    rows = "".join(f"{speed};{torque:g}\n" for speed, torque in case()["engine"]["full_load"]).replace(".", ",")
    return {"curve": SimpleUploadedFile("map.csv", f"n [1/min];M [Nm]\n{rows}".encode())}


@pytest.fixture
def test(api):
    return opened(api, case())


@pytest.fixture
def evaluated(api, test, run_jobs):
    for run in LOGS:
        assert send(api, test, run, name=f"{run}.csv").status_code == 202
    run_jobs()
    test.refresh_from_db()
    return test


@pytest.mark.parametrize(
    "name",
    [
        "example-parent-c1",
        "d2-generator-full-flow",
        "g2-hand-start-carbon-balance",
        "rmc-c1-over-560-kw",
        "rmc-d2-venturi-bags",
        "rmc-g2-invalid",
    ],
)
def test_a_cycle_of_one_run_is_evaluated_and_its_pages_open(api, web, run_jobs, name):
    test = opened(api, case(name))
    if name.startswith("rmc"):
        assert "one run" in details(send(api, test, "hot"))
        assert send(api, test, "", (CASES / f"{name}.csv").read_bytes()).data["lacking"] == []
    run_jobs()
    assert_as_expected(test, name)
    for page in ("", "log/", "enter/"):
        assert web("engineer").get(f"/tests/{test.pk}/{page}", follow=True).status_code == 200


@pytest.mark.parametrize("order", ["record cold hot", "hot record cold", "cold hot record", "record hot cold record"])
@pytest.mark.parametrize("names_logs", [True, False])
def test_logs_and_record_come_in_any_order_under_any_names(api, cast, run_jobs, order, names_logs):
    record = case()
    test = ordered_test(cast, declared={key: record[key] for key in DECLARED})
    for run in LOGS if not names_logs else ():
        del record["runs"][run]["log"]
    for step in order.split():
        if step == "record":
            put(api, test, {key: value for key, value in record.items() if key not in DECLARED})
        else:
            assert send(api, test, step).status_code == 202
    run_jobs()
    assert_as_expected(test)
    files = test.version.files
    assert {run: read_file(files[test.version.record["runs"][run]["log"]]) for run in LOGS} == LOGS
    assert set(logs_of(test.version.record, files)) == {"cold", "hot"}


def test_the_signed_report_is_bound_to_both_logs(api, evaluated):
    address = f"/api/v1/tests/{evaluated.pk}/"
    assert api("engineer").post(f"{address}submit/").status_code == 200
    attest = dict.fromkeys(evaluated.result.unchecked, "Seen on the bed.")
    assert api("signatory").post(f"{address}sign/", {"attest": attest}, "json").status_code == 200
    evaluated.refresh_from_db()
    assert all(hashlib.sha256(log).hexdigest() in json.dumps(evaluated.report.snapshot) for log in LOGS.values())
    assert send(api, evaluated, "hot").status_code == 409


def test_a_missing_run_is_named(api, test, run_jobs):
    assert "cold or hot" in details(send(api, test, "", LOGS["hot"]))
    assert "cold or hot" in details(send(api, test, "warm", LOGS["hot"]))
    send(api, test, "cold")
    run_jobs()
    test.refresh_from_db()
    assert [(each["path"], each["message"][:8]) for each in test.problems] == [("runs.hot.log", "Hot run:")]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (with_cell(LOGS["hot"], 51, "nox_ppm", "n/a"), ("row 51", "nox_ppm")),
        (with_cell(LOGS["hot"], 70, "co2_pct", "80"), ("row 70", "co2_pct")),
        (b"\n".join(LOGS["hot"].splitlines()[:900]), ("row 900", "too short")),
        (LOGS["cold"], ("same log twice", "cold run")),
    ],
    ids=["text", "impossible", "cut off", "copy"],
)
def test_a_bad_log_is_refused_with_its_run_and_nothing_is_lost(api, evaluated, content, words):
    version = evaluated.version
    for route in ("log", "uploads"):
        body = {"file": SimpleUploadedFile("x.csv", content), "run": "hot"}
        answer = api("engineer").post(f"/api/v1/tests/{evaluated.pk}/{route}/", body, "multipart")
        assert answer.status_code == 400
        assert all(word in details(answer).lower() for word in ("hot run", *words))
    assert_as_expected(evaluated)
    assert evaluated.version == version and not working_copy(evaluated).is_draft


@pytest.mark.parametrize("by_upload", [False, True])
def test_swapped_logs_are_named_and_put_right(api, test, run_jobs, by_upload):
    send(api, test, "cold", LOGS["hot"])
    send(api, test, "hot", LOGS["cold"])
    run_jobs()
    test.refresh_from_db()
    assert any("swapped" in check["message"] for check in test.result.data["checks"])
    if by_upload:
        assert [send(api, test, run).status_code for run in LOGS] == [202, 202]
    else:
        assert api("engineer").post(f"/api/v1/tests/{test.pk}/exchange-logs/").status_code == 202
    run_jobs()
    assert_as_expected(test)


def test_the_beds_saved_map_reads_the_next_run_in_page_and_api(api, web, test, run_jobs):
    cold, hot = (log.replace(b"speed_rpm", b"Drehzahl [1/min]") for log in LOGS.values())
    body = {"file": SimpleUploadedFile("a.csv", cold), "bed": "Cell 1", "run": "cold", "do": "log"}
    preview = web("engineer").post(f"/tests/{test.pk}/log/", body, follow=True)
    form = preview.context["form"]
    confirmed = web("engineer").post(preview.request["PATH_INFO"], {each.name: each.value() or "" for each in form})
    assert confirmed.url == f"/tests/{test.pk}/log/"
    assert send(api, test, "hot", hot).status_code == 202
    run_jobs()
    assert_as_expected(test)


def test_the_page_has_a_place_for_each_run(web, test, run_jobs):
    def upload(run, content):
        body = {"file": SimpleUploadedFile("log.csv", content), "run": run, "do": "log"}
        return web("engineer").post(f"/tests/{test.pk}/log/", body, follow=True)

    assert "Still to come: Hot run" in upload("cold", LOGS["cold"]).text
    refused = upload("hot", LOGS["cold"])
    assert refused.status_code == 400
    assert [bool(place["form"].errors) for place in refused.context["places"]] == [False, True]
    assert upload("hot", LOGS["hot"]).request["PATH_INFO"] == test.get_absolute_url()
    run_jobs()
    assert_as_expected(test)


def test_a_curve_waits_for_the_rest_of_the_engine(web):
    engineer = web("engineer")
    page = engineer.post("/tests/new/", {"procedure": "2016/1628 NRTC", "engine_code": "EX-96"}).url
    answer = engineer.post(page, {"do": "mapping", "idle_speed_rpm": "790"} | curve(), follow=True)
    record = working_copy(TestRun.objects.get()).record
    assert record["engine"]["full_load"] == case()["engine"]["full_load"] and "motoring" not in record
    assert "The reference cycle also needs" in answer.text


def test_a_further_file_is_aligned_by_the_stated_offset_alone(api, web, test, run_jobs):
    bench, analysers = split(LOGS["hot"], 12.5)
    send(api, test, "cold")
    assert "speed and torque first" in details(send(api, test, "hot", analysers, offset_s=-12.5))
    send(api, test, "hot", bench, "bench.csv")
    assert "speed_rpm" in details(send(api, test, "hot", analysers))
    assert "gas.csv: The log is too short" in details(send(api, test, "hot", analysers, "gas.csv", offset_s=0))
    body = {"file": SimpleUploadedFile("gas.csv", analysers), "run": "hot", "do": "further", "offset_s": "-12,5"}
    assert web("engineer").post(f"/tests/{test.pk}/log/", body).status_code == 302
    put(api, test, case())
    run_jobs()
    assert_as_expected(test)
    assert set(test.version.files) == {"log.csv", "bench.csv", "gas.csv"}
    assert "gas.csv: Its time is moved by -12.5 s" in web("engineer").get(test.get_absolute_url()).text

    assert "gas.csv" in web("engineer").get(f"/tests/{test.pk}/record/").text
    web("engineer").post(f"/tests/{test.pk}/log/", {"do": "remove", "run": "hot", "name": "gas.csv"})
    test.refresh_from_db()
    assert set(test.version.files) == {"log.csv", "bench.csv"}

    assert send(api, test, "hot", analysers, "gas.csv", offset_s=-12.5).status_code == 202
    send(api, test, "hot", LOGS["hot"], "whole.csv")
    test.refresh_from_db()
    assert set(test.version.files) == {"log.csv", "whole.csv"}
    assert any("takes the place of “bench.csv”" in note for note in test.version.record["reading_notes"])


def repeat(api, test, **body):
    return api("engineer").post(f"/api/v1/tests/{test.pk}/repeat-hot-run/", body, "multipart")


def stalled(run):
    return with_cell(LOGS[run], range(500, 510), "speed_rpm", "0")


def test_a_hot_run_that_stalled_is_repeated_alone_and_stays_on_record(api, web, test, run_jobs):
    send(api, test, "cold", name="cold.csv")
    send(api, test, "hot", stalled("hot"), "hot.csv")
    run_jobs()
    assert repeat(api, test, reason=" ").status_code == 400
    assert repeat(api, test, reason="Fuel valve closed at 498 s.").status_code == 200
    draft = working_copy(test).record
    assert "filter_mg" not in draft["runs"]["hot"]["particulates"] and "soak_min" not in draft
    assert draft["runs"]["cold"] == case()["runs"]["cold"] | {"log": "cold.csv"}
    assert "voided" in details(send(api, test, "hot", stalled("hot")))
    assert send(api, test, "hot", name="hot.csv").data["lacking"]
    put(api, test, case())
    run_jobs()
    assert_as_expected(test)
    assert read_file(test.version.files["hot.csv"]) == stalled("hot")
    assert test.version.record["runs"]["hot"]["log"] == "hot (2).csv"
    for page in ("", "log/", "record/"):
        assert "Fuel valve closed at 498 s." in web("engineer").get(f"/tests/{test.pk}/{page}").text
    for page in ("history/", "calculation/", "workbook/", "enter/"):
        assert web("engineer").get(f"/tests/{test.pk}/{page}").status_code == 200


def test_the_log_of_a_run_that_was_broken_off_is_kept_unread(api, test, run_jobs):
    send(api, test, "cold")
    broken = SimpleUploadedFile("broken.csv", LOGS["hot"][:5000])
    assert repeat(api, test, reason="Stalled at 70 s.", file=broken).status_code == 200
    put(api, test, case())
    send(api, test, "hot")
    run_jobs()
    assert_as_expected(test)
    assert read_file(test.version.files["broken.csv"]) == LOGS["hot"][:5000]


@pytest.mark.parametrize(
    ("cold", "code"), [(LOGS["cold"], "no_stall"), (stalled("cold"), "cold_run_stalled")], ids=["none", "cold"]
)
def test_no_other_fault_lets_the_hot_run_be_repeated(api, test, run_jobs, cold, code):
    send(api, test, "cold", cold)
    send(api, test, "hot")
    run_jobs()
    answer = repeat(api, test, reason="Too much NOx.")
    assert (answer.status_code, answer.json()["errors"][0]["code"]) == (409, code)


def test_a_voided_test_keeps_its_logs_and_hands_on_the_method_of_each_run(api, evaluated):
    api("engineer").post(f"/api/v1/tests/{evaluated.pk}/void/", {"reason": "Repeated."}, "json")
    copy = working_copy(TestRun.objects.get(replaces=evaluated))
    method = {
        "gas": {"sampling": "raw", "dry": ["CO", "CO2"], "exhaust_flow": "air_fuel"},
        "particulates": {"dilution": "flow"},
    }
    assert (copy.record["runs"], copy.files) == ({"cold": method, "hot": method}, {})
    assert set(evaluated.version.files) == {"cold.csv", "hot.csv"}


def test_a_changed_layout_of_the_bed_stops_a_log(api, test):
    body = {"file": SimpleUploadedFile("a.csv", LOGS["cold"]), "run": "cold", "bed": "Cell 1"}
    body["map"] = json.dumps({"torque_nm": {"field": "torque_nm", "unit": "lb-ft"}})
    assert api("engineer").post(f"/api/v1/tests/{test.pk}/uploads/", body, "multipart").status_code == 202
    answer = send(api, test, "hot", LOGS["hot"].replace(b"nh3_ppm", b"other"))
    assert (answer.status_code, answer.json()["errors"][0]["code"]) == (409, "layout_changed")


def test_a_run_has_its_own_shift_and_the_api_its_curve(api, web, evaluated):
    web("engineer").post(f"/tests/{evaluated.pk}/regression-options/", {"run": "hot", "shift_s": "0,5"})
    assert [run["shift_s"] for run in working_copy(TestRun.objects.get()).record["runs"].values()] == [0, 0.5]
    answer = api("engineer").post(
        f"/api/v1/tests/{evaluated.pk}/curve/", curve() | {"idle_speed_rpm": 790}, "multipart"
    )
    expected = json.loads((CASES / f"{NRTC}.expected").read_text())["details"]["speeds_rpm"]["test"]
    assert answer.data["reference_speed_rpm"] == pytest.approx(expected)
