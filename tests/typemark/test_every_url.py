"""Every URL and method, tried by every role, by the administrator and by nobody signed in."""

import io
import json
import re
import uuid
import zipfile

import pytest
from django.db import connection
from django.test import Client

from tests.approvals.helpers import undone
from tests.typemark.routes import (
    EVERYONE,
    MEMBERS,
    PARAMETER,
    SECRETS,
    Row,
    new_administrator,
    routes,
    rows_for,
    stage_v_rows,
    witnessed_rows,
)

# Enough for most acts, so that a missing check would show as a change.
BODY = {"reason": "Because.", "description": "More.", "serial_number": "7", "text": "So.", "act": "submit"}
QUERY = {"q": "zqx", "id": "measured.CO"}
ONLY_UNDER_STAGE_V = {f"approvals/<uuid:pk>/{page}/" for page in ("give-notice", "discontinue", "withdraw")}
OPEN_TO_ALL = {
    *("api-schema", "api-docs", "healthz", "readyz", "session", "demo-switch"),
    *("invitation", "document-check", "public-register", "public-approval", "public-refusal"),
}
TOO_SLOW_TO_REPEAT = {"api-schema"}
# An id that the route holds, or a value that changes with each answer.
VARYING = re.compile(r"[0-9a-f]{8}-[0-9a-f-]{27}|[A-Za-z0-9]{64}|[0-9a-f]{32}")
A_CHANGE = re.compile(r'(INSERT INTO|UPDATE|DELETE FROM) "(?!accounts_apitoken" SET "last_used_on|django_session)')


class Visitor:
    def __init__(self, name, pages, api):
        self.name, self.pages, self.api = name, pages, api

    def ask(self, route, method, path, body=BODY):
        """The status, the content, and whether anything was written. It is all undone afterwards."""
        client, statements = self.api if route.is_api else self.pages, []

        def note(execute, sql, *rest):
            statements.append(sql)
            return execute(sql, *rest)

        client.raise_request_exception, cookies = False, client.cookies.output(header="", sep=";")
        with undone(), connection.execute_wrapper(note):
            if method == "GET":
                response = client.get(path, QUERY)
            elif route.is_api:
                response = client.generic(method, path, json.dumps(body), "application/json")
            else:
                response = client.post(path, body)
            content = response.get("Location", "") + unpacked(response.getvalue())
        client.cookies.clear()
        client.cookies.load(cookies)
        return response.status_code, content, any(map(A_CHANGE.match, statements))


def unpacked(content):
    if content.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(content)) as packed:
            content = b"".join(name.encode() + packed.read(name) for name in packed.namelist())
    return content.decode(errors="replace")


def address(route, rows):
    """The route's path with real ids, the same with an id that does not exist, and who may know of its rows."""
    insiders, keys = set(EVERYONE), []

    def real(found):
        row = rows.get(route.name) or rows[found[1]]
        row = row[found[1]] if isinstance(row, dict) else row
        insiders.intersection_update(row.insiders)
        keys.append(str(getattr(row.key, "pk", row.key)))
        return f"{found[1]}/{keys[-1]}"

    path = "/" + PARAMETER.sub(real, route.pattern)
    return path, path.replace(keys[0], str(uuid.uuid4())) if "<uuid:" in route.pattern else path, insiders


def faults_of(route, method, rows, visitors, reached):
    """Adds the route to `reached` if an insider gets through to it."""
    path, missing, insiders = address(route, rows)
    unknown_id = {}
    for visitor in visitors[-1:] if route.name in TOO_SLOW_TO_REPEAT else visitors:
        status, content, changed = visitor.ask(route, method, path)
        if status == 405:
            return
        said = f"{visitor.name}: {method} /{route.pattern} gives {status}"
        is_turned_away = status == 401 or content.startswith("/accounts/login/")
        is_sent_home = visitor.name == "administrator" and content == "/"
        if visitor.name in insiders and status != 404 and not (is_turned_away or is_sent_home):
            reached.add(route)
        if status >= 500 and route.name != "readyz":
            yield said
        for word, readers in SECRETS.items():
            if visitor.name not in readers and word in content.lower():
                yield f"{said} and tells of {word}"
        if visitor.name == "nobody" and route.name not in OPEN_TO_ALL and not is_turned_away:
            yield f"{said} without signing in"
        if visitor.name not in insiders and changed:
            yield f"{said} and changes something"
        if visitor.name not in insiders and not is_turned_away:
            if visitor.name == "rival" or status not in unknown_id:
                other_status, other_content, _ = visitor.ask(route, method, missing)
                unknown_id[other_status] = VARYING.sub("", other_content)
            if status not in unknown_id or (visitor.name == "rival" and unknown_id[status] != VARYING.sub("", content)):
                yield f"{said}, unlike an id that does not exist"


def is_ours(route):
    """The sign-in pages under accounts/ are django-allauth's, and `tests/accounts/signin` covers them."""
    return not route.pattern.startswith("accounts/")


@pytest.fixture
def administrator(db):
    return new_administrator()


@pytest.fixture
def visitors(api, web, administrator, settings):
    settings.CACHES = {"default": {"BACKEND": "django.core.cache.backends.dummy.DummyCache"}}
    signed_in = Client()
    signed_in.force_login(administrator)
    members = [Visitor(name, web(name), api(name)) for name in sorted(MEMBERS)]
    return [*members, Visitor("administrator", signed_in, signed_in), Visitor("nobody", Client(), Client())]


def kinds_of_id(route):
    return {kind for kind, _ in PARAMETER.findall(route.pattern)}


def sweep(cast, administrator, visitors):
    """The faults found, and the routes with an id that no visitor got through to."""
    ours, rows = list(filter(is_ours, routes())), rows_for(cast, administrator)
    unknown = {kind for route in ours for kind in kinds_of_id(route) if route.name not in rows}
    assert unknown <= set(rows), "Give each new kind of id a row in routes.py."
    return visit(ours, rows, visitors)


def visit(ours, rows, visitors):
    faults, reached = [], set()
    for route in ours:
        for method in route.methods:
            faults += faults_of(route, method, rows, visitors, reached)
    return faults, [route.pattern for route in ours if "<" in route.pattern and route not in reached]


def test_every_url_with_a_rival_and_a_stranger(cast, administrator, visitors):
    faults, _ = sweep(cast, administrator, [each for each in visitors if each.name in ("rival", "nobody")])

    assert not faults, "\n".join(faults)


@pytest.mark.deployed
def test_every_url_with_every_role(cast, administrator, visitors):
    faults, unreached = sweep(cast, administrator, visitors)

    assert not faults, "\n".join(faults)
    assert set(unreached) == ONLY_UNDER_STAGE_V


@pytest.mark.deployed
def test_every_url_of_a_stage_v_case_with_every_role(cast, visitors):
    """Its pages have parts of their own, and its file has more that other authorities may not read."""
    rows = stage_v_rows(cast)
    ours = [route for route in routes() if route.name in rows or set() < kinds_of_id(route) <= set(rows)]
    public = [route for route in routes() if route.name == "public-register"]
    faults, unreached = visit([*ours, *public], rows, visitors)

    assert len(ours) > 50 and not faults, "\n".join(faults)
    assert ONLY_UNDER_STAGE_V.isdisjoint(unreached)


@pytest.mark.deployed
def test_every_url_of_a_witnessed_test_and_of_a_trial_run_with_every_role(cast, visitors):
    rows = witnessed_rows(cast)
    trial = rows.pop("trial")
    for each in (rows, {"tests": trial, "cases": Row(trial.key.case_id, trial.insiders)}):
        ours = [route for route in routes() if route.name in each or set() < kinds_of_id(route) <= set(each)]
        faults, unreached = visit(ours, each, visitors)

        assert not faults, "\n".join(faults)
        assert len(ours) - len(unreached) > 40
