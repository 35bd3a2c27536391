"""Directive 88/77/EEC, as amended by 91/542/EEC."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from django.utils.translation import gettext_lazy as _

from accounts.countries import country_letters, country_with_letters
from approvals.information.declaration import Declaration
from approvals.information.family_items import (
    CITED_ENGINE,
    CONDUCT,
    ENGINE_DESCRIPTION,
    GENERAL,
    RATING,
    VEHICLE,
    VEHICLE_PARTS,
)
from approvals.information.law import EXTENSION_SUFFIX, ApprovalNumber, Clauses, ConformityRule, Law, plain_number
from approvals.information.layout import Chapter, by_engine
from approvals.information.parent import ParentChoice
from approvals.laws import directive_document
from emissions.editions import Edition
from ledger.refusals import Refusal
from reports.marks import Drawing, directive_marking

_EEC = r"(?:/(?:EEC|EC|EWG|EG|CEE|CE))?"
# The full number, or the short one alone or behind the country's letters (Annex I, 5.1.3).
_NUMBER = re.compile(
    rf"(?:(?:E ?(?P<country>\d\d?)[ *-]+)?88/77{_EEC}(?:[ *-]+(?P<amending>\d{{2,4}}/\d{{1,3}}){_EEC})?"
    r" ?(?P<level>[ABC][12]?)?[ *-]+|E(?P<country_alone>\d\d?)[ *-]+(?=\d{4})|(?P<letters>[A-Z]{1,3})[ -]{0,3})?"
    rf"(?P<sequence>\d{{4,7}}|\d{{1,3}}$){EXTENSION_SUFFIX}",
    re.ASCII,
)


class Directive8877(Law):
    key, regulation, label = "88/77/EEC", "88/77", _("Directive 88/77/EEC")
    # Registers also name it by the directives that amended it.
    named_by = re.compile(r"(?<!\d)(?:88 ?/ ?77|91 ?/ ?542|96/1/E|(?:19)?99/96(?!\d)|2001/27(?!\d))", re.IGNORECASE)
    clauses = Clauses(
        one_type="Annex I 3.1",
        test_needed="Annex I 3.1.3",
        signed_pass="Annex I 6.2.1",
        limits="Annex I 6.2.1",
        country="Annex I 5.1.3",
        modification="Article 3",
        retest="Article 3",
        intake_depression="Annex I 7.1.1",
        back_pressure="Annex I 7.1.2",
        absorbed_power="Annex I 7.1.3",
    )
    conformity = ConformityRule(
        "88/77/EEC Annex I, 8.3.1.1",
        "88/77/EEC Annex I, 8.3.1.2",
        item_clauses={"running_in": "88/77/EEC Annex I, 8.3.2"},
    )

    sections = (GENERAL, *ENGINE_DESCRIPTION, RATING, CONDUCT)
    vehicle_sections = (VEHICLE, CITED_ENGINE, VEHICLE_PARTS)
    numbers = directive_document.NUMBERS
    annexes = {"": "Annex II"}
    absorbed_power_speeds = ("idle", "intermediate", "rated")
    deducts_permissible_power = True

    number_example = "0124/01"

    certificate_template = "approvals/pdf/annex_viii.html"
    # Annex VIII has words for the first two outcomes only.
    outcome_words = {
        "granted": _("type-approval"),
        "extended": _("extension of type-approval"),
        "refused": _("refusal of type-approval"),
        "withdrawn": _("withdrawal of type-approval"),
        "discontinued": _("definite discontinuation of production"),
    }
    mark_size_on_page = 6
    mark_size_label = _("Height of the letters (mm)")
    plate_family_label = _("Description")

    def title_of(self, edition: Edition) -> str:
        return str(_("Directive 88/77/EEC as last amended by Directive 91/542/EEC"))

    def country_refusal(self, authority: str, country_number: int) -> Refusal | None:
        if country_letters(country_number):
            return None
        detail = _("%(authority)s is not in a Member State that the Directive names.") % {"authority": authority}
        return Refusal("not_a_member_state", detail, self.clauses.country, "authority")

    def information_document(
        self, declaration: Declaration, parent: ParentChoice, parties: Mapping[str, str], *, complete: bool = True
    ) -> Iterable[Chapter]:
        return directive_document.chapters(declaration, parent, parties, complete)

    def particulars(
        self, declaration: Declaration, parent: ParentChoice, parties: Mapping[str, str], report_numbers: Sequence[str]
    ) -> dict[str, Any]:
        particulars: dict[str, Any] = {
            "commercial_description": declaration.common.get("commercial_description", ""),
            "min_intake_depression": by_engine(declaration, "min_intake_depression_kpa"),
            "file_list": [
                str(_("Information document (Annex II)")),
                *([_("Its attachments: %d") % len(declaration.drawings)] if declaration.drawings else []),
                *(_("Test report %s") % number for number in report_numbers),
            ],
        }
        if not declaration.is_vehicle:
            return particulars
        vehicle = declaration.vehicle
        keys = ("make", "type", "type_coding", "category", "engine_maker", "engine_maker_representative")
        particulars["vehicle"] = {key: vehicle.get(key, "") for key in (*keys, "engine_approval_number")}
        if declaration.cites_engine_approval:
            particulars["family_name"] = vehicle["engine_type"]
        return particulars

    def write_number(self, number: ApprovalNumber, edition: Edition, level: str) -> tuple[str, str]:
        short = f"{number.sequence:04}"
        return short, f"e{number.country}*88/77*91/542{level}*{short}*{number.extension:02}"

    def read_number(self, text: str) -> ApprovalNumber:
        if not (found := _NUMBER.fullmatch(plain_number(text))):
            return ApprovalNumber()
        country = int(digits) if (digits := found["country"] or found["country_alone"]) else None
        if found["letters"] and not (country := country_with_letters(found["letters"])):
            return ApprovalNumber()
        parts = {"level": found["level"] or "", "amending_regulation": found["amending"] or ""}
        return ApprovalNumber.of(found.groupdict(), country=country, short=f"{int(found['sequence']):04}", **parts)

    def marked_spellings(self, country_number: int, short: str, level: str) -> list[str]:
        return [country_letters(country_number) + short]

    def mark(
        self, country_number: int, short: str, level: str, size_mm: float | None, others: Sequence[str]
    ) -> Drawing:
        """Annex I, 5.1.3."""
        return directive_marking(country_number, short, *([] if size_mm is None else [size_mm]))
