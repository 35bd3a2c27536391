"""WeasyPrint measures all the rest of an unbroken word again for every line, and sets each line at a cost."""

import re
from typing import Any

# Longer than a hash or a check address.
_LONG_WORD = re.compile(r"[^ \t\n]{81,}")
_PIECE = re.compile(".{12}")
_MOST_LINES = 40
_NOT_TEXT = ("head", "{http://www.w3.org/2000/svg}svg")


def ease(element: Any) -> None:
    """Let an overlong word break anywhere, and run the lines of a `.few-lines` element together if they are many."""
    element.text = _eased(element.text, has_few_lines="few-lines" in element.get("class", "").split())
    for child in element:
        if child.tag not in _NOT_TEXT:
            ease(child)
        child.tail = _eased(child.tail)


def _eased(text: str | None, has_few_lines: bool = False) -> str | None:
    if not text:
        return text
    if has_few_lines and text.count("\n") > _MOST_LINES:
        text = " / ".join(line for line in text.split("\n") if line.strip())
    return _LONG_WORD.sub(lambda word: _PIECE.sub("\\g<0>\N{ZERO WIDTH SPACE}", word[0]), text)
