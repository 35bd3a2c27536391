import hashlib
import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from approvals.applications import acts
from approvals.applications.drafting import edit_draft
from approvals.models import Draft
from ledger.models import StoredFile
from tests.approvals.helpers import api_url, application_in, refusal

GERMAN = (
    "Motor;Leistung;Cylinders;Capacity [l];Fuel at max. torque [mm³];Fuel at rated speed [mm³]\nA;130;4;4,399;118;96\n"
)
ANSWERS = {"Motor": "code", "Leistung": {"field": "net_power_kw", "unit": "PS"}, "$decimal": ","}
# 1 PS is 735.49875 W.
ENGINE = {
    "code": "A",
    "net_power_kw": 95.6148,
    "cylinders": 4,
    "capacity_cm3": 4399,
    "fuel_per_stroke_mm3": {"max_torque": 118, "rated": 96},
}


def upload(text=GERMAN):
    return SimpleUploadedFile("family.csv", text.encode())


def as_posted(page):
    values = {field.html_name: field.value() for form in ("source", "form") for field in page.context[form]}
    values |= {key: page.context.get(key) or "" for key in ("seen", "revision")}
    return {name: value for name, value in values.items() if value is not None}


def confirmed(page):
    return as_posted(page) | {"confirm": ""}


def draft_of(application):
    return Draft.objects.get(application=application)


@pytest.fixture
def application(cast):
    return application_in("draft", cast)


def test_the_page_asks_what_the_file_leaves_open_and_saves_only_what_it_showed(application, web):
    maker, url = web("manufacturer"), f"{application.get_absolute_url()}edit/engines/listing/"
    page = maker.post(url, {"file": upload()})
    assert "no column for" in page.text
    code, power = (question.meaning.html_name for question in page.context["form"].questions[:2])
    page = maker.post(url, as_posted(page) | {code: "code", power: "net_power_kw"})
    assert "states no unit" in page.text
    unit = page.context["form"].questions[1].unit.html_name
    page = maker.post(url, as_posted(page) | {unit: "hp"})
    assert "ambiguous" in page.text
    page = maker.post(url, as_posted(page) | {"decimal": ","})
    assert "taken out of the draft: EX44-96, EX44-88, EX44-79" in page.text
    page = maker.post(url, confirmed(page) | {unit: "PS"})
    assert "no longer the one that you saw" in page.text and "95.6148" in page.text
    assert len(draft_of(application).body["family"]["engines"]) == 3 and not StoredFile.objects.exists()

    assert maker.post(url, confirmed(page)).status_code == 302
    draft = draft_of(application)
    assert draft.body["family"]["engines"] == [ENGINE]
    assert [each["sha256"] for each in draft.attachments] == [hashlib.sha256(GERMAN.encode()).hexdigest()]


def test_a_preview_of_a_draft_that_changed_meanwhile_saves_nothing(application, cast, web):
    maker, url = web("manufacturer"), f"{application.get_absolute_url()}edit/engines/listing/"
    page = maker.post(url, {"block": "B;90;4;4399;100;80"})
    edit_draft(application, cast["manufacturer"], {"level": "F"})
    page = maker.post(url, confirmed(page))
    assert "Someone changed this" in page.text and "B;90;4" in page.text
    assert len(draft_of(application).body["family"]["engines"]) == 3


def test_the_api_previews_imports_and_keeps_the_file_for_the_parties(application, cast, api):
    maker, url = api("manufacturer"), api_url(application)

    def send(route, text=GERMAN, **more):
        return maker.post(f"{url}{route}/", {"file": upload(text), "map": json.dumps(ANSWERS)} | more, "multipart")

    assert refusal(send("listing", GERMAN.replace("118", "#N/A"))) == (400, ["unreadable"])
    assert refusal(send("listing", GERMAN + " " * 2**22)) == (413, ["too_large"])
    assert refusal(send("listing", map="[]")) == (400, ["invalid"])
    preview = send("listing/preview").json()
    assert (preview["engines"], preview["parent_engine"], preview["breaches"]) == ([ENGINE], "A", [])
    assert preview["cells"]["A"]["net_power_kw"] == "B2" and preview["converted_from"]["net_power_kw"] == "PS"
    assert maker.get(url).json()["parent_engine"] == "EX44-96" and not StoredFile.objects.exists()

    send("listing", GERMAN.replace("118", "117"))
    assert send("listing").json()["engines"] == maker.get(url).json()["family"]["engines"] == [ENGINE]
    (kept,) = maker.get(url).json()["attachments"]
    file = f"{url}attachments/{kept['id']}/"
    assert maker.get(file).getvalue() == GERMAN.encode() and api("authority").get(file).status_code == 404
    assert maker.get(f"{url}listing/template/?type=csv").getvalue().decode().count("Rated net power") == 1
    acts.submit(application, cast["manufacturer"])
    assert [api(who).get(file).status_code for who in ("authority", "rival")] == [200, 404]
    assert refusal(send("listing")) == (409, ["wrong_state"])


def test_a_listing_read_after_a_return_stays_with_the_applicant(cast, api, web):
    application = application_in("submitted", cast)
    url, page = api_url(application), application.get_absolute_url()
    acts.return_for_correction(application, cast["authority"], "List the engines anew")
    listing = SimpleUploadedFile("zqxfile.csv", GERMAN.replace("\nA;", "\nzqxengine;").encode())
    api("manufacturer").post(f"{url}listing/", {"file": listing, "map": json.dumps(ANSWERS)}, "multipart")
    (kept,) = api("manufacturer").get(url).json()["attachments"]
    file, trail = f"attachments/{kept['id']}/", f"/api/v1/cases/{application.case_id}/trail/"
    assert web("manufacturer").get(page + file).status_code == 200

    for who in ("authority", "engineer"):
        client, browser = api(who), web(who)
        assert (client.get(url + file).status_code, browser.get(page + file).status_code) == (404, 404)
        assert client.post(f"{url}listing/preview/", {"file": upload()}, "multipart").status_code == 403
        for answer in (client.get(url), client.get(f"{url}changes/"), client.get(trail), browser.get(page)):
            assert answer.status_code == 200 and "zqx" not in answer.text and kept["sha256"] not in answer.text
        assert application.reference not in browser.get("/search/?q=zqxengine").text


def test_a_row_that_is_no_engine_can_be_left_out(application, web):
    maker, url = web("manufacturer"), f"{application.get_absolute_url()}edit/engines/listing/"
    page = maker.post(url, {"block": "A;96;4;4399;118;96\nChecked by;x;2;;;"})
    assert "cannot be read yet" in page.text and "Rows to leave out" in page.text
    assert "Give row numbers" in maker.post(url, as_posted(page) | {"skip": "the last"}).text
    page = maker.post(url, as_posted(page) | {"skip": "3", "keep_others": ""})
    assert "row 3 (“Checked by”)" in page.text
    assert maker.post(url, confirmed(page)).status_code == 302
    assert [engine["code"] for engine in draft_of(application).body["family"]["engines"]] == ["A"]
