"""Costly set-up, run once in a process. Later tests repeat what it wrote to the database, and get a copy of its answer.

A call is repeated only if it has the same arguments and follows the same remembered calls, with no other write between.
A test that changes settings, uses `monkeypatch` or commits gets the real thing every time. So does one with the
fixture `unremembered`, as it must if it listens to signals.
"""

import json
from contextlib import contextmanager
from copy import deepcopy
from functools import wraps
from inspect import signature

from django.db import connection
from django.db.models import Model
from django.forms import model_to_dict

from accounts.models import Membership

NEED_THE_REAL_THING = {"unremembered", "settings", "transactional_db", "django_capture_on_commit_callbacks"}

_known = {}


class _History:
    """The writes of one test. `calls` made the first `explained` of them."""

    def __init__(self, monkeypatch):
        self.monkeypatch = monkeypatch
        self.writes, self.calls, self.explained = [], (), 0

    def __call__(self, execute, sql, params, many, context):
        answer = execute(sql, params, many, context)
        if not sql.startswith("SELECT"):
            # PostgreSQL's adapters hold a row's own JSON, which may change later.
            self.writes.append((sql, deepcopy(params) if connection.vendor == "postgresql" else params, many))
        return answer

    def recall(self, call, build):
        calls, start = (*self.calls, call), self.explained
        if start != len(self.writes) or any(vars(self.monkeypatch).values()):
            return build()
        if calls in _known:
            with connection.cursor() as cursor:
                for sql, params, many in _known[calls][0]:
                    (cursor.executemany if many else cursor.execute)(sql, params)
        else:
            answer = build()
            # A copy, because the answer may hold the test's own rows.
            _known[calls] = self.writes[start:], deepcopy(answer)
        self.calls, self.explained = calls, len(self.writes)
        return deepcopy(_known[calls][1])


@contextmanager
def remembering(request):
    """Around a test, from its empty database on."""
    # pytest-django asks for `monkeypatch` in every test, so its name among the fixtures says nothing.
    patches = "monkeypatch" in signature(request.function).parameters
    if connection.in_atomic_block and not patches and NEED_THE_REAL_THING.isdisjoint(request.fixturenames):
        with connection.execute_wrapper(_History(request.getfixturevalue("monkeypatch"))):
            yield
    else:
        yield


def remembered(build):
    """For a function that changes nothing but the database and the stored files: not its arguments either."""

    @wraps(build)
    def recalling(*args, **options):
        history = next((each for each in connection.execute_wrappers if isinstance(each, _History)), None)
        if history is None:
            return build(*args, **options)
        call = build, json.dumps([args, options], default=_identity)
        return history.recall(call, lambda: build(*args, **options))

    return recalling


def _identity(argument):
    """A row counts with the values in memory, which a test may have changed without saving."""
    if isinstance(argument, Membership):
        return [[row.pk, model_to_dict(row)] for row in (argument, argument.user, argument.organisation)]
    if isinstance(argument, Model):
        return [argument.pk, model_to_dict(argument)]
    return repr(argument)
