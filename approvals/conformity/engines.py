"""A production engine: its serial number, and the approved engine that it is compared with."""

import unicodedata
from collections.abc import Iterator
from typing import Any

from django.utils.translation import gettext as _

from approvals.information.order_data import declared_data
from approvals.models import Approval
from ledger.refusals import Refusal

LONGEST_SERIAL = 100


def describes_engines(approval: Approval) -> Refusal | None:
    if approval.application is None or not approval.application.declaration.engines:
        detail = _("This approval has no engine data here: it was imported, or cites another engine approval.")
        return Refusal("no_engine_data", detail)
    return None


def approved_data(approval: Approval, engine_code: str) -> dict[str, Any] | None:
    """Edition, level, cycle, engine and deterioration factors as last granted; None for an unknown code."""
    assert approval.application
    declaration = approval.application.declaration
    engine = declaration.engine(engine_code)
    return declared_data(declaration, engine) if engine else None


def unknown_engine(engine_code: str, attr: str = "engine_code") -> Refusal:
    return Refusal("unknown_engine", _("The approval covers no engine “%s”.") % engine_code, attr=attr)


def serial_key(serial: str) -> str:
    """Equal for two spellings of one engine's number.

    >>> serial_key(" sn 0042") == serial_key("SN0042")
    True
    """
    return "".join(unicodedata.normalize("NFKC", serial).casefold().split())


def serial_refusals(serial: str, attr: str) -> Iterator[Refusal]:
    if not serial_key(serial):
        yield Refusal("required", _("Give the engine's serial number."), attr=attr)
    elif len(serial) > LONGEST_SERIAL or not serial.strip().isprintable():
        detail = _("A serial number is one line of at most %s characters.") % LONGEST_SERIAL
        yield Refusal("invalid", detail, attr=attr)
