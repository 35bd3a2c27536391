from accounts.designations import designate
from accounts.invitations import (
    accept_as_newcomer,
    administrator_link,
    find_invitation,
    first_administrator_link,
    invite,
)
from accounts.members import remove_member
from accounts.organisations import organisations_with_gaps
from tests.support import PASSWORD


def test_the_administrator_sees_what_each_organisation_lacks(cast, administrator):
    designate(cast["authority"], cast["engineer"].organisation)
    for part in ("rival", "signatory"):
        remove_member(administrator, cast[part])
    invite(administrator, cast["rival"].organisation, "new@example.org", ["manager"])

    assert {organisation.name: gap for organisation, _members, gap in organisations_with_gaps()} == {
        "Demo Approval Authority": "",
        "Example Engine Works": "",
        "Example Vehicle Office": "Has designated no service",
        "Fictional Diesel Company": "Invited, not joined yet",
        "Demo Emissions Laboratory": "Has no manager",
        "Sample Test Centre": "Needs an engineer and another member who signs",
    }


def test_the_administrator_is_warned_of_a_local_address_and_of_missing_mail(admin_web, settings):
    settings.BASE_URL, settings.MAIL_IS_CONFIGURED = "http://127.0.0.1:8000", False
    page = admin_web.get("/", follow=True).text
    assert "TYPEMARK_URL" in page and "EMAIL_URL" in page
    settings.BASE_URL, settings.MAIL_IS_CONFIGURED = "https://typemark.example.org", True
    assert not admin_web.get("/", follow=True).context["gaps"]


def test_the_operator_lets_in_another_administrator(administrator):
    assert first_administrator_link() is None
    invitation = find_invitation(administrator_link().split("/")[-2])
    assert accept_as_newcomer(invitation, "Second Administrator", PASSWORD, "second@example.org").is_administrator
