"""Bodies that arrive in chunks, without a length. Django would take them for empty (its ticket 35838)."""

import logging
from collections.abc import Iterable
from tempfile import SpooledTemporaryFile
from typing import IO
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.conf import settings
from django.utils.translation import gettext as _

from ledger.refusals import BadInput, Refusal, as_refusal

# Where the middleware finds the refusal of a body that could not be read whole.
UNREAD = "typemark.unread_body"
_STEP = 2**20

logger = logging.getLogger(__name__)


def reading_chunks(application: WSGIApplication) -> WSGIApplication:
    def with_length(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if environ.get("CONTENT_LENGTH") or "HTTP_TRANSFER_ENCODING" not in environ:
            return application(environ, start_response)
        with SpooledTemporaryFile(_STEP) as body:
            try:
                environ["CONTENT_LENGTH"] = str(_copy(environ["wsgi.input"], body))
                environ["wsgi.input"] = body
            except Exception as error:  # Each server has errors of its own for a broken chunk.
                logger.info("A chunked body could not be read: %s", type(error).__name__)
                damaged = Refusal("invalid", _("The request arrived damaged. Send it again."))
                environ[UNREAD] = as_refusal(error) or BadInput(damaged)
            return application(environ, start_response)

    return with_length


def _copy(source: IO[bytes], body: IO[bytes]) -> int:
    """The length. It stops just beyond the limit, for which the request is then refused like any other."""
    length = 0
    while length <= settings.MAX_REQUEST_SIZE and (piece := source.read(_STEP)):
        length += body.write(piece)
    body.seek(0)
    return length
