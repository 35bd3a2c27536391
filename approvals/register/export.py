"""The register, or what a search found in it, as a download."""

from django.db.models import QuerySet
from django.http import StreamingHttpResponse
from django.utils import timezone
from django.utils.http import content_disposition_header

from approvals.models import Approval
from approvals.register.columns import COLUMNS
from approvals.register.search import in_batches
from approvals.spreadsheets import XLSX_TYPE, csv_chunks, xlsx_chunks


def export(rows: QuerySet[Approval], suffix: str) -> StreamingHttpResponse:
    headings, readers = [column.heading for column in COLUMNS], [column.read for column in COLUMNS]
    rows = rows.only("created_at", *(column.key for column in COLUMNS))
    batches = ([[read(approval) for read in readers] for approval in batch] for batch in in_batches(rows))
    if suffix == "xlsx":
        chunks, media_type = xlsx_chunks(headings, [column.width for column in COLUMNS], batches), XLSX_TYPE
    else:
        chunks, media_type = csv_chunks(headings, batches), "text/csv; charset=utf-8"
    name = f"register-{timezone.localdate()}.{suffix}"
    headers = {"Content-Disposition": content_disposition_header(True, name), "Cache-Control": "private, no-store"}
    return StreamingHttpResponse(chunks, content_type=media_type, headers=headers)
