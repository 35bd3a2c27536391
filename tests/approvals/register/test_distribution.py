from accounts.organisations import update_organisation
from approvals.decisions.acts import withdraw
from approvals.decisions.deciding import refuse
from approvals.models import Approval, Communication
from approvals.register.models import Dispatch
from tests.approvals.helpers import application_in
from tests.approvals.register.helpers import imported


def test_a_refusal_goes_to_the_other_authority_with_a_record(cast, api, web):
    application = application_in("submitted", cast)
    refuse(application, cast["authority"], "Incomplete")
    route = f"/api/v1/communications/{Communication.objects.get().pk}/recipients/"
    [told] = api("manufacturer").get(route).json()["results"]
    assert (told["country_number"], told["authority_name"]) == (1, "Example Vehicle Office")
    assert api("rival").get(route).status_code == 404
    [event] = api("other_authority").get("/api/v1/events/").json()["results"]
    assert event["kind"] == "communication.received"
    assert application.reference in web("other_authority").get("/register/received/").text
    assert application.reference not in web("authority").get("/register/received/").text
    assert "1 other authority told" in web("authority").get("/register/sent/").text


def test_an_authority_that_does_not_apply_the_law_is_not_told(cast):
    other = cast["other_authority"]
    update_organisation(other, other.organisation, regulations=["88/77"])
    imported(cast["authority"], {}, {"Number": "0003", "Law": "88/77/EEC"})
    for approval in Approval.objects.all():
        withdraw(approval, cast["authority"], "Does not conform")
    assert Dispatch.objects.get().communication.law == "88/77/EEC"
