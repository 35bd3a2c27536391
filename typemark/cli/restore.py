"""`typemark restore`."""

import argparse
import shutil
from pathlib import Path

from django.db import connection

from typemark.backups.archive import open_archive, unpack_folder_files
from typemark.cli import audit
from typemark.cli.main import CommandError
from typemark.cli.options import add_data_option
from typemark.runtime.startup import migrate, open_folder


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)
    parser.add_argument("file", type=Path, metavar="FILE", help="an archive from `typemark backup`")


def run(arguments: argparse.Namespace) -> int:
    folder: Path = arguments.data
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise CommandError(f"{folder} is not an empty folder. A restore never overwrites anything.")
    with open_archive(arguments.file) as (archive, manifest):
        try:
            # First, because the settings read the folder's keys.
            unpack_folder_files(archive, folder)
            open_folder(folder)

            from typemark.backups.loading import load_backup

            load_backup(archive, manifest)
        except BaseException:
            _empty(folder)
            raise
    migrate()
    print(f"Restored the backup of {manifest.taken_at} into {folder} ({connection.display_name}).")
    return audit.report()


def _empty(folder: Path) -> None:
    """Back to how it was found, so that the restore can be repeated."""
    for entry in folder.glob("*"):
        shutil.rmtree(entry) if entry.is_dir() else entry.unlink()
