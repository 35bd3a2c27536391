"""The WSGI application."""

from django.core.wsgi import get_wsgi_application

import typemark.celery  # noqa: F401  (names the settings, and the queue that acts publish to)
from typemark.operations.chunked import reading_chunks

application = reading_chunks(get_wsgi_application())
