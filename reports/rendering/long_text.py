"""WeasyPrint measures all the rest of an unbroken word again for every line, and sets each line at a cost."""

import re
from typing import Any

# Longer than a hash or a check address.
_LONG_WORD = re.compile(r"[^ \t\n]{81,}")
_PIECE = re.compile(".{12}")
# Pango breaks at these whatever the style says, and WeasyPrint then hardly advances.
_OTHER_LINE_END = re.compile("\r\n?|[\u2028\u2029]")
_MOST_LINES = 40
_NOT_TEXT = ("head", "{http://www.w3.org/2000/svg}svg")


def ease(element: Any, has_few_lines: bool = False) -> None:
    """Let an overlong word break anywhere, and run the lines of a `.few-lines` element together if they are many."""
    has_few_lines = has_few_lines or "few-lines" in element.get("class", "").split()
    element.text = _eased(element.text, has_few_lines)
    for child in element:
        if child.tag not in _NOT_TEXT:
            ease(child, has_few_lines)
        child.tail = _eased(child.tail, has_few_lines)


def _eased(text: str | None, has_few_lines: bool) -> str | None:
    if not text:
        return text
    text = _OTHER_LINE_END.sub("\n", text)
    if has_few_lines and text.count("\n") > _MOST_LINES:
        text = " / ".join(line for line in text.split("\n") if line.strip())
    return _LONG_WORD.sub(lambda word: _PIECE.sub("\\g<0>\N{ZERO WIDTH SPACE}", word[0]), text)
