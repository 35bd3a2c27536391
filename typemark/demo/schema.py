"""The demo's tables, made straight from the models. Replaying every migration took a third of its first start."""

from django.apps import apps
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder


def create_tables_if_empty() -> None:
    """The migrations are noted as applied, so that later ones follow as usual."""
    if connection.introspection.table_names():
        return
    recorder = MigrationRecorder(connection)
    with connection.schema_editor() as editor:
        for model in (recorder.Migration, *apps.get_models()):
            if model._meta.can_migrate(connection):
                editor.create_model(model)
        loader = MigrationLoader(None)
        replaced = (key for migration in loader.disk_migrations.values() for key in migration.replaces)
        for app, name in dict.fromkeys([*loader.disk_migrations, *replaced]):
            recorder.migration_qs.create(app=app, name=name)
