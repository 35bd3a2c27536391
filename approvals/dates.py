"""Dates on forms and in the register are those of the organisation that acts, whoever sends the request."""

from datetime import date, datetime
from zoneinfo import ZoneInfo

from django.utils import timezone

from accounts.models import Organisation


def day_at(organisation: Organisation, moment: datetime | None = None) -> date:
    return timezone.localdate(moment, ZoneInfo(organisation.time_zone))
