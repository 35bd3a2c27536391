"""The laws under which approvals are granted. Nothing outside this package asks which law it has."""

from collections.abc import Mapping, Sequence
from typing import Any

from django_stubs_ext import StrOrPromise

from approvals.information.declaration import Declaration
from approvals.information.items import Values
from approvals.information.law import Law
from approvals.laws.directive import Directive8877
from approvals.laws.r96 import Regulation96
from approvals.laws.stage_v import StageV
from emissions.editions import EDITIONS, get_edition

LAWS: dict[str, Law] = {law.key: law for law in (Regulation96(), Directive8877(), StageV())}
# A draft that names no edition yet is shown as one under this. A register that names no law is under its law.
DEFAULT_EDITION = "R96/02"
DEFAULT_LAW = LAWS[get_edition(DEFAULT_EDITION).law]


def declare(body: Values, attachments: Sequence[Mapping[str, Any]] = ()) -> Declaration:
    """Read a body of valid shape under the law of its edition."""
    edition = str(body.get("edition") or DEFAULT_EDITION)
    return Declaration(LAWS[get_edition(edition).law], edition, body, attachments)


def law_choices() -> list[tuple[str, StrOrPromise]]:
    return [(key, law.label) for key, law in LAWS.items()]


def regulation_choices() -> list[tuple[str, StrOrPromise]]:
    """The laws as an authority lists those that it applies."""
    return [(law.regulation, law.label) for law in LAWS.values()]


def law_named_in(text: str, number: str = "") -> Law:
    """The default law's pattern is a bare number, so any other law's goes first. A mark may show its law unnamed."""
    others = [law for law in LAWS.values() if law is not DEFAULT_LAW]
    named = next((law for law in others if law.named_by.search(text)), None)
    if named or DEFAULT_LAW.named_by.search(text) or DEFAULT_LAW.read_number(number).short:
        return named or DEFAULT_LAW
    return next((law for law in others if law.read_number(number).country), DEFAULT_LAW)


def level_spelt(typed: str) -> str | None:
    """The level that has this name in any letter case, as its edition spells it."""
    names = (name for edition in EDITIONS.values() for name in edition.level_names)
    return next((name for name in names if name.casefold() == typed.casefold()), None)
