"""Regulation 2016/1628, Art. 30(3) to (5). The rule is lent to the R96 example, whose grant is cheap."""

import pytest
from django.urls import reverse

from approvals.applications import acts as applications
from approvals.conformity.checks.acts import take_engine
from approvals.decisions import acts
from approvals.information.law import EndingRule
from approvals.laws import DEFAULT_LAW
from tests.approvals.helpers import (
    advance,
    api_url,
    engine,
    extend,
    family_with,
    granted_approval,
    post,
    printed,
    refusal,
    submitted_extension,
    undone,
)

PARENT, MIDDLE, SMALL = "EX44-96", "EX44-88", "EX44-79"
LAST = {"last_serial_number": "SN-9042", "last_produced_on": "2024-03-14"}


@pytest.fixture
def approval(cast, monkeypatch):
    rule = EndingRule("Art. 30(3)", "Art. 30(5)", "approvals/pdf/notice.html")
    monkeypatch.setattr(DEFAULT_LAW, "ending", rule)
    return granted_approval(cast)


def withdraw(approval, cast, code):
    acts.withdraw(approval, cast["authority"], "Its injectors do not conform.", engine_code=code)


def test_a_law_without_the_rule_never_takes_one_type_for_the_whole(cast, api, web):
    approval = granted_approval(cast)
    for who, act in (("authority", "withdraw"), ("manufacturer", "discontinue")):
        answer = post(api(who), approval, act, {"engine_code": SMALL, "reason": "Only this one"})
        assert refusal(answer) == (400, ["whole_approval_only"])
    found = api("authority").get(api_url(approval)).data
    assert (found["state"], found["notice_given_on"]) == ("valid", None)
    assert web("authority").get(f"{approval.get_absolute_url()}withdraw/").status_code == 404


def test_a_type_ends_by_notice_and_the_others_stay_approved(approval, api, web, client):
    holder, officer, small = api("manufacturer"), api("authority"), {"engine_code": SMALL}
    assert refusal(post(officer, approval, "discontinue", small)) == (409, ["no_notice"])
    assert refusal(post(holder, approval, "discontinue", small)) == (400, ["required", "required"])
    wrong = {"engine_code": "X", "last_serial_number": "1\n2", "last_produced_on": "2999-01-01"}
    assert refusal(post(holder, approval, "discontinue", wrong)) == (
        400,
        ["unknown_engine", "invalid", "in_the_future"],
    )
    assert post(api("engineer"), approval, "discontinue", small | LAST).status_code == 403

    assert post(holder, approval, "discontinue", small | LAST).data["endings"][0]["state"] == "valid"
    assert refusal(post(holder, approval, "discontinue", small | LAST)) == (409, ["notice_given"])
    assert refusal(post(officer, approval, "discontinue")) == (409, ["no_notice"])
    assert api("other_authority").get(api_url(approval)).data["endings"] == []
    assert "SN-9042" not in web("other_authority").get(approval.get_absolute_url()).text
    assert SMALL in web("authority").get("/").text

    found = post(officer, approval, "discontinue", small).data
    assert (found["state"], found["ended_engine_codes"]) == ("valid", [SMALL])
    assert [each["kind"] for each in found["communications"]] == ["granted", "type_discontinued"]
    certificate, notice = approval.communications.all()
    assert certificate.document.standing == "valid"
    assert notice.dispatches.exists()
    for words in ("NOTICE OF DISCONTINUATION", "SN-9042 14 March 2024", f"stay approved {PARENT}, {MIDDLE} 9."):
        assert words in printed(notice.document)
    assert f"Ended for {SMALL}" in client.get(reverse("public-approval", args=[approval.pk])).text
    assert officer.get("/api/v1/register/").data["results"][0]["ended_engine_codes"] == [SMALL]
    assert refusal(post(officer, approval, "withdraw", small | {"reason": "Again"})) == (409, ["type_ended"])


def test_plate_checks_and_log_know_that_the_parent_has_ended(approval, cast, api):
    of_parent, of_other = (take_engine(approval, cast["authority"], "SN-1", code) for code in (PARENT, SMALL))
    withdraw(approval, cast, PARENT)
    assert "Its injectors do not conform." in printed(approval.communications.last().document)
    for check in (of_parent, of_other):
        check.refresh_from_db()
    assert (of_parent.state, of_other.state) == ("cancelled", "testing")

    ended = {"serial_number": "SN-2", "engine_code": PARENT}
    assert refusal(post(api("authority"), approval, "cop-checks", ended)) == (409, ["type_ended"])
    assert post(api("authority"), approval, "cop-checks", {"serial_number": "SN-2"}).data["engine_code"] == MIDDLE
    logged = ended | {"tested_on": "2024-03-14", "measured": {"CO": 1, "HC": 0.2, "NOx": 3, "PT": 0.1}}
    assert refusal(post(api("manufacturer"), approval, "production-tests", logged)) == (400, ["type_ended"])
    plate = f"{api_url(approval)}markings/plate.svg"
    assert refusal(api("manufacturer").get(plate, {"engine_code": PARENT})) == (409, ["type_ended"])
    assert api("manufacturer").get(plate).status_code == 200


def test_no_extension_revives_a_type(approval, cast, api):
    parent, middle, _small = family_with()["engines"]
    with undone():
        pending = submitted_extension(approval, cast, family=family_with(engines=[parent]))
        applications.accept(pending, cast["authority"], retest=False)
        withdraw(approval, cast, PARENT)
        granting = post(api("authority"), pending, "grant", {"production_controls_verified": True})
        assert refusal(granting) == (409, ["type_ended"])
    withdraw(approval, cast, SMALL)
    extension = extend(approval, cast)
    assert approval.valid_engine_codes == [PARENT, MIDDLE]
    assert extension.communications.get().document.snapshot["endings"][0]["engine_code"] == SMALL
    extend(approval, cast, family=family_with(engines=[parent, middle]))
    draft = advance(acts.notify_modification(approval, cast["manufacturer"], "Back again"), cast, "draft")
    api("manufacturer").patch(api_url(draft), {"family": family_with(engine(SMALL), engines=[parent, middle])})
    assert refusal(post(api("manufacturer"), draft, "submit"))[1] == ["type_ended"]


def test_the_last_type_ends_the_approval(approval, cast, api, web):
    url = approval.get_absolute_url()
    assert f"{url}give-notice/" in web("manufacturer").get(url).text
    web("manufacturer").post(f"{url}give-notice/", {"engine_code": PARENT} | LAST)
    assert "SN-9042" in web("authority").get(f"{url}discontinue/", {"engine_code": PARENT}).text
    web("authority").post(f"{url}withdraw/", {"engine_code": SMALL, "reason": "Wrong markings"})
    withdraw(approval, cast, MIDDLE)
    with undone():
        withdraw(approval, cast, PARENT)
        assert (approval.state, approval.communications.last().kind) == ("withdrawn", "withdrawn")
    found = post(api("authority"), approval, "discontinue", {"engine_code": PARENT}).data
    assert (found["state"], found["communications"][-1]["kind"]) == ("discontinued", "discontinued")
    notice = printed(approval.communications.last().document)
    assert all(words in notice for words in (f"it ends {PARENT} 8.", "SN-9042", f"{SMALL} Withdrawn"))


@pytest.mark.parametrize(("stated", "words"), [({}, "Not stated Not stated"), (LAST, "SN-9042 14 March 2024")])
def test_the_whole_approval_is_discontinued_by_a_notice(approval, api, stated, words):
    post(api("manufacturer"), approval, "discontinue", stated)
    assert post(api("authority"), approval, "discontinue").data["state"] == "discontinued"
    notice = printed(approval.communications.last().document)
    assert "NOTICE OF DISCONTINUATION" in notice and words in notice
