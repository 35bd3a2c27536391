import csv
import io

from approvals.applications import acts
from approvals.applications.drafting import edit_draft
from approvals.trail.wording import SENTENCES
from ledger.jobs import Queue
from ledger.models import Job
from tests.approvals.helpers import application_in, granted_approval, submitted_extension


def trail(api, who, subject):
    answer = api(who).get(f"/api/v1/cases/{subject.case_id}/trail/")
    return answer.json()["results"] if answer.status_code == 200 else answer.status_code


def test_the_trail_says_who_did_what_with_old_and_new_values_and_file_hashes(api, web, cast, run_jobs):
    approval = granted_approval(cast)
    form = {"document_id": str(approval.communications.get().document_id)}
    Job.objects.filter(queue=Queue.DOCUMENTS).exclude(arguments=form).delete()
    run_jobs()

    entries = trail(api, "manufacturer", approval)

    (grant,) = (entry for entry in entries if entry["action"] == "grant")
    assert (grant["actor_name"], grant["changes"]["state"]) == ("Demo Officer", ["decision", "granted"])
    sha256 = approval.communications.get().document.sha256
    assert sha256 in [row.get("sha256") for entry in entries for row in entry["evidence"]]
    assert sha256 in web("manufacturer").get(f"/cases/{approval.case_id}/trail/").text
    assert grant["summary"] == f"Application {approval.application} granted"
    kinds = {(entry["subject_type"].partition(".")[2], entry["action"]) for entry in entries}
    assert not [kind for kind in kinds if ".".join(kind) not in SENTENCES and kind[1] not in SENTENCES]
    assert [trail(api, who, approval) for who in ("rival", "other_service")] == [404, 404]


def test_a_pending_extension_stays_out_of_another_authoritys_trail(api, cast):
    approval = granted_approval(cast)
    before = trail(api, "other_authority", approval)

    extension = submitted_extension(approval, cast)

    assert trail(api, "other_authority", approval) == before
    assert str(extension.pk) in [entry["subject_id"] for entry in trail(api, "authority", approval)]


def test_the_edits_of_a_returned_draft_are_the_manufacturers_alone(api, cast):
    application = application_in("submitted", cast)
    acts.return_for_correction(application, cast["authority"], "Check the band.")
    edit_draft(application, cast["manufacturer"], {"level": "J"})

    assert [trail(api, who, application)[-1]["action"] for who in ("manufacturer", "authority")] == ["edit", "return"]


def test_a_name_stays_text_in_the_export(web, cast):
    cast["manufacturer"].user.name = "=1+1"
    application = application_in("draft", cast)

    content = web("manufacturer").get(f"/cases/{application.case_id}/trail.csv").getvalue().decode("utf-8-sig")

    assert [row["actor_name"] for row in csv.DictReader(io.StringIO(content))] == ["'=1+1"]


def test_an_organisations_own_trail_is_for_its_managers(api, cast):
    path = f"/api/v1/cases/{cast['engineer'].organisation_id}/trail/"
    assert [api(who).get(path).status_code for who in ("signatory", "engineer", "authority")] == [200, 404, 404]


def test_the_page_names_states_in_words_and_leads_back_to_the_case(web, cast):
    application = application_in("decision", cast)

    page = web("authority").get(f"/cases/{application.case_id}/trail/").text

    assert "Testing → Awaiting decision" in page
    assert f'href="{application.get_absolute_url()}"' in page
