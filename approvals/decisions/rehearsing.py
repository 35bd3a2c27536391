"""Trying a decision and undoing it, to learn whether it can be taken and what its form would print."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from django.http import FileResponse
from django.utils.translation import gettext as _
from rest_framework.serializers import Serializer

from accounts.models import Membership
from approvals.applications.lifecycle import GRANT, REFUSE
from approvals.applications.serializers import GrantSerializer, RefusalSerializer
from approvals.communications.signatures import Signing, signing
from approvals.decisions import acts, deciding
from approvals.decisions.ending_serializers import DiscontinuationSerializer, WithdrawalSerializer
from approvals.decisions.lifecycle import DISCONTINUE, WITHDRAW
from approvals.models import Application, Approval
from ledger.audit import act
from ledger.files import attachment
from ledger.refusals import BadInput, Refusal
from ledger.transitions import Transition
from reports.issuing import draft_pdf
from reports.models import Document
from reports.packages import PACKAGE

Case = Application | Approval
Body = Mapping[str, Any]


@dataclass(frozen=True)
class Decision:
    about: type[Case]
    step: Transition[Any, Membership]
    act: Callable[..., object]
    serializer: type[Serializer[Any]]

    def arguments(self, body: Body) -> dict[str, Any]:
        """The act's arguments, from a body as it was posted or stored."""
        reader = self.serializer(data=_stated(body))
        if not reader.is_valid():
            raise BadInput(*(Refusal("invalid", _words(faults), attr=name) for name, faults in reader.errors.items()))
        return dict(reader.validated_data)


DECISIONS = {
    each.step.name: each
    for each in (
        Decision(Application, GRANT, deciding.grant, GrantSerializer),
        Decision(Application, REFUSE, deciding.refuse, RefusalSerializer),
        Decision(Approval, WITHDRAW, acts.withdraw, WithdrawalSerializer),
        Decision(Approval, DISCONTINUE, acts.discontinue, DiscontinuationSerializer),
    )
}


class _Undo(Exception):
    """Carries the main document out of the transaction that it rolls back."""


def rehearse(subject: Case, member: Membership, name: str, body: Body) -> Document:
    """The form, or a revision's package, that the decision would issue. It is not stored. Refuses as the act would."""
    decision = DECISIONS[name]
    decision.step.check(subject, member)
    stand_in = type(subject).objects.get(pk=subject.pk)
    stand_in.expected_revisions = subject.expected_revisions
    documents = Document.objects.filter(case_id=subject.case_id, kind__in=["communication", PACKAGE])
    try:
        with act(subject.case_id), signing(Signing(is_rehearsal=True)):
            earlier = list(documents.values_list("pk", flat=True))
            decision.act(stand_in, member, **decision.arguments(body))
            new = documents.exclude(pk__in=earlier).select_related("source")
            raise _Undo(min(new, key=lambda document: document.kind == PACKAGE))
    except _Undo as undone:
        document: Document = undone.args[0]
        return document


def preview(subject: Case, member: Membership, name: str, body: Body) -> FileResponse:
    """The form as a PDF that is marked as a draft, unsealed and not kept."""
    document = rehearse(subject, member, name, body)
    source = document.source
    pdf = draft_pdf(source.template, source.data, _("Draft: %s") % document.title, document.issuer)
    return attachment(pdf, f"draft-{name}.pdf", "application/pdf")


def _stated(body: Body) -> dict[str, Any]:
    """A page posts its empty fields too."""
    inner = {key: _stated(value) if isinstance(value, dict) else value for key, value in body.items()}
    return {key: value for key, value in inner.items() if value not in ("", None)}


def _words(faults: Any) -> str:
    if isinstance(faults, dict | list):
        return " ".join(map(_words, faults.values() if isinstance(faults, dict) else faults))
    return str(faults)
