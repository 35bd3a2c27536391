"""HTML to PDF/A-3 with WeasyPrint, which is imported late because it needs Pango."""

import atexit
import logging
import threading
from datetime import UTC, datetime
from functools import cache
from typing import Any

from django.utils.translation import gettext as _

from reports.rendering.fitting import DoesNotFit, laid_out

__all__ = ["DATA_FILE_NAME", "DoesNotFit", "loaded_style", "render_pdf"]

DATA_FILE_NAME = "data.json"
STYLESHEET = "reports/print.css"

# The fonts are loaded once, and Pango lets one thread at a time use them.
_one_at_a_time = threading.Lock()

# It logs every table of every font it subsets.
logging.getLogger("fontTools").setLevel(logging.WARNING)


def render_pdf(html: str, data: bytes | None = None, *, archival: bool = True) -> bytes:
    """Sets ``html`` in the print stylesheet, and attaches ``data`` as its JSON source.

    A PDF that will take in others' pages is not ``archival``, and makes no claim to be PDF/A.
    """
    from weasyprint import HTML, Attachment

    from reports.rendering.fetcher import BASE_URL, BundledFilesFetcher

    fetcher = BundledFilesFetcher()
    source = HTML(string=html, base_url=BASE_URL, url_fetcher=fetcher)
    attachments = []
    if data is not None:
        now = datetime.now(UTC)
        attachments.append(
            Attachment(
                string=data,
                name=DATA_FILE_NAME,
                description=_("The data printed in this document"),
                relationship="Data",
                created=now,
                modified=now,
                url_fetcher=fetcher,
            )
        )
    with _one_at_a_time:
        fonts, stylesheet = loaded_style()
        pages = laid_out(source, font_config=fonts, stylesheets=[stylesheet])
        pdf: bytes = pages.write_pdf(pdf_variant="pdf/a-3b" if archival else None, attachments=attachments)
    return pdf


@cache
def loaded_style() -> tuple[Any, Any]:
    from weasyprint import CSS
    from weasyprint.text.fonts import FontConfiguration

    from reports.rendering.fetcher import BASE_URL, BundledFilesFetcher

    fonts = FontConfiguration()
    atexit.register(_remove_font_copies, fonts)
    return fonts, CSS(url=BASE_URL + STYLESHEET, font_config=fonts, url_fetcher=BundledFilesFetcher())


def _remove_font_copies(fonts: Any) -> None:
    # Left to the interpreter's shutdown, WeasyPrint's own clean-up comes too late and fails.
    fonts.__del__()
    fonts._folder = None
