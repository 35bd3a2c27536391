"""The numbers in the approval mark (R96, 4.4.1, footnote) and the letters of the Directive (Annex I, 5.1.3)."""

from typing import NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop


class Country(NamedTuple):
    number: int
    name: str
    letters: str = ""

    def __str__(self) -> str:
        return f"E{self.number} {self.name}"


# 10 (as Serbia), 24 and those from 31 on are as the German transport ministry lists the parties to the 1958 Agreement.
# Unconfirmed: the number 30, and the letters E, F and GR.
_NAMES = {
    1: gettext_noop("Germany"), 2: gettext_noop("France"), 3: gettext_noop("Italy"), 4: gettext_noop("Netherlands"),
    5: gettext_noop("Sweden"), 6: gettext_noop("Belgium"), 7: gettext_noop("Hungary"),
    8: gettext_noop("Czech Republic"), 9: gettext_noop("Spain"), 10: gettext_noop("Serbia"),
    11: gettext_noop("United Kingdom"), 12: gettext_noop("Austria"), 13: gettext_noop("Luxembourg"),
    14: gettext_noop("Switzerland"), 16: gettext_noop("Norway"), 17: gettext_noop("Finland"),
    18: gettext_noop("Denmark"), 19: gettext_noop("Romania"), 20: gettext_noop("Poland"), 21: gettext_noop("Portugal"),
    22: gettext_noop("Russian Federation"), 23: gettext_noop("Greece"), 24: gettext_noop("Ireland"),
    25: gettext_noop("Croatia"), 26: gettext_noop("Slovenia"), 27: gettext_noop("Slovakia"),
    28: gettext_noop("Belarus"), 29: gettext_noop("Estonia"), 30: gettext_noop("Moldova"),
    31: gettext_noop("Bosnia and Herzegovina"), 32: gettext_noop("Latvia"), 34: gettext_noop("Bulgaria"),
    35: gettext_noop("Kazakhstan"), 36: gettext_noop("Lithuania"), 37: gettext_noop("Türkiye"),
    39: gettext_noop("Azerbaijan"), 40: gettext_noop("North Macedonia"), 42: gettext_noop("European Union"),
    43: gettext_noop("Japan"), 45: gettext_noop("Australia"), 46: gettext_noop("Ukraine"),
    47: gettext_noop("South Africa"), 48: gettext_noop("New Zealand"), 49: gettext_noop("Cyprus"),
    50: gettext_noop("Malta"), 51: gettext_noop("Republic of Korea"), 52: gettext_noop("Malaysia"),
    53: gettext_noop("Thailand"), 56: gettext_noop("Montenegro"), 57: gettext_noop("San Marino"),
    58: gettext_noop("Tunisia"), 60: gettext_noop("Georgia"), 62: gettext_noop("Egypt"),
}  # fmt: skip
_LETTERS = {1: "D", 2: "F", 3: "I", 4: "NL", 6: "B", 9: "E", 11: "UK", 13: "L", 18: "DK", 21: "P", 23: "GR", 24: "IRL"}


def _listed(number: int) -> Country:
    return Country(number, _(_NAMES[number]), _LETTERS.get(number, ""))


def all_countries() -> list[Country]:
    # The laws use this module, and `typemark family` uses them with no database.
    from accounts.models import AddedCountry

    added = AddedCountry.objects.exclude(number__in=_NAMES).values_list("number", "name", "letters")
    return sorted([*map(_listed, _NAMES), *map(Country._make, added)])


def country_of(number: int | None) -> Country | None:
    if number is None:
        return None
    if number in _NAMES:
        return _listed(number)
    return next((each for each in all_countries() if each.number == number), None)


def country_letters(country_number: int | None) -> str:
    """What precedes a number under the Directive; empty for a country outside it."""
    country = country_of(country_number) if country_number else None
    return country.letters if country else ""


def country_with_letters(letters: str) -> int | None:
    listed = next((number for number, each in _LETTERS.items() if each == letters), None)
    return listed or next((each.number for each in all_countries() if each.letters == letters), None)
