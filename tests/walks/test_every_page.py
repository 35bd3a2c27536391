"""One page of each URL pattern, reached by following links in the demo, is accessible and runs without an error."""

import html
import re
from collections import deque
from urllib.parse import urljoin, urlsplit

import pytest
from django.urls import Resolver404, resolve

from tests.support.browser import serious_accessibility_faults

pytestmark = [pytest.mark.browser, pytest.mark.deployed]

LINK = re.compile(r'<a [^>]*?href="([^"#]+)')
# Pages of one pattern offer different links in different states, so several are read for their links.
READ_PER_PATTERN = 3


def links_in(markup, base):
    for href in LINK.findall(markup):
        url = urlsplit(urljoin(base, html.unescape(href)))
        if url.netloc == urlsplit(base).netloc:
            yield url.geturl()


def pattern_of(url):
    try:
        match = resolve(urlsplit(url).path)
    except Resolver404:
        pytest.fail(f"A link leads to {url}, which does not exist.")
    return match.url_name


def follow_links(page, start):
    """Yields the pattern and address of the pages behind the links, and fails at a link that leads to an error."""
    waiting, seen, read = deque([(start, start)]), {start}, {}
    while waiting:
        url, origin = waiting.popleft()
        pattern = pattern_of(url)
        read[pattern] = read.get(pattern, 0) + 1
        if read[pattern] > READ_PER_PATTERN:
            continue
        answer = page.request.get(url)
        assert answer.ok, f"{origin} links to {url}, which answers {answer.status}."
        if answer.headers["content-type"].startswith("text/html") and "content-disposition" not in answer.headers:
            yield pattern_of(answer.url), answer.url
            fresh = [link for link in dict.fromkeys(links_in(answer.text(), answer.url)) if link not in seen]
            seen.update(fresh)
            waiting.extend((link, url) for link in fresh)


def test_every_page_is_accessible_and_runs_without_an_error(demo, signed_in, open_page, picture):
    faults, checked = {}, set()
    for who in (None, "authority", "signatory", "manufacturer"):
        page = signed_in(who) if who else open_page(demo.url)
        if who:
            page.get_by_role("heading", name="Waiting for you").wait_for()
        for pattern, url in follow_links(page, f"{demo.url}/"):
            if pattern not in checked:
                checked.add(pattern)
                page.goto(url)
                if pattern == "api-docs":
                    page.get_by_role("button", name="Authorize").wait_for()
                picture(page, pattern)
                faults[pattern] = serious_accessibility_faults(page)

    assert {pattern: found for pattern, found in faults.items() if found} == {}
    assert checked >= {"api-docs", "application-scope", "case-trail", "test-entry", "test-sign", "calibration-due"}
    assert "Traceback" not in demo.output
