"""A drawing whose unit is the millimetre."""

from dataclasses import dataclass

from django.conf import settings
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from reports.rendering import render_pdf
from reports.rendering.apart import FOR_REQUESTS
from reports.svg import NAMESPACE, element, number

MAX_SIZE_MM = 500


class MarkError(ValueError):
    """The marking cannot be drawn as asked; the message says why."""


@dataclass(frozen=True)
class Drawing:
    title: str
    width_mm: float
    height_mm: float
    shapes: SafeString

    @property
    def svg(self) -> SafeString:
        """A complete SVG file, which may also stand inline in HTML."""
        width, height = number(self.width_mm), number(self.height_mm)
        return element(
            "svg",
            element("title", self.title),
            self.shapes,
            xmlns=NAMESPACE,
            width=f"{width}mm",
            height=f"{height}mm",
            viewBox=f"0 0 {width} {height}",
            role="img",
            aria_label=self.title,
            class_="marking",
        )

    def pdf(self) -> bytes:
        """One page that holds the drawing at its true size, with a scale to check a print by."""
        return FOR_REQUESTS.run(render_pdf, render_to_string("reports/marking.html", self._sheet()))

    def placed_at(self, x_mm: float, y_mm: float) -> SafeString:
        return element("g", self.shapes, transform=f"translate({number(x_mm)} {number(y_mm)})")

    def _sheet(self) -> dict[str, object]:
        # Larger than A4 where need be: a drawing is never shrunk or cut.
        return {
            "title": self.title,
            "svg": self.svg,
            "specimen": settings.SPECIMEN,
            "size": f"{number(self.width_mm, 1)} \N{MULTIPLICATION SIGN} {number(self.height_mm, 1)}",
            "page_width": number(max(210, self.width_mm + 41)),
            "page_height": number(max(297, self.height_mm + 120)),
        }
