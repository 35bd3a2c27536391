import pytest

from accounts.countries import country_of
from accounts.organisations import add_country, authorities_applying, create_organisation, update_organisation
from ledger.models import AuditEntry
from ledger.refusals import BadInput, NotYours


@pytest.mark.parametrize(
    ("number", "name", "letters"), [(1, "Germany", "D"), (11, "United Kingdom", "UK"), (29, "Estonia", "")]
)
def test_countries_of_the_regulation_and_the_directive(number, name, letters):
    assert country_of(number) == (number, name, letters)


def test_an_added_country_can_have_an_authority(administrator):
    details = {"kind": "authority", "name": "Example Office", "country_number": 99}
    with pytest.raises(BadInput, match="country"):
        create_organisation(administrator, **details)
    add_country(administrator, 99, "Exampleland")
    assert create_organisation(administrator, **details).country_number == 99
    with pytest.raises(BadInput, match="Netherlands"):
        add_country(administrator, 4, "Exampleland")


def test_every_fault_of_a_new_organisation_is_named_at_once(cast, administrator):
    with pytest.raises(BadInput) as refused:
        create_organisation(
            administrator, kind="manufacturer", name="example engine works", country_number=4, time_zone="Mars"
        )
    assert refused.value.codes == ["not_an_authority", "time_zone_unknown", "name_taken"]


def test_a_manager_edits_details_but_neither_name_nor_country(cast, web):
    manager, authority = cast["authority"], cast["authority"].organisation
    details = {"name": "Other", "address": "New", "city": "Demoville", "time_zone": "UTC", "regulations": ["88/77"]}
    assert web(manager).post(f"/organisations/{authority.pk}/edit/", details).status_code == 302
    assert set(AuditEntry.objects.get().changes) == {"address", "time_zone", "regulations"}
    assert authorities_applying("96") == [cast["other_authority"].organisation]
    with pytest.raises(NotYours):
        update_organisation(manager, authority, name="Other")
    with pytest.raises(BadInput):
        update_organisation(manager, authority, country_number=1)


def test_an_administrator_reaches_no_members_page(admin_web):
    assert admin_web.get("/tokens/", follow=True).request["PATH_INFO"] == "/administration/organisations/"


def test_a_manager_says_by_api_which_regulations_apply(api):
    route = "/api/v1/me/organisation/"
    assert api("authority").patch(route, {"regulations": ["96"]}).json()["regulations"] == ["96"]
    assert api("authority").patch(route, {"time_zone": "Mars"}).status_code == 400
    assert api("engineer").patch(route, {"city": "Mockford"}).status_code == 403
