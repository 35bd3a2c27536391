"""The mark that an approved engine bears: R96 4.4, or the Directive's Annex I, 5.1.3."""

from django.http import FileResponse

from approvals.laws import Law
from approvals.models import Approval
from ledger.files import attachment
from ledger.refusals import BadInput, Refusal
from reports.marks import Drawing, MarkError, MarkLine, approval_mark, directive_marking


def mark_of(approval: Approval, size_mm: float | None = None) -> Drawing:
    """`size_mm` is the circle's diameter, or the height of the Directive's letters."""
    size = [] if size_mm is None else [size_mm]
    try:
        if approval.law == Law.DIRECTIVE:
            return directive_marking(approval.country_number, approval.number, *size)
        return approval_mark(approval.country_number, [MarkLine("96", approval.number, approval.band)], *size)
    except MarkError as error:
        raise BadInput(Refusal("invalid", str(error), attr="size")) from error


def mark_file(approval: Approval, suffix: str, size_mm: float | None = None) -> FileResponse:
    mark, name = mark_of(approval, size_mm), f"mark-{approval.search_number}.{suffix}"
    if suffix == "pdf":
        return attachment(mark.pdf(), name, "application/pdf")
    return attachment(mark.svg.encode(), name, "image/svg+xml")
