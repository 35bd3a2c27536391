"""The register as a table: the columns that import reads and export writes, and the download."""

from collections.abc import Callable
from dataclasses import dataclass
from operator import attrgetter

from django.db.models import QuerySet
from django.http import StreamingHttpResponse
from django.utils import timezone
from django.utils.http import content_disposition_header

from approvals.models import Approval
from approvals.register.readings import stated_reading
from approvals.register.search import in_batches
from approvals.spreadsheets import XLSX_TYPE, Cell, csv_chunks, xlsx_chunks


@dataclass(frozen=True)
class Column:
    key: str
    heading: str
    width: int
    # Other headings that an import takes for it.
    aliases: tuple[str, ...] = ()
    getter: Callable[[Approval], Cell] | None = None

    @property
    def read(self) -> Callable[[Approval], Cell]:
        return self.getter or attrgetter(self.key)


COLUMNS = (
    Column("number", "Number", 12, ("Approval number", "Approval No", "Approval No.", "Type approval number")),
    Column("full_number", "Full number", 28),
    Column("country_number", "Country number", 16),
    Column("law", "Law", 12, ("Regulation",)),
    Column("edition", "Edition", 12),
    Column("state", "State", 14, ("Status",)),
    Column("holder_name", "Holder", 32, ("Manufacturer", "Approval holder")),
    Column("holder_address", "Holder's address", 32, ("Address", "Holder address", "Manufacturer's address")),
    Column("family_name", "Family", 28, ("Engine family", "Family name", "Engine type", "Family or type")),
    Column("engine_codes", "Engine codes", 32, ("Engine code", "Engines"), lambda row: "; ".join(row.engine_code_list)),
    Column("parent_engine", "Parent engine", 16),
    Column("band", "Band", 8, ("Power band", "Level", "Sub-category", "Subcategory", "Band or sub-category")),
    Column("cycle", "Cycle", 10, ("Test cycle",)),
    Column("extension", "Extension", 11, ("Extension number", "Extension No", "Extension No.")),
    Column("granted_on", "Granted on", 13, ("Granted", "Date", "Date granted", "Approval date", "Date of approval")),
    Column("extended_on", "Extended on", 13, ("Extended",)),
    Column("ended_on", "Ended on", 13, ("Ended", "Withdrawn on", "Discontinued on")),
    Column("read_as", "Read as", 12, getter=stated_reading),
    Column(
        "ended_engine_codes", "Engine codes no longer approved", 32, getter=lambda row: "; ".join(row.ended_code_list)
    ),
)


def export(rows: QuerySet[Approval], suffix: str) -> StreamingHttpResponse:
    headings, readers = [column.heading for column in COLUMNS], [column.read for column in COLUMNS]
    rows = rows.only("created_at", "short_number", *(column.key for column in COLUMNS if column.key != "read_as"))
    batches = ([[read(approval) for read in readers] for approval in batch] for batch in in_batches(rows))
    if suffix == "xlsx":
        chunks, media_type = xlsx_chunks(headings, [column.width for column in COLUMNS], batches), XLSX_TYPE
    else:
        chunks, media_type = csv_chunks(headings, batches), "text/csv; charset=utf-8"
    name = f"register-{timezone.localdate()}.{suffix}"
    headers = {"Content-Disposition": content_disposition_header(True, name), "Cache-Control": "private, no-store"}
    return StreamingHttpResponse(chunks, content_type=media_type, headers=headers)
