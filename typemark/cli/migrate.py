"""`typemark migrate`. `serve` does this by itself."""

import argparse

from typemark.cli.options import add_data_option
from typemark.runtime.startup import administrator_invitation, migrate, open_folder

add_arguments = add_data_option


def run(arguments: argparse.Namespace) -> int:
    open_folder(arguments.data)
    migrate()
    print(f"The database is up to date.\n{administrator_invitation()}".strip())
    return 0
