"""Each communication goes to the other authorities that apply its law (R96 4.3, 8.2, 9.2 and 10)."""

from typing import Any

from accounts.models import Membership, Role
from accounts.notifications import notify
from accounts.organisations import authorities_applying
from approvals.laws import LAWS
from approvals.models import Communication
from approvals.notices import about
from approvals.register.models import Dispatch
from ledger.audit import record


def tell_other_authorities(communication: Communication, actor: Membership, **_: Any) -> None:
    applying = authorities_applying(LAWS[communication.law].regulation)
    others = [authority for authority in applying if authority.pk != communication.authority_id]
    if not others:
        return
    for authority in others:
        Dispatch.objects.create(
            communication=communication,
            authority=authority,
            authority_name=authority.name,
            country_number=authority.country_number or 0,
        )
    subject = communication.subject
    record(actor, "tell_authorities", subject, {"authorities": [authority.name for authority in others]})
    notify(
        others,
        "communication.received",
        communication.document.title,
        subject=communication,
        url=subject.get_absolute_url(),
        detail=about(subject, communication.authority.name),
        roles=[Role.OFFICER],
    )
