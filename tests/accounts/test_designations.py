from accounts import demo
from accounts.designations import is_designated
from ledger.models import AuditEntry


def test_the_directory_lists_no_manufacturer(cast, api):
    demo.populate(cast)
    client = api("manufacturer")
    kinds = [each["kind"] for each in client.get("/api/v1/organisations/").json()["results"]]
    assert sorted(kinds) == ["authority", "authority", "technical_service", "technical_service"]
    first = client.get("/api/v1/organisations/?kind=authority").json()["results"][0]
    assert (first["country_number"], first["country"]) == (4, "Netherlands")
    assert first["designated_services"] == [str(cast["engineer"].organisation_id)]
    assert client.get("/api/v1/organisations/?kind=manufacturer").json()["results"] == []
    assert client.get(f"/api/v1/organisations/{cast['rival'].organisation_id}/").status_code == 404
    assert client.get("/api/v1/organisations/?kind=club").status_code == 400


def test_an_authority_designates_a_service_and_ends_that(cast, api):
    authority, service = cast["authority"].organisation, cast["engineer"].organisation
    client, route = api("authority"), f"/api/v1/organisations/{service.pk}/"
    assert client.post(route + "designate/").json()["designated_by"] == [str(authority.pk)]
    assert not is_designated(cast["other_authority"].organisation, service)
    assert client.post(route + "designate/").status_code == 409
    assert client.post(route + "end-designation/").json()["designated_by"] == []
    assert client.post(route + "end-designation/").status_code == 409
    entries = AuditEntry.objects.filter(subject_type="accounts.designation").order_by("sequence")
    assert [entry.action for entry in entries] == ["designate", "end"]


def test_only_an_authority_designates_and_only_a_service(cast, api):
    route = "/api/v1/organisations/{}/designate/".format
    assert api("signatory").post(route(cast["engineer"].organisation_id)).status_code == 403
    assert api("authority").post(route(cast["other_authority"].organisation_id)).status_code == 400


def test_a_designation_is_for_tests_unless_it_says_otherwise(cast, api, web):
    service, client = cast["engineer"].organisation, api("authority")
    route = f"/api/v1/organisations/{service.pk}/designate/"
    assert [each["activity"] for each in client.post(route).json()["designations"]] == ["tests"]
    assert client.post(route, {"activity": "both"}).json()["designations"][0]["activity"] == "both"
    assert [client.post(route, body).status_code for body in ({}, {"activity": "both"})] == [409, 409]
    assert client.post(route, {"activity": "A"}).status_code == 400

    web("authority").post(f"/directory/{service.pk}/designate/", {"activity": "witnesses"})

    assert "Witnesses at the manufacturer" in web("rival").get("/directory/").text
