"""Where an authority's numbering continues."""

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


def continue_sequence(member: Membership, law: str, next: int) -> None:
    """Forward at will; back, to mend a slip, only as far as the highest number in the register."""
    require_registrar(member)
    authority = member.organisation
    with act(authority.pk):
        counter = locked_counter(counter_name(authority, law))
        given = Approval.objects.filter(country_number=authority.country_number or 0, law=law)
        highest = given.aggregate(highest=Max("sequence"))["highest"] or 0
        if next <= highest:
            text = _("The register holds numbers up to %d. Continue above that.") % highest
            raise BadInput(Refusal("number_given", text, LAWS[law].clauses.number, "next"))
        record(member, "continue_sequence", authority, {"law": law}).changes = {"next": [counter.last + 1, next]}
        counter.last = next - 1
        counter.save()
