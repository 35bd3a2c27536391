"""What every act on the equipment list shares: who may do it, its lock, and the checks on names and dates."""

import datetime
import zoneinfo
from collections.abc import Iterator
from contextlib import contextmanager

from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import Membership, Role
from emissions import RecordError
from ledger.audit import act
from ledger.refusals import NotYours, Refusal
from testing.instruments.models import Named, key_of

EARLIEST = datetime.date(1980, 1, 1)
# An efficiency or gradient of the equipment list may be quoted to three decimals.
ROUNDING = 0.0005 + 1e-12


def may_keep(member: Membership) -> bool:
    return member.organisation.has_laboratory and member.has_role(Role.ENGINEER, Role.SIGNATORY)


def check_may_keep(member: Membership) -> None:
    if not may_keep(member):
        text = _("Only a test engineer or signatory can change a laboratory's equipment list.")
        raise NotYours(Refusal("not_laboratory_staff", text))


@contextmanager
def keeping(member: Membership) -> Iterator[None]:
    """An act on the equipment list. Its trail is the organisation's."""
    check_may_keep(member)
    with act(member.organisation_id):
        yield


def today(member: Membership) -> datetime.date:
    return timezone.localdate(timezone=zoneinfo.ZoneInfo(member.organisation.time_zone))


def date_faults(member: Membership, date: datetime.date) -> Iterator[Refusal]:
    if date > today(member):
        yield Refusal("in_the_future", _("%s is in the future.") % date, attr="date")
    elif date < EARLIEST:
        yield Refusal("invalid", _("%s is too long ago. Check the year.") % date, attr="date")


def name_faults(model: type[Named], member: Membership, name: str) -> Iterator[Refusal]:
    if not key_of(name):
        yield Refusal("required", _("Give it a name."), attr="name")
    elif model.objects.visible_to(member).filter(key=key_of(name)).exists():
        yield Refusal("name_taken", _("“%s” is already on your equipment list.") % name, attr="name")


def refusals_of(error: RecordError, under: str) -> list[Refusal]:
    return [Refusal("invalid", each.message, attr=f"{under}.{each.path}".rstrip(".")) for each in error.problems]
