"""A document's first page as a picture."""

import io
import threading
from functools import lru_cache

from django.utils.translation import gettext as _

from ledger.files import read_file
from ledger.models import StoredFile
from ledger.refusals import Refusal, Unavailable
from reports.rendering.apart import FOR_REQUESTS

LONGEST_SIDE_PX = 900

# Browsers ask for pictures unbidden, so these get only a few of the lane's places.
_places = threading.BoundedSemaphore(3)
# PDFium lets one thread at a time use it.
_one_at_a_time = threading.Lock()


@lru_cache(maxsize=100)
def first_page(pdf: StoredFile) -> bytes:
    """A PNG. A stored file never changes, so the latest pictures are kept. The caller decides who may see it."""
    if not _places.acquire(blocking=False):
        raise Unavailable(Refusal("busy", _("Many PDFs are being made just now. Try again in a moment.")))
    try:
        return FOR_REQUESTS.run(_drawn, read_file(pdf))
    finally:
        _places.release()


def _drawn(pdf: bytes) -> bytes:
    import pypdfium2  # only the process that draws needs it

    output = io.BytesIO()
    with _one_at_a_time, pypdfium2.PdfDocument(pdf) as document:
        page = document[0]
        bitmap = page.render(scale=LONGEST_SIDE_PX / max(page.get_size()))
        bitmap.to_pil().save(output, "png", compress_level=3)
        bitmap.close()
    return output.getvalue()
