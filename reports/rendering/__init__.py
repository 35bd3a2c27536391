"""HTML to PDF/A-3 with WeasyPrint, which is imported late because it needs Pango."""

import atexit
import logging
import threading
from collections.abc import Mapping
from datetime import UTC, datetime
from functools import cache
from types import MappingProxyType
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from reports.rendering.fitting import DoesNotFit, laid_out
from reports.rendering.long_text import ease

__all__ = ["DATA_FILE_NAME", "DoesNotFit", "Enclosures", "loaded_style", "render_pdf"]

DATA_FILE_NAME = "data.json"
WORKBOOK_NAME = "calculation.xlsx"
STYLESHEET = "reports/print.css"

# The fonts are loaded once, and Pango lets one thread at a time use them.
_one_at_a_time = threading.Lock()

logger = logging.getLogger(__name__)

# It logs every table of every font it subsets.
logging.getLogger("fontTools").setLevel(logging.WARNING)


class Enclosures(NamedTuple):
    # By the id of their stored file.
    pictures: Mapping[str, bytes] = MappingProxyType({})
    workbook: bytes | None = None


_NOTHING = Enclosures()


def render_pdf(
    html: str, data: bytes | None = None, enclosures: Enclosures = _NOTHING, *, archival: bool = True
) -> bytes:
    """Sets ``html`` in the print stylesheet, and attaches ``data`` as its JSON source.

    A PDF that will take in others' pages is not ``archival``, and makes no claim to be PDF/A.
    """
    from weasyprint import HTML, Attachment

    from reports.rendering.fetcher import BASE_URL, BundledFilesFetcher

    fetcher, now = BundledFilesFetcher(enclosures.pictures), datetime.now(UTC)
    source = HTML(string=html, base_url=BASE_URL, url_fetcher=fetcher)
    ease(source.etree_element)
    attachments = [
        Attachment(
            string=content,
            name=name,
            description=description,
            relationship=relationship,
            created=now,
            modified=now,
            url_fetcher=fetcher,
        )
        for content, name, description, relationship in (
            (data, DATA_FILE_NAME, _("The data printed in this document"), "Data"),
            (enclosures.workbook, WORKBOOK_NAME, _("The full calculation"), "Supplement"),
        )
        if content is not None
    ]
    with _one_at_a_time:
        fonts, stylesheet = loaded_style()
        pages = laid_out(source, font_config=fonts, stylesheets=[stylesheet])
        return _written(pages, pdf_variant="pdf/a-3b" if archival else None, attachments=attachments)


def _written(pages: Any, **options: Any) -> bytes:
    """WeasyPrint would warn of each letter that no font has. That is slow, and spells out the text in the log."""
    own_log = logging.getLogger("weasyprint")
    level = own_log.level
    own_log.setLevel(logging.ERROR)
    try:
        pdf: bytes = pages.write_pdf(**options)
    finally:
        own_log.setLevel(level)
    if any(font.missing for font in pages.fonts.values()):
        logger.warning("A PDF has letters that no installed font has. They print as boxes.")
    return pdf


@cache
def loaded_style() -> tuple[Any, Any]:
    from weasyprint import CSS
    from weasyprint.text.fonts import FontConfiguration

    from reports.rendering import line_ends
    from reports.rendering.fetcher import BASE_URL, BundledFilesFetcher

    line_ends.install()
    fonts = FontConfiguration()
    atexit.register(_remove_font_copies, fonts)
    return fonts, CSS(url=BASE_URL + STYLESHEET, font_config=fonts, url_fetcher=BundledFilesFetcher())


def _remove_font_copies(fonts: Any) -> None:
    # Left to the interpreter's shutdown, WeasyPrint's own clean-up comes too late and fails.
    fonts.__del__()
    fonts._folder = None
