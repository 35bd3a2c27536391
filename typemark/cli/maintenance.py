"""The commands that check, maintain, back up and restore an installation."""

import argparse
import sys
from collections.abc import Callable
from pathlib import Path
from zipfile import is_zipfile

from cryptography.fernet import InvalidToken
from django.conf import settings
from django.core import checks
from django.db import connection, transaction

from ledger.refusals import is_outage
from typemark.backups.archive import PIPE, open_archive, unpack_folder_files
from typemark.backups.restoring import restoring_into
from typemark.cli.main import Command, CommandError
from typemark.cli.options import add_data_option
from typemark.runtime.keys import key_faults
from typemark.runtime.startup import (
    administrator_invitation,
    load_django,
    migrate,
    open_existing_folder,
    open_folder,
    unusable,
)

Run = Callable[[argparse.Namespace], int]


def _naming_outages(run: Run) -> Run:
    def running(arguments: argparse.Namespace) -> int:
        try:
            return run(arguments)
        except Exception as error:
            if is_outage(error):
                raise CommandError(f"Stopped by an outage. Run it again once this is mended: {error}") from error
            raise

    return running


def _migrate(arguments: argparse.Namespace) -> int:
    open_folder(arguments.data)
    migrate()
    print(f"The database is up to date.\n{administrator_invitation()}".strip())
    return 0


def _check_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)
    parser.add_argument("--deploy", action="store_true", help="also check that the settings suit a public server")


def _check(arguments: argparse.Namespace) -> int:
    open_existing_folder(arguments.data)

    from typemark.operations import readiness

    faults = [f"The {part} cannot be used: {fault}" for part, fault in readiness.faults().items() if fault]
    faults += key_faults()
    if arguments.deploy:
        faults += [str(each) for each in checks.run_checks(include_deployment_checks=True) if not each.is_silenced()]
    print("\n".join(faults) or "No fault found.")
    return 1 if faults else 0


def _audit_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)
    parser.add_argument("--head", default="", metavar="HASH", help="a head noted earlier, which the chain must hold")


def _audit(arguments: argparse.Namespace) -> int:
    open_existing_folder(arguments.data)
    return report_audit(arguments.head)


def report_audit(known_head: str = "") -> int:
    from ledger.verification import Break, verify

    try:
        found = verify(known_head)
    except Break as fault:
        print(f"Broken: {fault}", file=sys.stderr)
        return 1
    print(f"Intact: {found.entries} audit entries, {found.rows} evidence rows and {found.files} files.")
    print(f"Head of the chain: {found.head or '(none yet)'}")
    return 0


def _invite_administrator(arguments: argparse.Namespace) -> int:
    open_existing_folder(arguments.data)

    from accounts.invitations import administrator_link

    print(f"Create an administrator with this one-time link:\n{settings.BASE_URL}{administrator_link()}")
    return 0


def _rotate_keys(arguments: argparse.Namespace) -> int:
    open_existing_folder(arguments.data)

    from accounts.key_rotation import reencrypt_secrets
    from reports.seals import SealError
    from reports.seals.keys import reencrypt

    try:
        with transaction.atomic():
            seals, secrets = reencrypt(), reencrypt_secrets()
    except (SealError, InvalidToken) as error:
        raise CommandError(f"Nothing was changed: list the old keys after the new one. {error}".strip()) from error
    print(f"{seals} sealing keys and {secrets} other secrets are under the newest key. The older keys can go.")
    return 0


def _backup_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)
    parser.add_argument("file", type=Path, metavar="FILE", help="as secret as the data; - is standard output")


def _backup(arguments: argparse.Namespace) -> int:
    if arguments.file.is_file() and arguments.file.stat().st_size and not is_zipfile(arguments.file):
        raise CommandError(f"{arguments.file} exists and is no earlier backup. Choose another name.")
    if arguments.file == PIPE and sys.stdout.isatty():
        raise CommandError("Send the archive to a file, with > FILE.")
    open_existing_folder(arguments.data, of_any_version=True)

    from typemark.backups.contents import write_backup

    try:
        manifest, faults = write_backup(arguments.file)
    except OSError as error:
        raise CommandError(f"{arguments.file} was not written: {error.strerror or error}.") from error
    summary = f"Wrote {arguments.file}: {sum(manifest.rows.values())} rows and {len(manifest.files)} files."
    print(summary, file=sys.stderr if arguments.file == PIPE else sys.stdout)
    faults += key_faults()
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


def _restore_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)
    parser.add_argument("file", type=Path, metavar="FILE", help="an archive from `backup`, or - for standard input")
    parser.add_argument(
        "--lost-files", action="store_true", help="only put back an installation's missing or changed files"
    )


def _restore(arguments: argparse.Namespace) -> int:
    folder: Path = arguments.data
    if arguments.lost_files:
        return _put_back_files(folder, arguments.file)
    try:
        with open_archive(arguments.file) as (archive, manifest), restoring_into(folder) as is_repeated:
            # First, because the settings read the folder's keys.
            unpack_folder_files(archive, folder)
            load_django(folder)

            from typemark.backups.contents import load_backup

            load_backup(archive, manifest, is_repeated=is_repeated)
    except OSError as error:
        raise unusable(folder, error) from error
    except KeyboardInterrupt:
        print("typemark restore: Interrupted. Run it again.", file=sys.stderr)
        return 130
    print(f"Restored the backup of {manifest.taken_at} into {folder} ({connection.display_name}).")
    return report_audit()


def _put_back_files(folder: Path, file: Path) -> int:
    open_existing_folder(folder)

    from typemark.backups.contents import put_back_files

    with open_archive(file) as (archive, manifest):
        print(f"Files put back: {put_back_files(archive, manifest)}.")
    return report_audit()


MIGRATE = Command(add_data_option, _naming_outages(_migrate))
CHECK = Command(_check_arguments, _naming_outages(_check))
AUDIT = Command(_audit_arguments, _naming_outages(_audit))
INVITE_ADMINISTRATOR = Command(add_data_option, _invite_administrator)
ROTATE_KEYS = Command(add_data_option, _rotate_keys)
BACKUP = Command(_backup_arguments, _naming_outages(_backup))
RESTORE = Command(_restore_arguments, _naming_outages(_restore))
