"""Making sure that a process has the keys under which its database's secrets are stored."""

import os
from collections.abc import Iterator
from pathlib import Path

import environ
from cryptography.fernet import InvalidToken

from typemark import datafolder
from typemark.cli.main import CommandError

_KEY_FILE = f"{datafolder.SECRETS}/{datafolder.ENCRYPTION_KEYS}"
_ADVICE = (
    f"Put back {_KEY_FILE} (a backup has it as folder/{_KEY_FILE}), or give the keys as TYPEMARK_ENCRYPTION_KEYS. "
    "If they are lost for good, see 'Lost keys' in docs/operations.md."
)


def has_keys(folder: Path) -> bool:
    path = folder / _KEY_FILE
    return bool(os.environ.get("TYPEMARK_ENCRYPTION_KEYS")) or (path.exists() and bool(path.read_text().strip()))


def require_keys(folder: Path) -> None:
    """A mistyped folder would get new keys, and what they encrypt no other process could read."""
    refuse_new_keys_for_old_data(folder)
    if not has_keys(folder):
        raise CommandError(f"{folder} holds no Typemark keys. Name the data folder with --data, or migrate first.")


def refuse_new_keys_for_old_data(folder: Path) -> None:
    """Before the settings are read, which make the keys that are not there."""
    # Asked twice, as another process may have made keys and tables meanwhile.
    if not has_keys(folder) and not _are_given_up() and _database_is_in_use(folder) and not has_keys(folder):
        raise CommandError(f"{folder} holds no Typemark keys, but the database is in use. Check --data. {_ADVICE}")


def require_fitting_keys() -> None:
    """Some secrets may stay unreadable after a loss of keys. If all are, these are another installation's keys."""
    readable = _readable_secrets()
    if readable and not any(readable) and not _are_given_up():
        raise CommandError(f"The encryption keys open none of the database's secrets. {_ADVICE}")


def key_faults() -> list[str]:
    unreadable = _readable_secrets().count(False)
    text = f"The encryption keys do not open {unreadable} of the seals, second factors and webhooks. {_ADVICE}"
    return [text] if unreadable else []


def _are_given_up() -> bool:
    return bool(environ.Env().bool("TYPEMARK_KEYS_ARE_LOST", False))


def _database_is_in_use(folder: Path) -> bool:
    if not (url := os.environ.get("DATABASE_URL")):
        return (folder / datafolder.DATABASE).exists()
    stated = environ.Env.db_url_config(url)
    if "sqlite" in stated["ENGINE"]:
        return Path(stated["NAME"]).exists()

    import psycopg

    names = {"dbname": "NAME", "user": "USER", "password": "PASSWORD", "host": "HOST", "port": "PORT"}
    options = {"connect_timeout": 5} | {name: stated[key] for name, key in names.items() if stated.get(key)}
    try:
        with psycopg.connect(**options | stated.get("OPTIONS", {})) as database:
            return database.execute("SELECT to_regclass('ledger_auditentry')").fetchone() != (None,)
    except psycopg.Error as error:
        raise CommandError(f"The database cannot be opened: {error}") from error


def _readable_secrets() -> list[bool]:
    from accounts.secrets import decrypt

    def is_readable(stored: str) -> bool:
        try:
            decrypt(stored)
        except (InvalidToken, ValueError):
            return False
        return True

    return [is_readable(stored) for stored in _stored_secrets()]


def _stored_secrets() -> Iterator[str]:
    from allauth.mfa.models import Authenticator

    from accounts.models import Webhook
    from reports.models import Seal

    yield from Seal.objects.filter(retired_at=None).values_list("encrypted_key", flat=True)
    yield from Webhook.objects.values_list("encrypted_secret", flat=True)
    yield from (data["secret"] for data in Authenticator.objects.values_list("data", flat=True) if "secret" in data)
