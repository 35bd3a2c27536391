"""Django's PostgreSQL engine, which gives up on a stalled server.

No time limit can tell a stalled server from a long query or a wait for a lock. A second connection can: while a query
is silent, the server is asked now and then whether it still lets one in.
"""

import time
from collections.abc import Generator
from typing import Any

import psycopg
from django.db.backends.postgresql import base
from psycopg.errors import ConnectionTimeout

from ledger.fuse import Fuse

CONNECT_SECONDS = 5
SILENT_SECONDS = 2

_STALLED = "The database does not answer."


class DatabaseWrapper(base.DatabaseWrapper):
    fuse = Fuse(lambda: psycopg.OperationalError(_STALLED), blows_on=(ConnectionTimeout,))

    def get_connection_params(self) -> dict[str, Any]:
        return {"connect_timeout": CONNECT_SECONDS, **super().get_connection_params()}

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
