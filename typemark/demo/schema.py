"""The demo's tables, made straight from the models. Replaying every migration took a third of its first start."""

from typing import cast

from django.apps import apps
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model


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
        loader = MigrationLoader(None)
        replaced = (key for migration in loader.disk_migrations.values() for key in migration.replaces)
        for app, name in dict.fromkeys([*loader.disk_migrations, *replaced]):
            recorder.migration_qs.create(app=app, name=name)
