"""`typemark backup`."""

import argparse
import sys
from pathlib import Path
from zipfile import is_zipfile

from typemark.cli.main import CommandError
from typemark.cli.options import add_data_option
from typemark.runtime.startup import open_existing_folder


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)
    parser.add_argument("file", type=Path, metavar="FILE", help="the archive to write; keep it as secret as the data")


def run(arguments: argparse.Namespace) -> int:
    if arguments.file.is_file() and arguments.file.stat().st_size and not is_zipfile(arguments.file):
        raise CommandError(f"{arguments.file} exists and is no earlier backup. Choose another name.")
    open_existing_folder(arguments.data, of_any_version=True)

    from typemark.backups.writing import write_backup

    try:
        manifest, faults = write_backup(arguments.file)
    except OSError as error:
        raise CommandError(f"{arguments.file} was not written: {error.strerror or error}.") from error
    print(f"Wrote {arguments.file}: {sum(manifest.rows.values())} rows and {len(manifest.files)} files.")
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0
