"""Each pollutant as a bar against its own limit: in a row of a table, or in a chart with the margin in words."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from emissions.figures import against_limit, at_most, limit_text, margin_pct, readable
from emissions.pollutants import in_order, unit_of
from reports.charts.canvas import ALERT, GOOD, GRID, INK, MUTED, WIDTH, figure
from reports.charts.pens import limit_line
from reports.svg import NAMESPACE, element, label, number

_TOP = 26
_ROW = 42
_BAR_LEFT = 82
_BAR_RIGHT = 450
# A bar is broken off beyond this many times its limit, so that the others stay readable.
_LONGEST_BAR = 2.0
# A bar in a table. The limit stands at the same place in every row.
_CELL_WIDTH, _CELL_HEIGHT, _CELL_LIMIT = 160, 14, 120


@dataclass(frozen=True)
class _Row:
    name: str
    value: float
    limit: float

    @property
    def passes(self) -> bool:
        return at_most(self.value, self.limit)

    @property
    def figures(self) -> str:
        figures = _("%(value)s %(unit)s, limit %(limit)s") % {
            "value": against_limit(self.value, self.limit),
            "unit": unit_of(self.name).replace("1/m", "m⁻¹"),
            "limit": limit_text(self.limit),
        }
        return readable(figures)

    @property
    def margin(self) -> str:
        if self.passes and at_most(self.limit, self.value):
            return _("exactly on the limit")
        percent = abs(margin_pct(self.value, self.limit))
        # A narrow margin gets more decimals, so that it never reads as 0.0 %.
        printed = f"{percent:.{max(1, -math.floor(math.log10(percent)))}f}\N{NO-BREAK SPACE}%"
        words = _("%(margin)s below the limit") if self.passes else _("%(margin)s over the limit")
        return words % {"margin": printed}


def limit_bar(final: Mapping[str, float], limits: Mapping[str, float], name: str) -> SafeString:
    """One pollutant's bar; empty without a value or a limit. Its row gives the numbers, so screen readers skip it."""
    value, limit = final.get(name), limits.get(name)
    if value is None or not limit:
        return SafeString("")
    length = max(value / limit, 0) * _CELL_LIMIT
    parts = [
        element("rect", y=2, width=_CELL_LIMIT, height=10, fill=GRID),
        element("rect", y=2, width=min(length, _CELL_WIDTH), height=10, fill=GOOD if at_most(value, limit) else ALERT),
        element("rect", x=_CELL_LIMIT - 0.75, width=1.5, height=_CELL_HEIGHT, fill=INK),
    ]
    if length > _CELL_WIDTH:
        parts.append(element("path", d=f"M{_CELL_WIDTH - 14} {_CELL_HEIGHT}l5 -14", stroke="#fff", stroke_width=3))
    frame = f"0 0 {_CELL_WIDTH} {_CELL_HEIGHT}"
    return element(
        "svg", *parts, xmlns=NAMESPACE, viewBox=frame, preserveAspectRatio="none", aria_hidden="true", class_="bar"
    )


def limits_chart(final: Mapping[str, float], limits: Mapping[str, float]) -> SafeString:
    """One bar for each limit that has a value; empty when there is none."""
    rows = [_Row(name, final[name], limits[name]) for name in in_order(limits) if final.get(name) is not None]
    if not rows:
        return SafeString("")
    longest = min(_LONGEST_BAR, max(1.15, *(row.value / row.limit for row in rows)))
    limit_width = (_BAR_RIGHT - _BAR_LEFT) / longest
    height = _TOP + _ROW * len(rows) + 2
    parts = [part for index, row in enumerate(rows) for part in _draw(row, _TOP + index * _ROW, limit_width)]
    limit_x = _BAR_LEFT + limit_width
    parts.append(limit_line(limit_x, _TOP - 6, limit_x, height - 2))
    parts.append(label(limit_x, 14, _("Limit"), text_anchor="middle"))
    description = " ".join(f"{row.name}: {row.figures}, {row.margin}." for row in rows)
    return figure(_("Emissions against their limits"), description, height, parts)


def _draw(row: _Row, top: float, limit_width: float) -> Iterator[str]:
    colour = GOOD if row.passes else ALERT
    share = row.value / row.limit
    length = min(max(share, 0), _LONGEST_BAR) * limit_width
    yield element("line", x1=0, x2=WIDTH, y1=top, y2=top, stroke=GRID)
    yield label(_BAR_LEFT - 10, top + 26, row.name, 13, text_anchor="end", font_weight="bold")
    yield element("rect", x=_BAR_LEFT, y=top + 12, width=limit_width, height=18, fill="#eef0f3")
    yield element("rect", x=_BAR_LEFT, y=top + 12, width=length, height=18, fill=colour)
    if share > _LONGEST_BAR:
        gap = f"M{_BAR_RIGHT - 24} {number(top + 32)}l8 -22"
        yield element("path", d=gap, stroke="#fff", stroke_width=5)
    left = _BAR_RIGHT + 16
    yield label(left, top + 18, row.figures, 13)
    if row.passes:
        yield label(left, top + 34, row.margin, fill=MUTED)
    else:
        yield label(left, top + 34, row.margin, fill=ALERT, font_weight="bold")
