import sqlite3
from contextlib import closing
from contextvars import Context
from datetime import timedelta

import pytest
from django.db import connection

from approvals.models import Application
from approvals.register.importing import acts as importing
from approvals.register.models import RegisterImport
from ledger.api import idempotency
from ledger.models import AuditEntry
from tests.approvals.helpers import application_body, application_in
from tests.approvals.register.helpers import numbered, register_file

IMPORTS = "/api/v1/register/imports/"
on_sqlite = pytest.mark.skipif(connection.vendor != "sqlite", reason="Only SQLite has one lock for all writers.")
KEY = {"headers": {"Idempotency-Key": "order-17"}}


def test_a_repeated_post_gets_the_first_answer_and_acts_once(api, cast):
    client, body = api("manufacturer"), application_body(cast)

    first, second = (client.post("/api/v1/applications/", body, **KEY) for _ in range(2))

    assert (second.status_code, second.json()) == (201, first.json())
    assert second["Idempotent-Replayed"] == "true"
    assert Application.objects.count() == 1


def test_a_repeated_act_is_answered_as_done_rather_than_refused(api, cast):
    client, path = api("manufacturer"), f"/api/v1/applications/{application_in('draft', cast).pk}/submit/"

    first, second = (client.post(path, **KEY) for _ in range(2))

    assert (second.status_code, second["ETag"]) == (200, first["ETag"])
    assert AuditEntry.objects.filter(action="submit").count() == 1
    assert client.post(path).status_code == 409


def test_a_key_belongs_to_its_member_and_to_its_request(api, cast):
    body = application_body(cast)
    own = api("manufacturer").post("/api/v1/applications/", body, **KEY)

    rivals = api("rival").post("/api/v1/applications/", body, **KEY)
    reused = api("manufacturer").post("/api/v1/applications/", body | {"level": "J"}, **KEY)

    assert rivals.json()["id"] != own.json()["id"]
    assert (reused.status_code, reused.json()["errors"][0]["code"]) == (409, "idempotency_key_reused")


def test_a_refused_request_may_be_corrected_under_its_key(api, cast):
    client, body = api("manufacturer"), application_body(cast)
    answers = [client.post("/api/v1/applications/", each, **KEY) for each in (body | {"edition": "R96/09"}, body, body)]
    assert [answer.status_code for answer in answers] == [400, 201, 201]
    assert Application.objects.count() == 1


def test_an_act_under_a_stale_etag_is_refused(api, cast):
    client, path = api("manufacturer"), f"/api/v1/applications/{application_in('draft', cast).pk}/"
    seen = {"headers": {"If-Match": client.get(path)["ETag"]}}

    assert client.patch(path, {"level": "J"}, **seen).status_code == 200
    assert client.patch(path, {"level": "K"}, **seen).status_code == 412
    assert client.post(f"{path}cancel/", **seen).status_code == 412
    assert client.get(path).json()["level"] == "J"


def test_a_tag_counts_in_a_list_and_as_a_proxy_rewrites_it(api, cast):
    client, path = api("manufacturer"), f"/api/v1/applications/{application_in('draft', cast).pk}/"

    def status(form):
        tag = form.replace("N", client.get(path)["ETag"].strip('"'))
        return client.patch(path, {"level": "J"}, headers={"If-Match": tag}).status_code

    current = ['"N"', "N", "*", 'W/"N"', '"N-gzip"', 'W/"N-zstd"', '"N--gzip"', '"0", "N"', '"N-br","x"']
    stale = ['"0"', '"0-gzip"', '"0", "N0"', '"0-N"', '"N-1"', '"xN"', '"*"', ""]
    assert {form: status(form) for form in current + stale} == dict.fromkeys(current, 200) | dict.fromkeys(stale, 412)


def test_a_refused_precondition_is_not_kept_under_the_key(api, cast):
    client, path = api("manufacturer"), f"/api/v1/applications/{application_in('draft', cast).pk}/"
    tags = ['"0"', *[client.get(path)["ETag"]] * 2]

    answers = [client.post(f"{path}submit/", headers=KEY["headers"] | {"If-Match": tag}) for tag in tags]

    assert [(each.status_code, "Idempotent-Replayed" in each) for each in answers] == [
        (412, False),
        (200, False),
        (200, True),
    ]


def upload(client, **options):
    return client.post(IMPORTS, {"file": register_file(*numbered(3))}, format="multipart", **options)


def other_writer():
    return closing(sqlite3.connect(connection.settings_dict["NAME"], timeout=0, isolation_level=None))


def test_an_unreadable_body_gets_the_same_answer_with_and_without_a_key(api, cast):
    client, draft = api("manufacturer"), f"/api/v1/applications/{application_in('draft', cast).pk}/"
    for path, content, kind, status in [
        ("/api/v1/applications/", "{", "application/json", 400),
        ("/api/v1/applications/", "a", "text/plain", 415),
        (f"{draft}copy/", "{", "application/json", 400),
        (f"{draft}attachments/", "a", "multipart/form-data", 400),
        (f"{draft}accept/", "{", "application/json", 403),
        (IMPORTS, "{}", "application/json", 403),
    ]:
        plain, keyed = (client.post(path, content, content_type=kind, **options) for options in ({}, KEY))
        assert (plain.status_code, keyed.status_code, keyed.json()) == (status, status, plain.json())
    assert client.post(f"{draft}submit/", "a", content_type="text/plain", **KEY).status_code == 200


@on_sqlite
def test_others_can_write_while_a_register_is_read_and_checked(transactional_db, api, monkeypatch):
    client, seen = api("authority"), set()

    def watch(name):
        def watched(*args):
            with other_writer() as other:
                other.execute("BEGIN IMMEDIATE")
            seen.add(name)
            return step(*args)

        step = getattr(importing, name)
        monkeypatch.setattr(importing, name, watched)

    for name in ("read_sheet", "make_plan", "give_terms", "check_numbers"):
        watch(name)
    path = f"{IMPORTS}{upload(client, **KEY).json()['id']}/carry-out/"
    first, second = (client.post(path, {}, headers={"Idempotency-Key": "next"}) for _ in range(2))

    assert (first.json()["imported"], second.json()) == (3, first.json())
    assert seen == {"read_sheet", "make_plan", "give_terms"}


@on_sqlite
def test_a_twin_that_overtakes_an_upload_is_the_only_one_to_act(api, monkeypatch):
    client, read_sheet, twins = api("authority"), importing.read_sheet, []

    def overtaken(*args):
        monkeypatch.setattr(importing, "read_sheet", read_sheet)
        twins.append(Context().run(upload, client, **KEY))
        return read_sheet(*args)

    monkeypatch.setattr(importing, "read_sheet", overtaken)
    answer = upload(client, **KEY)

    assert (answer.status_code, answer.json()) == (201, twins[0].json())
    assert RegisterImport.objects.count() == 1


@on_sqlite
def test_an_upload_that_failed_after_its_act_does_not_act_again(transactional_db, api, monkeypatch):
    client = api("authority")
    client.raise_request_exception = False
    monkeypatch.setattr(idempotency, "WAIT_FOR_TWIN", timedelta())
    with monkeypatch.context() as patch:
        patch.setattr(importing, "make_plan", None)
        assert upload(client, **KEY).status_code == 500

    assert upload(client, **KEY).json()["errors"][0]["code"] == "idempotency_key_unanswered"
    assert RegisterImport.objects.count() == 1


@on_sqlite
def test_a_busy_database_is_called_busy(transactional_db, api, cast):
    client, body = api("manufacturer"), application_body(cast)
    client.get("/api/v1/me/")
    client.raise_request_exception = False
    connection.connection.execute("PRAGMA busy_timeout=0")
    with other_writer() as other:
        other.execute("BEGIN IMMEDIATE")
        answer = client.post("/api/v1/applications/", body)
    connection.close()

    assert answer.status_code == 503
    assert "busy" in answer.text and "disk" not in answer.text
