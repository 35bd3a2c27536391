"""The ways in which a column sorts. Each gives every row one fixed place, so that pages neither skip nor repeat."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any
from uuid import UUID

from django.db.models import Exists, F, OuterRef, QuerySet, Subquery
from django.db.models.functions import Lower

from accounts.models import Assignment, Membership

# Takes the rows and whether they are to descend, and gives something that can be sliced.
Sort = Callable[[Any, bool], Any]


def by(*terms: Any, backwards: bool = False) -> Sort:
    """By fields or expressions, then by age. All turn round together, so that one index serves both directions."""

    def sort(rows: QuerySet[Any], descending: bool) -> QuerySet[Any]:
        ordered = [F(term) if isinstance(term, str) else term for term in (*terms, "created_at", "pk")]
        return rows.order_by(*(term.asc() if descending == backwards else term.desc() for term in ordered))

    return sort


by_age = by(backwards=True)


def by_key(key: Callable[[Any], Any]) -> Sort:
    """For rows in a list. Equal ones keep their order, and those whose key is None come last either way."""

    def sort(rows: list[Any], descending: bool) -> list[Any]:
        known = sorted((row for row in rows if key(row) is not None), key=key, reverse=descending)
        return known + [row for row in rows if key(row) is None]

    return sort


def by_owner(member: Membership) -> Sort:
    """By the owner in the member's own organisation, and then the rows without one.

    One query for both would look up an owner for every row of the table.
    """

    def sort(rows: QuerySet[Any], descending: bool) -> _Chained:
        subjects, by_name, has_owner = _owners(member.organisation_id)
        first = by_name(rows.filter(pk__in=subjects), descending)
        return _Chained(first, lambda: by_age(rows.filter(~has_owner), False))

    return sort


@lru_cache
def _owners(organisation: UUID) -> tuple[QuerySet[Any], Sort, Exists]:
    """Parts of queries, which are never run themselves."""
    owned = Assignment.objects.filter(organisation=organisation, owner__isnull=False)
    ours = owned.filter(subject_id=OuterRef("pk"))
    return owned.values("subject_id"), by(Lower(Subquery(ours.values("owner__user__name")))), Exists(ours)


@dataclass(frozen=True)
class _Chained:
    first: QuerySet[Any]
    rest: Callable[[], QuerySet[Any]]

    def __getitem__(self, part: slice) -> list[Any]:
        found = list(self.first[part])
        if (lacking := part.stop - part.start - len(found)) == 0:
            return found
        start = 0 if found or not part.start else part.start - self.first.count()
        return found + list(self.rest()[start : start + lacking])
