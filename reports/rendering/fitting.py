"""WeasyPrint silently cuts off what is wider than the page. Here it is made to fit."""

from collections.abc import Iterator
from typing import Any

_POINTS_PER_PIXEL = 0.75
_SMALLEST_TYPE_PT = 5.5
_TOLERANCE_PX = 2
_LONGEST_PLAIN_WORD = 24
_BREAK_WORDS = "overflow-wrap: anywhere"
_BREAK_NUMBERS = f"{_BREAK_WORDS}; table-layout: fixed; --numbers: normal"
_ATTEMPTS = 4


class DoesNotFit(Exception):
    """Some text would fall off the paper, so no document is issued."""


def laid_out(source: Any, **options: Any) -> Any:
    """The pages of a ``weasyprint.HTML``, laid out again for as long as a table is too wide."""
    pages = source.render(**options)
    for attempt in range(_ATTEMPTS):
        too_wide = dict(_tables_too_wide(pages))
        if not too_wide:
            break
        for table, type_size in too_wide.items():
            table.set("style", f"{table.get('style', '')}; {_remedy(table, type_size, attempt)}")
        pages = source.render(**options)
    _refuse_lost_text(pages)
    return pages


def _remedy(table: Any, type_size: float, attempt: int) -> str:
    """Break overlong words, then set smaller type, then break any word. A number is broken last of all."""
    if attempt == 0 and any(len(word) > _LONGEST_PLAIN_WORD for word in " ".join(table.itertext()).split()):
        return _BREAK_WORDS
    smaller = f"font-size: {max(type_size, _SMALLEST_TYPE_PT):.2f}pt"
    if attempt == _ATTEMPTS - 1:
        return f"{smaller}; {_BREAK_NUMBERS}"
    return smaller if type_size >= _SMALLEST_TYPE_PT else f"{smaller}; {_BREAK_WORDS}"


def _tables_too_wide(pages: Any) -> Iterator[tuple[Any, float]]:
    """Each table's element, with the type size in points at which it should fit."""
    from weasyprint.formatting_structure.boxes import TableBox

    for page in pages.pages:
        right = page._page_box.content_box_x() + page._page_box.width
        for box in page._page_box.descendants():
            if not isinstance(box, TableBox):
                continue
            room = right - box.position_x
            if box.border_width() > room + _TOLERANCE_PX:
                size = box.style["font_size"] * _POINTS_PER_PIXEL
                yield box.element, size * 0.97 * room / box.border_width()


def _refuse_lost_text(pages: Any) -> None:
    from weasyprint.formatting_structure.boxes import TextBox

    for number, page in enumerate(pages.pages, start=1):
        for box in page._page_box.descendants():
            if isinstance(box, TextBox) and box.position_x + box.width > page.width:
                raise DoesNotFit(f"On page {number}, {box.text[:60]!r} runs off the paper.")
