"""The search terms of an approval, and keeping them up to date. Spacing and punctuation never matter in them."""

from collections.abc import Collection, Iterable
from enum import StrEnum
from typing import Any

from django.db import connection

from approvals.laws import LAWS
from approvals.models import Approval
from approvals.register.models import SearchKey
from ledger.audit import add_to_total
from ledger.terms import tails_of, term_of

REGISTER_TOTAL = "approvals"


class Field(StrEnum):
    NUMBER = "n:"
    HOLDER = "h:"
    FAMILY = "f:"
    ENGINE = "e:"
    READING = "r:"


def term_for(field: Field, text: str) -> str:
    return field + term_of(text)


def reading_term(law: str, short_number: str, country_number: int | None) -> str:
    """Without a country, it is the beginning of the term of that number in every country."""
    term = f"{Field.READING}{term_of(law)}.{term_of(short_number)}."
    return term if country_number is None else f"{term}{country_number}."


def terms_of(approval: Approval) -> set[str]:
    texts = [
        (Field.HOLDER, approval.holder_name),
        (Field.HOLDER, approval.trade_name),
        (Field.FAMILY, approval.family_name),
        *((Field.ENGINE, code) for code in approval.engine_code_list),
    ]
    if approval.governing_law.publishes_results:
        # The public search, which leaves engine codes out, finds them here.
        texts += [(Field.FAMILY, code) for code in approval.engine_code_list]
    from_each_word = {field + tail for field, text in texts for tail in tails_of(text)}
    return from_each_word | number_terms(approval)


def number_terms(approval: Approval) -> set[str]:
    """The number as it is written, as the law reads it, and as it is read off an engine."""
    full, short, law = approval.full_number, approval.short_number, LAWS[approval.law]
    terms = {term_for(Field.NUMBER, each) for each in (approval.number, full, full.partition("*")[2] or full)}
    if short:
        marked = law.marked_spellings(approval.country_number, short, approval.band)
        sequence = law.read_number(short).sequence or 0
        terms |= {term_for(Field.NUMBER, each) for each in (short, f"{sequence:04}", *marked)}
        terms.add(reading_term(approval.law, short, approval.country_number))
    return terms


def index_approval(instance: Approval, created: bool = False, **_: Any) -> None:
    if created:
        add_to_total(REGISTER_TOTAL, 1)
    row = Approval.objects.filter(pk=instance.pk)
    old = set(row.values_list("search_terms", flat=True).get().split())
    # Engines in the field still bear the numbers of earlier extensions.
    new = terms_of(instance) | {term for term in old if term.startswith((Field.NUMBER, Field.READING))}
    if new != old:
        row.update(search_terms=_joined(new))
        SearchKey.objects.filter(approval=instance).delete()
        SearchKey.objects.bulk_create(SearchKey(approval=instance, key=term.encode()) for term in new)


def index_afresh(approval: Approval) -> None:
    """Without the numbers that it had before, for an entry that had a wrong one."""
    Approval.objects.filter(pk=approval.pk).update(search_terms="")
    index_approval(approval)


def give_terms(approvals: Iterable[Approval]) -> None:
    for approval in approvals:
        approval.search_terms = approval.search_terms or _joined(terms_of(approval))


def create_indexed(approvals: Collection[Approval]) -> None:
    """Store many new approvals at once, which sends no signal. `give_terms` does the slow part before any lock."""
    give_terms(approvals)
    Approval.objects.bulk_create(approvals, batch_size=500)
    add_to_total(REGISTER_TOTAL, len(approvals))
    ids = [Approval._meta.pk.get_db_prep_value(each.pk, connection) for each in approvals]
    keys = [(term.encode(), pk) for pk, each in zip(ids, approvals, strict=True) for term in each.search_terms.split()]
    # Some twenty keys to an approval: as model instances they would take most of the time that the import holds locks.
    with connection.cursor() as cursor:
        cursor.executemany(f'INSERT INTO {SearchKey._meta.db_table} ("key", approval_id) VALUES (%s, %s)', keys)


def _joined(terms: Iterable[str]) -> str:
    return " ".join(sorted(terms))
