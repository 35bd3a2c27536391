"""Finding approvals at a cost that does not grow with the register."""

import operator
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from functools import cache, reduce
from typing import Any, NamedTuple
from uuid import UUID

from django.db.models import Q, QuerySet, TextField, Value
from django.db.models.functions import StrIndex
from django.db.models.lookups import GreaterThan

from accounts.lists.table import count_of
from accounts.models import Membership
from approvals.laws import LAWS, level_spelt
from approvals.models import Approval
from approvals.register.indexing import REGISTER_TOTAL, Field, reading_term, term_for
from approvals.register.models import SearchKey
from ledger.queries import compiled
from ledger.terms import key_range, words_of
from ledger.totals import total_of

# With fewer keys than this a text is rare, and its approvals are fetched by id.
RARE = 150
BATCH = 1000
# So many keys of a common text usually show that it has more approvals than a page counts.
SAMPLE = 2000
PUBLIC_FIELDS = (Field.NUMBER, Field.HOLDER, Field.FAMILY)


@dataclass(frozen=True)
class Criteria:
    q: str = ""
    number: str = ""
    holder: str = ""
    family: str = ""
    engine_code: str = ""
    band: str = ""
    state: str = ""
    law: str = ""
    granted_from: date | None = None
    granted_to: date | None = None
    own: bool = False


class Position(NamedTuple):
    """Where a page ended."""

    granted_on: date
    created_at: datetime

    def __str__(self) -> str:
        return f"{self.granted_on}_{self.created_at.isoformat()}"

    @classmethod
    def read(cls, text: str) -> "Position":
        day, _, moment = text.partition("_")
        position = cls(date.fromisoformat(day), datetime.fromisoformat(moment))
        if position.created_at.utcoffset() is None or position.created_at.utcoffset():
            raise ValueError("A position is in UTC.")
        return position


class Page(NamedTuple):
    approvals: list[Approval]
    next: Position | None

    @property
    def cursor(self) -> str:
        return str(self.next or "")


@dataclass(frozen=True)
class Found:
    # What every condition leaves, except one common text.
    candidates: QuerySet[Approval]
    # The beginnings of that text's terms. A page tests each row for them, and a count goes by their keys.
    common: Sequence[str] = ()

    @property
    def rows(self) -> QuerySet[Approval]:
        rows = self.candidates.filter(_has_term(self.common)) if self.common else self.candidates
        return rows.defer("search_terms").order_by("-granted_on", "-created_at")

    def beyond(self, after: Position | None) -> "Found":
        return Found(_beyond(self.candidates, after), self.common)

    def count(self, most: int | None) -> int:
        """As `count_of`."""
        if not (ends := _ends(self.common)):
            return count_of(self.candidates.order_by("-granted_on"), most)
        if most is not None and self._count_sample(ends, most) > most:
            return most + 1
        return count_of(self.candidates.filter(pk__in=_keys(*ends)), most)

    def _count_sample(self, ends: list[bytes], most: int) -> int:
        if self.candidates.query.has_filters():
            return count_of(self.candidates.filter(pk__in=_keys(*ends)[:SAMPLE]), most)
        return len(set(_first_keys(SAMPLE)(*ends)))


def search(member: Membership, criteria: Criteria) -> QuerySet[Approval]:
    return find(member, criteria).rows


def find(member: Membership, criteria: Criteria) -> Found:
    rows = Approval.objects.of(member) if criteria.own else Approval.objects.visible_to(member)
    return _narrowed(rows, criteria, (*PUBLIC_FIELDS, Field.ENGINE))


def size_of_register(member: Membership) -> int:
    visible = Approval.objects.visible_to(member)
    return visible.count() if visible.query.has_filters() else total_of(REGISTER_TOTAL)


def find_in_public(text: str, law: str = "") -> Found:
    """Engine codes find nothing, unless their law makes them public."""
    return _narrowed(Approval.objects.all(), Criteria(q=text, law=law), PUBLIC_FIELDS)


def _beyond(rows: QuerySet[Approval], after: Position | None) -> QuerySet[Approval]:
    if after is None:
        return rows
    earlier = Q(granted_on__lt=after.granted_on) | Q(created_at__lt=after.created_at)
    return rows.filter(earlier, granted_on__lte=after.granted_on)


def page_of(rows: QuerySet[Approval], size: int, after: Position | None = None) -> Page:
    found = list(_beyond(rows, after)[: size + 1])
    last = found[size - 1] if len(found) > size else None
    return Page(found[:size], Position(last.granted_on, last.created_at) if last else None)


def in_batches(rows: QuerySet[Approval]) -> Iterator[list[Approval]]:
    """Each batch is a query of its own, so a slow reader holds no cursor or snapshot open."""
    after = None
    while True:
        approvals, after = page_of(rows, BATCH, after)
        yield approvals
        if after is None:
            return


def _narrowed(rows: QuerySet[Approval], criteria: Criteria, open_fields: Sequence[Field]) -> Found:
    exact = {
        # A known level is matched exactly, which its index serves.
        "band" if (level := level_spelt(criteria.band)) else "band__iexact": level or criteria.band,
        "state": criteria.state,
        "law": criteria.law,
        "granted_on__gte": criteria.granted_from,
        "granted_on__lte": criteria.granted_to,
    }
    rows = rows.filter(**{name: value for name, value in exact.items() if value})
    common: list[list[str]] = []
    for text, fields in (
        (criteria.q, open_fields),
        (criteria.number, [Field.NUMBER]),
        (criteria.holder, [Field.HOLDER]),
        (criteria.family, [Field.FAMILY]),
        (criteria.engine_code, [Field.ENGINE]),
    ):
        if not words_of(text):
            rows = rows.none() if text else rows
            continue
        beginnings = _beginnings(text, fields)
        if len(ids := _first_keys(RARE + 1)(*_ends(beginnings))) < RARE:
            rows = rows.filter(pk__in=ids)
        else:
            common.append(beginnings)
    return Found(rows.filter(*map(_has_term, common[1:])), common[0]) if common else Found(rows)


def _beginnings(text: str, fields: Sequence[Field]) -> list[str]:
    """A number is also looked for as each law reads it, so that any spelling finds any other."""
    readings = [(key, law.read_number(text)) for key, law in LAWS.items()] if Field.NUMBER in fields else []
    as_read = [reading_term(key, read.short, read.country) for key, read in readings if read.short]
    return [*(term_for(field, text) for field in fields), *as_read]


def _ends(beginnings: Sequence[str]) -> list[bytes]:
    return [end for each in beginnings for end in key_range(each)]


@cache
def _first_keys(most: int) -> Callable[..., list[UUID]]:
    return compiled(lambda *ends: _keys(*ends)[:most])


def _keys(*ends: bytes) -> QuerySet[Any]:
    """The approval of each term between a pair of these."""
    ranges = [Q(key__gte=start, key__lt=stop) for start, stop in zip(ends[::2], ends[1::2], strict=True)]
    first, *others = (SearchKey.objects.filter(each).values_list("approval_id", flat=True) for each in ranges)
    return first.union(*others, all=True) if others else first


def _has_term(beginnings: Sequence[str]) -> GreaterThan[Any]:
    """For a common text, walking the register from the newest fills a page sooner than sorting every match would.

    The test is a function that the planner cannot estimate, which keeps it on that walk.
    """
    places = (StrIndex("search_terms", Value(each, TextField())) for each in beginnings)
    return GreaterThan(reduce(operator.add, places), 0)
