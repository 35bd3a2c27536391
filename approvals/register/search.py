"""Finding approvals at a cost that does not grow with the register."""

import operator
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from functools import reduce
from typing import Any, NamedTuple

from django.db.models import Q, QuerySet, TextField, Value
from django.db.models.functions import StrIndex
from django.db.models.lookups import GreaterThan

from accounts.models import Membership
from approvals.laws import LAWS, level_spelt
from approvals.models import Approval
from approvals.register.indexing import Field, reading_term, term_for
from approvals.register.models import SearchKey
from ledger.terms import words_of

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


class Found(NamedTuple):
    rows: QuerySet[Approval]
    # To count them by, as a `WorkingTable` does: perhaps a sample of them, and then all.
    counted: list[QuerySet[Approval]]

    def beyond(self, after: Position | None) -> "Found":
        return Found(_beyond(self.rows, after), [_beyond(each, after) for each in self.counted])


def search(member: Membership, criteria: Criteria) -> QuerySet[Approval]:
    return find(member, criteria).rows


def find(member: Membership, criteria: Criteria) -> Found:
    rows = Approval.objects.of(member) if criteria.own else Approval.objects.visible_to(member)
    return _narrowed(rows, criteria, (*PUBLIC_FIELDS, Field.ENGINE))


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
        if len(ids := list(_keys(beginnings)[:RARE])) < RARE:
            rows = rows.filter(pk__in=ids)
        else:
            common.append(beginnings)
    counted = [rows.order_by("-granted_on")]
    if common:
        rows, keys = rows.filter(*map(_has_term, common[1:])), _keys(common[0])
        counted = [rows.filter(pk__in=keys[:SAMPLE]), rows.filter(pk__in=keys)]
        rows = rows.filter(_has_term(common[0]))
    return Found(rows.defer("search_terms").order_by("-granted_on", "-created_at"), counted)


def _beginnings(text: str, fields: Sequence[Field]) -> list[str]:
    """A number is also looked for as each law reads it, so that any spelling finds any other."""
    readings = [(key, law.read_number(text)) for key, law in LAWS.items()] if Field.NUMBER in fields else []
    as_read = [reading_term(key, read.short, read.country) for key, read in readings if read.short]
    return [*(term_for(field, text) for field in fields), *as_read]


def _keys(beginnings: list[str]) -> QuerySet[Any]:
    """The approval of each term that begins in one of these ways."""
    ranges = [Q(key__gte=each.encode(), key__lt=each.encode() + b"\xff") for each in beginnings]
    first, *others = (SearchKey.objects.filter(each).values_list("approval_id", flat=True) for each in ranges)
    return first.union(*others, all=True) if others else first


def _has_term(beginnings: list[str]) -> GreaterThan[Any]:
    """For a common text, walking the register from the newest fills a page sooner than sorting every match would.

    The test is a function that the planner cannot estimate, which keeps it on that walk.
    """
    places = (StrIndex("search_terms", Value(each, TextField())) for each in beginnings)
    return GreaterThan(reduce(operator.add, places), 0)
