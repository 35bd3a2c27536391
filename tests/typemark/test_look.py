"""What the pages promise a laptop and a phone."""

import io
import re

import pytest
from django.core.files.storage import default_storage
from django.utils.html import strip_tags
from PIL import Image

from approvals.register.importing.acts import carry_out, upload_register
from ledger.files import storage_path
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


def test_an_approval_opens_with_its_current_certificate_and_a_preview(cast, web):
    approval = granted_approval(cast)
    document, maker = approval.communications.get().document, web("manufacturer")
    preview = f"/documents/{document.pk}/preview/"
    pending = maker.get(approval.get_absolute_url()).text
    assert preview not in pending and 'hx-select="#certificate"' in pending
    assert maker.get(preview).status_code == 409

    pdf_of(document)
    page = web("authority").get(approval.get_absolute_url()).text
    main_buttons = re.findall(r'btn-primary"([^>]*)>(.*)', re.sub(r"<dialog.*?</dialog>", "", page, flags=re.S))
    assert [(f"{document.pk}/file/" in link, strip_tags(label)) for link, label in main_buttons] == [
        (True, "Current certificate")
    ]
    assert f'<img src="{preview}"' in page and 'hx-select="#certificate"' not in page
    picture = Image.open(io.BytesIO(maker.get(preview).getvalue()))
    assert picture.width / picture.height == pytest.approx(210 / 297, abs=0.01)
    assert picture.convert("L").getextrema() == (0, 255)
    # Also now that the picture is kept.
    assert web("rival").get(preview).status_code == 404

    document.refresh_from_db()
    default_storage.delete(storage_path(document.sha256))
    page = maker.get(approval.get_absolute_url()).text
    assert preview not in page and "The PDF is missing" in page


def test_a_result_gives_each_number_once_with_a_bar_in_its_row(cast, web):
    test = granted_approval(cast).application.ordered_tests.get().test
    (figure,) = re.findall(r'<div class="pollutants.*?</div>', web("engineer").get(test.get_absolute_url()).text, re.S)
    with_bar = [strip_tags(row).split()[0] for row in re.findall(r"<tr>.*?</tr>", figure, re.S) if 'class="bar"' in row]
    # Band I limits these three.
    assert with_bar == ["CO", "HC+NOx", "PT"] and "<text" not in figure


def test_the_demo_opens_with_each_role_once(client, settings, db):
    settings.DEMO = settings.SPECIMEN = True
    page = client.get("/", follow=True).text
    assert "Try Typemark" in page and page.count('name="part" value="signatory"') == 1
    assert re.search(r'<details><summary[^>]*>Use a password instead.*name="password".*</details>', page, re.S)
    assert "<details open>" in client.post("/accounts/login/", {"login": "a@example.org", "password": "x"}).text


def test_the_sprite_has_every_icon_that_a_page_names():
    pages = (path.read_text("utf-8") for path in (ROOT / "templates").rglob("*.html"))
    named = {name for page in pages for name in re.findall(r'{% icon "([^"]+)"', page)}
    sprite = (ROOT / "static/vendor/lucide/icons.svg").read_text("utf-8")
    assert named <= set(re.findall(r'<symbol id="([^"]+)"', sprite))
