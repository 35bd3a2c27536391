"""What the approval procedure needs to know of each edition. Limits, bands and cycles are in `emissions.editions`."""

from dataclasses import dataclass
from datetime import date

from django.db import models
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise


class Law(models.TextChoices):
    R96 = "R96", _("UN Regulation No. 96")
    DIRECTIVE = "88/77/EEC", _("Directive 88/77/EEC")


_DIRECTIVE_PARAGRAPHS = {
    "3.1.3": "Annex I 3.1.3",
    "4.1": "Annex I 6.2.1",
    "5.2.1": "Annex I 6.2.1",
    "9.1": "Article 3",
    "9.1.2": "Article 3",
}


def cite(law: str, r96_paragraph: str) -> str | None:
    """That paragraph, or its counterpart in the Directive if there is one."""
    return _DIRECTIVE_PARAGRAPHS.get(r96_paragraph) if law == Law.DIRECTIVE else r96_paragraph


@dataclass(frozen=True)
class FamilyWording:
    """Annex 1B, paragraph 1, as an edition words it."""

    common: dict[str, str]  # item → the paragraph that makes it common to the family
    same_cylinders_with_aftertreatment: bool
    displacement_spread: float = 0.15  # 1.3


_COMMON_IN_EVERY_WORDING = {
    "combustion_cycle": "1.1",
    "cooling_medium": "1.2",
    "aspiration": "1.4",
    "combustion_chamber": "1.5",
    "valve_configuration": "1.6",
    "fuel_system": "1.7",
    "egr": "1.8",
    "water_injection": "1.8",
    "air_injection": "1.8",
    "aftertreatment": "1.8",
    "aftertreatment_devices": "1.8",
}
ORIGINAL_WORDING = FamilyWording(
    _COMMON_IN_EVERY_WORDING | {"intercooler": "1.4", "fuel_management": "1.8", "air_management": "1.8"},
    same_cylinders_with_aftertreatment=False,
)
SUPPLEMENT_1_WORDING = FamilyWording(
    _COMMON_IN_EVERY_WORDING | {"intercooler": "1.8", "porting": "1.6"},
    same_cylinders_with_aftertreatment=True,
)


@dataclass(frozen=True)
class Transitional:
    """From a date, a Contracting Party may refuse engines of a band's power that do not meet that band."""

    constant_speed: bool
    bands: str
    approvals_from: date | None  # None: from the series' entry into force, which its text does not date
    approvals_clause: str
    market_from: date | None
    market_clause: str


TRANSITIONAL_EDITION = "R96/02"
TRANSITIONAL_PROVISIONS = (
    Transitional(False, "HIJK", None, "11.2", None, "11.3"),
    Transitional(True, "HIK", date(2010, 1, 1), "11.4", date(2011, 1, 1), "11.6"),
    Transitional(True, "J", date(2011, 1, 1), "11.5", date(2012, 1, 1), "11.7"),
)
CONSTANT_SPEED_CYCLE = "5-mode"


@dataclass(frozen=True)
class Procedure:
    law: Law
    title: StrOrPromise  # as a form names the text it is issued under
    family: FamilyWording | None  # None: the text approves one engine type at a time


PROCEDURES = {
    "R96/00": Procedure(Law.R96, _("Regulation No. 96, original version"), ORIGINAL_WORDING),
    "R96/00-S1": Procedure(Law.R96, _("Regulation No. 96, Supplement 1 to the original version"), SUPPLEMENT_1_WORDING),
    "R96/02": Procedure(Law.R96, _("Regulation No. 96, 02 series of amendments"), SUPPLEMENT_1_WORDING),
    "88/77/EEC": Procedure(Law.DIRECTIVE, _("Directive 88/77/EEC as last amended by Directive 91/542/EEC"), None),
}


def editions_with(wording: FamilyWording) -> tuple[str, ...]:
    return tuple(name for name, procedure in PROCEDURES.items() if procedure.family is wording)
