"""The register in the search box and on an approval's page."""

from collections.abc import Iterator
from typing import Any
from urllib.parse import urlencode

from django.db.models import QuerySet
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Membership
from accounts.workspace import Item, ItemList
from approvals.models import Approval
from approvals.register.importing.entries import CORRECT, entries_in_doubt
from approvals.register.models import ImportedRow
from approvals.register.search import Criteria, page_of, search
from ledger.queries import compiled, first

SHOWN = 10


def search_results(member: Membership, words: str) -> Iterator[ItemList]:
    page = page_of(search(member, Criteria(q=words)), SHOWN)
    items = [
        Item(
            f"{row.full_number} · {row.family_name}",
            row.get_absolute_url(),
            f"{row.holder_name} · {row.get_state_display()}",
            row.granted_on,
        )
        for row in page.approvals
    ]
    yield ItemList(_("Approvals"), items, f"{reverse('register')}?{urlencode({'q': words})}" if page.next else "", 10)


def panel(approval: Approval, member: Membership) -> dict[str, Any]:
    """Show the spreadsheet that an approval was imported from, to its own authority only."""
    if approval.authority_id != member.organisation_id:
        return {}
    origin = first(_origin(approval))
    if origin is None:
        return {}
    return {
        "origin": origin,
        "may_correct": not (CORRECT.not_theirs(approval, member) or CORRECT.obstacles(approval)),
        "is_in_doubt": entries_in_doubt(member.organisation).filter(pk=approval.pk).exists(),
    }


@compiled
def _origin(approval: Approval) -> QuerySet[ImportedRow]:
    return ImportedRow.objects.filter(approval=approval).select_related("source__file")
