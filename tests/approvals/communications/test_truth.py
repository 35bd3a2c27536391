"""Forms, the public check page and references say what is so, and no more."""

from django.urls import reverse

from approvals.applications import acts
from approvals.applications.drafting import create_application, edit_draft
from approvals.decisions.acts import discontinue, notify_modification, withdraw
from approvals.decisions.corrections import correct
from approvals.decisions.deciding import refuse
from approvals.models import Application
from tests.approvals.helpers import (
    api_url,
    application_in,
    extend,
    failing_record,
    family_with,
    granted_approval,
    parent_test,
    pdf_of,
    post,
    printed,
    refusal,
    submitted_extension,
    undone,
)


def test_the_check_page_says_what_the_form_is_and_how_the_approval_stands(cast, client):
    approval = granted_approval(cast)
    certificate = approval.communications.get().document
    pdf_of(certificate)
    page = client.get(certificate.check_path).text
    assert ">Valid</h2>" in page and reverse("public-approval", args=[approval.pk]) in page

    def pages():
        pdf_of(form := approval.communications.last().document)
        return client.get(form.check_path).text, client.get(certificate.check_path).text

    with undone():
        withdraw(approval, cast["authority"], "A confidential ground")
        ending, granting = pages()
        assert ">Approval withdrawn</h2>" in ending and "<strong>Withdrawn</strong>" in granting
        assert "Valid" not in ending and "alert-success" not in ending and "confidential" not in ending
    discontinue(approval, cast["manufacturer"])
    discontinue(approval, cast["authority"])
    ending, granting = pages()
    assert ">Production definitely discontinued</h2>" in ending and "Valid" not in ending
    assert "<strong>Production discontinued</strong>" in granting


def test_a_refused_extension_is_not_called_a_refused_approval(cast, client):
    extension = submitted_extension(granted_approval(cast), cast)
    refuse(extension, cast["authority"], "Incomplete")
    form = extension.communications.get().document
    assert form.title == f"Extension refused: {extension.reference}"
    assert "APPROVAL REFUSED (this extension only; the approval stands)" in printed(form)
    pdf_of(form)
    assert extension.approval.number not in client.get(form.check_path).text.replace(form.sha256, "")


def test_a_refusal_prints_a_failed_test_that_a_resubmission_superseded(cast):
    application = application_in("decision", cast, record=failing_record())
    failed = parent_test(application)
    acts.return_for_correction(application, cast["authority"], "It failed")
    edit_draft(application, cast["manufacturer"], {"family": family_with(egr=True)})
    acts.submit(application, cast["manufacturer"])
    refuse(application, cast["authority"], "The engine failed")
    form = printed(application.communications.get().document)
    assert "No test was completed" not in form
    assert all(words in form for words in (failed.number, "above the limit", "as declared in submission 1"))


def test_a_corrected_misprint_does_not_return(cast, api):
    approval = granted_approval(cast)
    wording = {"trade_name": "Exemplar Power", "manufacturer": "Exemplar Ltd\nRoad 1", "place": "Elsewhere"}
    correct(approval.communications.get(), cast["authority"], "Misspelt", wording)
    assert b"Exemplar Power" in b"".join(api("manufacturer").get(f"{api_url(approval)}markings/plate.svg"))
    with undone():
        draft = notify_modification(approval, cast["manufacturer"], "Anything").draft
        assert draft.declaration.common["trade_name"] == "Exemplar Power"

    with undone():
        revision = submitted_extension(approval, cast)
        assert refusal(post(api("authority"), revision, "accept", {"retest": False, "revision": True})) == (200, [])

    # A script sends its own file again, misprint and all.
    form = extend(approval, cast, family=family_with()).communications.get()
    assert wording.items() <= form.document.snapshot.items()
    assert "Exemplar Ltd" in printed(form.information_document)
    assert (approval.holder_name, approval.holder_address) == ("Exemplar Ltd", "Road 1")
    renamed = extend(approval, cast, family=family_with(trade_name="A new brand")).communications.get()
    assert renamed.document.snapshot["trade_name"] == "A new brand"

    withdraw(approval, cast["authority"], "Ended")
    correct(approval.communications.last(), cast["authority"], "Still misspelt", {"manufacturer": "Exemplary Ltd"})
    approval.refresh_from_db()
    assert approval.holder_name == "Exemplary Ltd"


def test_an_application_keeps_the_number_that_it_was_granted_as(cast, web):
    approval = granted_approval(cast)
    first, extension = approval.application, extend(approval, cast)
    for application, ending in ((first, "*00"), (extension, "*01")):
        page = web("manufacturer").get(application.get_absolute_url()).text
        assert f"Granted as <strong>E4*96R02/00*0001{ending}</strong>" in page


def test_references_do_not_count_a_rivals_drafts_and_earlier_ones_are_found(cast, web):
    first, _rivals, second = (create_application(cast[who], {}) for who in ("manufacturer", "rival", "manufacturer"))
    assert (first.reference[-5:], second.reference) == ("-0001", first.reference[:-1] + "2")
    Application.objects.filter(pk=first.pk).update(reference="A-000017")
    for words, found in (("a-000017", first), (second.reference, second)):
        assert found.get_absolute_url() in web("manufacturer").get("/search/", {"q": words}, follow=True).text
