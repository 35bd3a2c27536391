"""`typemark web`: gunicorn, for the set-up with separate workers."""

import argparse
import os
import sys

from typemark.cli.options import add_data_option, add_listening_options
from typemark.runtime.startup import open_folder, require_keys, require_own_files, require_redis


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)
    add_listening_options(parser)
    parser.add_argument("--processes", type=int, default=2, metavar="N", help="of four threads each (default: 2)")


def run(arguments: argparse.Namespace) -> int:
    require_redis()
    require_keys(arguments.data)
    os.environ.setdefault("TYPEMARK_URL", f"http://127.0.0.1:{arguments.port}")
    open_folder(arguments.data)
    require_own_files()
    options = [f"--bind={arguments.host}:{arguments.port}", f"--workers={arguments.processes}", "--threads=4"]
    quiet = ["--log-level=warning", "--no-control-socket"]
    os.execv(sys.executable, [sys.executable, "-m", "gunicorn", *options, *quiet, "typemark.wsgi"])
