import os
from pathlib import Path

import pytest

from tests.support.installation import Installation


def running_demo(folder, **options):
    """`typemark demo` with its real worker, on PostgreSQL and Redis when the tests run on them."""
    installation = Installation(folder, **options)
    try:
        if os.environ.get("DATABASE_URL"):
            installation.use_postgresql()
            installation.start_redis()
        yield installation.start()
    finally:
        installation.close()


@pytest.fixture(scope="package")
def demo(tmp_path_factory):
    yield from running_demo(tmp_path_factory.mktemp("demo"))


@pytest.fixture
def signed_in(demo, open_page):
    # A walk makes its own documents. The demo's would only keep a core busy.
    demo.sql("UPDATE ledger_job SET due_at = '2999-01-01 00:00:00' WHERE can_wait AND state = 'waiting'")

    def page_of(who):
        page = open_page(demo.url)
        page.set_default_timeout(60_000)
        page.goto("/")
        page.get_by_text("Use a password instead").click()
        page.get_by_label("Email").or_(page.get_by_label("E-mail")).fill(demo.users[who]["email"])
        page.get_by_label("Password").fill(demo.users[who]["password"])
        page.get_by_role("button", name="Sign in", exact=True).click()
        return page

    return page_of


@pytest.fixture
def picture():
    """Saves a screenshot when TYPEMARK_SCREENSHOTS names a folder."""

    def take(page, name):
        if folder := os.environ.get("TYPEMARK_SCREENSHOTS"):
            page.screenshot(path=Path(folder) / f"{name}.png", full_page=True)

    return take
