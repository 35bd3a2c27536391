"""What stands in the cells of a table. Whatever is not marked as safe is escaped."""

import html
from collections.abc import Callable
from datetime import date, datetime
from functools import cache
from typing import Any

from django.db.models import TextChoices
from django.template.loader import get_template
from django.utils import timezone
from django.utils.dates import MONTHS_3
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from accounts.templatetags.parts import badge

_DAYS_A_MONTH = 365.25 / 12


def escaped(value: object) -> str:
    return value if isinstance(value, SafeString) else "" if value is None else html.escape(str(value))


def link(address: str, text: object) -> SafeString:
    return SafeString(f'<a href="{escaped(address)}">{escaped(text)}</a>')


def note(text: object) -> str:
    return SafeString(f'<span class="note">{escaped(text)}</span>') if text else ""


def joined(*parts: object) -> SafeString:
    return SafeString(" ".join([escaped(part) for part in parts if part]))


def whole_on_hover(cell: str, *texts: object) -> SafeString:
    """For a cell that shows less than these texts, or that a "fill" column may cut off."""
    title = " · ".join(escaped(text) for text in texts if text)
    return SafeString(f'<span title="{title}">{escaped(cell)}</span>')


def badges(states: type[TextChoices]) -> Callable[[str], SafeString]:
    """Gives the badge of a state, and makes each only once."""
    return cache(lambda state: badge(state, states(state).label))


def rendered(template: str, name: str, **context: Any) -> Callable[[Any], SafeString]:
    """A cell from a template, which gets the row under `name`."""
    loaded = get_template(template)
    return lambda row: SafeString(loaded.render({name: row, **context}).strip())


class Calendar:
    """Writes the days and ages of one page. It looks up the time zone and today once, not for every cell."""

    def __init__(self) -> None:
        self._zone = timezone.get_current_timezone()
        self.today = timezone.localdate(timezone=self._zone)
        self._written, self._age = cache(_written), cache(self._age_of)

    def day_of(self, moment: date) -> date:
        return moment.astimezone(self._zone).date() if isinstance(moment, datetime) else moment

    def day(self, moment: date | None) -> str:
        """As `j M Y` in a template."""
        return self._written(self.day_of(moment)) if moment else ""

    def minute(self, moment: datetime | None, with_zone: bool = False) -> str:
        form = "%H:%M %Z" if with_zone else "%H:%M"
        return f"{self.day(moment)}, {moment.astimezone(self._zone):{form}}" if moment else ""

    def age(self, moment: date | None) -> str:
        return self._age(self.day_of(moment)) if moment else ""

    def _age_of(self, day: date) -> str:
        words = escaped(_age_in_words((self.today - day).days))
        return SafeString(f'<time datetime="{day}" title="{escaped(self.day(day))}">{words}</time>')


def _written(day: date) -> str:
    return f"{day.day} {str(MONTHS_3[day.month]).title()} {day.year}"


def _age_in_words(days: int) -> str:
    months = int(days / _DAYS_A_MONTH)
    if months >= 24:
        return ngettext("%d year", "%d years", months // 12) % (months // 12)
    if months >= 3:
        return ngettext("%d month", "%d months", months) % months
    return ngettext("%d day", "%d days", days) % days if days > 0 else _("today")
