"""The all-in-one server: web, workers and scheduler in one process."""

import os
import signal
import socket
import sys
from collections.abc import Callable
from pathlib import Path

from django.conf import settings

from typemark.cli.main import CommandError
from typemark.runtime.startup import open_folder, require_own_files, sole_use_of_embedded_queue


def serve(folder: Path, host: str, port: int, prepare: Callable[[], str]) -> int:
    """Run until stopped. `prepare` makes the database ready before the first request, and returns a greeting."""
    listener = _bind(host, port)
    os.environ.setdefault("TYPEMARK_URL", f"http://127.0.0.1:{listener.getsockname()[1]}")
    open_folder(folder)
    require_own_files()
    with sole_use_of_embedded_queue():
        _run(listener, prepare())
    return 0


def _bind(host: str, port: int) -> socket.socket:
    """Take the port first, so that a clash is reported before anything is changed."""
    listener = socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET)
    listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind((host, port))
    except OSError as error:
        raise CommandError(f"{host}:{port} cannot be used: {error.strerror}. Choose another --port.") from None
    return listener


def _run(listener: socket.socket, greeting: str) -> None:
    import waitress

    from typemark.runtime.workers import start_in_background
    from typemark.wsgi import application

    start_in_background()
    server = waitress.create_server(
        application,
        sockets=[listener],
        threads=16,  # twelve of them may wait for a mark or a preview
        ident="Typemark",
        connection_limit=500,
        max_request_body_size=settings.MAX_REQUEST_SIZE + 2**20,
        asyncore_use_poll=True,
        # Django decides whether to believe a proxy's headers.
        clear_untrusted_proxy_headers=False,
    )
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    print(f"Typemark is running at {settings.BASE_URL}/ (Ctrl+C stops it).\n{greeting}".strip(), flush=True)
    server.run()
