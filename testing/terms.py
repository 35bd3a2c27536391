"""The terms by which a test is found."""

from ledger.terms import tails_of, term_of

_MOST_WORDS = 40
_SHORTEST_END = 3


def terms_of(title: str, engine_code: str, serial_number: str) -> set[bytes]:
    """A serial number is also found from inside, because people quote its last digits.

    >>> sorted(terms_of("Loader", "EX-96", "A1042"))
    [b'042', b'1042', b'96', b'a1042', b'ex96', b'loader']
    """
    serial = term_of(serial_number)
    terms = [serial[start:] for start in range(len(serial) - _SHORTEST_END + 1)]
    terms += [tail for text in (title, engine_code, serial_number) for tail in tails_of(text, _MOST_WORDS)]
    return {term.encode() for term in terms}
