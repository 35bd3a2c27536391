"""The marking of Directive 88/77/EEC, Annex I, 5.1.3: country letters, then the number."""

from django.utils.translation import gettext as _

from accounts.countries import country_of
from reports.marks.drawing import MAX_SIZE_MM, Drawing, MarkError
from reports.marks.lettering import Lettering

# The Directive asks only that the marking be clearly legible (5.2); this floor is ours.
MIN_HEIGHT_MM = 2


def directive_marking(country_number: int, number: str, height_mm: float = 4) -> Drawing:
    country = country_of(country_number)
    letters = country.letters if country else ""
    if not letters:
        raise MarkError(
            _("Directive 88/77/EEC, Annex I, 5.1.3 gives no letters for country %(number)s.")
            % {"number": country_number}
        )
    if not MIN_HEIGHT_MM <= height_mm <= MAX_SIZE_MM:
        raise MarkError(
            _("The letters must be from %(least)s mm to %(most)s mm high.")
            % {"least": MIN_HEIGHT_MM, "most": MAX_SIZE_MM}
        )
    text = number if number.startswith(f"{letters} ") else f"{letters} {number}"
    lettering = Lettering(text, height_mm, serif_i=True)
    margin = height_mm / 3
    shapes = lettering.at(margin, margin + height_mm)
    return Drawing(text, lettering.width + 2 * margin, height_mm + 2 * margin, shapes)
