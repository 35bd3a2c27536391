"""What the pages promise a laptop and a phone."""

import re

import pytest

from approvals.register.importing.acts import carry_out, upload_register
from tests.approvals.helpers import granted_approval, pdf_of
from tests.approvals.register.helpers import register_file
from tests.support.browser import serious_accessibility_faults
from tests.support.installation import ROOT


@pytest.mark.deployed
def test_the_register_is_dense_on_a_laptop_and_shows_the_state_on_a_phone(cast, browse):
    rows = [{"Number": f"E4*96R02/00*{number:04}*00"} for number in range(1, 21)]
    carry_out(upload_register(cast["authority"], register_file(*rows)), cast["authority"], jump_confirmed=True)
    page = browse("authority")
    page.set_viewport_size({"width": 1366, "height": 768})
    page.goto("/register/")
    fifteenth = page.locator("tbody tr").nth(14).bounding_box()
    assert fifteenth["y"] + fifteenth["height"] <= 768 and serious_accessibility_faults(page) == []

    page.set_viewport_size({"width": 360, "height": 740})
    page.goto("/public/?q=0200")
    state = page.locator("tbody .state").first.bounding_box()
    assert state["x"] + state["width"] <= 360 == page.evaluate("document.documentElement.scrollWidth")


def test_an_approval_opens_with_its_current_certificate(cast, web):
    approval = granted_approval(cast)
    document = approval.communications.get().document
    pdf_of(document)
    assert f'{document.pk}/file/">Current certificate' in web("manufacturer").get(approval.get_absolute_url()).text


def test_the_demo_opens_with_each_role_once(client, settings, db):
    settings.DEMO = settings.SPECIMEN = True
    page = client.get("/", follow=True).text
    assert "Try Typemark" in page and page.count('name="part" value="signatory"') == 1


def test_the_sprite_has_every_icon_that_a_page_names():
    pages = (path.read_text("utf-8") for path in (ROOT / "templates").rglob("*.html"))
    named = {name for page in pages for name in re.findall(r'{% icon "([^"]+)"', page)}
    sprite = (ROOT / "static/vendor/lucide/icons.svg").read_text("utf-8")
    assert named <= set(re.findall(r'<symbol id="([^"]+)"', sprite))
