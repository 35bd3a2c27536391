"""`typemark scheduler`."""

import argparse
import signal
import threading

from typemark.cli.options import add_data_option
from typemark.runtime.startup import open_folder, require_redis

add_arguments = add_data_option


def run(arguments: argparse.Namespace) -> int:
    require_redis()
    open_folder(arguments.data)

    from ledger.jobs.sweeping import sweep_until

    stop = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: stop.set())
    sweep_until(stop)
    return 0
