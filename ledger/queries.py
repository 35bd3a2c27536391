"""Queries whose SQL is written once.

Django takes longer to build and compile a query than the database takes to answer it. A `compiled` function builds its
query set once, from stand-ins for its arguments, and each later call only fills in the values. PostgreSQL keeps the
plan of one that a connection asks often.
"""

import threading
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from copy import copy
from datetime import date, datetime
from enum import Enum
from functools import cache, wraps
from typing import Any, ParamSpec, TypeVar, cast
from uuid import UUID

from django.db import DEFAULT_DB_ALIAS, connections, models
from django.db.models import QuerySet

P = ParamSpec("P")
Row = TypeVar("Row")
M = TypeVar("M", bound=models.Model)

_FIELDS: dict[type, "models.Field[Any, Any]"] = {
    UUID: models.UUIDField(),
    datetime: models.DateTimeField(),
    date: models.DateField(),
    int: models.BigIntegerField(),
    str: models.TextField(),
    bytes: models.BinaryField(),
}
_answers: ContextVar[dict[Hashable, list[Any]] | None] = ContextVar("answers", default=None)


def compiled(build: "Callable[P, QuerySet[Any, Row]]") -> Callable[P, list[Row]]:
    """Turn a function that returns a query set into one that returns its rows.

    The function may depend on its arguments alone: not on the clock, the time zone or a setting. It sees None, booleans
    and enumerations as they are. Any other argument is a stand-in that is always true, and can only go into a filter.
    Of a row, it has `pk` and what the model's `in_queries` names. A list is for `__in`, after a foreign key
    for `__pk__in`: if it is empty, no rows come back.
    `prefetch_related` has no effect: use `load` and `children`.
    """

    @cache
    def statement(vendor: str, shape: tuple[Any, ...]) -> _Statement:
        slots: list[_Slot] = []
        return _Statement(build(*(_stand_in(each, slots) for each in shape)))  # type: ignore[call-arg]

    @wraps(build)
    def rows(*args: P.args, **kwargs: P.kwargs) -> list[Row]:
        if kwargs:
            raise TypeError("A compiled query takes its arguments by position.")
        if any(isinstance(each, list) and not each for each in args):
            return []
        values: list[Any] = []
        database = connections[DEFAULT_DB_ALIAS]
        query = statement(database.vendor, tuple(_shape(each, values) for each in args))
        if (answers := _answers.get()) is None:
            return query.run(database, values)
        if (key := (query, *values)) not in answers:
            answers[key] = query.run(database, values)
        return list(answers[key])

    return rows


@contextmanager
def reading_once() -> Iterator[None]:
    """For a block that writes nothing: a compiled query that is asked again gives the same rows again."""
    token = _answers.set({})
    try:
        yield
    finally:
        _answers.reset(token)


def stop_reading_once() -> None:
    """For the rest of a `reading_once` block in which something is written after all."""
    _answers.set(None)


def children(row: models.Model, name: str) -> list[Any]:
    """`list(row.name.all())`, compiled unless it was prefetched."""
    if name in getattr(row, "_prefetched_objects_cache", ()):
        return list(getattr(row, name).all())
    field = getattr(type(row), name).field
    found = _by_field(field.model, field.name)(row.pk)
    for each in found:
        field.set_cached_value(each, row)
    return found


def load(rows: Sequence[models.Model], *names: str, known: Iterable[models.Model | None] = ()) -> None:
    """Follow these foreign keys, which all lead to one model, in at most one query. `known` has rows of it at hand.

    PostgreSQL takes longer to plan a join of many tables than to answer as many queries of one.
    """
    fields = [getattr(type(rows[0]), name).field for name in names] if rows else []
    links = [(row, field, getattr(row, field.attname)) for row in rows for field in fields if not field.is_cached(row)]
    found = {each.pk: each for each in known if each}
    if lacking := {pk for _row, _field, pk in links if pk and pk not in found}:
        found |= {each.pk: each for each in _by_field(fields[0].related_model, "pk__in")(sorted(lacking))}
    for row, field, pk in links:
        field.set_cached_value(row, pk and found[pk])


def row_of(model: type[M], pk: object, *, lock: bool = False) -> M:
    """`model.objects.get(pk=pk)`, compiled."""
    if rows := _by_id(model)(model._meta.pk.to_python(pk), lock):
        return cast(M, rows[0])
    raise cast(Any, model).DoesNotExist(f"There is no {model._meta.label} {pk}.")


def reload(row: models.Model, *, lock: bool = False) -> None:
    """`row.refresh_from_db()`, compiled."""
    row.refresh_from_db(from_queryset=cast(Any, _Found(row_of(type(row), row.pk, lock=lock))))


def first(rows: list[Row]) -> Row | None:
    return rows[0] if rows else None


@cache
def _by_field(model: type[models.Model], name: str) -> Callable[[Any], list[Any]]:
    return compiled(lambda value: model._default_manager.filter(**{name: value}))


@cache
def _by_id(model: type[models.Model]) -> Callable[[Any, bool], list[Any]]:
    rows = model._base_manager.order_by()
    return compiled(lambda pk, lock: (rows.select_for_update() if lock else rows).filter(pk=pk))


class _Found:
    """As much of a query set as `refresh_from_db` uses, for a row that is at hand."""

    def __init__(self, row: models.Model) -> None:
        self.get = lambda: row
        self.filter = self.only = lambda *args, **kwargs: self


class _Slot(models.Expression):
    """Stands for the value at one place among those of a call."""

    def __init__(self, place: int, kind: type) -> None:
        super().__init__(_FIELDS[kind])
        self.place = place

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, list[Any]]:
        return "%s", [self]


def _shape(argument: Any, values: list[Any]) -> Any:
    """What the SQL depends on. The rest of the argument is added to `values`."""
    if type(argument) is UUID:
        values.append(argument)
        return UUID
    if argument is None or isinstance(argument, bool | Enum):
        return argument
    if isinstance(argument, list):
        # Filled up to a power of two, so that few statements serve all lengths.
        lacking = 2 ** (len(argument) - 1).bit_length() - len(argument)
        return list, tuple(_shape(each, values) for each in argument + argument[-1:] * lacking)
    if isinstance(argument, models.Model):
        parts = {"pk": argument.pk, **getattr(argument, "in_queries", {})}
        return models.Model, tuple((name, _shape(part, values)) for name, part in parts.items())
    values.append(argument)
    return next(kind for kind in _FIELDS if isinstance(argument, kind))


def _stand_in(shape: Any, slots: list[_Slot]) -> Any:
    if isinstance(shape, type):
        slots.append(_Slot(len(slots), shape))
        return slots[-1]
    if not isinstance(shape, tuple):
        return shape
    if shape[0] is list:
        return [_stand_in(each, slots) for each in shape[1]]
    parts = {name: _stand_in(each, slots) for name, each in shape[1]}
    row = copy(parts["pk"])
    vars(row).update(parts)
    return row


class _Statement:
    def __init__(self, queryset: "QuerySet[Any, Any]") -> None:
        self.queryset: Any = queryset.all()
        self.compiler = compiler = self.queryset.query.get_compiler(DEFAULT_DB_ALIAS)
        self.sql, self.parameters = compiler.as_sql()
        if compiler.connection.vendor == "postgresql":
            self._write_constants_in(compiler.connection)
        converters = compiler.get_converters([each[0] for each in compiler.select])
        # The query set still makes the instances. Its compiler gives it the rows that `run` has fetched.
        self.fetched = threading.local()
        compiler.execute_sql = lambda *args, **kwargs: [vars(self.fetched).pop("rows")]
        compiler.get_converters = lambda columns: converters
        vars(self.queryset.query)["get_compiler"] = lambda *args, **kwargs: compiler

    def _write_constants_in(self, database: Any) -> None:
        """A kept plan can use a partial index, or one on an expression, only if it knows the constants."""
        written = (
            "%s" if isinstance(each, _Slot) else database.ops.compose_sql("%s", [each]).replace("%", "%%")
            for each in self.parameters
        )
        self.sql = self.sql.replace("%%", "%%%%") % tuple(written)
        self.parameters = [each for each in self.parameters if isinstance(each, _Slot)]

    def run(self, database: Any, values: list[Any]) -> list[Any]:
        filled = [
            each.output_field.get_db_prep_value(values[each.place], database) if isinstance(each, _Slot) else each
            for each in self.parameters
        ]
        with database.preparing_cursor() if database.vendor == "postgresql" else database.cursor() as cursor:
            cursor.execute(self.sql, filled)
            rows = cursor.fetchall()
        if not rows:
            return []
        self.fetched.rows = [row[: self.compiler.col_count] for row in rows] if self.compiler.has_extra_select else rows
        return list(self.queryset._iterable_class(self.queryset))
