"""`typemark rotate-keys`."""

import argparse

from cryptography.fernet import InvalidToken
from django.db import transaction

from typemark.cli.main import CommandError
from typemark.cli.options import add_data_option
from typemark.runtime.startup import open_existing_folder

add_arguments = add_data_option


def run(arguments: argparse.Namespace) -> int:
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
