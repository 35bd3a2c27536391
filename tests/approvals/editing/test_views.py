import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils.html import strip_tags
from playwright.sync_api import expect

from approvals.applications import acts
from approvals.applications.comments import add_comment
from approvals.applications.drafting import edit_draft
from approvals.applications.lifecycle import SUBMIT
from approvals.demo.bodies import vehicle_citing
from approvals.editing.pages import grouped
from approvals.models import Application, Draft
from tests.approvals.editing.test_listing import confirmed
from tests.approvals.helpers import application_body, application_in, body_with, engine, family_with


def as_shown(response):
    """What a browser would post if nothing were changed."""
    values = {field.html_name: field.value() for field in response.context["form"]}
    return {name: value for name, value in values.items() if value} | {"revision": response.context["revision"]}


def body_of(application):
    return Draft.objects.get(application=application).body


@pytest.fixture
def maker(web):
    return web("manufacturer")


def test_saving_each_page_unchanged_loses_nothing(cast, maker):
    extras = {"equipment": [{"name": "Pump", "rated": 1.5}], "aftertreatment_devices": ["particulate_trap"]}
    application = application_in("draft", cast, body_with(commercial_description="Not asked under R96", **extras))
    before = body_of(application)
    for page in ("scope", "common", "engines", "engines/2"):
        url = f"{application.get_absolute_url()}edit/{page}/"
        assert maker.post(url, as_shown(maker.get(url))).status_code == 302
    assert body_of(application) == before | {"vehicle": None}


def test_a_whole_application_can_be_typed(cast, maker):
    model, ids = application_in("draft", cast), application_body(cast)
    start = {
        "family.name": "Typed",
        "edition": "R96/02|I|8-mode|",
        **{key: ids[key] for key in ("authority", "technical_service")},
    }
    common = maker.post("/applications/new/", start).url
    typed = as_shown(maker.get(f"{model.get_absolute_url()}edit/common/")) | {"family.common.bore_mm": "105,5"}
    engines = maker.post(common, typed).url
    for block in ("A\t96,5\t4\t4399\t118\t96\nB\t80\t4\t4399\t100\t80\n", "B;81;4;4399;100;80\nC;82;4;4399;101;80"):
        maker.post(f"{engines}listing/", confirmed(maker.post(f"{engines}listing/", {"block": block})))
    maker.post(engines, {"remove": "2"})
    application = Application.objects.exclude(pk=model.pk).get()
    maker.post(f"{application.get_absolute_url()}edit/attachments/", {"file": SimpleUploadedFile("bowl.pdf", b"x")})
    assert "bowl.pdf" in maker.post(application.get_absolute_url(), {"act": "submit"}, follow=True).text
    application.refresh_from_db()
    assert application.declaration.common["bore_mm"] == 105.5
    assert [(each.code, each.values["net_power_kw"]) for each in application.declaration.engines] == [
        ("A", 96.5),
        ("B", 81),
    ]


def test_bad_values_are_named_at_their_fields_and_can_be_mended(cast, maker):
    application = application_in("draft", cast)
    url = f"{application.get_absolute_url()}edit/common/"
    bad = {"family.common.bore_mm": "wide", "family.common.max_coolant_temp_k": "95", "deterioration.PT": "nan"}
    refused = maker.post(url, as_shown(maker.get(url)) | bad | {"family.common.coolant": "Typed with care"})
    assert set(refused.context["form"].errors) == set(bad)
    mended = as_shown(refused) | dict(zip(bad, ("100", "368", "0"), strict=True))
    assert maker.post(url, mended).status_code == 302
    assert body_of(application)["family"]["common"]["coolant"] == "Typed with care"


def test_a_mark_that_could_group_thousands_is_asked_about(cast, maker):
    application = application_in("draft", cast, body_with(stroke_mm=1.234, piping_length_mm=520.123456789012))
    url = f"{application.get_absolute_url()}edit/common/"
    typed = as_shown(maker.get(url)) | {"family.common.rated_speed_rpm": "2,300", "deterioration.CO": "1,050"}
    errors = maker.post(url, typed | {"family.common.bore_mm": "1,234"}).context["form"].errors
    assert list(errors) == ["family.common.bore_mm"] and "Write 1234, or 1,2340" in errors["family.common.bore_mm"][0]

    maker.post(url, typed | {"family.common.bore_mm": "1,2340"})
    body = body_of(application)
    expected = {"bore_mm": 1.234, "stroke_mm": 1.234, "rated_speed_rpm": 2300, "piping_length_mm": 520.123456789012}
    assert expected.items() <= body["family"]["common"].items() and body["deterioration"]["CO"] == 1.05


@pytest.mark.parametrize("meanwhile", ["edited", "submitted"])
def test_a_stale_form_is_refused_and_keeps_what_was_typed(meanwhile, cast, maker):
    application = application_in("draft", cast)
    url = f"{application.get_absolute_url()}edit/engines/0/"
    typed = as_shown(maker.get(url)) | {"family.engines.0.pump_type": "Typed with care"}
    if meanwhile == "edited":
        edit_draft(application, cast["manufacturer"], {"level": "F"})
    else:
        acts.submit(application, cast["manufacturer"])
    page = maker.post(url, typed).text
    assert "Someone changed this" in page and "Typed with care" in page
    assert "pump_type" not in body_of(application)["family"]["engines"][0]


@pytest.mark.parametrize(
    ("index", "codes"),
    [(3, ["Theirs", "EX44-88", "EX44-79", "Also", "Mine"]), (2, ["Theirs", "EX44-88", "Mine", "Also"])],
)
def test_saving_again_never_overwrites_another_engine(index, codes, cast, maker):
    application = application_in("draft", cast)
    url = f"{application.get_absolute_url()}edit/engines/{index}/"
    page = maker.get(url)
    typed = as_shown(page) | {f"family.engines.{index}.code": "Mine", "opened": page.context["opened"]}
    family = family_with(engine("Also"), engines=[engine("Theirs"), *family_with()["engines"][1:]])
    edit_draft(application, cast["manufacturer"], {"family": family})
    page = maker.post(url, typed)
    maker.post(url, typed | {key: page.context[key] for key in ("revision", "opened")})
    assert [each["code"] for each in body_of(application)["family"]["engines"]] == codes


def test_each_gap_links_to_its_field(cast, maker):
    vehicle = vehicle_citing("") | {"vehicle": {"engine_approved": True}}
    for body in (body_with({"code": "BARE"}, bore_mm=None) | {"level": None, "deterioration": {"CO": 1}}, vehicle):
        page = maker.get(application_in("draft", cast, body).get_absolute_url()).text
        links = set(re.findall(r'href="([^"#]*/edit/[^"#]*)#([^"]*)"', page))
        pages = {url: maker.get(url).text for url, _field in links}
        assert len(pages) >= 2
        assert [field for url, field in links if f'id="{field}"' not in pages[url]] == []


def test_gaps_stand_under_their_sections(cast):
    application = application_in("draft", cast, body_with({"code": "BARE"}, bore_mm=None, stroke_mm=None, egr=None))
    groups = grouped(SUBMIT.obstacles(application), application)
    assert [(group.page, group.section, len(group.gaps)) for group in groups] == [
        ("Common items", "Description of engine", 2),
        ("Common items", "Family parameters (Annex 1B)", 1),
        ("Engines", "Engine BARE", 4),
    ]


def task_states(page):
    """The state that the task list gives each page and section."""
    rows = re.findall(r'<div class="task"><a [^>]*>([^<]*)</a>(.*?)</div>', page, re.S)
    return {title: " ".join(strip_tags(state).split()) for title, state in rows}


def test_the_task_list_counts_what_each_page_and_section_lacks(cast, maker):
    application = application_in("draft", cast, body_with({"code": "BARE"}, bore_mm=None, stroke_mm=None, egr=None))
    pages = {"Scope": "Complete", "Common items": "3 to do", "Engines": "4 to do", "Attachments": "None yet"}
    address = application.get_absolute_url()
    assert task_states(maker.get(address).text) == pages
    assert task_states(maker.get(f"{address}edit/engines/").text) == pages | {"Engine BARE": "4 to do"}
    common = maker.get(f"{address}edit/common/").text
    sections = {"Description of engine": "2 to do", "Family parameters (Annex 1B)": "1 to do", "Fuel feed": "Complete"}
    assert task_states(common).items() >= (pages | sections).items() and "1 of 3 parts complete" in common


def test_the_task_list_of_a_complete_draft_says_so(cast, maker):
    page = maker.get(f"{application_in('draft', cast).get_absolute_url()}edit/common/").text
    assert "3 of 3 parts complete" in page and "to do" not in "".join(task_states(page).values())


def test_the_manufacturer_answers_a_comment_and_resubmits_in_a_browser(cast, browse):
    application = application_in("submitted", cast)
    add_comment(application, cast["authority"], "Is it not air-cooled?", item="cooling_medium")
    acts.return_for_correction(application, cast["authority"], "See the comment")
    page = browse("manufacturer")
    page.goto("/")
    page.get_by_role("link", name="EX44 Stage IIIA").first.click()
    page.get_by_label("Your answer").fill("It is.")
    page.get_by_role("button", name="Send the answer").click()
    page.get_by_role("link", name="Go to this item").click()
    expect(page.get_by_label("1.14.2.1 Blower")).to_be_hidden()
    page.get_by_label("1.14 Cooling medium").select_option("air")
    expect(page.get_by_label("Nature of liquid")).to_be_hidden()
    page.get_by_label("1.14.2.1 Blower").select_option("no")
    page.get_by_label("Air cooling: reference point").fill("Cylinder head")
    page.get_by_label("Maximum temperature at reference point").fill("473,5")
    page.get_by_role("button", name="Save and go on").click()
    page.get_by_role("link", name="Review and submit").click()
    expect(page.get_by_role("row", name="Cooling medium")).to_contain_text("air")
    page.get_by_role("button", name="Submit…").click()
    page.get_by_role("button", name="Submit", exact=True).click()
    expect(page.get_by_text("The application is submitted.")).to_be_visible()
    assert application.submissions.last().declaration.common["max_reference_temp_k"] == 473.5
