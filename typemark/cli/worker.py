"""`typemark worker`."""

import argparse
import os

from django.conf import settings
from django.db import connections

from typemark.cli.main import CommandError
from typemark.cli.options import add_data_option
from typemark.runtime.startup import open_folder, require_keys, require_own_files, require_redis


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)
    parser.add_argument("--queues", help="some of calculations, documents and messages, with commas (default: all)")


def run(arguments: argparse.Namespace) -> int:
    require_redis()
    require_keys(arguments.data)
    open_folder(arguments.data)
    require_own_files()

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
