"""The terms by which an approval is found: letters and digits alone, so that spacing and punctuation never matter."""

from enum import StrEnum

from approvals.models import Approval
from ledger.terms import tails_of, term_of


class Field(StrEnum):
    NUMBER = "n:"
    HOLDER = "h:"
    FAMILY = "f:"
    ENGINE = "e:"


def term_for(field: Field, text: str) -> str:
    return field + term_of(text)


def terms_of(approval: Approval) -> set[str]:
    texts = [
        (Field.HOLDER, approval.holder_name),
        (Field.FAMILY, approval.family_name),
        *((Field.ENGINE, code) for code in approval.engine_code_list),
    ]
    from_each_word = {field + tail for field, text in texts for tail in tails_of(text)}
    return from_each_word | {term_for(Field.NUMBER, number) for number in _spellings(approval)}


def _spellings(approval: Approval) -> list[str]:
    """As the form prints the number, and as it is read off an engine."""
    full, law = approval.full_number, approval.governing_law
    number = law.read_number(approval.number).short or approval.number
    spellings = [approval.number, number, full, full.partition("*")[2] or full]
    if approval.sequence is not None:
        spellings.append(f"{approval.sequence:04}")
    return [*spellings, *law.marked_spellings(approval.country_number, number, approval.band)]
