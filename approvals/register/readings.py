"""What the numbers of an imported entry say. The entry keeps them as they were written."""

import re
from typing import NamedTuple

from django.utils.translation import gettext as _

from approvals.information.law import ApprovalNumber, Law, plain_number
from approvals.laws import LAWS
from approvals.models import Approval

# The officer's word for a number that has no place in the sequence.
NONE = "none"
# A UN regulation, as in 49R04 or R49-04, or an act of the Union between asterisks.
_AN_ACT = re.compile(r"(?<!\d)\d{1,3} ?R(?=[ A-Z*-]{0,4}\d)|(?<![A-Z])R[ .]?\d{1,3}(?=[ */-]+\d)|(?<=\*)\d{2,4}/\d+")
_LOST_ZEROS = re.compile(r"[0-9]{1,5}")
_MUST_AGREE = ("series", "sequence", "level", "fuel")


class EntryReading(NamedTuple):
    number: ApprovalNumber
    # Column and message.
    faults: list[tuple[str, str]]
    is_unread: bool = False


def read_entry(entry: Approval, read_as: str = "") -> EntryReading:
    """The one reading of its number and full number. What an officer says in `read_as` goes before both.

    Nobody's word makes another country's or another law's number one of this register.
    """
    law, is_none = LAWS[entry.law], read_as.casefold() == NONE
    texts = {"number": entry.number, "full_number": entry.full_number, "read_as": "" if is_none else read_as}
    if entry.full_number == entry.number:
        del texts["full_number"]
    read = {key: law.read_number(text) for key, text in texts.items() if text}
    for key, number in read.items():
        if fault := _not_ours(law, entry.country_number, texts[key], number):
            return EntryReading(ApprovalNumber(), [(key, fault)])
    if is_none:
        return EntryReading(ApprovalNumber(), [])
    key = "read_as" if read_as else "number"
    counted = [read[key]] if read_as else [number for number in read.values() if number.sequence]
    if not any(number.short for number in counted) or len(read_as) > 100:
        return EntryReading(ApprovalNumber(), [(key, _unread(law, texts[key]))], is_unread=True)
    if any(len({getattr(number, part) for number in counted} - {""}) > 1 for part in _MUST_AGREE):
        return EntryReading(ApprovalNumber(), [("full_number", _("This contradicts the number."))], is_unread=True)
    # The full number is the later and fuller of the two.
    parts = (next((part for part in both if part), both[0]) for both in zip(*reversed(counted), strict=True))
    extension = max(number.extension or 0 for number in counted)
    return EntryReading(ApprovalNumber._make(parts)._replace(extension=extension), [])


def _not_ours(law: Law, country_number: int, text: str, number: ApprovalNumber) -> str:
    if number.country not in (None, country_number):
        return _("This is another country's approval; yours is E%d.") % country_number
    act = None if number.sequence else _AN_ACT.search(plain_number(text[:200]))
    if act and not law.named_by.search(act[0]):
        return _("This is a number under %(act)s, not under %(law)s.") % {"act": act[0], "law": law.label}
    return ""


def _unread(law: Law, text: str) -> str:
    if _LOST_ZEROS.fullmatch(text):
        return _("“%s” seems to have lost its leading zeros. Restore them, or say what the number is.") % text
    fault = _("“%(text)s” cannot be read under %(law)s. Say what it is: a number such as %(example)s, or “none”.")
    return fault % {"text": text[:100], "law": law.label, "example": law.number_example}


def stated_reading(approval: Approval) -> str:
    """What an export must say for an import to read the entry as it is read here."""
    if approval.short_number == approval.number or read_entry(approval).number.short == approval.short_number != "":
        return ""
    return approval.short_number or NONE
