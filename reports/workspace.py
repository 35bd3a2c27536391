"""A seal that needs attention, on its keepers' home page."""

from collections.abc import Iterator

from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import Membership
from accounts.workspace import Item, ItemList
from reports.seals.acts import keeps_the_seal
from reports.seals.keys import current_seal, warning_about


def queues(member: Membership) -> Iterator[ItemList]:
    if keeps_the_seal(member) and (warning := warning_about(current_seal(member.organisation))):
        yield ItemList(_("Your seal needs attention"), [Item(warning, reverse("seal"))], order=5)
