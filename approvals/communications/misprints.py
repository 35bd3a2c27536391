"""A misprint that was corrected once stays corrected: on later forms, in the register and on the data plate."""

from collections.abc import Mapping
from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from approvals.information.items import LINE, PARAGRAPH
from approvals.models import Approval, Communication
from ledger.queries import compiled

CORRECTABLE = {
    "trade_name": (_("Trade name or mark"), LINE),
    "manufacturer": (_("Manufacturer's name and address"), PARAGRAPH),
    "representative": (_("Representative's name and address"), PARAGRAPH),
    "technical_service": (_("Technical service"), PARAGRAPH),
    "mark_location": (_("Site of the approval mark"), LINE),
    "place": (_("Place"), LINE),
}


def corrected(approval: Approval | None, wording: Mapping[str, Any]) -> dict[str, Any]:
    """The items with the approval's corrections made. One that has changed since it was misprinted is left alone."""
    items = dict(wording)
    if approval is None or approval._state.adding:
        return items
    for each in _corrections(approval):
        assert each.corrects
        wrong, right = each.corrects.document.snapshot, each.document.snapshot
        items |= {key: right.get(key) for key in CORRECTABLE if key in items and items[key] == wrong.get(key)}
    return items


@compiled
def _corrections(approval: Approval) -> QuerySet[Communication]:
    corrections = Communication.objects.filter(approval=approval).exclude(corrects=None)
    return corrections.select_related("document__source", "corrects__document__source")
