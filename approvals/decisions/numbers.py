"""Approval numbers: R96 4.2 and 9.3."""

from approvals.laws import Law
from approvals.models import Approval, normalise_number
from emissions.editions import get_edition
from ledger.counters import next_number


def sequence_name(country_number: int, law: str) -> str:
    """The counter of one country under one law. Its authorities share it, as they may not repeat a number."""
    return f"approval:{law}:{country_number}"


def assign_numbers(approval: Approval) -> None:
    """Give a new approval its place in the sequence, and any approval the numbers of its edition and extension."""
    is_new = approval.sequence is None
    others = Approval.objects.filter(country_number=approval.country_number, law=approval.law).exclude(pk=approval.pk)
    while True:
        if is_new:
            approval.sequence = next_number(sequence_name(approval.country_number, approval.law))
        number, full_number = _numbers(approval)
        # An imported register may hold numbers ahead of the sequence.
        is_taken = others.filter(search_number=normalise_number(number)) | others.filter(sequence=approval.sequence)
        if not is_taken.exists():
            approval.set_numbers(number, full_number)
            return
        is_new = True


def _numbers(approval: Approval) -> tuple[str, str]:
    tail = f"{approval.sequence:04}*{approval.extension:02}"
    if approval.law == Law.DIRECTIVE:
        return f"{approval.sequence:04}", f"e{approval.country_number}*88/77*91/542{approval.band}*{tail}"
    edition = get_edition(approval.edition)
    return (
        f"{edition.series}{approval.sequence:04}",
        f"E{approval.country_number}*{edition.regulation}R{edition.series}/{edition.supplement}*{tail}",
    )
