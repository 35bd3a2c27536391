"""What all charts share: size, colours and the accessible outer element."""

from collections.abc import Iterable

from django.utils.safestring import SafeString

from reports.svg import NAMESPACE, element, number

WIDTH = 720
INK = "#1b1f24"
MUTED = "#565e68"
GRID = "#dfe3e8"
ALERT = "#b3261e"
GOOD = "#2e6f4e"
# Distinct under the common colour-vision deficiencies, and at least 3:1 against white.
SERIES = ("#0b5c9c", "#b35900", "#2e6f4e", "#8a3f86", "#565e68")


def text_width(words: str, size: float = 12) -> float:
    """A generous estimate, since a browser may draw the text in a fallback font."""
    return len(str(words)) * size * 0.6


def figure(title: str, description: str, height: float, parts: Iterable[str]) -> SafeString:
    return element(
        "svg",
        element("title", title),
        element("desc", description),
        element("rect", width=WIDTH, height=height, fill="#fff"),
        *parts,
        xmlns=NAMESPACE,
        viewBox=f"0 0 {WIDTH} {number(height)}",
        width=WIDTH,
        height=height,
        role="img",
        aria_label=f"{title}. {description}".strip(),
        class_="chart img-fluid",
    )
