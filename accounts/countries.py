"""The numbers in the approval mark (R96, 4.4.1, footnote) and the letters of the Directive (Annex I, 5.1.3)."""

from typing import NamedTuple

from django.utils.translation import gettext as _

from accounts.models import AddedCountry, User
from accounts.permissions import require_administrator
from ledger.audit import act, record
from ledger.refusals import BadInput, Refusal


class Country(NamedTuple):
    number: int
    name: str
    letters: str = ""

    def __str__(self) -> str:
        return f"E{self.number} {self.name}"


# Unconfirmed by the texts at hand: the numbers 10 (as Serbia), 24 and from 30 on, and the letters E, F and GR.
_NAMES = {
    1: "Germany", 2: "France", 3: "Italy", 4: "Netherlands", 5: "Sweden", 6: "Belgium", 7: "Hungary",
    8: "Czech Republic", 9: "Spain", 10: "Serbia", 11: "United Kingdom", 12: "Austria", 13: "Luxembourg",
    14: "Switzerland", 16: "Norway", 17: "Finland", 18: "Denmark", 19: "Romania", 20: "Poland", 21: "Portugal",
    22: "Russian Federation", 23: "Greece", 24: "Ireland", 25: "Croatia", 26: "Slovenia", 27: "Slovakia",
    28: "Belarus", 29: "Estonia", 30: "Moldova", 31: "Bosnia and Herzegovina", 32: "Latvia", 34: "Bulgaria",
    35: "Kazakhstan", 36: "Lithuania", 37: "Türkiye", 39: "Azerbaijan", 40: "North Macedonia", 42: "European Union",
    43: "Japan", 45: "Australia", 46: "Ukraine", 47: "South Africa", 48: "New Zealand", 49: "Cyprus", 50: "Malta",
    51: "Republic of Korea", 52: "Malaysia", 53: "Thailand", 56: "Montenegro", 57: "San Marino", 58: "Tunisia",
    60: "Georgia", 62: "Egypt",
}  # fmt: skip
_LETTERS = {1: "D", 2: "F", 3: "I", 4: "NL", 6: "B", 9: "E", 11: "UK", 13: "L", 18: "DK", 21: "P", 23: "GR", 24: "IRL"}
_LISTED = {number: Country(number, name, _LETTERS.get(number, "")) for number, name in _NAMES.items()}


def all_countries() -> list[Country]:
    added = AddedCountry.objects.exclude(number__in=_LISTED).values_list("number", "name", "letters")
    return sorted([*_LISTED.values(), *map(Country._make, added)])


def country_of(number: int | None) -> Country | None:
    if number is None:
        return None
    return _LISTED.get(number) or next((each for each in all_countries() if each.number == number), None)


def add_country(administrator: User, number: int, name: str, letters: str = "") -> None:
    require_administrator(administrator)
    with act():
        problems = []
        for other in all_countries():
            if other.number == number or (letters and other.letters == letters):
                field = "number" if other.number == number else "letters"
                problems.append(Refusal("taken", _("This already stands for %s.") % other.name, attr=field))
        if problems:
            raise BadInput(*problems)
        country = AddedCountry.objects.create(number=number, name=name, letters=letters)
        record(administrator, "add", country, {"letters": letters})
