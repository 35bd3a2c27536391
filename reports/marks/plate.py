"""The engine's data plate: R96 4.6 and 4.8; Directive 88/77/EEC, Annex I, 5.1; 2017/656 Annex III."""

import textwrap
from collections.abc import Sequence

from django.utils.translation import gettext as _

from reports.marks.drawing import Drawing, MarkError
from reports.marks.lettering import Lettering
from reports.svg import element, join

# In millimetres.
_MARGIN = 5
_MIN_WIDTH = 80
_NAME_HEIGHT = 4
_LABEL_HEIGHT = 2
_VALUE_HEIGHT = 2.8
_LINE_PITCH = 1.75  # in letter heights
_CHARACTERS_PER_LINE = 40  # the longest designation of a Stage V engine


def data_plate(*, trade_name: str, mark: Drawing, rows: Sequence[tuple[str, str]]) -> Drawing:
    """Trade name, rows and the mark. The first row names the engine. The plate grows to hold them all."""
    engine_code = rows[0][1]
    if not trade_name.strip() or not engine_code.strip():
        raise MarkError(_("A data plate needs the trade name and the engine code."))
    names = [Lettering(name, _LABEL_HEIGHT) for name, _value in rows]
    values_left = _MARGIN + max(name.width for name in names) + 4
    shapes: list[str] = []
    right, y = _MARGIN + mark.width_mm, _MARGIN - 2.0

    def write(text: str, height: float, left: float) -> None:
        nonlocal right, y
        for line in textwrap.wrap(" ".join(text.split()), _CHARACTERS_PER_LINE) or [""]:
            lettering = Lettering(line, height)
            y += height * _LINE_PITCH
            shapes.append(lettering.at(left, y))
            right = max(right, left + lettering.width)

    write(trade_name, _NAME_HEIGHT, _MARGIN)
    y += 2.5
    for name, (_name, value) in zip(names, rows, strict=True):
        shapes.append(name.at(_MARGIN, y + _VALUE_HEIGHT * _LINE_PITCH))
        write(str(value), _VALUE_HEIGHT, values_left)
    shapes.append(mark.placed_at(_MARGIN, y + 3.5))

    width, height = max(_MIN_WIDTH, right + _MARGIN), y + 2.5 + mark.height_mm + _MARGIN
    edge = element(
        "rect",
        x=0.25,
        y=0.25,
        width=width - 0.5,
        height=height - 0.5,
        rx=2,
        fill="none",
        stroke="#000",
        stroke_width=0.3,
    )
    return Drawing(f"{trade_name}, {engine_code}, {mark.title}", width, height, join([edge, *shapes]))
