"""Database triggers that refuse to change or delete insert-only rows."""

from typing import Any

from django.apps import apps
from django.db import connections
from django.db.backends.base.base import BaseDatabaseWrapper

from ledger.models import InsertOnly

_POSTGRESQL_FUNCTION = """
CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN RAISE integrity_constraint_violation USING MESSAGE = TG_TABLE_NAME || ' is insert-only'; END $$
"""


def protected_tables(connection: BaseDatabaseWrapper) -> list[str]:
    existing = set(connection.introspection.table_names())
    tables = (model._meta.db_table for model in apps.get_models() if issubclass(model, InsertOnly))
    return [table for table in tables if table in existing]


def install(connection: BaseDatabaseWrapper) -> None:
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(_POSTGRESQL_FUNCTION)
        for table in protected_tables(connection):
            for statement in _creating(connection.vendor, table):
                cursor.execute(statement)


def remove(connection: BaseDatabaseWrapper) -> None:
    """For a data migration that must touch evidence. The end of `migrate` puts the triggers back."""
    with connection.cursor() as cursor:
        for table in protected_tables(connection):
            on_table = f' ON "{table}"' if connection.vendor == "postgresql" else ""
            for event in _events(connection.vendor):
                cursor.execute(f'DROP TRIGGER IF EXISTS "{table}_no_{event}"{on_table}')


def after_migrate(using: str, **_: Any) -> None:
    # Not a migration step: SQLite drops a table's triggers whenever a later migration rebuilds it.
    install(connections[using])


def _events(vendor: str) -> list[str]:
    return ["update", "delete", "truncate"] if vendor == "postgresql" else ["update", "delete"]


def _creating(vendor: str, table: str) -> list[str]:
    if vendor == "postgresql":
        template = (
            'CREATE OR REPLACE TRIGGER "{table}_no_{event}" BEFORE {event} ON "{table}" '
            "FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()"
        )
    else:
        template = (
            'CREATE TRIGGER IF NOT EXISTS "{table}_no_{event}" BEFORE {event} ON "{table}" '
            "BEGIN SELECT RAISE(ABORT, '{table} is insert-only'); END"
        )
    return [template.format(table=table, event=event) for event in _events(vendor)]
