"""`typemark backup` and `typemark restore`."""

import argparse
import shutil
import sys
from pathlib import Path
from zipfile import is_zipfile

from django.db import connection

from typemark.backups.archive import open_archive, unpack_folder_files
from typemark.cli.main import Command, CommandError
from typemark.cli.maintenance import report_audit
from typemark.cli.options import add_data_option
from typemark.runtime.startup import migrate, open_existing_folder, open_folder


def _backup_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)
    parser.add_argument("file", type=Path, metavar="FILE", help="the archive to write; keep it as secret as the data")


def _backup(arguments: argparse.Namespace) -> int:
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


def _restore_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)
    parser.add_argument("file", type=Path, metavar="FILE", help="an archive from `typemark backup`")


def _restore(arguments: argparse.Namespace) -> int:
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
    return report_audit()


def _empty(folder: Path) -> None:
    """Back to how it was found, so that the restore can be repeated."""
    for entry in folder.glob("*"):
        shutil.rmtree(entry) if entry.is_dir() else entry.unlink()


BACKUP = Command(_backup_arguments, _backup)
RESTORE = Command(_restore_arguments, _restore)
