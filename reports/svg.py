"""Writing SVG. Every attribute and text passes through here, so users' text stays text."""

import re
from collections.abc import Iterable

from django.utils.html import escape
from django.utils.safestring import SafeString

NAMESPACE = "http://www.w3.org/2000/svg"
FONT_FAMILY = "Inter, DejaVu Sans, Verdana, sans-serif"

_FORBIDDEN_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

Attribute = str | float | None


def number(value: float, decimals: int = 3) -> str:
    """A coordinate without trailing zeros.

    >>> number(12.5), number(-0.00001), number(100)
    ('12.5', '0', '100')
    """
    text = f"{value:.{decimals}f}".rstrip("0").rstrip(".")
    return "0" if text == "-0" else text


def element(name: str, *children: str, **attributes: Attribute) -> SafeString:
    """One element. ``stroke_width`` is written ``stroke-width``, ``class_`` ``class``.

    Children that are not elements themselves are escaped.
    """
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{_attribute(value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    return SafeString(f"<{name}{written}>{join(children)}</{name}>")


def join(children: Iterable[str]) -> SafeString:
    return SafeString("".join(child if isinstance(child, SafeString) else _text(child) for child in children))


def label(x: float, y: float, words: str, size: float = 12, **attributes: Attribute) -> SafeString:
    """Text at a baseline position. WeasyPrint needs the font named on the element itself."""
    attributes.setdefault("fill", "#1b1f24")
    return element("text", words, x=x, y=y, font_size=size, font_family=FONT_FAMILY, **attributes)


def _attribute(value: str | float) -> str:
    return number(value) if isinstance(value, int | float) else _text(value)


def _text(value: str) -> str:
    return escape(_FORBIDDEN_IN_XML.sub("\ufffd", str(value)))
