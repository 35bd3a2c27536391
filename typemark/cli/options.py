"""Options that several commands share."""

import argparse
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from typemark.cli.main import CommandError

if TYPE_CHECKING:
    from emissions import Problem


def add_data_option(parser: argparse.ArgumentParser, default: str = "") -> None:
    parser.add_argument(
        "--data",
        type=Path,
        metavar="DIR",
        default=default or os.environ.get("TYPEMARK_DATA", "typemark-data"),
        help="the data folder (default: %(default)s)",
    )


def add_port_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=_port, default=8000, metavar="N", help="default: %(default)s")


def add_listening_options(parser: argparse.ArgumentParser) -> None:
    add_port_option(parser)
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: %(default)s)")


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError("a port is a whole number up to 65535")
    return int(text)


def in_options(problems: Iterable["Problem"], options: Mapping[str, str]) -> CommandError:
    """The messages with the option in place of the input's key."""
    lines = []
    for problem in problems:
        option = options.get(problem.path.partition(".")[0], "").replace("_", "-")
        lines.append(problem.message.replace(f"({problem.path})", f"(--{option})") if option else problem.message)
    return CommandError("\n".join(lines))
