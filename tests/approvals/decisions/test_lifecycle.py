"""Every row of an approval's life cycle, and the numbers that a grant gives."""

from datetime import date

import pytest

from approvals.decisions.acts import discontinue, withdraw
from approvals.models import Approval
from testing.demo import simulated_record
from tests.approvals.helpers import (
    advance,
    api_url,
    body_with,
    granted_approval,
    parent_test,
    post,
    printed,
    refusal,
    submitted_extension,
    undone,
)

BODY = {"reason": "Production does not conform", "description": "New pistons"}
ON_OLDER_FUEL = simulated_record() | {"fuel": {"sulphur_pct": 0.15}}
ACTORS = {"modifications": {"manufacturer"}, "withdraw": {"authority"}, "discontinue": {"manufacturer", "authority"}}


def end(approval, cast, state):
    if state == "withdrawn":
        withdraw(approval, cast["authority"], BODY["reason"])
    if state in ("notice given", "discontinued"):
        discontinue(approval, cast["manufacturer"])
    if state == "discontinued":
        discontinue(approval, cast["authority"])


def imported(cast, number="020002", **columns):
    approval = Approval(
        authority=cast["authority"].organisation,
        country_number=4,
        holder_name="Earlier Engines",
        family_name="Old family",
        granted_on=date(2008, 5, 1),
        **columns,
    )
    approval.set_numbers(number, number)
    approval.save()
    return approval


@pytest.mark.parametrize(
    ("state", "possible"),
    [
        ("valid", {"manufacturer modifications", "authority withdraw", "manufacturer discontinue"}),
        ("notice given", {"manufacturer modifications", "authority withdraw", "authority discontinue"}),
        ("withdrawn", set()),
        ("discontinued", set()),
    ],
)
def test_each_act_from_this_state(state, possible, cast, api):
    approval = granted_approval(cast)
    end(approval, cast, state)
    before = Approval.objects.values().get()
    for who in ("manufacturer", "authority", "engineer", "other_authority", "rival"):
        client = api(who)
        for route, actors in ACTORS.items():
            with undone():
                status = post(client, approval, route, BODY).status_code
                if f"{who} {route}" in possible:
                    assert status in (200, 201)
                else:
                    assert status == (404 if who == "rival" else 409 if who in actors else 403), (who, route)
                    assert Approval.objects.values().get() == before


def test_the_holders_notice_alone_ends_nothing(cast, api, web):
    approval = granted_approval(cast)
    assert refusal(post(api("authority"), approval, "discontinue")) == (409, ["no_notice"])
    noticed = post(api("manufacturer"), approval, "discontinue").data
    assert (noticed["state"], len(noticed["communications"])) == ("valid", 1)
    assert "End of production, to be communicated" in web("authority").get("/").text
    assert post(api("authority"), approval, "withdraw").status_code == 400


@pytest.mark.parametrize(("state", "standing"), [("withdrawn", "withdrawn"), ("discontinued", "superseded")])
def test_the_end_is_communicated_and_closes_the_open_extension(state, standing, cast, api):
    approval = granted_approval(cast)
    extension = advance(submitted_extension(approval, cast), cast, "testing")
    end(approval, cast, state)
    entry = api("manufacturer").get(api_url(approval)).data
    assert (entry["state"], [each["kind"] for each in entry["communications"]]) == (state, ["granted", state])
    assert approval.communications.first().document.standing == standing
    extension.refresh_from_db()
    assert (extension.state, parent_test(extension).state) == ("cancelled", "suspended")
    assert api("other_authority").get(api_url(extension)).status_code == 404


def test_numbers_run_per_country_across_editions_and_skip_imported_ones(cast):
    imported(cast)
    granted = [
        granted_approval(cast),
        granted_approval(cast, body_with() | {"level": "F"}, ON_OLDER_FUEL),
        granted_approval(cast, body_with() | {"edition": "R96/00-S1", "level": None}, ON_OLDER_FUEL),
        granted_approval(cast, authority="other_authority"),
    ]
    assert [(each.number, each.full_number) for each in granted] == [
        ("020001", "E4*96R02/00*0001*00"),
        ("020003", "E4*96R02/00*0003*00"),
        ("000004", "E4*96R00/01*0004*00"),
        ("020001", "E1*96R02/00*0001*00"),
    ]


def test_an_extension_to_a_later_series_changes_the_first_two_digits(cast):
    approval = granted_approval(cast, body_with() | {"edition": "R96/00-S1", "level": None}, ON_OLDER_FUEL)
    advance(submitted_extension(approval, cast, edition="R96/02", level="I"), cast, "granted")
    approval.refresh_from_db()
    assert (approval.number, approval.full_number, approval.band) == ("020001", "E4*96R02/00*0001*01", "I")


@pytest.mark.parametrize("law", ["R96", "88/77/EEC"])
def test_an_imported_approval_can_be_ended_but_not_modified(law, cast, api, web):
    approval = imported(cast, "00 185", law=law, holder=cast["manufacturer"].organisation)
    assert refusal(post(api("manufacturer"), approval, "modifications", BODY)) == (409, ["no_information_document"])
    assert post(api("authority"), approval, "withdraw", BODY).data["state"] == "withdrawn"
    form = printed(approval.communications.get().document)
    assert all(words in form for words in ("00 185", "Earlier Engines", "As in the original communication"))
    assert web("authority").get(approval.get_absolute_url()).status_code == 200


def test_the_acts_work_on_the_page(cast, web):
    approval = granted_approval(cast)
    url, holder, officer = approval.get_absolute_url(), web("manufacturer"), web("authority")
    assert "New pistons" in holder.post(url, {"act": "modify", "reason": "New pistons"}, follow=True).text
    assert "The authority has your notice" in holder.post(url, {"act": "give_notice"}, follow=True).text
    stale = officer.post(url, {"act": "withdraw", "reason": "Typed at length", "revision": "1"}).text
    assert "Someone changed this" in stale and "Typed at length" in stale
    assert "This approval ended" in officer.post(url, {"act": "discontinue"}, follow=True).text
    assert officer.post(url, {"act": "unknown"}).status_code == 400
