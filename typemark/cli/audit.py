"""`typemark audit`."""

import argparse
import sys

from typemark.cli.options import add_data_option
from typemark.runtime.startup import open_existing_folder


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)
    parser.add_argument("--head", default="", metavar="HASH", help="a head noted earlier, which the chain must hold")


def run(arguments: argparse.Namespace) -> int:
    open_existing_folder(arguments.data)
    return report(arguments.head)


def report(known_head: str = "") -> int:
    from ledger.verification import Break, verify

    try:
        found = verify(known_head)
    except Break as fault:
        print(f"Broken: {fault}", file=sys.stderr)
        return 1
    print(f"Intact: {found.entries} audit entries, {found.rows} evidence rows and {found.files} files.")
    print(f"Head of the chain: {found.head or '(none yet)'}")
    return 0
