"""The search terms of an approval, and keeping them up to date. Spacing and punctuation never matter in them."""

from collections.abc import Collection, Iterable
from enum import StrEnum
from typing import Any

from django.db import connection

from approvals.models import Approval
from approvals.register.models import SearchKey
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


def index_approval(instance: Approval, **_: Any) -> None:
    row = Approval.objects.filter(pk=instance.pk)
    old = set(row.values_list("search_terms", flat=True).get().split())
    # Engines in the field still bear the numbers of earlier extensions.
    new = terms_of(instance) | {term for term in old if term.startswith(Field.NUMBER)}
    if new != old:
        row.update(search_terms=_joined(new))
        SearchKey.objects.filter(approval=instance).delete()
        SearchKey.objects.bulk_create(SearchKey(approval=instance, key=term.encode()) for term in new)


def create_indexed(approvals: Collection[Approval]) -> None:
    """Store many new approvals at once, which sends no signal."""
    for approval in approvals:
        approval.search_terms = _joined(terms_of(approval))
    Approval.objects.bulk_create(approvals, batch_size=500)
    ids = [Approval._meta.pk.get_db_prep_value(each.pk, connection) for each in approvals]
    keys = [(term.encode(), pk) for pk, each in zip(ids, approvals, strict=True) for term in each.search_terms.split()]
    # Some twenty keys to an approval: as model instances they would take most of the time that the import holds locks.
    with connection.cursor() as cursor:
        cursor.executemany(f'INSERT INTO {SearchKey._meta.db_table} ("key", approval_id) VALUES (%s, %s)', keys)


def _joined(terms: Iterable[str]) -> str:
    return " ".join(sorted(terms))
