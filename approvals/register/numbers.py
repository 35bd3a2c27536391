"""Reading the parts of an approval number that was written elsewhere."""

import re

from approvals.laws import Law
from approvals.models import normalise_number

FULL_NUMBER = re.compile(
    r"e(?P<country>\d+) *\* *(?:96R(?P<series>\d\d))?.*\* *(?P<sequence>\d{4,7}) *\* *(?P<extension>\d\d)",
    re.IGNORECASE | re.ASCII,
)
# Alone, or after what stands before it on an engine.
_SHORT_NUMBER = {
    Law.R96.value: re.compile(r"(?:(?:E\d+)?96R[A-Z]?)?(\d{6,9})", re.ASCII),
    Law.DIRECTIVE.value: re.compile(r"[A-Z]{0,3}(\d{1,7})", re.ASCII),
}


def short_form(number: str, law: str) -> str:
    """Series and sequence, or the sequence alone under the Directive. Empty for a number of unknown build.

    >>> short_form("E4*96R02/00*0001*03", Law.R96), short_form("E4 96 R - 02 0001", Law.R96)
    ('020001', '020001')
    """
    if full := FULL_NUMBER.fullmatch(number):
        return f"{full['series'] or ''}{full['sequence']}" if full["series"] or law != Law.R96 else ""
    short = _SHORT_NUMBER[law].fullmatch(normalise_number(number))
    return short[1] if short else ""


def sequence_in(number: str, law: str) -> int | None:
    digits = short_form(number, law)[2 if law == Law.R96 else 0 :]
    return int(digits) if digits else None
