"""Keeping the search terms in step with the approvals."""

from collections.abc import Collection, Iterable
from typing import Any

from django.db import connection

from approvals.models import Approval
from approvals.register.models import SearchKey
from approvals.register.terms import Field, terms_of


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
