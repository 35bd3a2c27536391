"""What engines take from the family, and what two people who edit at once keep."""

import pytest
from playwright.sync_api import expect

from approvals.applications import acts
from approvals.applications.comments import add_comment
from approvals.applications.drafting import edit_draft
from approvals.applications.listings import ListingFile, import_listing
from approvals.information.comparison import changes_between
from approvals.laws import declare
from approvals.models import Application, Submission
from tests.approvals.editing.test_views import as_shown, body_of
from tests.approvals.helpers import api_url, application_in, body_with, engine, family_with, post

TIMING = "injection_timing_deg"
LISTING = f"""Engine code;Net power [kW];Rated speed [rpm];Idle speed [rpm];{TIMING}.value;{TIMING}.tolerance
A;90;2200;750;6;1
B;80;2000;750;8;1
"""


def test_a_listing_stores_what_differs_so_a_common_correction_reaches_its_engines(cast, web):
    maker, application = cast["manufacturer"], application_in("draft", cast, body_with(idle_speed_rpm=None))
    import_listing(application, maker, ListingFile(LISTING.encode()), {}, keep_others=False)
    family = body_of(application)["family"]
    assert family["engines"] == [
        {"code": "A", "net_power_kw": 90},
        {"code": "B", "net_power_kw": 80, "rated_speed_rpm": 2000, TIMING: {"value": 8}},
    ]
    assert family["common"]["idle_speed_rpm"] == 750
    assert "B states its own" in web("manufacturer").get(f"{application.get_absolute_url()}edit/common/").text


@pytest.mark.parametrize(
    ("own_speeds", "ending"), [((None, None), "speed"), ((None, 2200), "except for B"), ((2200, 2200), None)]
)
def test_a_comparison_shows_a_common_change_for_the_engines_that_it_reaches(own_speeds, ending):
    engines = [engine(code, rated_speed_rpm=speed) for code, speed in zip("AB", own_speeds, strict=True)]
    old, new = (declare(body_with(engines=engines, rated_speed_rpm=speed)) for speed in (2200, 2300))
    labels = [change.label for change in changes_between(old, new, {})]
    assert [label.endswith(ending) for label in labels] == ([True] if ending else [])


def test_an_engine_has_the_familys_other_parts_but_an_earlier_submission_says_what_it_said(cast):
    engines = [engine("A", **{TIMING: {"value": 8}})]
    application = application_in("draft", cast, body_with(engines=engines))
    family = family_with(engines=engines, **{TIMING: {"value": 6, "tolerance": 2}})
    edit_draft(application, cast["manufacturer"], {"family": family})
    acts.submit(application, cast["manufacturer"])
    assert application.submission.body["family"]["engines"][0][TIMING] == {"value": 8, "tolerance": 2}
    assert Submission(body=body_of(application)).declaration.engines[0].values[TIMING] == {"value": 8}


def test_an_own_minimum_above_the_familys_maximum_is_not_submitted(cast, api):
    key = "fuel_temp_k"
    body = body_with(engines=[engine("A", **{key: {"min": 400}})], **{key: {"min": 306, "max": 316}})
    answer = post(api("manufacturer"), application_in("draft", cast, body), "submit")
    assert answer.status_code == 409 and key in answer.text
    assert api("manufacturer").get(api_url(Application.objects.get())).status_code == 200


def test_a_colleagues_change_is_shown_and_survives_the_second_save(cast, web):
    maker, application = web("manufacturer"), application_in("draft", cast)
    url = f"{application.get_absolute_url()}edit/common/"

    def as_posted(page):
        return as_shown(page) | {"shown": page.context["shown"]}

    mine = as_posted(maker.get(url)) | {"family.common.trade_name": "Mine", "family.common.idle_speed_rpm": "810"}
    edit_draft(application, cast["manufacturer"], {"family": family_with(rated_speed_rpm=2300, idle_speed_rpm=820)})
    refused = maker.post(url, mine)
    assert "<del>2200</del> → <ins>2300</ins>" in refused.text and refused.text.count("would replace it") == 1
    assert body_of(application)["family"]["common"]["trade_name"] != "Mine"
    assert maker.post(url, as_posted(refused)).status_code == 302
    common = body_of(application)["family"]["common"]
    assert (common["trade_name"], common["rated_speed_rpm"], common["idle_speed_rpm"]) == ("Mine", 2300, 810)


@pytest.mark.deployed
def test_sending_one_answer_keeps_what_was_typed_for_the_others(cast, browse):
    application = application_in("submitted", cast)
    for question in ("Which pump?", "Which governor?"):
        add_comment(application, cast["authority"], question)
    page = browse("manufacturer")
    page.goto(application.get_absolute_url())
    first, second = page.get_by_label("Your answer").all()
    first.fill("The rotary one")
    second.fill("Half an answ")
    page.get_by_role("button", name="Send the answer").first.click()
    expect(page.get_by_text("Your comment is added.")).to_be_visible()
    expect(second).to_have_value("Half an answ")
    expect(first).to_have_value("")
