"""Who is told what. A headline goes out by e-mail, so it names no approval: anyone can look up whose that is."""

from collections.abc import Iterable

from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Membership, Organisation
from accounts.notifications import notify
from approvals.conformity.models import CopCheck, CorrectiveAction
from approvals.models import Approval
from approvals.notices import about_approval
from ledger.models import Entity

_OF_A_CHECK = {
    "opened": _("Conformity check %s: an engine from the series is to be tested"),
    "first_failed": _("Conformity check %s: the engine failed, and the holder may ask for an enlarged sample"),
    "sample_proposed": _("Conformity check %s: the technical service is asked to agree to an enlarged sample"),
    "sample_agreed": _("Conformity check %s: the sample is agreed, and its engines are to be tested"),
    "sample_declined": _("Conformity check %s: the sample was declined, and the holder may propose another"),
    "engine_needed": _("Conformity check %s: there is no decision yet, so a further engine is to be drawn"),
    "engines_drawn": _("Conformity check %s: further engines were drawn, and are to be tested"),
    "conforms": _("Conformity check %s: production conforms"),
    "does_not_conform": _("Conformity check %s: production does not conform"),
    "cancelled": _("Conformity check %s was cancelled"),
}
_OF_AN_ACTION = {
    "opened": _("Corrective action %s: the holder is to restore conformity and report its measures"),
    "reported": _("Corrective action %s: the holder's measures await the authority's answer"),
    "rejected": _("Corrective action %s: the authority asks for further measures"),
    "restored": _("Corrective action %s: conformity of production is restored"),
}


def about_check(check: CopCheck, event: str, actor: Membership) -> None:
    approval = check.approval
    notify(
        [*approval.holders, approval.authority, check.service],
        f"cop_check.{event}",
        _OF_A_CHECK[event] % check,
        subject=check,
        url=check.get_absolute_url(),
        detail=about_approval(approval, check.state_reason),
        actor=actor,
    )


def about_action(action: CorrectiveAction, event: str, actor: Membership) -> None:
    approval = action.approval
    notify(
        [*approval.holders, approval.authority],
        f"corrective_action.{event}",
        _OF_AN_ACTION[event] % action,
        subject=action,
        url=action.get_absolute_url(),
        detail=about_approval(approval, action.state_reason if event == "rejected" else action.cause),
        actor=actor,
    )


def about_supervision(
    readers: Iterable[Organisation],
    approval: Approval,
    subject: Entity,
    kind: str,
    headline: str,
    actor: Membership | None = None,
) -> None:
    url = reverse("conformity-overview", args=[approval.pk])
    notify(
        readers, kind, headline, subject=subject, url=url, detail=about_approval(approval, str(subject)), actor=actor
    )
