"""The tables of an empty database, straight from the models. Replaying every migration takes ten times as long."""

from typing import cast

from django.apps import apps
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model


def all_migrations() -> list[tuple[str, str]]:
    """By app and name, as a database notes them once it is up to date."""
    on_disk = MigrationLoader(None).disk_migrations
    return sorted({*on_disk, *(key for migration in on_disk.values() for key in migration.replaces)})


def create_tables_if_empty() -> None:
    """The migrations are noted as applied, so that later ones follow as usual."""
    if connection.introspection.table_names():
        return
    recorder = MigrationRecorder(connection)
    with connection.schema_editor() as editor:
        editor.create_model(cast("type[Model]", recorder.Migration))
        for model in apps.get_models():
            if model._meta.can_migrate(connection):
                editor.create_model(model)
        recorder.migration_qs.bulk_create(recorder.Migration(app=app, name=name) for app, name in all_migrations())
