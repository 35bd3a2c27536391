"""Who is told what. A headline goes out by e-mail, so it names no engine."""

from collections.abc import Iterable

from django.urls import reverse

from accounts.models import Membership, Organisation
from accounts.notifications import notify
from approvals.conformity.models import CopCheck, CorrectiveAction
from approvals.models import Approval
from ledger.models import Entity


def about_check(check: CopCheck, event: str, headline: str, actor: Membership) -> None:
    approval = check.approval
    notify(
        [*approval.holders, approval.authority, check.service],
        f"cop_check.{event}",
        headline,
        subject=check,
        url=check.get_absolute_url(),
        detail=f"{check}, {approval}",
        actor=actor,
    )


def about_action(action: CorrectiveAction, event: str, headline: str, actor: Membership) -> None:
    approval = action.approval
    notify(
        [*approval.holders, approval.authority],
        f"corrective_action.{event}",
        headline,
        subject=action,
        url=action.get_absolute_url(),
        detail=f"{action}, {approval}",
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
    notify(readers, kind, headline, subject=subject, url=url, detail=f"{subject}, {approval}", actor=actor)
