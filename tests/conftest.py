import gc
import itertools

import pytest
from _pytest import runner
from django.contrib.auth.hashers import make_password
from django.core.management.commands import flush, migrate
from django.db import connection
from django.test import Client
from hypothesis import HealthCheck
from hypothesis import settings as hypothesis_settings
from rest_framework.test import APIClient

import typemark.celery  # noqa: F401
from accounts.tokens import issue_token
from ledger import triggers
from ledger.jobs import run_pending
from tests.support import PASSWORD
from tests.support.installation import Installation
from tests.support.remembering import remembered, remembering
from typemark.demo.cast import create_cast
from typemark.runtime.tables import create_tables_if_empty
from typemark.stack import with_stack_room

pytest_plugins = ["tests.support.browser"]

# Fixtures that follow DATABASE_URL and CELERY_BROKER_URL.
ON_THE_SERVICES = {"db", "transactional_db", "client", "demo"}
LONGEST = {
    "test_every_url.py",
    "test_main_job.py",
    "test_data.py",
    "test_demo.py",
    "test_faults.py",
    "test_schema.py",
    "test_sweep.py",
    "test_backup.py",
    "test_third_law.py",
}

hypothesis_settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=50, suppress_health_check=list(HealthCheck)
)
hypothesis_settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(items):
    """Marks each test by what it uses, and puts the long files first, so that the workers finish together."""
    for item in items:
        used = set(getattr(item, "fixturenames", ()))
        if "chromium" in used:
            item.add_marker(pytest.mark.browser)
        if used & ON_THE_SERVICES or item.get_closest_marker("django_db"):
            item.add_marker(pytest.mark.database)
    yield  # `-m` selects, and pytest-django sorts
    in_a_browser = {item.path for item in items if item.get_closest_marker("browser")}
    items.sort(key=lambda item: (item.path.name not in LONGEST, item.path not in in_a_browser, item.path))


def pytest_runtest_protocol(item, nextitem):
    return with_stack_room(runner.pytest_runtest_protocol, item, nextitem)


def pytest_collection_finish():
    # Searching the imported modules for cycles again and again would take a tenth of the run.
    gc.freeze()


@pytest.fixture(scope="session", autouse=True)
def _tables_from_the_models():
    """As the product makes them. `tests/released` and `tests/deployed` run the migrations."""
    handle = migrate.Command.handle

    def after_creating_tables(command, **options):
        create_tables_if_empty()
        return handle(command, **options)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(migrate.Command, "handle", after_creating_tables)
        yield


@pytest.fixture(scope="session", autouse=True)
def _flush_past_the_triggers():
    """Emptying the test database is the one deletion of evidence that must work. Flushing puts the triggers back."""
    handle = flush.Command.handle

    def unguarded(command, **options):
        triggers.remove(connection)
        return handle(command, **options)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(flush.Command, "handle", unguarded)
        yield


@pytest.fixture
def _remembering(db, request):
    with remembering(request):
        yield


@pytest.fixture
def unremembered():
    """Makes `@remembered` set-up really run in this test."""


@remembered
def _new_cast():
    return create_cast(make_password(PASSWORD))


@pytest.fixture
def cast(_remembering):
    """The demo's memberships by name: manufacturer, rival, engineer, signatory, authority and the others."""
    return _new_cast()


@pytest.fixture
def api(cast):
    """`api("engineer")` is a REST client with that member's token. It also takes a membership."""

    def client_of(who):
        client = APIClient()
        client.credentials(HTTP_AUTHORIZATION=f"Bearer {remembered(issue_token)(cast.get(who, who), 'test')}")
        return client

    return client_of


@pytest.fixture
def web(cast):
    """`web("authority")` is a page client signed in as that member. It also takes a membership."""

    def client_of(who):
        client = Client()
        client.force_login(cast.get(who, who).user)
        return client

    return client_of


@pytest.fixture
def run_jobs(db):
    """Call it to do the workers' share, up to now."""
    return run_pending


@pytest.fixture
def install(tmp_path):
    """`install()` is an empty embedded installation; `install("postgresql")` has PostgreSQL and Redis."""
    made, numbers = [], itertools.count()

    def installation(set_up="embedded", **options):
        made.append(site := Installation(tmp_path / str(next(numbers)), **options))
        if set_up == "postgresql":
            site.use_postgresql()
            site.start_redis()
        return site

    yield installation
    for site in made:
        site.close()
