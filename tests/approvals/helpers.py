"""Reaching any state of an application or approval through the real acts, for the tests of every app.

Documents stay pending until the test runs the jobs.
"""

from accounts.designations import designate, is_designated
from approvals.applications import acts
from approvals.applications.drafting import create_application, edit_draft
from approvals.applications.engines import current_tests
from approvals.decisions.acts import notify_modification
from approvals.demo import steps
from approvals.demo.steps import advance
from approvals.information.example import example_body


def application_body(cast, body=None, authority="authority"):
    """The example, or another body, addressed to an authority that has designated the engineer's service."""
    officer, service = cast[authority], cast["engineer"].organisation
    if not is_designated(officer.organisation, service):
        designate(officer, service)
    return steps.addressed(cast, body, authority)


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
