"""Reaching any state of an application or approval through the real acts, for the tests of every app.

Documents stay pending until the test runs the jobs.
"""

from contextlib import contextmanager
from html import unescape

from django.db import transaction
from django.template.loader import render_to_string
from django.utils.html import strip_tags

from accounts.designations import designate, is_designated
from approvals.applications import acts
from approvals.applications.drafting import create_application, edit_draft
from approvals.applications.test_plan import current_tests
from approvals.decisions.acts import notify_modification
from approvals.demo import steps
from approvals.demo.steps import advance
from approvals.information.example import example_body
from ledger.files import read_file
from reports.documents import issued_file
from reports.jobs import render_document
from testing.demo import simulated_record
from tests.support.remembering import remembered


def application_body(cast, body=None, authority="authority"):
    """The example, or another body, addressed to an authority that has designated the engineer's service."""
    officer, service = cast[authority], cast["engineer"].organisation
    if not is_designated(officer.organisation, service):
        designate(officer, service)
    return steps.addressed(cast, body, authority)


@remembered
def application_in(state, cast, body=None, record=None, applicant="manufacturer", authority="authority"):
    """`state` is draft, submitted, testing, decision or granted."""
    application = create_application(cast[applicant], application_body(cast, body, authority))
    return advance(application, {**cast, "manufacturer": cast[applicant], "authority": cast[authority]}, state, record)


def granted_approval(cast, body=None, record=None, **parties):
    return application_in("granted", cast, body, record, **parties).approval


def submitted_extension(approval, cast, **changes):
    extension = notify_modification(approval, cast["manufacturer"], "A new supplier of glow plugs")
    edit_draft(extension, cast["manufacturer"], changes)
    return advance(extension, cast, "submitted")


def extend(approval, cast, **changes):
    """Grant an extension without a new test."""
    extension = submitted_extension(approval, cast, **changes)
    acts.accept(extension, cast["authority"], retest=False)
    advance(extension, cast, "granted")
    approval.refresh_from_db()
    return extension


def parent_test(application):
    return next(iter(current_tests(application).values())).test


def engine(code, power=90, max_torque=100, rated=85, **items):
    """With only the items that every engine states."""
    own = {"code": code, "net_power_kw": power, "cylinders": 4, "capacity_cm3": 4399}
    return own | {"fuel_per_stroke_mm3": {"max_torque": max_torque, "rated": rated}} | items


def family_with(*added, engines=None, **common):
    family = example_body()["family"]
    return family | {"common": family["common"] | common, "engines": [*(engines or family["engines"]), *added]}


def body_with(*added, engines=None, **common):
    return example_body() | {"family": family_with(*added, engines=engines, **common)}


def post(client, subject, act, body=None):
    """Post an act on an application or an approval to the REST API."""
    return client.post(f"{api_url(subject)}{act}/", body or {})


def api_url(subject):
    return f"/api/v1/{subject._meta.model_name}s/{subject.pk}/"


def refusal(response):
    return response.status_code, [error["code"] for error in response.json().get("errors", [])]


def printed(document):
    """A document's words without the cost of a PDF, with what is struck out in [brackets]."""
    html = render_to_string(document.source.template, {**document.snapshot, "document": document})
    words = strip_tags(html.replace("<s>", "[").replace("</s>", "]").replace("</t", " </t").replace("</div", " </div"))
    return " ".join(unescape(words).split())


@contextmanager
def undone():
    """Try something and take it back, so that one costly file serves many trials."""
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def failing_record():
    record = simulated_record()
    return record | {"modes": [mode | {"nox_ppm": 2 * mode["nox_ppm"]} for mode in record["modes"]]}


def pdf_of(document):
    render_document(document_id=str(document.pk))
    document.refresh_from_db()
    return read_file(issued_file(document))
