"""Interface text is marked for translation."""

import re

from tests.support.installation import ROOT

_NOT_TEXT = re.compile(
    r"{% ?(blocktranslate|comment)\b.*?{% ?end\1 ?%}|{% block width %}[\w-]+|{#.*?#}|{%.*?%}|{{.*?}}"
    r"|<(code|pre|style)\b.*?</\2>|&\w+;",
    re.DOTALL,
)
_SHOWN_ATTRIBUTE = re.compile(r'\b(?:aria-label|title|placeholder|alt)="([^"]*)"')
_TAG = re.compile(r'<[^>]*>|\w+="[^"]*"')
_WORD = re.compile(r"\b[A-Za-z][a-z]{3,}\b")


def unmarked_words(source):
    markup = _NOT_TEXT.sub(" ", source)
    shown = " ".join([_TAG.sub(" ", markup), *_SHOWN_ATTRIBUTE.findall(markup)])
    return set(_WORD.findall(shown)) - {"Typemark", "Annex"}


def test_unmarked_text_is_noticed():
    assert unmarked_words('<p title="Some">{% translate "Fine" %} words {{ value }}</p>') == {"Some", "words"}


def test_no_page_or_document_has_unmarked_text():
    pages = list((ROOT / "templates").rglob("*.html"))

    assert pages
    assert {path.name: words for path in pages if (words := unmarked_words(path.read_text()))} == {}
