"""Finding tests by their number, title, engine code or serial number."""

from django.db.models import Exists, OuterRef, Q, QuerySet

from ledger.terms import term_of
from testing.models import SearchTerm, TestRun
from testing.terms import terms_of

# A word with fewer terms than this is rare, and the index leads straight to its tests.
RARE = 500
MOST_WORDS = 8


def index(test: TestRun) -> None:
    """Again whenever its particulars change."""
    terms = terms_of(f"{test.title} {test.particulars.get('report_number', '')}", test.engine_code, test.serial_number)
    SearchTerm.objects.filter(test=test).delete()
    SearchTerm.objects.bulk_create(SearchTerm(test=test, key=term) for term in terms)


def best_matches(tests: QuerySet[TestRun], text: str, most: int) -> list[TestRun]:
    """The test of that number, then the newest in which each word begins a term."""
    number = _number_in(text)
    numbered = list(tests.filter(number=number)) if number else []
    words = [word for word in text.split() if term_of(word)][:MOST_WORDS]
    if not words:
        return numbered
    # Where every word is common, walking back from the newest test fills the list sooner than sorting all matches.
    rare = next((terms for terms in map(_terms_like, words) if terms[:RARE].count() < RARE), None)
    if rare is not None:
        tests = tests.filter(pk__in=rare.values("test")[:RARE])
    found = tests.filter(*map(_has_term_like, words)).order_by("-created_at")[:most]
    return list(dict.fromkeys([*numbered, *found]))[:most]


def matching(tests: QuerySet[TestRun], text: str) -> QuerySet[TestRun]:
    """All that `best_matches` finds, and the tests that hold the words anywhere. This reads every test."""
    columns = ("number", "title", "engine_code", "serial_number")
    words = (
        Q(*((f"{column}__icontains", word) for column in columns), _has_term_like(word), _connector=Q.OR)
        for word in text.split()
    )
    return tests.filter(Q(*words) | Q(number=_number_in(text))) if text.strip() else tests


def _number_in(text: str) -> str:
    """
    >>> _number_in("t-12"), _number_in("012"), _number_in("T12 loader")
    ('T-000012', 'T-000012', '')
    """
    digits = text.strip().upper().removeprefix("T").strip("- ")
    return f"T-{digits.lstrip('0'):0>6}" if digits.isdecimal() else ""


def _terms_like(word: str) -> QuerySet[SearchTerm]:
    start = term_of(word).encode()
    return SearchTerm.objects.filter(key__gte=start, key__lt=start + b"\xff") if start else SearchTerm.objects.none()


def _has_term_like(word: str) -> Exists:
    return Exists(_terms_like(word).filter(test=OuterRef("pk")))
