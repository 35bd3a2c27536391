"""Which encoding a text file is in."""

import codecs
import re
import unicodedata
from collections.abc import Collection

from emissions.language import gettext as _
from emissions.problems import refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# In the order in which they win a tie.
CODE_PAGES = (
    *("cp1252", "cp1250", "cp1251", "cp850", "cp437", "mac_roman", "cp852", "iso8859_2", "iso8859_15"),
    *("cp1253", "cp1254", "cp1257", "cp866", "koi8_r", "cp932", "gb18030", "cp949", "cp950", "euc_jp"),
)
_UNIT_SIGNS = ("°c", "°f", "μg")
_SAMPLE_BYTES = 65_536


def decode(content: bytes, headings: Collection[str] = (), encoding: str | None = None) -> tuple[str, str]:
    """The text and its encoding. The one under which the expected headings appear comes before any guess."""
    encoding = encoding or _unicode_form(content)
    if encoding is None:
        try:
            return content.decode(), "utf-8"
        except UnicodeError:
            encoding = _code_page(content, headings)
    try:
        return content.decode(encoding), encoding
    except UnicodeError as error:
        byte = error.start if isinstance(error, UnicodeDecodeError) else 0
        raise refusal(
            "",
            _("The file is damaged or cut off at byte {byte}: it is not {encoding} text there.").format(
                byte=byte, encoding=encoding
            ),
        ) from None


def _unicode_form(content: bytes) -> str | None:
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    even, odd = content[:2000:2], content[1:2000:2]
    if marked is None and odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    if marked is None and even.count(0) > len(even) / 2 > odd.count(0):
        return "utf-16-be"
    return marked


def _folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold()


def _code_page(content: bytes, headings: Collection[str]) -> str:
    sample = content[:_SAMPLE_BYTES]
    expected = [_folded(heading) for heading in headings if not heading.isascii()]
    scores = {}
    for name in CODE_PAGES:
        text = _folded(sample.decode(name, "replace"))
        scores[name] = (sum(heading in text for heading in expected), sum(sign in text for sign in _UNIT_SIGNS))
    top = max(scores.values())
    best = [name for name, score in scores.items() if score == top]
    # Western text has its accents one or two at a time, and statistics misjudge so few.
    if not top[0] and re.search(rb"[\x80-\xff]{4}", sample):
        from charset_normalizer import from_bytes

        guess = from_bytes(sample.rpartition(b"\n")[0] or sample, cp_isolation=best).best()
        best = [guess.encoding, *best] if guess else best
    return next((name for name in best if _decodes(content, name)), "latin-1")


def _decodes(content: bytes, encoding: str) -> bool:
    try:
        content.decode(encoding)
    except UnicodeError:
        return False
    return True
