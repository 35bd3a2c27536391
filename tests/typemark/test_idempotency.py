from approvals.models import Application
from ledger.models import AuditEntry
from tests.approvals.helpers import application_body, application_in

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
