"""What the pages show of uploads and maps."""

from typing import Any

from django.http import FileResponse

from accounts.models import Membership
from emissions.procedures import run_title
from emissions.tables.channels import channel_map
from emissions.tables.grid import LARGEST_FILE_BYTES
from emissions.tables.templates import blank_rows
from testing.models import TestRun
from testing.record_paths import RecordData
from testing.recording import replaces_a_witnessed_run, working_copy
from testing.run_logs import runs_of
from testing.uploads.forms import UploadForm
from testing.uploads.maps import bed_names, fields_of
from testing.uploads.models import BedMap, Upload
from testing.uploads.table_files import as_bad_input, blank_file

_UPLOADS_SHOWN = 10


def upload_form(test: TestRun, form: UploadForm | None = None) -> dict[str, Any]:
    """The `part` of `uploads/form.html`. The bed is filled in from the record, or where there is only one."""
    beds = bed_names(test)
    record = working_copy(test).record
    bed = record.get("cell") or (beds[0] if len(beds) == 1 else "")
    runs = [(run, run_title(run)) for run in runs_of(record) if run]
    return {
        "form": form or UploadForm(initial={"bed": bed}),
        "needs_reason": replaces_a_witnessed_run(test),
        "runs": runs,
        "beds": beds,
        "largest_mb": LARGEST_FILE_BYTES // 10**6,
    }


def recent_uploads(test: TestRun, member: Membership) -> list[dict[str, Any]]:
    uploads = Upload.objects.visible_to(member).filter(test=test).select_related("file").prefetch_related("imports")
    return [
        {"upload": upload, "done": next(reversed(list(upload.imports.all())), None)}
        for upload in uploads[:_UPLOADS_SHOWN]
    ]


def map_rows(saved: BedMap) -> list[dict[str, str]]:
    labels = {field.name: field.label for field in fields_of(saved.kind)}
    return [
        {"heading": each.heading, "label": labels[each.field], "unit": each.unit, "basis": each.basis or ""}
        for each in channel_map(saved.channels).channels
        if each.field in labels
    ]


def template_file(record: RecordData, form: str | None) -> FileResponse:
    with as_bad_input():
        return blank_file(blank_rows(record), record["cycle"], form)
