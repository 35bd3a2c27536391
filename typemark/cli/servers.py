"""The commands that start a process: `serve` and `demo`, or `web`, `worker` and `scheduler` apart."""

import argparse
import os
import signal
import sys
import threading
from pathlib import Path

from django.conf import settings
from django.db import connections

from typemark import datafolder
from typemark.cli.main import Command, CommandError
from typemark.cli.options import add_data_option, add_listening_options, add_port_option
from typemark.runtime.keys import require_fitting_keys
from typemark.runtime.server import serve
from typemark.runtime.startup import (
    administrator_invitation,
    migrate,
    open_folder,
    require_own_files,
    require_redis,
    require_tables,
    unusable,
)


def _serve_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)
    add_listening_options(parser)


def _serve(arguments: argparse.Namespace) -> int:
    return serve(arguments.data, arguments.host, arguments.port, _prepare)


def _prepare() -> str:
    migrate()
    require_fitting_keys()
    return administrator_invitation()


def _join(folder: Path) -> None:
    """Open an installation that `migrate` has prepared, as one of its separate processes."""
    require_redis()
    open_folder(folder, must_have_keys=True)
    require_tables(folder)
    require_own_files()
    require_fitting_keys()


def _web_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)
    add_listening_options(parser)
    parser.add_argument("--processes", type=int, default=2, metavar="N", help="of four threads each (default: 2)")


def _web(arguments: argparse.Namespace) -> int:
    os.environ.setdefault("TYPEMARK_URL", f"http://127.0.0.1:{arguments.port}")
    _join(arguments.data)
    options = [f"--bind={arguments.host}:{arguments.port}", f"--workers={arguments.processes}", "--threads=4"]
    quiet = ["--log-level=warning", "--no-control-socket"]
    os.execv(sys.executable, [sys.executable, "-m", "gunicorn", *options, *quiet, "typemark.wsgi"])


def _worker_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)
    parser.add_argument("--queues", help="some of calculations, documents and messages, with commas (default: all)")


def _worker(arguments: argparse.Namespace) -> int:
    _join(arguments.data)

    from ledger.jobs import Queue
    from typemark.celery import app

    queues = arguments.queues.split(",") if arguments.queues else list(Queue)
    if unknown := set(queues) - set(Queue):
        raise CommandError(f"There is no queue {', '.join(sorted(unknown))}. The queues are {', '.join(Queue)}.")
    connections.close_all()
    print(f"Working on {', '.join(queues)} for {settings.DATA_DIR}.", flush=True)
    # One job at a time in one process: a worker is scaled by starting more of them, and killed by one signal.
    options = ["--pool=solo", "--without-heartbeat", "--without-mingle", "--without-gossip"]
    app.worker_main(["--quiet", "worker", *options, f"--queues={','.join(queues)}", f"--hostname={os.getpid()}@%h"])
    return 0


def _scheduler(arguments: argparse.Namespace) -> int:
    require_redis()
    open_folder(arguments.data)
    require_tables(arguments.data)

    from ledger.jobs.sweeping import sweep_until

    stop = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: stop.set())
    sweep_until(stop)
    return 0


def _demo_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser, default="typemark-demo")
    add_port_option(parser)


def _demo(arguments: argparse.Namespace) -> int:
    _mark_as_demo(arguments.data)
    os.environ["TYPEMARK_DEMO"] = "true"
    return serve(arguments.data, "127.0.0.1", arguments.port, _prepare_demo)


def _mark_as_demo(folder: Path) -> None:
    mark = folder / datafolder.DEMO_MARK
    if mark.exists():
        return
    if datafolder.is_in_use(folder):
        raise CommandError(f"{folder} holds real data. Give the demo a folder of its own with --data.")
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        mark.write_text("This folder holds Typemark's fictional demo. Its documents are marked SPECIMEN.\n")
    except OSError as error:
        raise unusable(folder, error) from error


def _prepare_demo() -> str:
    from typemark.demo.building import ensure_demo
    from typemark.demo.cast import complete_cast

    migrate()
    require_fitting_keys()
    users = ensure_demo()
    complete_cast()
    return f"Choose a role on its first page. Passwords and API tokens are in {users}."


SERVE = Command(_serve_arguments, _serve)
WEB = Command(_web_arguments, _web)
WORKER = Command(_worker_arguments, _worker)
SCHEDULER = Command(add_data_option, _scheduler)
DEMO = Command(_demo_arguments, _demo)
