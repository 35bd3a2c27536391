from django.core.files.uploadedfile import SimpleUploadedFile

from approvals.applications.acts import submit
from approvals.applications.drafting import edit_draft
from approvals.baselines import acts, papers
from approvals.models import Approval
from tests.approvals.helpers import application_body
from tests.approvals.register.helpers import imported

ENTRY = {"Number": "E4-96R-020120/02", "Band": "I", "Extended on": "2011-06-01", "Family": "EX44 Stage IIIA"}
OLD_TEST = {
    "engine": "EX44-96",
    "technical_service": "Former Test House\n2 Specimen Lane",
    "report_number": "FTH-09/117",
    "report_date": "2009-02-20",
    "tested_on": "2009-02-11",
    "measured": {"CO": 1.5, "HC": 0.25, "NOx": 3.25, "PT": 0.2},
}


def imported_entry(cast, **cells):
    imported(cast["authority"], ENTRY | cells)
    return Approval.objects.latest("created_at")


def with_papers(approval, cast):
    papers.link_holder(approval, cast["authority"], cast["manufacturer"].organisation.name)
    for kind in ("certificate", "test_report"):
        papers.attach_earlier_file(approval, cast["authority"], kind, SimpleUploadedFile(f"old {kind}.txt", b"Old"))
    return approval


def drafted_baseline(approval, cast, body=None, tests=(OLD_TEST,)):
    baseline = acts.start_baseline(approval, cast["manufacturer"])
    edit_draft(baseline, cast["manufacturer"], application_body(cast, body))
    acts.enter_results(baseline, cast["manufacturer"], tests)
    return baseline


def carried_on(cast, body=None, tests=(OLD_TEST,), **cells):
    approval = with_papers(imported_entry(cast, **cells), cast)
    submit(baseline := drafted_baseline(approval, cast, body, tests), cast["manufacturer"])
    acts.confirm_baseline(baseline, cast["authority"], compared=True)
    approval.refresh_from_db()
    return approval
