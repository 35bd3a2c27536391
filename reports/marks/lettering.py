"""Text as outlines, so that its height is exact whichever fonts the engraver has."""

from dataclasses import dataclass
from functools import cache, lru_cache
from threading import Lock

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _
from fontTools.pens.svgPathPen import SVGPathPen
from fontTools.ttLib import TTFont

from reports.assets import bundled_file
from reports.marks.drawing import MarkError
from reports.svg import element, join, label, number

# DejaVu Sans, in font units.
_EM = 2048
_CAPITAL_HEIGHT = 1493
_reading_font = Lock()


@dataclass(frozen=True)
class _Glyph:
    outline: str
    advance: float


# The font's I is a bare stroke, which on a plate reads as 1.
_I_WITH_SERIFS = _Glyph("M100 0H900V170H601V1323H900V1493H100V1323H399V170H100Z", 1000)


@dataclass(frozen=True)
class Lettering:
    """One line whose capitals are ``height`` millimetres high."""

    text: str
    height: float
    narrowing: float = 1.0
    serif_i: bool = False

    @property
    def width(self) -> float:
        return sum(glyph.advance for glyph in self._glyphs()) * self._scale * self.narrowing

    def at(self, x: float, baseline: float) -> SafeString:
        outlines, advance = [], 0.0
        for glyph in self._glyphs():
            if glyph.outline:
                shift = f"translate({number(advance)} 0)"
                outlines.append(element("path", d=glyph.outline, transform=shift))
            advance += glyph.advance
        across, up = number(self._scale * self.narrowing, 8), number(-self._scale, 8)
        matrix = f"matrix({across} 0 0 {up} {number(x)} {number(baseline)})"
        # Unseen text over the outlines lets the marking be searched for and copied.
        searchable = label(x, baseline, self.text, _EM * self._scale, fill_opacity=0)
        return join([element("g", *outlines, transform=matrix), searchable])

    @property
    def _scale(self) -> float:
        return self.height / _CAPITAL_HEIGHT

    def _glyphs(self) -> list[_Glyph]:
        return [_I_WITH_SERIFS if self.serif_i and c == "I" else _glyph(c) for c in self.text]


@lru_cache(maxsize=2048)
def _glyph(character: str) -> _Glyph:
    with _reading_font:  # fontTools reads tables on first use, from one file handle
        font = _font()
        name = font.getBestCmap().get(ord(character))
        if name is None:
            raise MarkError(_("The marking's font has no character U+%(code)04X.") % {"code": ord(character)})
        glyphs = font.getGlyphSet()
        pen = SVGPathPen(glyphs, ntos=number)
        glyphs[name].draw(pen)
        return _Glyph(pen.getCommands(), glyphs[name].width)


@cache
def _font() -> TTFont:
    return TTFont(bundled_file("reports/fonts/DejaVuSans.ttf"))
