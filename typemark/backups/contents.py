"""Taking and loading a backup's tables and files.

Tables are read as they are at the backup's migrations, and their values are JSON that either database takes.
Loading builds that schema and fills it; later migrations run afterwards.
"""

import hashlib
import json
import os
import shutil
import sys
import tempfile
from base64 import b64decode, b64encode
from collections.abc import Iterable
from contextlib import nullcontext
from datetime import date, time
from itertools import islice
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from django.conf import settings
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.core.management.color import no_style
from django.db import connection, models, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.utils import timezone

from ledger.files import read_file, storage_path
from ledger.models import AuditHead, StoredFile
from ledger.refusals import DamagedFile
from ledger.verification import snapshot
from typemark import __version__
from typemark.backups.archive import FORMAT, MANIFEST, PIPE, Manifest, file_name, pack_folder_files, rows_name
from typemark.cli.main import CommandError
from typemark.runtime.keys import require_fitting_keys
from typemark.runtime.startup import migrate
from typemark.runtime.tables import all_migrations, create_tables_if_empty

# `migrate` makes the first three again. Sessions are left out so that a backup signs nobody in.
_LEFT_OUT = {"django_content_type", "auth_permission", "auth_group_permissions", "django_session"}
BATCH = 200


def tables_at(migrations: Iterable[tuple[str, str]]) -> dict[str, type[models.Model]]:
    loader = MigrationLoader(connection)
    nodes = sorted(migrations)
    if unknown := [node for node in nodes if node not in loader.disk_migrations]:
        raise CommandError(f"A newer Typemark wrote these data (migration {'.'.join(unknown[0])}). Upgrade first.")
    state = loader.graph.make_state([node for node in nodes if node in loader.graph.nodes])
    return {
        model._meta.db_table: model
        for model in state.apps.get_models(include_auto_created=True)
        if model._meta.managed and not model._meta.proxy and model._meta.db_table not in _LEFT_OUT
    }


def columns_of(model: type[models.Model]) -> list["models.Field[Any, Any]"]:
    return [field for field in model._meta.local_concrete_fields if not getattr(field, "generated", False)]


def spell(value: Any) -> str:
    """For `json.dumps`: a value that JSON has no type for, without loss."""
    if isinstance(value, bytes | memoryview):
        return b64encode(value).decode()
    return value.isoformat() if isinstance(value, date | time) else str(value)


def for_database(field: "models.Field[Any, Any]", value: Any) -> Any:
    if value is None and field.null:
        return None
    if isinstance(field, models.BinaryField):
        value = b64decode(value)
    elif isinstance(field, models.JSONField):
        return field.get_db_prep_value(value, connection)
    return field.get_db_prep_save(field.to_python(value), connection)


def write_backup(path: Path) -> tuple[Manifest, list[str]]:
    """Also returns what is wrong with stored files: one damaged file must not cost the backup of all the rest."""
    if path == PIPE:
        with tempfile.TemporaryFile() as spool:  # so that a failure sends nothing that looks like an archive
            with ZipFile(spool, "w", ZIP_DEFLATED, compresslevel=3) as archive:
                outcome = _fill(archive)
            spool.seek(0)
            shutil.copyfileobj(spool, sys.stdout.buffer)
        return outcome
    descriptor, draft = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name}.")
    try:
        with os.fdopen(descriptor, "wb") as file:
            with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=3) as archive:
                outcome = _fill(archive)
            file.flush()
            os.fsync(descriptor)
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)
    return outcome


def _fill(archive: ZipFile) -> tuple[Manifest, list[str]]:
    with snapshot():
        taken_at = timezone.now().isoformat(timespec="seconds")
        migrations = sorted(MigrationRecorder(connection).applied_migrations())
        rows = {table: _write_rows(archive, table, model) for table, model in tables_at(migrations).items()}
        hashes = sorted(set(StoredFile.objects.values_list("sha256", flat=True)))
    # Files never change and are written before their rows, so they need no snapshot.
    found = {sha256: _write_file(archive, sha256) for sha256 in hashes}
    pack_folder_files(archive, settings.DATA_DIR)
    files = [sha256 for sha256 in hashes if found[sha256]]
    manifest = Manifest(
        format=FORMAT, version=__version__, taken_at=taken_at, migrations=migrations, rows=rows, files=files
    )
    archive.writestr(MANIFEST, manifest.model_dump_json(indent=1))
    faults = [
        f"The stored file {sha256} {'was changed' if digest else 'is missing'}."
        for sha256, digest in found.items()
        if digest != sha256
    ]
    return manifest, faults


def _write_rows(archive: ZipFile, table: str, model: type[models.Model]) -> int:
    names = [field.attname for field in columns_of(model)]
    count = 0
    with archive.open(rows_name(table), "w", force_zip64=True) as member:
        for row in model._base_manager.order_by().values(*names).iterator(chunk_size=200):
            member.write(json.dumps(row, default=spell).encode() + b"\n")
            count += 1
    return count


def _write_file(archive: ZipFile, sha256: str) -> str | None:
    """The hash of what was found, if anything was."""
    try:
        file = default_storage.open(storage_path(sha256))
    except FileNotFoundError:
        return None
    digest = hashlib.sha256()
    with file, archive.open(file_name(sha256), "w", force_zip64=True) as member:
        for chunk in file.chunks():
            digest.update(chunk)
            member.write(chunk)
    return digest.hexdigest()


def load_backup(archive: ZipFile, manifest: Manifest, *, is_repeated: bool) -> None:
    """PostgreSQL is filled in one transaction. An SQLite file goes with its folder if the restore is cut short."""
    is_loaded = bool(connection.introspection.table_names())
    # A restore may have been cut short after its commit.
    if is_loaded and not (is_repeated and _has_the_trail_of(archive)):
        raise CommandError("The database is not empty. A restore never overwrites anything.")
    tables = tables_at(manifest.migrations)
    for sha256 in manifest.files:
        _store(archive, sha256)
    if not is_loaded:
        with transaction.atomic() if connection.vendor == "postgresql" else nullcontext():
            _build_schema(manifest.migrations)
            _load_tables(archive, manifest, tables)
            require_fitting_keys()
    # After the commit, as in an upgrade: PostgreSQL alters no table whose rows have checks pending.
    migrate()


def put_back_files(archive: ZipFile, manifest: Manifest) -> int:
    """Store again each of the database's files that is missing or changed, if the archive has it whole."""
    count, archived = 0, set(manifest.files)
    for stored in StoredFile.objects.all():
        is_wanted = stored.sha256 in archived and not _is_whole(stored)
        if is_wanted and hashlib.sha256(archive.read(file_name(stored.sha256))).hexdigest() == stored.sha256:
            _store(archive, stored.sha256)
            count += 1
    return count


def _is_whole(stored: StoredFile) -> bool:
    try:
        read_file(stored)
    except DamagedFile:
        return False
    return True


def _store(archive: ZipFile, sha256: str) -> None:
    default_storage.save(storage_path(sha256), ContentFile(archive.read(file_name(sha256))))


def _has_the_trail_of(archive: ZipFile) -> bool:
    table = AuditHead._meta.db_table
    archived = [json.loads(line)["hash"] for line in archive.read(rows_name(table)).splitlines()]
    has_table = table in connection.introspection.table_names()
    return has_table and list(AuditHead.objects.values_list("hash", flat=True)) == archived


def _load_tables(archive: ZipFile, manifest: Manifest, tables: dict[str, type[models.Model]]) -> None:
    # Foreign keys are checked at the commit, so the order of tables is free.
    with transaction.atomic(), connection.cursor() as cursor:
        for table, expected in manifest.rows.items():
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(table)}")  # rows that a migration put in
            if _load_rows(archive, table, tables[table]) != expected:
                raise CommandError(f"The backup lacks rows of {table}.")
        for statement in connection.ops.sequence_reset_sql(no_style(), list(tables.values())):
            cursor.execute(statement)


def _build_schema(migrations: list[tuple[str, str]]) -> None:
    wanted = set(migrations)
    if wanted == set(all_migrations()):
        create_tables_if_empty()
        return
    executor = MigrationExecutor(connection)
    leaves = executor.loader.graph.leaf_nodes()
    plan = [step for step in executor.migration_plan(leaves) if (step[0].app_label, step[0].name) in wanted]
    executor.migrate(leaves, plan=plan)
    if connection.vendor == "postgresql":
        # A migration that adds a foreign key leaves it checked at once for the rest of the transaction.
        with connection.cursor() as cursor:
            cursor.execute("SET CONSTRAINTS ALL DEFERRED")


def _load_rows(archive: ZipFile, table: str, model: type[models.Model]) -> int:
    """By plain SQL, since saving a model would stamp new times on it and call its signals."""
    fields, quoted = columns_of(model), connection.ops.quote_name
    names = ", ".join(quoted(str(field.column)) for field in fields)
    statement = f"INSERT INTO {quoted(table)} ({names}) VALUES ({', '.join(['%s'] * len(fields))})"
    count = 0
    with archive.open(rows_name(table)) as lines, connection.cursor() as cursor:
        while rows := [json.loads(line) for line in islice(lines, BATCH)]:
            cursor.executemany(
                statement, [[for_database(field, row[field.attname]) for field in fields] for row in rows]
            )
            count += len(rows)
    return count
