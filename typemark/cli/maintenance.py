"""The commands that check and maintain an installation."""

import argparse
import sys

from cryptography.fernet import InvalidToken
from django.conf import settings
from django.core import checks
from django.db import transaction

from typemark.cli.main import Command, CommandError
from typemark.cli.options import add_data_option
from typemark.runtime.startup import administrator_invitation, migrate, open_existing_folder, open_folder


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

    from typemark.operations.readiness import readiness

    faults = [f"The {part} does not answer." for part, answers in readiness().items() if not answers]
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


MIGRATE = Command(add_data_option, _migrate)
CHECK = Command(_check_arguments, _check)
AUDIT = Command(_audit_arguments, _audit)
INVITE_ADMINISTRATOR = Command(add_data_option, _invite_administrator)
ROTATE_KEYS = Command(add_data_option, _rotate_keys)
