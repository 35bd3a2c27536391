"""An approval's number and mark, as its law writes them."""

from collections.abc import Sequence

from django.http import FileResponse
from django.utils.translation import gettext as _

from approvals.dates import day_at
from approvals.information.law import ApprovalNumber, Law, normalise_number
from approvals.models import Approval
from emissions.editions import get_edition
from ledger.files import attachment
from ledger.models import next_number
from ledger.refusals import BadInput, Refusal
from reports.marks import Drawing, MarkError


def sequence_name(country_number: int, law: str) -> str:
    """The counter of one country under one law. Its authorities share it, as they may not repeat a number."""
    return f"approval:{law}:{country_number}"


def last_amending_regulation(law: Law, approval: Approval | None) -> str:
    """What the next number names unless the officer enters another. Empty if the law asks for none."""
    if approval is None or not law.unamended:
        return law.unamended
    return law.read_number(approval.number).amending_regulation or law.unamended


def assign_numbers(approval: Approval, amending_regulation: str = "") -> None:
    """Give a new approval its place in the sequence, and any approval the numbers of its edition and extension."""
    law = approval.governing_law
    if amending_regulation:
        amending = law.checked_amending_regulation(amending_regulation, day_at(approval.authority))
    else:
        amending = last_amending_regulation(law, approval)
    is_new = approval.sequence is None
    others = Approval.objects.filter(country_number=approval.country_number, law=approval.law).exclude(pk=approval.pk)
    while True:
        if is_new:
            approval.sequence = next_number(sequence_name(approval.country_number, approval.law))
        parts = ApprovalNumber(
            approval.country_number, approval.sequence, approval.extension, amending_regulation=amending
        )
        number, full_number = law.write_number(parts, get_edition(approval.edition), approval.band)
        # An imported register may hold numbers ahead of the sequence.
        is_taken = others.filter(search_number=normalise_number(number)) | others.filter(sequence=approval.sequence)
        if not is_taken.exists():
            approval.set_numbers(number, full_number)
            return
        is_new = True


def mark_of(approval: Approval, size_mm: float | None = None, others: Sequence[str] = ()) -> Drawing:
    """`others` are the same country's approvals under other regulations, for a mark that lists them."""
    law = approval.governing_law
    if others and not law.mark_lists_other_laws:
        raise BadInput(Refusal("invalid", _("Only a mark under a UN regulation lists others."), "4.5", "others"))
    try:
        return law.mark(approval.country_number, approval.number, approval.band, size_mm, others)
    except MarkError as error:
        raise BadInput(Refusal("invalid", str(error), attr="size")) from error


def mark_file(approval: Approval, suffix: str, size_mm: float | None = None) -> FileResponse:
    mark, name = mark_of(approval, size_mm), f"mark-{approval.search_number}.{suffix}"
    if suffix == "pdf":
        return attachment(mark.pdf(), name, "application/pdf")
    return attachment(mark.svg.encode(), name, "image/svg+xml")
