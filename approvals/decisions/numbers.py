"""An approval's number and mark, as its law writes them."""

from collections.abc import Sequence

from django.db.models import Q
from django.http import FileResponse
from django.utils.translation import gettext as _

from approvals.communications.signatures import is_rehearsal
from approvals.dates import day_at
from approvals.information.law import ApprovalNumber, Law, normalise_number
from approvals.models import Approval
from emissions.editions import get_edition
from ledger.files import attachment
from ledger.models import next_number
from ledger.refusals import BadInput, Refusal
from reports.marks import Drawing, MarkError, line_marking


def sequence_name(country_number: int, law: str) -> str:
    """The counter of one country under one law. Its authorities share it, as they may not repeat a number."""
    return f"approval:{law}:{country_number}"


def last_amending_regulation(law: Law, approval: Approval | None) -> str:
    """What the next number names unless the officer enters another. Empty if the law asks for none."""
    if approval is None or not law.unamended:
        return law.unamended
    return law.read_number(approval.short_number).amending_regulation or law.unamended


def assign_numbers(approval: Approval, amending_regulation: str = "") -> None:
    """Give a new approval its place in the sequence, and any approval the numbers of its edition and extension."""
    law = approval.governing_law
    if amending_regulation:
        amending = law.checked_amending_regulation(amending_regulation, day_at(approval.authority))
    else:
        amending = last_amending_regulation(law, approval)
    others = Approval.objects.filter(country_number=approval.country_number, law=approval.law).exclude(pk=approval.pk)
    # An imported approval has no `sequence` if one of another series has the same.
    sequence = approval.sequence or law.read_number(approval.short_number).sequence
    if sequence is None and is_rehearsal():
        sequence = 0  # a draft shows no number that could be taken for a real one
    while True:
        if sequence is None:
            sequence = approval.sequence = next_number(sequence_name(approval.country_number, approval.law))
        parts = ApprovalNumber(approval.country_number, sequence, approval.extension, amending_regulation=amending)
        number, full_number = law.write_number(parts, get_edition(approval.edition), approval.band)
        # An imported register may hold numbers ahead of the sequence.
        same = Q(short_number=number) | Q(search_number=normalise_number(number))
        if approval.sequence:
            same |= Q(sequence=sequence)
        if number == approval.number or not others.filter(same).exists():
            approval.set_numbers(number, full_number)
            return
        sequence = None


def mark_of(
    approval: Approval, size_mm: float | None = None, others: Sequence[str] = (), *, as_number: bool = False
) -> Drawing:
    """`others` are the same country's approvals under other regulations, for a mark that lists them."""
    law = approval.governing_law
    if others and not law.mark_lists_other_laws:
        raise BadInput(Refusal("invalid", _("Only a mark under a UN regulation lists others."), "4.5", "others"))
    if not approval.short_number:
        raise BadInput(Refusal("no_mark", _("This imported number is not one from which its law forms a mark.")))
    try:
        if as_number:
            return line_marking(approval.short_number, *([] if size_mm is None else [size_mm]))
        return law.mark(approval.country_number, approval.short_number, approval.band, size_mm, others)
    except MarkError as error:
        raise BadInput(Refusal("invalid", str(error), attr="size")) from error


def mark_file(approval: Approval, suffix: str, size_mm: float | None = None) -> FileResponse:
    mark, name = mark_of(approval, size_mm), f"mark-{approval.search_number}.{suffix}"
    if suffix == "pdf":
        return attachment(mark.pdf(), name, "application/pdf")
    return attachment(mark.svg.encode(), name, "image/svg+xml")
