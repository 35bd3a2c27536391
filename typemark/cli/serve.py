"""`typemark serve`."""

import argparse

from django.conf import settings

from typemark.cli.options import add_data_option, add_port_option
from typemark.runtime.server import serve


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)
    add_port_option(parser)
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: %(default)s)")


def run(arguments: argparse.Namespace) -> int:
    return serve(arguments.data, arguments.host, arguments.port, administrator_invitation)


def administrator_invitation() -> str:
    from accounts.setup import first_administrator_link

    path = first_administrator_link()
    return f"Create the administrator with this one-time link:\n{settings.BASE_URL}{path}" if path else ""
