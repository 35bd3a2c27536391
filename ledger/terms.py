"""Text as search terms: letters and digits alone, so that case, accents, spacing and punctuation never matter."""

import re
import unicodedata

TERM_LENGTH = 48

_WORD = re.compile(r"\d+|[^\W\d_]+")


def words_of(text: str) -> list[str]:
    """
    >>> words_of("Müller-Diesel EX44_T")
    ['muller', 'diesel', 'ex', '44', 't']
    """
    if text.isascii():
        return _WORD.findall(text.lower())
    letters = unicodedata.normalize("NFKD", text).casefold()
    return _WORD.findall("".join(letter for letter in letters if not unicodedata.combining(letter)))


def term_of(text: str) -> str:
    return "".join(words_of(text))[:TERM_LENGTH]


def key_range(beginning: str) -> tuple[bytes, bytes]:
    """Where the stored keys that begin so start and stop. No UTF-8 text holds the byte 255."""
    return beginning.encode(), beginning.encode() + b"\xff"


def tails_of(text: str, most: int = 12) -> list[str]:
    """A term from each word on, so that a search by beginnings finds any of them.

    >>> tails_of("Example Engine Works")
    ['exampleengineworks', 'engineworks', 'works']
    """
    words = words_of(text)
    return ["".join(words[start:])[:TERM_LENGTH] for start in range(min(len(words), most))]
