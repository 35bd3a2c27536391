"""Finding tests by their number, title, engine code or serial number."""

import re
from collections.abc import Callable, Sequence
from functools import cache

from django.db.models import Exists, OuterRef, Q, QuerySet

from ledger.queries import compiled
from ledger.terms import key_range, term_of
from testing.models import SearchTerm, TestRun
from testing.terms import terms_of

# A word with fewer terms than this is rare, and the index leads straight to its tests.
RARE = 500
MOST_WORDS = 8
_NUMBER = re.compile(r"(TR?)?[- ]*(?:([0-9]{6})[- ])?([0-9]{1,12})")


def index(test: TestRun) -> None:
    """Again whenever its particulars change."""
    terms = terms_of(f"{test.title} {test.particulars.get('report_number', '')}", test.engine_code, test.serial_number)
    terms.add(_count_key(test.number.rpartition("-")[2]))
    SearchTerm.objects.filter(test=test).delete()
    SearchTerm.objects.bulk_create(SearchTerm(test=test, key=term) for term in terms)


def best_matches(tests: QuerySet[TestRun], text: str, most: int) -> list[TestRun]:
    """The tests of that number, then the newest in which each word begins a term."""
    numbered = list(tests.filter(_numbered(text)).order_by("-created_at")[:most]) if _as_number(text) else []
    words = [word for word in text.split() if term_of(word)][:MOST_WORDS]
    if not words:
        return numbered
    # Where every word is common, walking back from the newest test fills the list sooner than sorting all matches.
    if rare := next((word for word in words if not _term_at(RARE)(*key_range(term_of(word)))), None):
        words.remove(rare)
        tests = tests.filter(pk__in=_terms_like(rare).values("test")[:RARE])
    found = tests.filter(*map(_has_term_like, words)).order_by("-created_at")[:most]
    return list(dict.fromkeys([*numbered, *found]))[:most]


def matching(tests: QuerySet[TestRun], text: str) -> QuerySet[TestRun]:
    """All that `best_matches` finds, and the tests that hold the words anywhere. This reads every test."""
    columns = ("title", "engine_code", "serial_number")
    words = (
        Q(
            *((f"{column}__icontains", word) for column in columns),
            _has_term_like(word),
            _numbered(word),
            _connector=Q.OR,
        )
        for word in text.split()
    )
    return tests.filter(Q(*words) | _numbered(text)) if text.strip() else tests


def _as_number(text: str) -> re.Match[str] | None:
    return _NUMBER.fullmatch(text.strip().upper())


def _numbered(text: str) -> Q:
    """A whole number such as `T-482119-0007`, or its count alone. `T-000012` is from when all shared one series."""
    found = _as_number(text)
    if found is None:
        return Q(pk__in=[])
    prefix, series, count = found.groups()
    if series:
        return Q(number=f"{prefix or 'T'}-{series}-{int(count):04}")
    counted = SearchTerm.objects.filter(key=_count_key(count)).values("test")
    return Q(number=f"T-{int(count):06}") | Q(pk__in=counted)


def _count_key(digits: str) -> bytes:
    """No word's term begins with #, so only the whole count finds it."""
    return b"#%d" % int(digits)


@cache
def _term_at(place: int) -> Callable[[bytes, bytes], Sequence[object]]:
    keys = SearchTerm.objects.values_list("key", flat=True)
    return compiled(lambda start, stop: keys.filter(key__gte=start, key__lt=stop)[place - 1 : place])


def _terms_like(word: str) -> QuerySet[SearchTerm]:
    start, stop = key_range(term_of(word))
    return SearchTerm.objects.filter(key__gte=start, key__lt=stop) if start else SearchTerm.objects.none()


def _has_term_like(word: str) -> Exists:
    return Exists(_terms_like(word).filter(test=OuterRef("pk")))
