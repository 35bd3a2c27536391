"""One page of each URL pattern in the demo is accessible, fits a tablet and a phone, and runs without an error."""

import pytest

from tests.support.browser import serious_accessibility_faults
from tests.support.crawling import ROLES, pages_of, visitor

pytestmark = pytest.mark.deployed

TABLET = {"width": 820, "height": 1180}
PHONE = {"width": 360, "height": 740}
IS_TOO_WIDE = "document.documentElement.scrollWidth > document.documentElement.clientWidth"
HAS_A_SQUEEZED_CELL = """[...document.querySelectorAll('td, th, dd')].some(
    cell => cell.checkVisibility() && cell.offsetWidth > 1 && cell.offsetWidth < 40 && cell.innerText.length > 12)"""


def faults_of(page):
    faults = serious_accessibility_faults(page)
    for size in (PHONE, TABLET):
        page.set_viewport_size(size)
        faults += [f"The page scrolls sideways at {size}."] * page.evaluate(IS_TOO_WIDE)
        faults += [f"A cell's text is squeezed at {size}."] * page.evaluate(HAS_A_SQUEEZED_CELL)
    return faults


def test_every_page_is_accessible_and_runs_without_an_error(demo, open_page, picture):
    faults = {}
    for who in ROLES:
        session, page = visitor(demo, who), open_page(demo.url)
        page.set_viewport_size(TABLET)
        page.set_default_timeout(60_000)
        page.context.add_cookies([{"name": c.name, "value": c.value, "url": demo.url} for c in session.cookies])
        for pattern, answer in pages_of(demo, session):
            if pattern not in faults:
                page.goto(answer.url)
                if pattern == "api-docs":
                    page.get_by_role("button", name="Authorize").wait_for()
                picture(page, pattern)
                faults[pattern] = faults_of(page)

    assert {pattern: found for pattern, found in faults.items() if found} == {}
    assert set(faults) >= {"api-docs", "search", "administration", "application-scope", "case-trail", "test-entry"}
    assert set(faults) >= {"test-sign", "calibration-due"}
    assert "Traceback" not in demo.output
