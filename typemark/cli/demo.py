"""`typemark demo`."""

import argparse
import os
from pathlib import Path

from typemark import datafolder
from typemark.cli.main import CommandError
from typemark.cli.options import add_data_option, add_port_option
from typemark.runtime.server import serve
from typemark.runtime.startup import migrate


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser, default="typemark-demo")
    add_port_option(parser)


def run(arguments: argparse.Namespace) -> int:
    _mark_as_demo(arguments.data)
    os.environ["TYPEMARK_DEMO"] = "true"
    return serve(arguments.data, "127.0.0.1", arguments.port, _prepare)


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
        raise CommandError(f"The data folder {folder} cannot be used: {error.strerror}.") from error


def _prepare() -> str:
    from typemark.demo.building import ensure_demo
    from typemark.demo.cast import ensure_administrator
    from typemark.demo.schema import create_tables_if_empty

    create_tables_if_empty()
    migrate()
    users = ensure_demo()
    ensure_administrator()
    return f"Choose a role on its first page. Passwords and API tokens are in {users}."
