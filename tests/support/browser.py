"""Real Chromium against a live server."""

import os
import shutil

import pytest
from django.conf import settings

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"]


def chromium_path():
    names = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
    return os.environ.get("TYPEMARK_CHROMIUM") or next(filter(None, map(shutil.which, names)), None)


@pytest.fixture(scope="module")
def chromium():
    from playwright.sync_api import sync_playwright

    if not chromium_path():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Install Chromium, or set TYPEMARK_CHROMIUM.")
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        # Playwright runs an event loop in this thread, which Django takes for asynchronous code.
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "true")
        browser = playwright.chromium.launch(executable_path=chromium_path(), args=QUIET)
        yield browser
        browser.close()


@pytest.fixture
def open_page(chromium):
    """`open_page(base_url)` is a fresh browser profile. A script error or a blocked resource fails the test."""
    contexts, complaints = [], []

    def note_policy_breach(message):
        if "Content Security Policy" in message.text:
            complaints.append(message.text)

    def opened(base_url):
        contexts.append(chromium.new_context(base_url=base_url, viewport={"width": 1366, "height": 900}))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: complaints.append(str(error)))
        page.on("console", note_policy_breach)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert not complaints


@pytest.fixture
def browse(live_server, transactional_db, open_page, web):
    """`browse("engineer")` is a Playwright page, signed in. No worker runs: call `run_jobs()`."""

    def page_of(who=None):
        page = open_page(live_server.url)
        if who:
            name = settings.SESSION_COOKIE_NAME
            page.context.add_cookies([{"name": name, "value": web(who).cookies[name].value, "url": live_server.url}])
        return page

    return page_of


def serious_accessibility_faults(page):
    from axe_playwright_python.sync_playwright import Axe

    found = Axe().run(page).response["violations"]
    return [
        f"{fault['id']}: {[node['html'][:120] for node in fault['nodes'][:3]]}"
        for fault in found
        if fault["impact"] in ("serious", "critical")
    ]
