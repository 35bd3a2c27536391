"""What must hold before an application moves on. Together these keep a wrong approval from being granted."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from approvals.applications.engines import current_tests, selection_of
from approvals.applications.failures import failures_before, untested_as_they_failed
from approvals.applications.parties import party_problems, undesignated
from approvals.decisions.cited import cited_approval_problems
from approvals.information.completeness import problems
from approvals.information.declaration import Declaration
from approvals.information.order_data import describes_the_same_engine, identity
from approvals.information.shape import BODY_PARTS
from approvals.laws import cite
from approvals.models import Application, Draft, OrderedTest
from emissions.figures import against_limit, at_most, limit_text
from emissions.verdict import Judgement, rejudge
from ledger.refusals import Refusal
from testing.models import TestRun, TestState


def draft_is_complete(application: Application) -> Iterator[Refusal]:
    declaration = Draft.objects.get(application=application).declaration
    yield from party_problems(application, declaration)
    if application.modifies:
        yield from _extension_problems(application.modifies.declaration, declaration)
    yield from problems(declaration)


def _extension_problems(approved: Declaration, declaration: Declaration) -> Iterator[Refusal]:
    if not (declaration.body.get("description") or "").strip():
        yield Refusal("required", _("Describe the modification."), cite(declaration.law, "9.1"), "description")
    if declaration.law is not approved.law or declaration.is_vehicle != approved.is_vehicle:
        detail = _("An extension keeps the approval's law and its subject, engine or vehicle. Make a new application.")
        yield Refusal("other_subject", detail, attr="edition")


def service_is_still_designated(application: Application) -> Iterator[Refusal]:
    assert application.authority and application.technical_service
    yield from undesignated(application.authority, application.technical_service, application.declaration.law)


def no_new_test_is_needed(application: Application) -> Iterator[Refusal]:
    """When the authority may take the course of 9.1.1."""
    if application.modifies is None:
        yield Refusal(
            "retest_required",
            _("A first application always needs a test."),
            cite(application.declaration.law, "3.1.3"),
            "retest",
        )
        return
    reasons = list(_what_changed_too_much(application, application.modifies))
    for reason in reasons:
        yield Refusal("retest_required", reason, cite(application.declaration.law, "9.1.2"), "retest")
    if not reasons:
        earlier = current_tests(application.modifies)
        for engine in selection_of(application).engines:
            yield from _exceeded_limits(earlier[engine.code].test, application.declaration)


def _what_changed_too_much(application: Application, approved: Application) -> Iterator[str]:
    old, new = approved.declaration, application.declaration
    for key in ("edition", "level", "cycle"):
        if getattr(old, key) != getattr(new, key):
            yield _("“%(item)s” has changed, so a new test is needed.") % {"item": BODY_PARTS[key].label}
    selection, earlier = selection_of(application), current_tests(approved)
    if selection.parent.engine and selection.parent.code != selection_of(approved).parent.code:
        yield _("%(engine)s is a new parent engine, which always needs a test.") % {"engine": selection.parent.code}
        return
    for engine in selection.engines:
        link = earlier.get(engine.code)
        tested = link.ordered_with.declaration.engine(engine.code) if link else None
        if tested is None or identity(tested) != identity(engine):
            yield _("Engine %(engine)s has not been tested with the data now declared.") % {"engine": engine.code}
    for failure in failures_before(application):
        if failure.is_repeated:
            test = failure.link.test
            facts = {"engine": test.engine_code, "test": test.number, "application": failure.link.application}
            yield _("Engine %(engine)s failed test %(test)s with this change, in application %(application)s.") % facts


def judged_with(test: TestRun, declaration: Declaration) -> Judgement:
    """A signed test's result with the deterioration factors that are declared now."""
    assert test.result is not None
    return rejudge(test.result.data, declaration.deterioration)


def _exceeded_limits(test: TestRun, declaration: Declaration) -> Iterator[Refusal]:
    judgement = judged_with(test, declaration)
    for pollutant, limit in judgement.limits.items():
        if not at_most(judgement.final[pollutant], limit):
            detail = _(
                "With these deterioration factors, %(engine)s gives %(value)s g/kWh of %(name)s; "
                "the limit is %(limit)s."
            ) % {
                "engine": test.engine_code,
                "value": against_limit(judgement.final[pollutant], limit),
                "name": pollutant,
                "limit": limit_text(limit),
            }
            yield Refusal("fails_with_new_factors", detail, cite(declaration.law, "5.2.1"), "deterioration")


def every_test_engine_has_a_signed_pass(application: Application) -> Iterator[Refusal]:
    declaration, links = application.declaration, current_tests(application)
    for engine in selection_of(application).engines:
        link = links.get(engine.code)
        if link is None or link.test.state != TestState.SIGNED or not _is_bound_to(link, declaration):
            yield Refusal(
                "no_signed_pass",
                _("Engine %(engine)s has no signed test.") % {"engine": engine.code},
                cite(declaration.law, "4.1"),
            )
        elif not link.test.is_signed_pass:
            detail = _("Engine %(engine)s failed test %(test)s.") % {"engine": engine.code, "test": link.test.number}
            yield Refusal("test_failed", detail, cite(declaration.law, "4.1"))
        else:
            yield from _exceeded_limits(link.test, declaration)


def no_failed_engine_goes_untested(application: Application) -> Iterator[Refusal]:
    """Neither a new parent nor the end of an application wipes out an engine's failure."""
    declaration = application.declaration
    for engine, link in untested_as_they_failed(application, declaration, selection_of(application).engines):
        detail = _(
            "Engine %(engine)s is declared as it was when it failed test %(test)s. "
            "Call for it as an additional test engine, or have it taken out of the family."
        ) % {"engine": engine.code, "test": link.test.number}
        clause = cite(declaration.law, "9.1.2" if application.is_extension else "3.1.3")
        yield Refusal("failed_engine_untested", detail, clause)


def _is_bound_to(link: OrderedTest, declaration: Declaration) -> bool:
    """A carried-over test was held against this submission when the authority chose 9.1.1."""
    ordered = link.ordered_with.declaration
    return link.is_carried_over or describes_the_same_engine(ordered, declaration, link.test.engine_code)


def cited_engine_approval_stands(application: Application) -> Iterator[Refusal]:
    yield from cited_approval_problems(application.declaration)
