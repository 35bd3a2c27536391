"""`typemark serve`."""

import argparse

from typemark.cli.options import add_data_option, add_listening_options
from typemark.runtime.server import serve
from typemark.runtime.startup import administrator_invitation, migrate


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)
    add_listening_options(parser)


def run(arguments: argparse.Namespace) -> int:
    return serve(arguments.data, arguments.host, arguments.port, _prepare)


def _prepare() -> str:
    migrate()
    return administrator_invitation()
