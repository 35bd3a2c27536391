import hashlib

from accounts.audience import share
from reports.jobs import give_up


def test_the_file_has_the_stated_hash(issue, api):
    address, client = f"/api/v1/documents/{issue().pk}/", api("authority")
    body = client.get(address).json()
    file = client.get(f"{address}file/", HTTP_ACCEPT="application/pdf")
    assert (body["state"], file["Content-Type"]) == ("ready", "application/pdf")
    assert hashlib.sha256(file.getvalue()).hexdigest() == body["sha256"]
    assert "granted-e4-96r02-00-0001-00.pdf" in file["Content-Disposition"]


def test_a_pending_document_has_no_file_yet(new_document, api):
    address, client = f"/api/v1/documents/{new_document().pk}/", api("authority")
    assert client.get(address).json()["sha256"] is None
    answer = client.get(f"{address}file/")
    assert (answer.status_code, answer.json()["errors"][0]["code"]) == (409, "document_pending")


def test_a_document_exists_only_for_its_audience(new_document, api, web, cast, client):
    document = new_document()
    share(document, cast["manufacturer"].organisation)
    address = f"/api/v1/documents/{document.pk}/"
    assert api("manufacturer").get(address).status_code == 200
    assert client.get(address).status_code == 401
    assert api("rival").get(address).status_code == api("rival").get(f"{address}file/").status_code == 404
    for page in ("file", "link"):
        assert web("rival").get(f"/documents/{document.pk}/{page}/").status_code == 404


def test_only_its_issuer_retries_a_failed_document(new_document, api, cast, run_jobs):
    document = new_document()
    share(document, cast["manufacturer"].organisation)
    address = f"/api/v1/documents/{document.pk}/"
    assert api("authority").post(f"{address}retry/").status_code == 409
    give_up(str(document.pk))
    assert api("authority").get(f"{address}file/").json()["errors"][0]["code"] == "document_failed"
    assert api("manufacturer").post(f"{address}retry/").status_code == 403
    assert api("authority").post(f"{address}retry/").json()["state"] == "pending"
    run_jobs()
    assert api("authority").get(address).json()["state"] == "ready"
