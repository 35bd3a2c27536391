"""An engine's serial number: what may be one, and when two spellings are the same."""

import unicodedata
from collections.abc import Iterator

from django.utils.translation import gettext as _

from ledger.refusals import Refusal

LONGEST_SERIAL = 100


def serial_key(serial: str) -> str:
    """Equal for two spellings of one engine's number.

    >>> serial_key(" sn 0042") == serial_key("SN-0042")
    True
    """
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", serial).casefold()))


def serial_refusals(serial: str, attr: str) -> Iterator[Refusal]:
    if not serial_key(serial):
        yield Refusal("required", _("Give the engine's serial number."), attr=attr)
    elif len(serial) > LONGEST_SERIAL or not serial.strip().isprintable():
        detail = _("A serial number is one line of at most %s characters.") % LONGEST_SERIAL
        yield Refusal("invalid", detail, attr=attr)
