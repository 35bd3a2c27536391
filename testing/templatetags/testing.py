"""`{% load testing %}`: pieces of a test for any page."""

import re
from collections.abc import Mapping, Sequence
from math import ceil
from typing import Any
from urllib.parse import urlencode

from django import template
from django.urls import reverse
from django.utils.html import escape, format_html
from django.utils.safestring import SafeString

from testing.jobs import evaluation_progress
from testing.models import TestRun
from testing.presenting.results import outline

register = template.Library()
register.simple_tag(evaluation_progress)

_DIGITS_ACROSS = 88
_INDEX = re.compile(r"(?<=\w)_([A-Za-z0-9]+(?:[,_+][A-Za-z0-9]+)*)")


@register.filter
def subscripts(formula: str) -> SafeString:
    """
    >>> subscripts("K_w,r × G_EXHW < 1")
    'K<sub>w,r</sub> × G<sub>EXHW</sub> &lt; 1'
    >>> subscripts("DF_HC+NOx + 1")
    'DF<sub>HC+NOx</sub> + 1'
    """
    return SafeString(_INDEX.sub(r"<sub>\1</sub>", escape(formula)))


@register.filter
def by_title(checks: list[dict[str, Any]]) -> list[tuple[str, list[dict[str, Any]]]]:
    titles = dict.fromkeys(check["title"] for check in checks)
    return [(title, [check for check in checks if check["title"] == title]) for title in titles]


@register.simple_tag
def outline_of(test: TestRun) -> dict[str, Any] | None:
    return outline(test.result.data, test.signature.attestations if test.signature else {}) if test.result else None


@register.simple_tag(takes_context=True)
def number_url(context: template.Context, *id_parts: object) -> str:
    query = urlencode({"id": ".".join(map(str, id_parts)), "version": context["version"].number})
    return f"{reverse('test-number', args=[context['test'].pk])}?{query}"


@register.simple_tag(takes_context=True)
def traced(context: template.Context, text: str, *id_parts: object) -> SafeString:
    """A number that opens to its formula, as in `{% traced "3.59" "final" "NOx" %}`. Needs `test` and `version`."""
    if not text:
        return SafeString("")
    return format_html('<a class="traced" href="{}">{}</a>', number_url(context, *id_parts), text)


@register.filter
def amending(amendments: Sequence[Mapping[str, Any]], key: str) -> int:
    """The number of the last amendment that changed this particular, or 0."""
    numbers = (each["number"] for each in amendments or () for change in each["changes"] if change["key"] == key)
    return max(numbers, default=0)


@register.filter
def in_blocks(table: Mapping[str, Any]) -> list[dict[str, Any]]:
    """A table with a column for each mode, cut into even blocks whose numbers fit an upright page."""
    longest = max((len(cell["text"]) for row in table["rows"] for cell in row["cells"]), default=0)
    count = len(table["points"])
    size = ceil(count / ceil(count / max(_DIGITS_ACROSS // (max(longest, 7) + 2), 1)))
    return [
        {
            "points": table["points"][at : at + size],
            "rows": [(row, row["cells"][at : at + size]) for row in table["rows"]],
        }
        for at in range(0, count, size)
    ]
