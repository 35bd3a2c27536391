"""Applications in lists and searches. Only a manufacturer's own show or match anything of their drafts."""

from typing import Any

from django.db.models import F, Q, QuerySet

from accounts.models import Kind, Membership
from approvals.models import Application


def _version(member: Membership) -> str:
    return "draft" if member.organisation.kind == Kind.MANUFACTURER else "submission"


def listed(rows: QuerySet[Application], member: Membership) -> QuerySet[Any]:
    """With a `title`, and without the bodies."""
    return rows.select_related("manufacturer", "authority").annotate(title=F(f"{_version(member)}__title"))


def matching(rows: QuerySet[Application], member: Membership, words: str) -> QuerySet[Application]:
    if not words:
        return rows
    in_version = Q(**{f"{_version(member)}__search_text__contains": words.casefold()})
    return rows.filter(in_version | Q(reference__icontains=words) | Q(manufacturer__name__icontains=words))
