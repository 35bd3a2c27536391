"""Keeping an application's tests in step with it. Each function joins the caller's act."""

from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from accounts.models import Membership
from approvals import notices
from approvals.applications.lifecycle import FINISH_TESTING, RESUME_TESTING
from approvals.applications.test_plan import current_tests, plan_of, selection_of, still_holds
from approvals.information.order_data import declared_data
from approvals.models import Application, ApplicationState, OrderedTest
from ledger.queries import compiled, first
from testing import orders
from testing.models import TestRun


def order_missing_tests(application: Application, actor: Membership) -> None:
    """Resume the tests that still hold, and order those of the plan that are missing."""
    assert application.submission and application.technical_service
    declaration = application.declaration
    for planned in plan_of(application):
        if planned.link:
            orders.resume(planned.link.test, actor)
        if planned.link or planned.cited:
            continue
        test = orders.order_test(
            case_id=application.case_id,
            service=application.technical_service,
            authority=application.authority,
            manufacturer=application.manufacturer,
            readers=application.applicants,
            declared=declared_data(declaration, planned.required.rating, planned.cycle),
            title=f"{declaration.title}: {planned.name}",
            engine_code=planned.engine.code,
            actor=actor,
        )
        OrderedTest.objects.create(application=application, test=test, ordered_with=application.submission)
    follow_tests(application, actor)


def carry_tests_over(application: Application, actor: Membership) -> None:
    """Rest an extension on the tests of the version that it modifies (R96 9.1.1)."""
    assert application.modifies
    for link in current_tests(application).values():
        _retire(link, actor, _("The authority accepted the modification without a new test."))
    earlier = current_tests(application.modifies)
    for planned in plan_of(application):
        if planned.key not in earlier:
            application.rests_on = application.modifies.rests_on
            continue
        link = earlier[planned.key]
        OrderedTest.objects.create(
            application=application, test=link.test, ordered_with=link.ordered_with, is_carried_over=True
        )


def retire_outdated_tests(application: Application, actor: Membership, *, resubmitted: bool) -> None:
    """Supersede each test whose engine is no longer called for, or no longer declared as it was."""
    declaration = application.declaration
    wanted = {engine.code for engine in selection_of(application).engines}
    for (code, _requirement), link in current_tests(application).items():
        addressed_to = (link.test.authority_id, link.test.service_id)
        if code not in wanted:
            _retire(link, actor, _("%(engine)s is no longer an engine to be tested.") % {"engine": code})
        elif link.is_carried_over:
            if resubmitted:
                _retire(link, actor, "")
        elif addressed_to != (application.authority_id, application.technical_service_id):
            _retire(link, actor, _("The application now names another authority or technical service."))
        elif not still_holds(link, declaration):
            _retire(link, actor, _("The declared data that it was ordered with have changed."))


def suspend_open_tests(application: Application, actor: Membership, reason: str) -> None:
    for link in current_tests(application).values():
        orders.suspend(link.test, actor, reason)


def follow_tests(application: Application, actor: Membership) -> None:
    """An application awaits its decision exactly while all its tests are signed, whether they passed or not."""
    all_signed = all(planned.signed_test or planned.cited for planned in plan_of(application))
    step = FINISH_TESTING if all_signed else RESUME_TESTING
    if step.starts_from(application):
        with step.perform(application, actor):
            if all_signed:
                notices.ready_for_decision(application, actor)


def _retire(link: OrderedTest, actor: Membership, reason: str) -> None:
    if link.is_carried_over:
        link.delete()
    else:
        orders.supersede(link.test, actor, reason)
        link.is_current = False
        link.save()


@compiled
def _own_link(test: TestRun) -> QuerySet[OrderedTest]:
    return OrderedTest.objects.filter(test=test, is_carried_over=False).select_related("application")[:1]


def after_signature(test: TestRun, actor: Membership, **_others: Any) -> None:
    if link := first(_own_link(test)):
        follow_tests(link.application, actor)


def after_voiding(test: TestRun, replacement: TestRun, actor: Membership, **_others: Any) -> None:
    if (link := first(_own_link(test))) is None:
        return
    application = link.application
    link.is_current = False
    link.save()
    OrderedTest.objects.create(application=application, test=replacement, ordered_with=link.ordered_with)
    if application.state in (ApplicationState.TESTING, ApplicationState.DECISION):
        follow_tests(application, actor)
    else:
        orders.suspend(replacement, actor, _("The application is not being tested."))
