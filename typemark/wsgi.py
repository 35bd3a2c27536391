"""The WSGI application."""

from django.core.wsgi import get_wsgi_application

import typemark.celery  # noqa: F401  (names the settings, and the queue that acts publish to)

application = get_wsgi_application()
