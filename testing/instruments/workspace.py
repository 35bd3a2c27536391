"""A laboratory's equipment on the home page and in the search."""

import datetime
from collections.abc import Iterator

from django.db.models import Q
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import Kind, Membership
from accounts.workspace import Item, ItemList
from testing.instruments.equipment_list import SOON, falling_due
from testing.instruments.models import Cell, FuelBatch, Instrument, key_of
from testing.instruments.rules import may_keep, today

SHOWN = 8


def _what_is_due(instrument: Instrument, day: datetime.date) -> str:
    if instrument.fault or instrument.due_on is None:
        return instrument.fault
    if instrument.due_on < day:
        return _("Expired") if instrument.is_gas else _("Out of calibration")
    return _("Expires soon") if instrument.is_gas else _("Calibration runs out soon")


def queues(member: Membership) -> Iterator[ItemList]:
    if may_keep(member):
        day = today(member)
        items = [
            Item(
                f"{each.name} · {each.kind_title}",
                each.get_absolute_url(),
                _what_is_due(each, day),
                None if each.fault else each.due_on,
            )
            for each in falling_due(member.organisation_id, day + SOON)[:SHOWN]
        ]
        yield ItemList(_("Calibrations and gases due"), items, reverse("calibration-due"), order=30)


def search(member: Membership, words: str) -> Iterator[ItemList]:
    if member.organisation.kind == Kind.TECHNICAL_SERVICE:
        matching = Q(key__contains=key_of(words)) | Q(description__icontains=words)
        found = [
            Item(each.name, each.get_absolute_url(), each.description[:200])
            for model in (Cell, Instrument, FuelBatch)
            for each in model.objects.visible_to(member).filter(matching)[:SHOWN]
        ]
        yield ItemList(_("Laboratory"), found, order=70)
