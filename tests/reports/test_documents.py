import pytest
from django.db import DatabaseError, transaction

from ledger.files import read_file
from ledger.models import AuditEntry
from reports import jobs
from reports.documents import issued_file, set_standing
from reports.models import IssuedFile, Snapshot, Standing
from tests.reports import pdfs


def pdf_of(document):
    return read_file(issued_file(document))


def test_a_document_prints_its_snapshot_as_text(issue):
    document = issue()
    (page,) = pdfs.page_texts(pdf_of(document))
    assert "Example <b>Engines</b> & Co" in page and "1234.5" in page
    assert document.verify_url in page
    assert "SPECIMEN" not in page


def test_only_what_the_form_prints_is_attached(issue):
    assert pdfs.attached_data(pdf_of(issue()))["data"] == {
        "granted": True,
        "maker": {"name": "Example <b>Engines</b> & Co"},
        "engines": [{"code": "EX-1", "power": 1234.5}],
    }


def test_a_long_specimen_loses_nothing_and_marks_every_page(issue, settings):
    settings.SPECIMEN = True
    codes = [f"{number}-" + "ΚινητήραςДвигатель" * 7 for number in range(40)]
    pdf = pdf_of(issue(snapshot={"engines": [{"code": code, "power": 1} for code in codes]}))
    pages, letters = pdfs.page_texts(pdf), pdfs.letters(pdf)
    assert len(pages) > 1
    for number, page in enumerate(pages, start=1):
        assert "SPECIMEN" in page and "Engine code" in page and "E4*96R02/00*0001*00" in page
        assert f"Page {number} of {len(pages)}" in page
    assert all(code in letters for code in codes)


def test_a_job_delivered_again_changes_nothing(issue):
    document = issue()
    jobs.render_document(document_id=str(document.pk))
    jobs.give_up(document_id=str(document.pk))
    document.refresh_from_db()
    assert (document.state, document.sha256) == ("ready", IssuedFile.objects.get().file.sha256)


def test_of_two_workers_rendering_at_once_the_first_to_finish_counts(new_document, monkeypatch):
    document, make_pdf = new_document(), jobs.make_pdf

    def overtaken(document, seal):
        monkeypatch.setattr(jobs, "make_pdf", make_pdf)
        jobs.render_document(document_id=str(document.pk))
        return make_pdf(document, seal)

    monkeypatch.setattr(jobs, "make_pdf", overtaken)
    jobs.render_document(document_id=str(document.pk))
    assert IssuedFile.objects.count() == 1
    assert AuditEntry.objects.filter(action="issue_document").count() == 1


def test_snapshot_and_issued_file_cannot_be_changed(issue):
    document = issue()
    for rows in (Snapshot.objects.all(), IssuedFile.objects.all()):
        with pytest.raises(DatabaseError), transaction.atomic():
            rows.update(created_at=document.created_at)


def test_a_standing_set_before_the_rendering_is_kept_and_audited_once(new_document, run_jobs):
    document = new_document()
    set_standing(document, Standing.WITHDRAWN)
    set_standing(document, Standing.WITHDRAWN)
    run_jobs()
    document.refresh_from_db()
    assert (document.state, document.standing) == ("ready", "withdrawn")
    assert AuditEntry.objects.get(action="change_standing").changes == {"standing": ["valid", "withdrawn"]}
