"""With every message translated, the product does the same work and gives the same numbers."""

import io
import json
import os
import re
import shutil

import pytest
from pypdf import PdfReader

from tests.support import main_job
from tests.support.catalogue import accented, make_catalogue
from tests.support.crawling import ROLES, pages_of, visitor
from tests.support.installation import ROOT, Installation


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    if not shutil.which("xgettext"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Install GNU gettext.")
    site = Installation(tmp_path_factory.mktemp("translated"))
    site.env = make_catalogue(site.folder, site.env)
    yield site
    site.close()


def test_the_reference_cases_agree(site):
    assert json.loads(site.succeed("validate", "--json"))["passed"]


def test_the_calculator_speaks_the_language(site):
    result = json.loads(site.succeed("evaluate", ROOT / "examples" / "record.json", "--json"))

    assert result["verdict"] == "pass"
    assert [check["message"] for check in result["checks"] if not re.search("[áéíóú]", check["message"])] == []


def test_pages_and_forms_speak_the_language(site):
    site.start()
    pages = {pattern: answer.text for who in ROLES for pattern, answer in pages_of(site, visitor(site, who))}
    approval, form = main_job.walk(site)

    assert accented("Waiting for you") in pages["home"]
    text = " ".join(page.extract_text() for page in PdfReader(io.BytesIO(form)).pages)
    assert approval["full_number"] in text
    assert accented("approval") in text.lower()
    assert "Traceback" not in site.output
