import copy
import uuid
from pathlib import Path

import pytest

from reports.documents import request_document

SNAPSHOT = {
    "granted": True,
    "maker": {"name": "Example <b>Engines</b> & Co", "margin_pct": 31},
    "engines": [{"code": "EX-1", "power": 1234.5, "injector": "secret nozzle"}],
    "correspondence": "confidential",
}


@pytest.fixture
def new_document(cast, settings):
    """Asks for a document on the sample template, as the authority."""
    templates = copy.deepcopy(settings.TEMPLATES)
    templates[0]["DIRS"].append(Path(__file__).parent / "templates")
    settings.TEMPLATES = templates

    def request(**changes):
        arguments = {
            "template": "sample.html",
            "snapshot": SNAPSHOT,
            "title": "Sample form",
            "kind": "granted",
            "reference": "E4*96R02/00*0001*00",
            "issuer": cast["authority"].organisation,
            "case_id": uuid.uuid4(),
        }
        return request_document(**arguments | changes)

    return request


@pytest.fixture
def issue(new_document, run_jobs):
    def issued(**changes):
        document = new_document(**changes)
        run_jobs()
        document.refresh_from_db()
        return document

    return issued
