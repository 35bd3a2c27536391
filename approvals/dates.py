"""Dates on forms and in the register are those of the organisation that acts, whoever sends the request."""

from collections.abc import Iterator
from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

from django.utils import timezone
from django.utils.dateformat import format as format_date
from django.utils.translation import gettext as _

from accounts.models import Organisation
from ledger.refusals import Refusal

_FURTHEST_TIME_ZONE = timedelta(hours=14)


def day_at(organisation: Organisation, moment: datetime | None = None) -> date:
    return timezone.localdate(moment, ZoneInfo(organisation.time_zone))


def latest_day_begun() -> date:
    """Anywhere on earth."""
    return (timezone.now() + _FURTHEST_TIME_ZONE).date()


def written(day: date) -> str:
    return format_date(day, "j F Y")


def future_refusals(day: date, attr: str) -> Iterator[Refusal]:
    """A factory may be in any time zone, so a day is refused only if it has begun nowhere."""
    if day > latest_day_begun():
        yield Refusal("in_the_future", _("%s lies in the future.") % written(day), attr=attr)
