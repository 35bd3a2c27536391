"""``{% load reports %}``: charts, marks and other pieces for pages and documents."""

import re

import segno
from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString

from emissions.figures import limit_text, readable
from emissions.studies import text
from reports import charts, documents, marks
from reports.assets import picture_url
from reports.svg import NAMESPACE, element

register = template.Library()
register.simple_tag(charts.chart_from_data, name="xy_chart")
register.simple_tag(charts.limit_bar)
register.simple_tag(charts.limits_chart)
register.simple_tag(documents.hindrance)
register.filter(picture_url)


@register.simple_tag
def choice(words: str, applies: object) -> SafeString:
    """One of a form's alternatives, struck out unless it applies."""
    return format_html("<strong>{}</strong>" if applies else "<s>{}</s>", words)


@register.simple_tag
def approval_mark(
    country_number: int,
    regulation: str,
    number: str,
    symbol: str | None = "",
    diameter_mm: float = marks.MIN_DIAMETER_MM,
) -> SafeString:
    line = marks.MarkLine(regulation, number, symbol or "")
    return marks.approval_mark(country_number, [line], diameter_mm).svg


@register.simple_tag
def qr_code(address: str) -> SafeString:
    """Without its quiet zone, which the page's white margin supplies."""
    # Trying all eight masks takes longer than sealing the document; any of them is valid.
    rows = segno.make_qr(address, error="m", mask=2).matrix
    path = "".join(
        f"M{run.start()} {y}h{len(run[0])}v1h-{len(run[0])}z"
        for y, row in enumerate(rows)
        for run in re.finditer(b"\x01+", row)
    )
    return element(
        "svg",
        element("path", d=path),
        xmlns=NAMESPACE,
        viewBox=f"0 0 {len(rows)} {len(rows)}",
        class_="qr",
    )


@register.filter
def with_other_unit(pollutant: str) -> str:
    return readable(text.with_other_unit(pollutant))


@register.filter
def as_entered(value: float) -> float | str:
    """A count of particles gets an exponent in place of its many zeros."""
    return value if value < 1e7 else readable(limit_text(value))


@register.filter
def on_one_line(address: str) -> str:
    lines = (" ".join(line.split()).rstrip(",") for line in address.splitlines())
    return ", ".join(filter(None, lines)).replace(":, ", ": ")
