"""A document's life cycle."""

from django.utils.translation import gettext_lazy as _

from accounts.models import Membership
from ledger.refusals import Refusal
from ledger.transitions import Transition
from reports.models import Document
from reports.models import DocumentState as State

Step = Transition[Document, Membership]


def its_issuer(document: Document, member: Membership) -> Refusal | None:
    if member.organisation_id != document.issuer_id:
        return Refusal("not_the_issuer", _("Only the organisation that issues the document can do this."))
    return None


# From `failed` too, because an operator may run the failed job again.
ISSUE = Step("issue_document", label=_("Issue"), source=[State.PENDING, State.FAILED], target=State.READY, by=None)
FAIL = Step("fail_document", label=_("Give up"), source=State.PENDING, target=State.FAILED, by=None)
RETRY = Step("retry_document", label=_("Try again"), source=State.FAILED, target=State.PENDING, by=its_issuer)
CHANGE_STANDING = Step("change_standing", label=_("Change the standing"), source=State.values, by=None)
