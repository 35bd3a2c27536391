import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from testing.studies.api import EXAMPLES

STUDIES = "/api/v1/studies/"
RUN = b"Laufzeit [h];CO;HC;NOx;PT\n0;1;0,3;3;0,2\n2000;1,1;0,3;3,1;0,2\n"
ENGINE = {"cycle": "8-mode", "net_power_kw": 96}


def from_file(client, kind, content, **parts):
    body = {"kind": kind, "file": SimpleUploadedFile("run.csv", content)}
    return client.post(f"{STUDIES}from-file/", body | {k: json.dumps(v) for k, v in parts.items()}, format="multipart")


def test_each_documented_example_is_calculated_and_listed_for_its_organisation_alone(api):
    client = api("engineer")

    assert [client.post(STUDIES, example.value).status_code for example in EXAMPLES] == [201] * 3
    assert [each["kind"] for each in client.get(STUDIES, {"kind": "durability"}).json()["results"]] == ["durability"]
    assert api("rival").get(STUDIES).json()["results"] == []


def test_durability_data_come_from_a_file_that_is_kept(api):
    client = api("manufacturer")

    study = from_file(client, "durability", RUN, given=ENGINE, map={"Laufzeit": "hours"}).json()

    # 8,000 h is four times the test.
    assert study["result"]["deterioration"] == pytest.approx({"kind": "additive", "CO": 0.4, "HC+NOx": 0.4, "PT": 0})
    assert study["origins"]["tests.1.hours"] == {"file": "run.csv", "cell": "A3", "value": 2000}
    assert client.get(f"{STUDIES}{study['id']}/file/").getvalue() == RUN
    assert client.get(f"{STUDIES}{study['id']}/").json()["reading_note"].startswith("Read 2 emission tests.")


@pytest.mark.parametrize(
    ("content", "given", "attr", "cause"),
    [
        (RUN.replace(b"3,1", b"**"), ENGINE, "file", "row 3, column D"),
        (RUN.replace(b"3,1", b"3100"), ENGINE, "tests.1.NOx", "read from D3"),
        (RUN, ENGINE | {"tests": []}, "tests", "The file gives this"),
        (RUN, [], "given", "one JSON object"),
    ],
)
def test_a_fault_names_its_cause(api, content, given, attr, cause):
    answer = from_file(api("manufacturer"), "durability", content, given=given, map={"Laufzeit": "hours"})

    [error] = answer.json()["errors"]
    assert (answer.status_code, error["attr"]) == (400, attr)
    assert cause in error["detail"]


def test_a_sheet_comes_from_the_filled_template(api):
    client = api("engineer")
    curve = client.get(f"{STUDIES}template/", {"kind": "setpoints", "type": "csv"}).getvalue() + b"900,300\n1500,400\n"

    study = from_file(client, "setpoints", curve, given={"cycle": "5-mode", "rated_speed_rpm": 1500}).json()

    assert [mode["torque_nm"] for mode in study["result"]["modes"]] == pytest.approx([400, 300, 200, 100, 40])
