"""Who signs a decision.

Every decision asks `signature` as it is issued, so no act, old or new, gets past an authority's need for two officers.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from django.utils.translation import gettext as _

from accounts.models import Membership
from ledger.refusals import Refusal, Refused


class Signing(NamedTuple):
    # The first officer, if the one who acts countersigns.
    proposer_name: str = ""
    # The act will be undone: it is only tried, for a preview or a proposal.
    is_rehearsal: bool = False


_signing: ContextVar[Signing] = ContextVar("signing", default=Signing())  # noqa: B039


@contextmanager
def signing(how: Signing) -> Iterator[None]:
    token = _signing.set(how)
    try:
        yield
    finally:
        _signing.reset(token)


def is_rehearsal() -> bool:
    return _signing.get().is_rehearsal


def signature(member: Membership, *, is_decision: bool = True) -> str:
    """The names as a form prints them. A correction or the end of production is no decision, and needs one officer."""
    how, name = _signing.get(), member.user.name
    if how.is_rehearsal:
        return _("Not signed")
    if how.proposer_name:
        return _("%(first)s, countersigned by %(second)s") % {"first": how.proposer_name, "second": name}
    if is_decision and member.organisation.countersign:
        detail = _(
            "Your authority has each grant, refusal and withdrawal countersigned. "
            "Propose the decision on its application or approval, for a second officer."
        )
        raise Refused(Refusal("countersignature_required", detail))
    return name
