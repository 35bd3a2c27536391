"""Where an authority's numbering continues."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from django.db.models import Max
from django.utils.translation import gettext as _

from accounts.models import Kind, Membership, Organisation, Role
from approvals.decisions.numbers import sequence_name
from approvals.information.law import Law
from approvals.laws import LAWS
from approvals.models import Approval
from ledger.audit import act, record
from ledger.models import Counter, locked_counter
from ledger.refusals import BadInput, NotYours, Refusal

HIGHEST_SEQUENCE = 9_999_999
# A step this long from one number to the next is more likely a slip than a gap in the register.
LARGE_JUMP = 1000


class Sequence(NamedTuple):
    law: Law
    next: int


def not_a_registrar(member: Membership) -> Refusal | None:
    if member.organisation.kind == Kind.AUTHORITY and member.has_role(Role.OFFICER):
        return None
    return Refusal("not_an_officer", _("Only an officer of an authority keeps its register."))


def require_registrar(member: Membership) -> None:
    NotYours.raise_for(not_a_registrar(member))


def counter_name(authority: Organisation, law: str) -> str:
    return sequence_name(authority.country_number or 0, law)


def sequences_of(authority: Organisation) -> list[Sequence]:
    last = dict(Counter.objects.filter(name__in=[counter_name(authority, key) for key in LAWS]).values_list())
    return [Sequence(law, last.get(counter_name(authority, key), 0) + 1) for key, law in LAWS.items()]


def jumps_in(now: Sequence, sequence_numbers: Iterable[int]) -> Iterator[tuple[int, str]]:
    """Each of these numbers that lies far above all before it, with a sentence for the officer."""
    ahead = sorted(number for number in sequence_numbers if number >= now.next)
    text = _("The numbering would jump from %(before)04d to %(after)04d. Confirm that this number is right.")
    for before, after in pairwise([now.next - 1, *ahead]):
        if after - before >= LARGE_JUMP:
            yield after, text % {"before": before, "after": after}


def continue_sequence(member: Membership, law: str, next: int, reason: str = "") -> None:
    """Below the highest number in the register only with a reason. Grants then pass over the numbers that it holds."""
    require_registrar(member)
    authority, clause, reason = member.organisation, LAWS[law].clauses.number, reason.strip()
    with act(authority.pk):
        counter = locked_counter(counter_name(authority, law))
        given = Approval.objects.filter(country_number=authority.country_number or 0, law=law)
        highest = given.aggregate(highest=Max("sequence"))["highest"] or 0
        if given.filter(sequence=next).exists():
            raise BadInput(Refusal("number_given", _("The register holds number %d.") % next, clause, "next"))
        if next <= highest and not reason:
            text = _("The register holds numbers up to %d. Continue above that, or give a reason.") % highest
            raise BadInput(Refusal("number_given", text, clause, "next"))
        details = {"law": law, "reason": reason} if reason else {"law": law}
        record(member, "continue_sequence", authority, details).changes = {"next": [counter.last + 1, next]}
        counter.last = next - 1
        counter.save()
