"""Loading a backup: build the schema that it was taken with, then fill it. Later migrations run afterwards."""

import json
from itertools import islice
from zipfile import ZipFile

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.core.management.color import no_style
from django.db import connection, models, transaction
from django.db.migrations.executor import MigrationExecutor

from ledger.files import storage_path
from typemark.backups.archive import Manifest, file_name, rows_name
from typemark.backups.tables import columns_of, for_database, tables_at
from typemark.cli.main import CommandError

BATCH = 200


def load_backup(archive: ZipFile, manifest: Manifest) -> None:
    if connection.introspection.table_names():
        raise CommandError("The database is not empty. A restore never overwrites anything.")
    tables = tables_at(manifest.migrations)
    for sha256 in manifest.files:
        default_storage.save(storage_path(sha256), ContentFile(archive.read(file_name(sha256))))
    _build_schema(manifest.migrations)
    # Foreign keys are checked at the commit, so the order of tables is free.
    with transaction.atomic(), connection.cursor() as cursor:
        for table, expected in manifest.rows.items():
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(table)}")  # rows that a migration put in
            if _load_rows(archive, table, tables[table]) != expected:
                raise CommandError(f"The backup lacks rows of {table}.")
        for statement in connection.ops.sequence_reset_sql(no_style(), list(tables.values())):
            cursor.execute(statement)


def _build_schema(migrations: list[tuple[str, str]]) -> None:
    executor = MigrationExecutor(connection)
    wanted = set(migrations)
    leaves = executor.loader.graph.leaf_nodes()
    plan = [step for step in executor.migration_plan(leaves) if (step[0].app_label, step[0].name) in wanted]
    executor.migrate(leaves, plan=plan)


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
