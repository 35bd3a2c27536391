from playwright.sync_api import expect

from accounts.models import ApiToken, Membership
from tests.support import PASSWORD


def test_a_form_outlives_its_session(browse, cast):
    page = browse("manufacturer")
    page.clock.install()
    page.goto("/tokens/")
    name = page.locator("main [name=name]")
    name.fill("Typed before lunch")
    page.context.clear_cookies()
    page.clock.fast_forward("13:00:00")

    name.press("Enter")
    with page.context.expect_page() as opened:
        page.get_by_role("link", name="Sign in in a new tab").click()
    opened.value.locator("[name=login]").fill(cast["manufacturer"].user.email)
    opened.value.locator("[name=password]").fill(PASSWORD)
    opened.value.get_by_role("button", name="Sign in", exact=True).click()
    expect(opened.value.get_by_role("heading", level=1)).to_have_text("Waiting for you")
    with page.expect_navigation():
        name.press("Enter")

    assert ApiToken.objects.get().name == "Typed before lunch"


def test_a_form_does_not_go_to_the_organisation_chosen_in_another_window(browse, cast):
    Membership.objects.create(user=cast["manufacturer"].user, organisation=cast["rival"].organisation)
    page = browse("manufacturer")
    page.goto("/tokens/")
    page.locator("main [name=name]").fill("For the first organisation")
    other = page.context.new_page()
    other.goto("/")
    other.locator(".menu-end summary").click()
    with other.expect_navigation():
        other.get_by_role("button", name="Switch to").click()

    page.get_by_role("button", name="Make token").click()

    expect(page.get_by_role("dialog")).to_contain_text("This page is for Example Engine Works")
    assert not ApiToken.objects.exists()


def test_a_fragment_is_never_answered_with_the_sign_in_page(client, db):
    answer = client.get("/notifications/", headers={"HX-Request": "true"})
    # 286 makes htmx stop polling.
    assert (answer.status_code, answer["HX-Reswap"], answer["HX-Trigger"]) == (286, "none", "signed-out")
