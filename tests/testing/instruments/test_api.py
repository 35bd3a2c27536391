import hashlib
from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import DatabaseError, transaction

from testing.instruments.demo import FUEL, converter, curve
from testing.instruments.models import Calibration
from testing.instruments.rules import today

V1 = "/api/v1/"
LISTS = ("cells", "instruments", "span-gases", "calibrations", "certificates", "fuel-batches")
GAS = {"component": "CO", "concentration": 900, "unit": "ppm", "tolerance_pct": 1}


def made(client, route, body, **options):
    response = client.post(f"{V1}{route}/", body, **options)
    assert response.status_code in (200, 201), response.json()
    return response.json()


def upload(client):
    return made(client, "certificates", {"file": SimpleUploadedFile("c.pdf", b"%PDF simulated")}, format="multipart")


def faults(response):
    assert response.status_code == 400
    return {error["attr"] for error in response.json()["errors"]}


def test_a_cell_from_nothing_to_what_falls_due(api, engineer):
    client, day = api("engineer"), today(engineer)
    cell = made(client, "cells", {"name": "Cell 9", "editions": ["88/77/EEC"]})["id"]
    placed = {"cell": cell, "date": "2024-01-01"}
    co = made(client, "instruments", {"name": "NDIR", "kind": "co_analyser", "ranges": [100, 1000]} | placed)["id"]
    torque = made(client, "instruments", {"name": "Flange", "kind": "torque"} | placed)["id"]
    gas = {"name": "CO-1", "cell": cell, "date": "2024-01-01", "valid_until": str(day + timedelta(5)), "readings": GAS}
    gas = made(client, "span-gases", gas)
    assert gas["due_on"] == str(day + timedelta(5))

    entry = {"instrument": co, "check": "curve", "date": str(day), "readings": curve(1000), "gases": [gas["id"]]}
    assert made(client, "calibrations", entry)["outcomes"]["88/77/EEC"]["sentence"].startswith("Passed.")
    certificate = upload(client)
    assert certificate["sha256"] == hashlib.sha256(b"%PDF simulated").hexdigest()
    assert b"".join(client.get(f"{V1}certificates/{certificate['id']}/file/").streaming_content) == b"%PDF simulated"
    stated = {
        "instrument": torque,
        "check": "meter",
        "date": str(day),
        "passed": True,
        "certificate": certificate["id"],
    }
    assert made(client, "calibrations", stated)["verdicts"] == {"88/77/EEC": "pass"}

    def due(days):
        rows = client.get(f"{V1}instruments/due/", {"days": days}).json()["results"]
        return [(row["instrument"]["name"], row["full_scale"], row["state"]) for row in rows]

    assert due(4) == [("NDIR", 100, "missing")]
    assert due(31) == [("NDIR", 100, "missing"), ("CO-1", None, "valid"), ("NDIR", 1000, "valid")]
    assert made(client, f"instruments/{co}/move", {"date": str(day)})["cell"] is None
    assert due(4) == []
    assert len(client.get(f"{V1}cells/{cell}/standing/", {"date": "2024-06-01"}).json()["results"]) == 3
    assert client.patch(f"{V1}cells/{cell}/", {"editions": ["R49/04"]}).json()["editions"] == ["R49/04"]
    assert [row[0] for row in due(4)] == ["Flange"]
    assert client.patch(f"{V1}instruments/{co}/", {"ranges": [1000]}).json()["ranges"] == [1000]
    repaired = made(client, f"instruments/{co}/repair", {"date": str(day), "description": "Lamp"})
    assert "repair" in repaired["fault"]
    route = f"instruments/{co}/repairs/{repaired['repairs'][0]['id']}/retract"
    assert "repair" not in made(client, route, {"reason": "Another analyser"})["fault"]


def test_a_failure_its_tests_and_its_retraction(api, analyser, run):
    client, test = api("engineer"), run("2024-02-01")
    entry = {"instrument": analyser.pk, "check": "converter", "date": "2024-03-01", "readings": converter(580)}
    failure = made(client, "calibrations", entry)
    assert failure["outcomes"]["R96/02"]["figures"]["efficiency_pct"]["value"] == pytest.approx(87.5)
    route = f"calibrations/{failure['id']}"
    assert [row["number"] for row in client.get(f"{V1}{route}/tests/").json()["results"]] == [test.number]
    assert (
        len(client.get(f"{V1}calibrations/", {"instrument": analyser.pk, "check": "converter"}).json()["results"]) == 2
    )
    assert made(client, f"{route}/retract", {"reason": "Typed 580 for 630"})["retraction"]["reason"]
    assert client.post(f"{V1}{route}/retract/", {"reason": "Again"}).status_code == 409
    assert client.get(f"{V1}instruments/{analyser.pk}/").json()["fault"] == ""
    with pytest.raises(DatabaseError), transaction.atomic():
        Calibration.objects.filter(pk=failure["id"]).update(verdict="pass")


def test_a_bad_calibration_names_its_faults(api, analyser):
    client = api("engineer")
    good = {"instrument": analyser.pk, "check": "curve", "date": "2024-03-01", "readings": curve(1000)}
    for changes, named in [
        ({"date": "2999-01-01", "readings": {**curve(1000), "unit": "mg"}}, {"date", "readings.unit"}),
        ({"readings": curve(500)}, {"readings.full_scale"}),
        ({"check": "leak"}, {"check"}),
        ({"passed": True}, {"passed"}),
        ({"readings": None, "passed": True}, {"certificate"}),
        ({"valid_until": "2024-01-01"}, {"valid_until"}),
        ({"valid_untill": "2024-04-01", "date": "soon"}, {"valid_untill", "date"}),
    ]:
        body = {key: value for key, value in (good | changes).items() if value}
        assert faults(client.post(f"{V1}calibrations/", body)) == named


def test_a_fuel_batch_and_its_correction(api):
    client, body = api("engineer"), {"edition": "R96/02", "part": 2, "properties": FUEL}
    batch = made(client, "fuel-batches", {"name": "RF 17"} | body)
    assert batch["verdict"] == "pass"
    wrong = {"name": "rf 17", "edition": "R96/00", "part": 2, "properties": {"density_kg_m3": 0.835}}
    assert faults(client.post(f"{V1}fuel-batches/", wrong)) == {"name", "part", "properties.density_kg_m3"}
    corrected = made(client, f"fuel-batches/{batch['id']}/correct", body | {"part": 1, "reason": "For band F"})
    assert [analysis["verdict"] for analysis in corrected["analyses"]] == ["pass", "fail"]


def test_nobody_else_sees_or_uses_the_equipment_list(api, web, cell, analyser):
    client = api("engineer")
    certificate = upload(client)["id"]
    batch = made(client, "fuel-batches", {"name": "B", "edition": "R96/00", "properties": FUEL})["id"]
    made(client, "span-gases", {"name": "G", "date": "2024-01-01", "valid_until": "2025-01-01", "readings": GAS})
    ours = {route: client.get(f"{V1}{route}/").json()["results"][0]["id"] for route in LISTS}
    pages = [cell.get_absolute_url(), analyser.get_absolute_url(), analyser.calibrations.first().get_absolute_url()]
    pages += [f"/laboratory/certificates/{certificate}/", f"/laboratory/fuel/{batch}/"]
    for who in ("other_service", "manufacturer", "authority"):
        other, browser = api(who), web(who)
        for route, pk in ours.items():
            assert other.get(f"{V1}{route}/").json()["results"] == []
            assert other.get(f"{V1}{route}/{pk}/").status_code == 404
        assert {browser.get(url).status_code for url in pages} == {404}
    assert api("manufacturer").post(f"{V1}cells/", {}).status_code == 403
    borrowed = {
        "instrument": analyser.pk,
        "check": "curve",
        "date": "2024-03-01",
        "passed": True,
        "certificate": certificate,
    }
    assert faults(api("other_service").post(f"{V1}calibrations/", borrowed)) == {"instrument", "certificate"}


def test_the_checks_describe_their_readings(api):
    checks = {row["check"]: row for row in api("engineer").get(f"{V1}calibration-checks/").json()["results"]}
    assert checks["leak"]["kinds"] == ["sampling_system"]
    assert checks["leak"]["readings"]["properties"]["leak_l_min"]["x-unit"] == "l/min"
