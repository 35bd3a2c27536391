"""The two typefaces of `print.css`, and how wide their letters are."""

from functools import cache

from reports.assets import bundled_file

INTER, DEJAVU = "Inter", "DejaVu Sans"
_FILES = {INTER: "vendor/inter/Inter-Regular.ttf", DEJAVU: "reports/fonts/DejaVuSans.ttf"}


@cache
def letter_widths(typeface: str) -> dict[str, float]:
    """In em, for each letter that the typeface has."""
    from fontTools.ttLib import TTFont  # slow to import

    with TTFont(bundled_file(_FILES[typeface]), lazy=True) as font:
        em, metrics = font["head"].unitsPerEm, font["hmtx"]
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}
