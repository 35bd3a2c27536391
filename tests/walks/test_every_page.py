"""One page of each URL pattern, reached by following links in the demo, is accessible and runs without an error."""

import html
import re
from collections import deque
from urllib.parse import urljoin, urlsplit

import pytest
from django.urls import Resolver404, resolve

from tests.support.browser import serious_accessibility_faults

pytestmark = pytest.mark.browser

LINK = re.compile(r'<a [^>]*?href="([^"#]+)')
# Pages of one pattern offer different links in different states, so several are read for their links.
READ_PER_PATTERN = 6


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
            yield pattern, url
            fresh = [link for link in dict.fromkeys(links_in(answer.text(), answer.url)) if link not in seen]
            seen.update(fresh)
            waiting.extend((link, url) for link in fresh)
