"""UN Regulation No. 96."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from typing import Any

from django.utils.translation import gettext_lazy as _

from approvals.information.declaration import Declaration
from approvals.information.family_items import CONDUCT, DURABILITY, ENGINE_DESCRIPTION, FAMILY, GENERAL, RATING
from approvals.information.law import (
    EXTENSION_SUFFIX,
    Advice,
    ApprovalNumber,
    Clauses,
    ConformityRule,
    FamilyRules,
    Law,
    plain_number,
)
from approvals.information.layout import Chapter
from approvals.information.order_data import powers_at_test_speeds
from approvals.information.parent import ParentChoice, choose_parent
from approvals.information.values import figure
from approvals.laws import r96_advice, r96_document
from emissions.editions import Edition, get_edition
from emissions.figures import at_most
from ledger.refusals import BadInput, Refusal
from reports.marks import MIN_DIAMETER_MM, Drawing, MarkLine, approval_mark

MOST_ABSORBED_SHARE = 0.10  # Annex 1A, footnote 3
MOST_OTHER_REGULATIONS = 8
_REGULATION = "96"
_SYMBOL_IN_A_RECTANGLE = "24"  # its corrected absorption coefficient
_OTHER = re.compile(r"([1-9]\d{0,2}H?)(?:\s*R\s*-?\s*|\s+)(\d{4,12})(?:\s+(\S{1,12}))?", re.ASCII | re.IGNORECASE)
_GAP, _BAND = r"[ *./_:-]{0,3}", "[A-R]"
# The full number, the mark, or the short number. Digits beyond the sixth are no sequence if that would begin with 0.
_NUMBER = re.compile(
    rf"(?:\(?E[ -]?(?P<country>\d\d?)\)?{_GAP})?"
    rf"(?:(?:UN{_GAP})?(?:ECE{_GAP})?(?:(?:96R00\*)?96[ -]?R|R[ .-]{{0,2}}96){_GAP}(?:(?P<band_first>{_BAND}){_GAP})?)?"
    rf"(?P<series>0\d)(?:[/ ]\d\d(?=[ *]))?{_GAP}(?P<sequence>\d{{4}}|[1-9]\d{{4,6}}|(?<=\*)\d{{5,7}})"
    rf"(?:{_GAP}(?P<band>{_BAND}))?{EXTENSION_SUFFIX}(?:{_GAP}(?P<band_last>{_BAND}))?",
    re.ASCII,
)
_TITLES = {
    "R96/00": _("Regulation No. 96, original version"),
    "R96/00-S1": _("Regulation No. 96, Supplement 1 to the original version"),
    "R96/02": _("Regulation No. 96, 02 series of amendments"),
}
# The bases of deterioration factors that the authority must approve, with their paragraphs of Annex 4, Appendix 5.
_BASES_TO_ACCEPT = {"on_road_carry_over": "1.1.1.4", "engineering_analysis": "1.1.1.5"}

_COMMON = {
    "combustion_cycle": "1.1",
    "cooling_medium": "1.2",
    "aspiration": "1.4",
    "combustion_chamber": "1.5",
    "valve_configuration": "1.6",
    "fuel_system": "1.7",
    **dict.fromkeys(("egr", "water_injection", "air_injection", "aftertreatment", "aftertreatment_devices"), "1.8"),
}
_ORIGINAL_FAMILY = FamilyRules(
    "Annex 1B", _COMMON | {"intercooler": "1.4", "fuel_management": "1.8", "air_management": "1.8"}, "1.3", 0.15
)
_LATER_FAMILY = replace(
    _ORIGINAL_FAMILY, common=_COMMON | {"intercooler": "1.8", "porting": "1.6"}, same_cylinders_with_aftertreatment=True
)


class Regulation96(Law):
    key, regulation, label = "R96", _REGULATION, _("UN Regulation No. 96")
    named_by = re.compile(r"(?<!\d)0?96(?!\d)")
    clauses = Clauses(
        engines_only="3.1",
        engine_code="4.8.2",
        parent_engine="Annex 1B 2.1",
        deterioration="Annex 4, Appendix 5, 1.2",
        designation="paragraph 11",
        test_needed="3.1.3",
        signed_pass="4.1",
        limits="5.2.1",
        production_controls="3.2.1",
        country="4.4.1",
        number="4.2",
        modification="9.1",
        retest="9.1.2",
        discontinuation="paragraph 10",
        intake_depression="6.1.1",
        back_pressure="6.1.2",
        absorbed_power="Annex 2 item 7",  # no paragraph limits it, but the form states the maximum
    )
    conformity = ConformityRule(
        "R96 7.4.2.1",
        "R96 7.4.2.2",
        "R96 7.3",
        "R96 7.4.4",
        "R96 7.3.5",
        "R96 8.1",
        item_clauses={
            "production_units": "R96 7.4",
            "procedures": "R96 7.3.1",
            "equipment": "R96 7.3.2",
            "retention_years": "R96 7.3.3",
            "analysis": "R96 7.3.4",
            "reaction": "R96 7.3.5",
            "running_in": "R96 7.4.3",
            "records_presented": "R96 7.4.1",
        },
    )

    sections = (GENERAL, *ENGINE_DESCRIPTION, FAMILY, RATING, CONDUCT, DURABILITY)
    numbers = r96_document.NUMBERS
    annexes = {
        "": "Annex 1A",
        GENERAL.key: "Annex 2, item",
        FAMILY.key: "Annex 1B",
        RATING.key: "Annex 1B",
        DURABILITY.key: "Annex 4, Appendix 5,",
    }

    number_example = "020124/01"

    certificate_template = "approvals/pdf/annex_2.html"
    outcome_words = {
        "granted": _("APPROVAL GRANTED"),
        "extended": _("APPROVAL EXTENDED"),
        "refused": _("APPROVAL REFUSED"),
        "withdrawn": _("APPROVAL WITHDRAWN"),
        "discontinued": _("PRODUCTION DEFINITELY DISCONTINUED"),
    }
    mark_size_on_page = 14
    mark_size_label, mark_size_help = _("Diameter of the circle (mm)"), _("At least 8 mm (Annex 3).")
    mark_lists_other_laws = True

    def title_of(self, edition: Edition) -> str:
        return str(_TITLES.get(edition.name, edition.title))

    def context(self, declaration: Declaration) -> dict[str, Any]:
        return {"supplement_1": _has_supplement_1(get_edition(declaration.edition))}

    def family_rules(self, edition: Edition) -> FamilyRules:
        return _LATER_FAMILY if _has_supplement_1(edition) else _ORIGINAL_FAMILY

    def problems(self, declaration: Declaration) -> Iterator[Refusal]:
        engine = choose_parent(declaration).engine
        assert engine is not None
        for powers in powers_at_test_speeds(declaration, engine):
            if not at_most(powers.equipment_kw, MOST_ABSORBED_SHARE * powers.measured_kw):
                detail = _(
                    "Engine %(engine)s: the equipment absorbs %(absorbed)s kW at %(rpm)s min⁻¹, "
                    "more than 10 %% of the engine's %(measured).1f kW there."
                ) % {
                    "engine": engine.name,
                    "absorbed": figure(powers.equipment_kw),
                    "rpm": figure(powers.speed_rpm),
                    "measured": powers.measured_kw,
                }
                yield Refusal("equipment_power", detail, "Annex 1A 5.3.2", engine.path("equipment"))

    def advice(self, declaration: Declaration, today: date) -> Iterable[Advice]:
        return r96_advice.advice(declaration, today)

    def basis_to_accept(self, declaration: Declaration) -> str | None:
        paragraph = _BASES_TO_ACCEPT.get(declaration.common.get("deterioration_basis", ""))
        return paragraph and f"Annex 4, Appendix 5, {paragraph}"

    def information_document(
        self, declaration: Declaration, parent: ParentChoice, parties: Mapping[str, str], *, complete: bool = True
    ) -> Iterable[Chapter]:
        return r96_document.chapters(declaration, parent, parties, complete)

    def write_number(self, number: ApprovalNumber, edition: Edition, level: str) -> tuple[str, str]:
        """4.2 and 9.3."""
        full = f"E{number.country}*96R{edition.series}/{edition.supplement}*{number.sequence:04}*{number.extension:02}"
        return f"{edition.series}{number.sequence:04}", full

    def read_number(self, text: str) -> ApprovalNumber:
        found = _NUMBER.fullmatch(plain_number(text))
        bands = set(filter(None, found.group("band_first", "band", "band_last"))) if found else set()
        if not found or len(bands) > 1:
            return ApprovalNumber()
        short = f"{found['series']}{int(found['sequence']):04}"
        return ApprovalNumber.of(found.groupdict(), short=short, series=found["series"], level="".join(bands))

    def marked_spellings(self, country_number: int, short: str, level: str) -> list[str]:
        circle, beside = f"E{country_number}", f"96R{short}{level}"
        return [beside, circle + beside, circle + short]

    def mark(
        self, country_number: int, short: str, level: str, size_mm: float | None, others: Sequence[str]
    ) -> Drawing:
        """Model A (4.4); Model B with the same country's approvals under other regulations (4.5)."""
        lines = [MarkLine(_REGULATION, short, level), *_other_lines(others)]
        return approval_mark(country_number, lines, MIN_DIAMETER_MM if size_mm is None else size_mm)


def _has_supplement_1(edition: Edition) -> bool:
    return (edition.series, edition.supplement) != ("00", "00")


def _other_lines(others: Sequence[str]) -> list[MarkLine]:
    lines: dict[str, MarkLine] = {}
    problems = []
    for text in others[:MOST_OTHER_REGULATIONS]:
        if not (text.isprintable() and text.isascii() and (found := _OTHER.fullmatch(text.strip()))):
            problems.append(_("“%s” is not a regulation, number and symbol such as 24 R - 031628 1.30.") % text[:60])
        elif (regulation := found[1].upper()) in (_REGULATION, *lines):
            problems.append(_("Regulation No. %s is in the mark already.") % regulation)
        else:
            lines[regulation] = MarkLine(regulation, found[2], found[3] or "", regulation == _SYMBOL_IN_A_RECTANGLE)
    if len(others) > MOST_OTHER_REGULATIONS:
        problems.append(_("A mark takes at most %s other regulations.") % MOST_OTHER_REGULATIONS)
    if problems:
        raise BadInput(*(Refusal("invalid", problem, "4.5", "others") for problem in problems))
    return list(lines.values())
