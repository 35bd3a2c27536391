"""From an empty installation to three organisations at work, in the browser alone."""

from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from accounts.invitations import first_administrator_link
from accounts.models import ApiToken
from tests.support.browser import serious_accessibility_faults

pytestmark = pytest.mark.deployed


def create_account(page, name):
    page.get_by_label("Your name").fill(name)
    page.get_by_label("Password", exact=True).fill("a long fictional phrase")
    page.get_by_label("Password again").fill("a long fictional phrase")
    page.get_by_role("button", name="Create account").click()
    expect(page.get_by_text("Welcome to Typemark")).to_be_visible()


def invite(page, email):
    page.get_by_label("E-mail address").fill(email)
    page.get_by_role("button", name="Invite").click()
    return urlsplit(page.get_by_label("Invitation link").input_value()).path


def add_organisation(page, button, name, email, country=None):
    page.get_by_role("navigation").get_by_role("link", name="Organisations").click()
    page.get_by_role("link", name=button).click()
    page.get_by_label("Name").fill(name)
    if country:
        page.get_by_label("Country").select_option(label=country)
    page.get_by_label("Postal address").fill("1 Specimen Road")
    page.get_by_label("Place").fill("Exampleton")
    page.get_by_role("button", name="Add").click()
    return invite(page, email)


def test_the_administrator_sets_three_organisations_to_work(live_server, transactional_db, open_page):
    page = open_page(live_server.url)
    page.context.new_cdp_session(page).send("Emulation.setTimezoneOverride", {"timezoneId": "Europe/Stockholm"})
    page.goto(first_administrator_link())
    page.get_by_label("E-mail address").fill("administrator@example.org")
    create_account(page, "Demo Administrator")
    to_authority = add_organisation(page, "Add an authority", "Demo Authority", "officer@example.org", "Sweden (E5)")
    to_service = add_organisation(page, "Add a technical service", "Demo Laboratory", "signatory@example.org")
    to_maker = add_organisation(page, "Add a manufacturer", "Demo Works", "applicant@example.org")
    page.get_by_role("link", name="Done").click()
    expect(page.get_by_text("Europe/Stockholm")).to_be_visible()
    assert not serious_accessibility_faults(page)

    page.goto(to_service)
    create_account(page, "Demo Signatory")
    page.get_by_role("link", name="Invite a colleague").click()
    page.get_by_label("Test engineer").check()
    page.goto(invite(page, "engineer@example.org"))
    create_account(page, "Demo Engineer")

    page.goto(to_authority)
    create_account(page, "Demo Officer")
    page.get_by_role("link", name="Designate a technical service").click()
    page.get_by_role("button", name="Designate Demo Laboratory").click()
    expect(page.get_by_text("The service is designated")).to_be_visible()

    page.goto(to_maker)
    create_account(page, "Demo Applicant")
    page.locator("summary", has_text="Demo Applicant").click()
    page.get_by_role("link", name="API tokens").click()
    page.get_by_label("Name").fill("Design system")
    page.get_by_role("button", name="Make token").dblclick()
    headers = {"Authorization": f"Bearer {page.get_by_label('Your new token').input_value()}"}
    assert not serious_accessibility_faults(page)

    authority, service = page.request.get("/api/v1/organisations/", headers=headers).json()["results"]
    assert (authority["country_number"], authority["designated_services"]) == (5, [service["id"]])
    assert first_administrator_link() is None
    assert ApiToken.objects.count() == 1
