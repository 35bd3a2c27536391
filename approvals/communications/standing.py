"""What the public check page says of a form and of its approval as it stands now."""

from django.urls import reverse
from django.utils.translation import gettext as _

from approvals.models import GRANTING, ApprovalState, Communication, Outcome
from reports.models import Document
from reports.views import PublicContext


def context_of(document: Document) -> PublicContext | None:
    """None for a refusal and for any other document, whose page shows standing and hash only."""
    form = Communication.objects.filter(document=document).exclude(kind=Outcome.REFUSED).first()
    if form is None or (approval := form.approval) is None:
        return None
    state, ended = approval.get_state_display(), ", ".join(approval.ended_code_list)
    tone = "danger" if approval.state == ApprovalState.WITHDRAWN else "warning"
    if approval.state == ApprovalState.VALID:
        state = _("Valid, but ended for %s") % ended if ended else state
        tone = "warning" if ended else "success"
    return PublicContext(
        what=form.outcome,
        ends_something=form.kind not in GRANTING,
        approval=approval.full_number,
        state=state,
        tone=tone,
        url=reverse("public-approval", args=[approval.pk]),
    )
