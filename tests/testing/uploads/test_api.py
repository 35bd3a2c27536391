import json

import pytest

from testing.uploads import table_files
from tests.testing.helpers import ordered_test
from tests.testing.uploads.helpers import BED, FINAL, as_upload, export, map_the_bed, waiting_test


def post(client, test, content, route="uploads/", headers=None, **body):
    body = {"file": as_upload(content), "bed": BED, **body}
    return client.post(f"/api/v1/tests/{test.pk}/{route}", body, format="multipart", headers=headers)


def test_a_script_previews_confirms_and_then_just_uploads(cast, api, run_jobs):
    client, test = api("engineer"), waiting_test(cast)
    stopped = post(client, test, export())
    assert (stopped.status_code, stopped.json()["errors"][0]["code"]) == (409, "map_needed")
    suggested = post(client, test, export(), "uploads/preview/").json()["map"]
    assert suggested["Kraftstoff [g/s]"] == {"field": "fuel_kg_h", "unit": "g/s"}
    assert post(client, test, export(), map=json.dumps(suggested)).json()["version"] == 1

    later = waiting_test(cast)
    for _attempt in range(2):
        answer = post(client, later, export(), headers={"Idempotency-Key": "once"})
        assert (answer.status_code, answer.json()["values"], answer.json()["version"]) == (202, 152, 1)
    run_jobs()
    assert client.get(f"/api/v1/tests/{later.pk}/").json()["result"]["final"] == pytest.approx(FINAL, rel=2e-5)
    assert len(client.get(f"/api/v1/tests/{later.pk}/uploads/").json()["results"]) == 1


@pytest.mark.parametrize("channels", ["{", "[]", '{"Drehzahl": 5}', '{"Drehzahl": "speed"}'])
def test_a_bad_map_is_bad_input(cast, api, channels):
    assert post(api("engineer"), waiting_test(cast), export(), map=channels).status_code == 400


def test_a_file_past_the_limit_is_too_large(cast, api, monkeypatch):
    monkeypatch.setattr(table_files, "LARGEST_FILE_BYTES", 100)
    assert post(api("engineer"), waiting_test(cast), export()).status_code == 413


def test_files_and_maps_stay_with_their_service(cast, api):
    test = ordered_test(cast)
    map_the_bed(cast, test)
    [saved] = api("engineer").get("/api/v1/channel-maps/").json()["results"]
    route = f"/api/v1/channel-maps/{saved['id']}/"
    assert api("other_service").get(route).status_code == 404
    assert post(api("other_service"), test, export()).status_code == 404
    assert post(api("manufacturer"), test, export()).status_code == 403
    assert api("manufacturer").get(f"/api/v1/tests/{test.pk}/uploads/").json()["results"] == []
    assert api("engineer").delete(route).status_code == 204
    assert post(api("engineer"), test, export()).status_code == 409


def test_the_template_fits_the_test(cast, api):
    answer = api("engineer").get(f"/api/v1/tests/{waiting_test(cast).pk}/template/?type=csv", HTTP_ACCEPT="text/csv")
    assert b"dilution_air_kg_h" in answer.getvalue()
