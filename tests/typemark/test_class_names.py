import re

import pytest

from tests.support.installation import ROOT

PACKAGES = ("typemark", "approvals", "testing", "reports", "accounts", "ledger", "emissions")


@pytest.mark.parametrize("name", ["Sheet", "Table", "Part", "Kind", "Section", "Finding", "Panel"])
def test_a_common_word_names_one_thing(name):
    """As a class, as an alias, or as another name for an import."""
    definition = re.compile(
        rf"^\s*class {name}\b|^{name}(: \w+)? = |^\s*(from \S+ import |import )?[\w., ]+ as {name}\b", re.M
    )
    sources = (path for package in PACKAGES for path in (ROOT / package).rglob("*.py"))
    places = [path.relative_to(ROOT) for path in sources for _ in definition.finditer(path.read_text("utf-8"))]
    assert len(places) <= 1, places
