"""The marks of R96 (4.4, 4.5, Annex 3), Directive 88/77/EEC (Annex I, 5.1.3) and Stage V (2017/656 Annex III)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from django.utils.translation import gettext as _

from accounts.countries import country_of
from reports.marks.drawing import MAX_SIZE_MM, Drawing, MarkError
from reports.marks.lettering import Lettering
from reports.svg import element, join

# The Directive (5.2) and Stage V (A 3.2) ask only that the marking be clearly legible; this floor is ours.
MIN_HEIGHT_MM = 2
MIN_DIAMETER_MM = 8

# In diameters.
_STROKE = 0.04
_MARGIN = 0.125
_GAP = 0.3
_SYMBOL_GAP = 0.6
_LINE_PITCH = 0.6
_WIDTH_INSIDE_CIRCLE = 0.76


@dataclass(frozen=True)
class MarkLine:
    """One regulation's entry. ``symbol`` is its additional symbol, such as the power band.

    ``boxed`` puts the symbol in a rectangle, as for the absorption coefficient of No. 24.
    """

    regulation: str
    number: str
    symbol: str = ""
    boxed: bool = False

    @property
    def text(self) -> str:
        return f"{self.regulation} R - {self.number}"


def approval_mark(country_number: int, lines: Sequence[MarkLine], diameter_mm: float = MIN_DIAMETER_MM) -> Drawing:
    """Model A for one line; Model B, with the regulations in a column, for several."""
    if not MIN_DIAMETER_MM <= diameter_mm <= MAX_SIZE_MM:
        raise MarkError(
            _("The circle's diameter must be from %(least)s mm (Annex 3) to %(most)s mm.")
            % {"least": MIN_DIAMETER_MM, "most": MAX_SIZE_MM}
        )
    if not lines:
        raise MarkError(_("A mark names at least one regulation."))
    a = diameter_mm
    column_height = ((len(lines) - 1) * _LINE_PITCH + 0.5) * a
    height = max(a, column_height) + 2 * _MARGIN * a
    shapes = list(_circle(country_number, a, x=(_MARGIN + 0.5) * a, y=height / 2))

    numbers = [Lettering(line.text, a / 3) for line in lines]
    left = (_MARGIN + 1 + _GAP) * a
    right = left + max(lettering.width for lettering in numbers)
    symbols_left = right + _SYMBOL_GAP * a
    for row, (line, lettering) in enumerate(zip(lines, numbers, strict=True)):
        baseline = height / 2 + (row - (len(lines) - 1) / 2) * _LINE_PITCH * a + a / 6
        shapes.append(lettering.at(left, baseline))
        if line.symbol:
            symbol = Lettering(line.symbol, a / 3, serif_i=True)
            shapes.append(symbol.at(symbols_left, baseline))
            if line.boxed:
                shapes.append(_box(symbol, symbols_left, baseline))
            right = max(right, symbols_left + symbol.width + 0.1 * a)

    entries = ", ".join(f"{line.text} {line.symbol}".strip() for line in lines)
    return Drawing(f"E{country_number} {entries}", right + _MARGIN * a, height, join(shapes))


def _circle(country_number: int, a: float, x: float, y: float) -> Iterator[str]:
    yield element("circle", cx=x, cy=y, r=a / 2, fill="none", stroke="#000", stroke_width=_STROKE * a)
    letter, digits = Lettering("E", a / 2), Lettering(str(country_number), a / 3)
    # Heights are prescribed and widths are not, so two digits are set narrower to fit.
    narrowing = min(1, _WIDTH_INSIDE_CIRCLE * a / (letter.width + digits.width))
    letter, digits = replace(letter, narrowing=narrowing), replace(digits, narrowing=narrowing)
    left = x - (letter.width + digits.width) / 2 - 0.015 * a
    yield letter.at(left, y + a / 4)
    yield digits.at(left + letter.width, y + a / 4)


def _box(symbol: Lettering, x: float, baseline: float) -> str:
    padding = symbol.height / 4
    return element(
        "rect",
        x=x - padding,
        y=baseline - symbol.height - padding,
        width=symbol.width + 2 * padding,
        height=symbol.height + 2 * padding,
        fill="none",
        stroke="#000",
        stroke_width=symbol.height / 12,
    )


def directive_marking(country_number: int, number: str, height_mm: float = 4) -> Drawing:
    country = country_of(country_number)
    letters = country.letters if country else ""
    if not letters:
        raise MarkError(
            _("Directive 88/77/EEC, Annex I, 5.1.3 gives no letters for country %(number)s.")
            % {"number": country_number}
        )
    return line_marking(f"{letters} {number}", height_mm)


def line_marking(text: str, height_mm: float = 3) -> Drawing:
    _check_height(height_mm)
    lettering = Lettering(text, height_mm, serif_i=True)
    margin = height_mm / 3
    shapes = lettering.at(margin, margin + height_mm)
    return Drawing(text, lettering.width + 2 * margin, height_mm + 2 * margin, shapes)


def eu_mark(country_number: int, lines: tuple[str, str], height_mm: float = 4) -> Drawing:
    """`e` and the Member State in a rectangle, with the two lines to its right (Appendix 2, 1.1 and 1.2)."""
    _check_height(height_mm)
    margin, pitch = height_mm / 2, 1.6 * height_mm
    state = Lettering(f"e{country_number}", (height_mm + pitch) / 1.5)
    padding, left = state.height / 4, margin + state.height / 4
    baseline = margin + padding + state.height
    shapes = [state.at(left, baseline), _box(state, left, baseline)]
    left += state.width + padding + 0.8 * height_mm
    beside = [Lettering(line, height_mm) for line in lines]
    shapes += [lettering.at(left, margin + height_mm + row * pitch) for row, lettering in enumerate(beside)]
    width = left + max(lettering.width for lettering in beside) + margin
    return Drawing(" ".join((state.text, *lines)), width, height_mm + pitch + 2 * margin, join(shapes))


def _check_height(height_mm: float) -> None:
    if not MIN_HEIGHT_MM <= height_mm <= MAX_SIZE_MM:
        raise MarkError(
            _("The letters must be from %(least)s mm to %(most)s mm high.")
            % {"least": MIN_HEIGHT_MM, "most": MAX_SIZE_MM}
        )
