"""Django's PostgreSQL engine, which gives up on a stalled server and can have a query's plan kept.

No time limit can tell a stalled server from a long query or a wait for a lock. A second connection can: while a query
is silent, the server is asked now and then whether it still lets one in.
"""

import time
from collections.abc import Generator
from typing import Any

import psycopg
from django.db.backends.postgresql import base, operations
from psycopg.errors import ConnectionTimeout

from ledger.fuse import Fuse

CONNECT_SECONDS = 5
SILENT_SECONDS = 2
PREPARED_AFTER_USES = 2

_STALLED = "The database does not answer."


class _Operations(operations.DatabaseOperations):
    def last_executed_query(self, cursor: Any, sql: Any, params: Any) -> str:
        """For the debug log. A cursor does not remember the text of a prepared statement."""
        return super().last_executed_query(cursor, sql, params) or sql


class DatabaseWrapper(base.DatabaseWrapper):
    ops_class = _Operations
    fuse = Fuse(lambda: psycopg.OperationalError(_STALLED), blows_on=(ConnectionTimeout,))

    def get_connection_params(self) -> dict[str, Any]:
        uses = self.settings_dict["OPTIONS"].get("prepare_threshold", PREPARED_AFTER_USES)
        parameters = super().get_connection_params() | {"prepare_threshold": None if uses == "off" else uses}
        return {"connect_timeout": CONNECT_SECONDS, **parameters}

    def preparing_cursor(self) -> Any:
        """Django's own cursor writes the values into the SQL, so the server plans each query anew."""
        cursor = self.cursor()
        cursor.cursor = psycopg.Cursor(self.connection)
        return cursor

    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        with self.fuse.guarding():
            connection = super().get_new_connection(conn_params)
        wait = connection.wait

        def watched_wait(steps: Generator[Any, Any, Any], *args: Any, **kwargs: Any) -> Any:
            try:
                return wait(self._watched(steps, conn_params), *args, **kwargs)
            except ConnectionTimeout:
                self.fuse.blow()
                connection.pgconn.finish()
                raise psycopg.OperationalError(_STALLED) from None

        connection.wait = watched_wait
        return connection

    def _watched(self, steps: Generator[Any, Any, Any], conn_params: dict[str, Any]) -> Generator[Any, Any, Any]:
        """psycopg resumes a query's generator ten times a second, with nothing ready if the server is silent."""
        heard_at = time.monotonic()
        try:
            awaited = next(steps)
            while True:
                if ready := (yield awaited):
                    heard_at = time.monotonic()
                elif time.monotonic() > heard_at + SILENT_SECONDS:
                    _knock(conn_params)
                    heard_at = time.monotonic()
                awaited = steps.send(ready)
        except StopIteration as end:
            return end.value


def _knock(conn_params: dict[str, Any]) -> None:
    """Raises `ConnectionTimeout` only: a server that refuses, as for too many clients, is not stalled."""
    try:
        psycopg.connect(**conn_params).close()
    except ConnectionTimeout:
        raise
    except psycopg.OperationalError:
        return
