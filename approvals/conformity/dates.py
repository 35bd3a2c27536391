from collections.abc import Iterator
from datetime import date, timedelta

from django.utils import timezone
from django.utils.translation import gettext as _

from ledger.refusals import Refusal

_FURTHEST_TIME_ZONE = timedelta(hours=14)


def future_refusals(day: date, attr: str) -> Iterator[Refusal]:
    """A factory may be in any time zone, so a day is refused only if it has begun nowhere."""
    if day > (timezone.now() + _FURTHEST_TIME_ZONE).date():
        yield Refusal("in_the_future", _("%s lies in the future.") % day, attr=attr)
