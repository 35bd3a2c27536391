"""Who can read an application, its tests and its documents at each stage."""

from tests.contract.script import REASON, engine, enlarged, family

PARTIES = {"manufacturer", "authority", "engineer", "signatory"}
LISTS = ("applications/", "tests/", "approvals/", "communications/", "events/", "cop-checks/")


def everything_listed(caller):
    return "".join(caller.text(path) for path in LISTS)


def test_a_returned_draft_shows_the_others_its_last_submitted_version(s):
    application = s.draft()
    assert s.readers(application) == {"manufacturer"}
    assert "EX44" not in everything_listed(s.authority)
    s.manufacturer.post(f"{application}submit/")
    assert s.readers(application) == PARTIES
    s.authority.post(f"{application}accept/")
    test = s.open_test(application)
    s.authority.post(f"{application}return/", REASON)
    secret = family(engine("SECRET-1"), name="SECRET family")
    s.manufacturer.patch(application, {"family": secret, "authority": s.ids["other_authority"]})
    assert s.readers(application) == s.readers(test) == PARTIES
    for party in (s.authority, s.engineer):
        assert party.get(application)["parent_engine"] == "EX44-96" and REASON["reason"] in party.text(application)
        assert "SECRET" not in party.text(application) + everything_listed(party)
    s.manufacturer.post(f"{application}cancel/")
    assert s.readers(application) == s.readers(test) == PARTIES
    assert "SECRET" not in s.authority.text(application) + everything_listed(s.authority)
    for outsider in (s.other_authority, s.other_service, s.rival):
        assert "EX44" not in everything_listed(outsider)


def test_a_decision_opens_the_file_to_authorities_and_the_form_to_services(s):
    application, test = s.tested()
    report = f"documents/{s.authority.get(test)['report']}/"
    assert s.readers(report) == PARTIES
    approval = s.grant(application)
    (communication,) = s.authority.get(approval)["communications"]
    for part in (application, test, report, f"documents/{communication['information_document']}/"):
        assert s.readers(part) == PARTIES | {"other_authority"}
    assert s.readers(f"documents/{communication['document']}/") == PARTIES | {"other_authority", "other_service"}
    assert not s.rival.sees(approval) and not s.rival.sees(f"{approval}mark.svg")
    assert "EX44" not in everything_listed(s.rival)
    assert "DP-410" not in everything_listed(s.other_service) + s.other_service.text(approval)

    extension = s.extension(approval, family=enlarged(engine("SECRET-2", 99, (125, 99))))
    s.authority.post(f"{extension}accept/")
    retest = s.open_test(extension)
    for _ in ("pending", "cancelled"):
        assert s.readers(extension) == s.readers(retest) == PARTIES
        seen = everything_listed(s.other_authority) + s.other_authority.text(approval)
        assert "SECRET" not in seen and extension.split("/")[1] not in seen
        s.manufacturer.send("POST", f"{extension}cancel/")


def test_a_refusal_is_a_decision_too(s):
    application, test = s.tested()
    (communication,) = s.authority.post(f"{application}refuse/", REASON)["communications"]
    assert s.readers(application) == s.readers(test) == PARTIES | {"other_authority"}
    assert s.readers(f"documents/{communication['document']}/") == PARTIES | {"other_authority", "other_service"}


def test_a_draft_extension_and_an_open_check_stay_with_their_parties(s):
    approval, *_ = s.approved()
    draft = s.manufacturer.post(f"{approval}modifications/", {"description": "SECRET plans"}, 201)
    assert (draft["state"], draft["family"]) == ("draft", family())
    assert s.readers(f"applications/{draft['id']}/") == {"manufacturer"}
    seen = everything_listed(s.authority) + s.authority.text(approval)
    assert "SECRET" not in seen and draft["id"] not in seen
    check = s.check(approval)
    for part in (check, s.open_test(check)):
        assert PARTIES <= s.readers(part) <= PARTIES | {"other_authority"}
