"""The pages of a running demo, found by following its links in each role."""

import html
import re
from collections import deque
from urllib.parse import urljoin, urlsplit

import pytest
import requests
from django.urls import Resolver404, resolve

ROLES = (None, "authority", "signatory", "engineer", "manufacturer", "administrator")
LINK = re.compile(r'<a [^>]*?href="([^"#]+)')
# Pages of one pattern offer different links in different states, so several are read for their links.
READ_PER_PATTERN = 3


def visitor(demo, who):
    """A session that took this role from the demo's bar."""
    session = requests.Session()
    session.get(demo.url, timeout=120)
    if who:
        choice = {"part": who, "csrfmiddlewaretoken": session.cookies["csrftoken"]}
        session.post(f"{demo.url}/demo/switch/", choice, timeout=120).raise_for_status()
    return session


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


def pages_of(demo, session):
    """Yields the pattern and the answer of each page, and fails at a link that leads to an error."""
    # The search page is behind a form, not a link.
    starts = [f"{demo.url}/", f"{demo.url}/search/?q=EF"]
    waiting, seen, read = deque((url, url) for url in starts), set(starts), {}
    while waiting:
        url, origin = waiting.popleft()
        pattern = pattern_of(url)
        read[pattern] = read.get(pattern, 0) + 1
        if read[pattern] > READ_PER_PATTERN:
            continue
        answer = session.get(url, timeout=120)
        assert answer.ok, f"{origin} links to {url}, which answers {answer.status_code}."
        if answer.headers["content-type"].startswith("text/html") and "content-disposition" not in answer.headers:
            yield pattern_of(answer.url), answer
            fresh = [link for link in dict.fromkeys(links_in(answer.text, answer.url)) if link not in seen]
            seen.update(fresh)
            waiting.extend((link, url) for link in fresh)
