"""The terms by which an approval is found: letters and digits alone, so that spacing and punctuation never matter."""

import re
import unicodedata
from enum import StrEnum

from accounts.countries import country_of
from approvals.laws import Law
from approvals.models import Approval
from approvals.register.numbers import short_form

TERM_LENGTH = 48
MOST_WORDS = 12

_WORD = re.compile(r"\d+|[^\W\d_]+")


class Field(StrEnum):
    NUMBER = "n:"
    HOLDER = "h:"
    FAMILY = "f:"
    ENGINE = "e:"


def words_of(text: str) -> list[str]:
    """
    >>> words_of("Müller-Diesel EX44_T")
    ['muller', 'diesel', 'ex', '44', 't']
    """
    if text.isascii():
        return _WORD.findall(text.lower())
    letters = unicodedata.normalize("NFKD", text).casefold()
    return _WORD.findall("".join(letter for letter in letters if not unicodedata.combining(letter)))


def term_for(field: Field, text: str) -> str:
    return field + "".join(words_of(text))[:TERM_LENGTH]


def terms_of(approval: Approval) -> set[str]:
    texts = [
        (Field.HOLDER, approval.holder_name),
        (Field.FAMILY, approval.family_name),
        *((Field.ENGINE, code) for code in approval.engine_code_list),
    ]
    from_each_word = {field + tail for field, text in texts for tail in _tails(text)}
    return from_each_word | {term_for(Field.NUMBER, number) for number in _spellings(approval)}


def _tails(text: str) -> list[str]:
    """
    >>> _tails("Example Engine Works")
    ['exampleengineworks', 'engineworks', 'works']
    """
    words = words_of(text)
    return ["".join(words[start:])[:TERM_LENGTH] for start in range(min(len(words), MOST_WORDS))]


def _spellings(approval: Approval) -> list[str]:
    """As the form prints the number, and as it is read off an engine."""
    full = approval.full_number
    number = short_form(approval.number, approval.law) or approval.number
    spellings = [approval.number, number, full, full.partition("*")[2] or full]
    if approval.sequence is not None:
        spellings.append(f"{approval.sequence:04}")
    if approval.law == Law.DIRECTIVE:
        country = country_of(approval.country_number)
        return [*spellings, f"{country.letters if country else ''}{number}"]
    circle, beside = f"E{approval.country_number}", f"96R{number}{approval.band}"
    return [*spellings, beside, circle + beside, circle + number]
