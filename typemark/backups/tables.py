"""Tables as they are at a given set of migrations, and their values as JSON that either database takes."""

from base64 import b64decode, b64encode
from collections.abc import Iterable
from datetime import date, time
from typing import Any

from django.db import connection, models
from django.db.migrations.loader import MigrationLoader

from typemark.cli.main import CommandError

# `migrate` makes the first three again. Sessions are left out so that a backup signs nobody in.
_LEFT_OUT = {"django_content_type", "auth_permission", "auth_group_permissions", "django_session"}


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
