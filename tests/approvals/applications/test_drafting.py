import hashlib

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import DatabaseError, connection, transaction
from django.test.utils import CaptureQueriesContext

from approvals.applications import acts, drafting
from approvals.models import Submission
from tests.approvals.helpers import (
    api_url,
    application_body,
    application_in,
    extend,
    family_with,
    granted_approval,
    post,
    refusal,
)

LIST = "/api/v1/applications/"


def upload(client, application, content=b"drawing", item="chamber_drawing"):
    body = {"file": SimpleUploadedFile("bowl.html", content), "item": item}
    return client.post(f"{api_url(application)}attachments/", body, format="multipart")


def test_an_empty_draft_is_kept_and_says_what_it_lacks(api):
    maker = api("manufacturer")
    draft = maker.post(LIST, {}).data
    assert (draft["state"], draft["parent_engine"], draft["tests"], draft["approval"]) == ("draft", None, [], None)
    response = maker.post(f"{LIST}{draft['id']}/submit/")
    lacking = {error["attr"] for error in response.data["errors"]}
    assert response.status_code == 409
    assert {"edition", "cycle", "authority", "technical_service", "family.name", "family.engines"} <= lacking
    assert lacking == {problem["attr"] for problem in draft["problems"]}


@pytest.mark.parametrize("body", [[], "text", {"family": []}, {"family": {"engines": {}}}, {"deterioration": 1}])
def test_a_body_of_the_wrong_shape_is_bad_input(body, api):
    assert api("manufacturer").post(LIST, body).status_code == 400


def test_the_ids_must_be_of_the_right_kind(cast, api):
    ids = {"authority": str(cast["rival"].organisation_id), "technical_service": str(cast["authority"].organisation_id)}
    assert refusal(api("manufacturer").post(LIST, ids | {"cycle": 8})) == (400, ["invalid", *["does_not_exist"] * 2])


def test_the_service_must_be_designated_and_the_authority_numbered(cast, api):
    application = application_in("draft", cast)
    drafting.edit_draft(
        application, cast["manufacturer"], {"technical_service": str(cast["other_service"].organisation_id)}
    )
    authority = cast["authority"].organisation
    authority.country_number = None
    authority.save()
    assert refusal(post(api("manufacturer"), application, "submit")) == (
        409,
        ["service_not_designated", "no_country_number"],
    )


def test_patch_replaces_the_keys_given_and_takes_back_what_was_read(cast, api):
    maker, url = api("manufacturer"), api_url(application_in("draft", cast))
    read = maker.get(url).json()
    assert maker.patch(url, read | {"state": "granted"}).json() == read
    patched = maker.patch(url, {"family": {"name": "Other"}}).json()
    assert (patched["family"], patched["level"]) == ({"name": "Other"}, "I")


def test_each_submission_is_kept_for_good_and_can_be_compared(cast, api):
    application, officer = application_in("submitted", cast), api("authority")
    acts.return_for_correction(application, cast["authority"], "Bore")
    drafting.edit_draft(application, cast["manufacturer"], {"family": family_with(bore_mm=106)})
    assert officer.get(f"{api_url(application)}changes/").data == {"comparisons": []}
    acts.submit(application, cast["manufacturer"])
    versions = officer.get(f"{api_url(application)}submissions/").data["results"]
    assert [(each["number"], each["body"]["family"]["common"]["bore_mm"]) for each in versions] == [(2, 106), (1, 105)]
    [comparison] = officer.get(f"{api_url(application)}changes/").data["comparisons"]
    assert [(each["label"], each["old"], each["new"]) for each in comparison["changes"]] == [
        ("1.4 Bore", "105 mm", "106 mm")
    ]
    with pytest.raises(DatabaseError), transaction.atomic():
        Submission.objects.update(title="Changed")


def test_attachments_have_hashes_and_follow_the_version_they_were_submitted_with(cast, api):
    application, maker, officer = application_in("draft", cast), api("manufacturer"), api("authority")
    first = upload(maker, application).data
    assert first["sha256"] == hashlib.sha256(b"drawing").hexdigest()
    acts.submit(application, cast["manufacturer"])
    assert upload(maker, application).status_code == 409
    acts.return_for_correction(application, cast["authority"], "Illegible")
    submitted, private = (
        f"{api_url(application)}attachments/{each['id']}/" for each in (first, upload(maker, application).data)
    )
    assert maker.delete(submitted).status_code == 204

    download = officer.get(submitted)
    assert (download.getvalue(), download["Content-Type"]) == (b"drawing", "application/octet-stream")
    assert (officer.get(private).status_code, maker.get(private).status_code) == (404, 200)
    assert api("rival").get(submitted).status_code == 404
    own = application_in("draft", cast, applicant="rival")
    assert api("rival").get(f"{api_url(own)}attachments/{first['id']}/").status_code == 404


def test_an_attachment_needs_a_known_item_and_a_bounded_size(cast, api, monkeypatch):
    application, maker = application_in("draft", cast), api("manufacturer")
    monkeypatch.setattr(drafting, "LARGEST_ATTACHMENT", 10)
    assert upload(maker, application, item="nothing").status_code == upload(maker, application, b"").status_code == 400
    assert upload(maker, application, b"x" * 11).status_code == 413


def test_a_new_application_can_start_from_an_earlier_one(cast, api):
    earlier = application_in("submitted", cast)
    copy = post(api("manufacturer"), earlier, "copy").data
    assert (copy["state"], copy["family"], copy["problems"]) == ("draft", application_body(cast)["family"], [])
    assert (post(api("authority"), earlier, "copy").status_code, post(api("rival"), earlier, "copy").status_code) == (
        403,
        404,
    )


def test_comments_belong_to_items_and_can_be_answered(cast, api, web):
    application = application_in("submitted", cast)
    about = {"item": "bore_mm", "engine": "EX44-88", "text": "<b>Sure?</b>"}
    wrong = post(
        api("authority"), application, "comments", about | {"item": "colour", "engine": "X", "reply_to": application.pk}
    )
    assert {error["attr"] for error in wrong.data["errors"]} == {"item", "engine", "reply_to"}
    comment = post(api("authority"), application, "comments", about).data
    page = web("manufacturer").get(application.get_absolute_url()).text
    assert "&lt;b&gt;Sure?" in page and "1 comment awaits" in page
    answer = post(api("manufacturer"), application, "comments", {"text": "Yes", "reply_to": comment["id"]}).data
    assert (answer["item"], answer["engine"]) == ("bore_mm", "EX44-88")
    assert "comment awaits" not in web("authority").get(application.get_absolute_url()).text
    unsent = application_in("draft", cast)
    assert refusal(post(api("manufacturer"), unsent, "comments", {"text": "?"})) == (409, ["not_submitted"])


def test_lists_cost_the_same_for_more_rows(cast, api, web):
    rest, pages = api("authority"), web("authority")

    def queries():
        extend(granted_approval(cast), cast)
        application_in("submitted", cast)
        with CaptureQueriesContext(connection) as asked:
            responses = [rest.get(f"/api/v1/{noun}/") for noun in ("applications", "approvals", "communications")]
            assert {each.status_code for each in (*responses, pages.get("/applications/"), pages.get("/"))} == {200}
        return len(asked)

    assert queries() >= queries()
