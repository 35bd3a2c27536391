"""Opening a data folder and its database."""

import fcntl
import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path

import django
from django.conf import settings
from django.core.files.storage import FileSystemStorage, default_storage
from django.core.management import call_command
from django.db import OperationalError, connection

from typemark import datafolder
from typemark.cli.main import CommandError
from typemark.runtime.keys import refuse_new_keys_for_old_data, require_keys


def open_folder(folder: Path, *, must_have_keys: bool = False) -> None:
    """Load Django on this data folder, unless a part of it is missing."""
    try:
        _require_no_restore(folder)
        if not os.environ.get("DATABASE_URL") and not (folder / datafolder.DATABASE).exists():
            _require_no_files(folder)
        require_keys(folder) if must_have_keys else refuse_new_keys_for_old_data(folder)
    except OSError as error:
        raise unusable(folder, error) from error
    load_django(folder)


def unusable(folder: Path, error: OSError) -> CommandError:
    return CommandError(f"The data folder {folder} cannot be used: {error.strerror}.")


def _require_no_restore(folder: Path) -> None:
    if (folder / datafolder.RESTORE_MARK).exists():
        raise CommandError(f"A restore into {folder} has not finished. Unless it is still running, run it again.")


def _require_no_files(folder: Path) -> None:
    if any((folder / datafolder.FILES).glob("*/*")):
        advice = "Restore a backup into an empty folder, or set DATABASE_URL if the data are in PostgreSQL."
        raise CommandError(f"{folder} holds stored files, but no {datafolder.DATABASE}. {advice}")


def load_django(folder: Path) -> None:
    """Nothing that imports a model may be imported before."""
    os.environ["TYPEMARK_DATA"] = str(folder)
    os.environ["DJANGO_SETTINGS_MODULE"] = "typemark.settings"
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        set_up_django()
        os.environ[datafolder.KEYS_ARE_MADE] = str(settings.DATA_DIR)
        connection.ensure_connection()
    except OSError as error:
        if error.errno is None:  # Django's way of saying that it has no catalogue for the language
            raise CommandError(f"{error} Check TYPEMARK_LANGUAGE and TYPEMARK_LOCALE_DIR.") from error
        raise unusable(folder, error) from error
    except OperationalError as error:
        raise CommandError(f"The database cannot be opened: {error}") from error


def set_up_django() -> None:
    """With Python's defaults, searching all objects for cycles takes a large share of starting and of a PDF."""
    gc.set_threshold(0)
    import_module("typemark.celery")
    django.setup()
    gc.freeze()
    # Only that full search is made rare. With fewer of the small ones, a page would now and then wait 60 ms.
    gc.set_threshold(700, 10, 100)


def open_existing_folder(folder: Path, *, of_any_version: bool = False) -> None:
    """As `open_folder`, for a command that would find nothing wrong with a mistyped, and so empty, folder."""
    if not os.environ.get("DATABASE_URL") and not (folder / datafolder.DATABASE).exists():
        _require_no_restore(folder)
        raise CommandError(f"{folder} holds no Typemark database. Name the data folder with --data.")
    open_folder(folder, must_have_keys=True)
    require_tables(folder, of_any_version=of_any_version)


def require_tables(folder: Path, *, of_any_version: bool = False) -> None:
    if "ledger_auditentry" not in connection.introspection.table_names():
        raise CommandError(f"The database holds no Typemark data. To begin, run: typemark migrate --data {folder}")
    if not of_any_version and _lacks_migrations():
        raise CommandError(f"An earlier Typemark wrote this database. First run: typemark migrate --data {folder}")


def require_own_files() -> None:
    """With PostgreSQL nothing else ties the folder to the database, and new files would be stored where none looks."""
    from ledger.files import sample_of_files
    from ledger.models import StoredFile

    if connection.vendor == "sqlite" or not isinstance(default_storage, FileSystemStorage):
        return
    if StoredFile._meta.db_table not in connection.introspection.table_names():
        return
    if (found := sample_of_files(20)) and not any(found):
        raise CommandError(f"{settings.DATA_DIR} lacks this database's files. Name its data folder with --data.")


def require_redis() -> None:
    if not os.environ.get("CELERY_BROKER_URL"):
        raise CommandError("Separate processes need Redis: set CELERY_BROKER_URL. `typemark serve` runs without it.")


@contextmanager
def sole_use_of_embedded_queue() -> Iterator[None]:
    """An in-process queue serves one process, and takes back every job's lease when it starts."""
    with (settings.DATA_DIR / "lock").open("w") as lock:
        if settings.EMBEDDED_QUEUE:
            try:
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise CommandError(f"Another Typemark is running on {settings.DATA_DIR}.") from None
        yield


def migrate() -> None:
    from ledger import triggers
    from typemark.runtime.tables import create_tables_if_empty

    create_tables_if_empty()
    if _lacks_migrations():
        call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
    else:
        triggers.install(connection)


def _lacks_migrations() -> bool:
    from django.db.migrations.executor import MigrationExecutor

    executor = MigrationExecutor(connection)
    known = executor.loader.disk_migrations
    if unknown := [key for key in executor.loader.applied_migrations if key not in known]:
        raise CommandError(f"A newer Typemark wrote this database (migration {'.'.join(unknown[0])}). Upgrade first.")
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))


def administrator_invitation() -> str:
    from accounts.invitations import first_administrator_link

    path = first_administrator_link()
    return f"Create the administrator with this one-time link:\n{settings.BASE_URL}{path}" if path else ""
