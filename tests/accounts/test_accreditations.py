from accounts.accreditations import manufacturers_represented_by
from accounts.events import accreditation_ended

ROUTE = "/api/v1/accreditations/"


def test_a_manufacturer_accredits_and_the_representative_can_end_it(cast, api):
    maker, representative = cast["manufacturer"].organisation, cast["rival"].organisation
    tie = api("manufacturer").post(ROUTE, {"representative": representative.pk}).json()
    assert list(manufacturers_represented_by(representative)) == [maker]
    assert not manufacturers_represented_by(maker)
    assert api("manufacturer").post(ROUTE, {"representative": representative.pk}).status_code == 409
    assert api("authority").delete(f"{ROUTE}{tie['id']}/").status_code == 404

    heard = []

    def listen(manufacturer, representative, **_):
        heard.append((manufacturer, representative, manufacturers_represented_by(representative).exists()))

    accreditation_ended.connect(listen)
    assert api("rival").delete(f"{ROUTE}{tie['id']}/").status_code == 204
    accreditation_ended.disconnect(listen)
    assert heard == [(maker, representative, False)]


def test_only_a_manufacturer_accredits_and_only_another(cast, api, web):
    assert api("authority").post(ROUTE, {"representative": cast["rival"].organisation_id}).status_code == 403
    for part in ("manufacturer", "engineer"):
        page = web("manufacturer").post("/representatives/", {"representative": cast[part].organisation_id})
        assert "No other manufacturer" in page.text
