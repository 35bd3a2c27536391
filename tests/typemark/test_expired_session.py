import pytest
from playwright.sync_api import expect

from accounts.models import ApiToken
from tests.support import PASSWORD


@pytest.mark.browser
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
