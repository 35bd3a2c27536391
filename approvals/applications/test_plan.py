"""Which engines an application must have tested, on which cycles, and the test that was ordered for each."""

from collections.abc import Iterator
from dataclasses import dataclass
from operator import attrgetter
from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from accounts.models import Membership
from approvals.applications.cited_tests import CitedTest, cited_tests
from approvals.information.declaration import Declaration, Engine, RequiredTest
from approvals.information.order_data import describes_the_same_engine, identity
from approvals.information.parent import ParentChoice, choose_parent
from approvals.models import Application, ApplicationState, EngineRequest, OrderedTest
from emissions.figures import against_limit, at_most, limit_text
from emissions.pollutants import POLLUTANTS
from emissions.verdict import Judgement, rejudge
from ledger.queries import children, compiled, load
from ledger.refusals import Refusal
from testing.models import TestResult, TestRun, TestState, Verdict


@dataclass(frozen=True)
class Selection:
    parent: ParentChoice
    additional: list[Engine]

    @property
    def engines(self) -> list[Engine]:
        return [*filter(None, [self.parent.engine]), *self.additional]


def engine_requests(application: Application) -> list[EngineRequest]:
    """The calls for further engines in this application and in the granted versions before it."""
    versions = application.approval.applications.all() if application.approval and application.is_extension else []
    earlier = [each for each in versions if each.state == ApplicationState.GRANTED]
    made_for = [*(each for each in earlier if each.created_at < application.created_at), application]
    return sorted(
        (request for each in made_for for request in children(each, "engine_requests")), key=attrgetter("created_at")
    )


def selection_of(application: Application) -> Selection:
    return select_engines(application.declaration, engine_requests(application))


def select_engines(declaration: Declaration, requests: list[EngineRequest]) -> Selection:
    by_rule = parent = choose_parent(declaration)
    additional: dict[str, Engine] = {}
    for request in requests:
        engine = declaration.engine(request.engine_code)
        if engine is None:
            continue
        if request.kind == EngineRequest.Place.ADDITIONAL:
            additional[engine.code] = engine
        elif by_rule.engine and identity(by_rule.engine) == request.parent_by_rule:
            reason = _("%(by_rule)s %(organisation)s called for %(engine)s in its place: %(reason)s") % {
                "by_rule": by_rule.reason,
                "organisation": request.organisation.name,
                "engine": engine.code,
                "reason": request.reason,
            }
            parent = by_rule if engine is by_rule.engine else ParentChoice(engine, reason)
    return Selection(parent, [engine for engine in additional.values() if engine is not parent.engine])


@dataclass(frozen=True)
class PlannedTest:
    """One required test of one test engine. `link` is None until it is ordered."""

    engine: Engine
    requirement: str
    required: RequiredTest
    link: OrderedTest | None
    # The engine's code, with the cycle where the engine needs several tests.
    name: str
    # The earlier approval's test, where that stands in for one.
    cited: CitedTest | None = None

    @property
    def cycle(self) -> str:
        return self.required.cycle

    @property
    def key(self) -> tuple[str, str]:
        return self.engine.code, self.requirement

    @property
    def signed_test(self) -> TestRun | None:
        return self.link.test if self.link and self.link.test.state == TestState.SIGNED else None


def current_tests(application: Application) -> dict[tuple[str, str], OrderedTest]:
    """The tests that count, by engine code and required test."""
    links = sorted(_current_links(application), key=attrgetter("created_at"))
    tests = [link.test for link in links]
    load(links, "ordered_with", known=[application.submission])
    load(tests, "service", known=[application.technical_service])
    return {(link.test.engine_code, link.requirement): link for link in links}


@compiled
def _current_links(application: Application) -> QuerySet[OrderedTest]:
    links = OrderedTest.objects.filter(application=application, is_current=True).order_by()
    return links.select_related("test__result", "test__signature", "test__report")


@compiled
def readable_tests(member: Membership, ids: list[UUID]) -> QuerySet[TestRun, UUID]:
    """Those of the ids whose tests the member may read."""
    return TestRun.objects.visible_to(member).filter(pk__in=ids).values_list("pk", flat=True)


def plan_of(application: Application) -> list[PlannedTest]:
    """Each required test of each test engine, the parent's first."""
    links, cited, plan = current_tests(application), cited_tests(application), []
    for engine in selection_of(application).engines:
        tests = application.declaration.tests_of(engine)
        for requirement, test in tests.items():
            name = engine.code if len(tests) == 1 else f"{engine.code} ({test.label})"
            link = links.get(key := (engine.code, requirement))
            plan.append(PlannedTest(engine, requirement, test, link, name, None if link else cited.get(key)))
    return plan


def not_passed(application: Application) -> Iterator[Refusal]:
    """The one place that says whether all tests have passed: it yields nothing if they have."""
    declaration = application.declaration
    clause = declaration.law.clauses.signed_pass
    for planned in plan_of(application):
        test, facts = planned.signed_test, {"engine": planned.name}
        if planned.cited:
            yield from exceeded_limits(planned.cited, declaration)
        elif test is None or planned.link is None or not still_holds(planned.link, declaration):
            yield Refusal("no_signed_pass", _("Engine %(engine)s has no signed test.") % facts, clause)
        elif not test.is_signed_pass:
            detail = _("Engine %(engine)s failed test %(test)s.") % (facts | {"test": test.number})
            yield Refusal("test_failed", detail, clause)
        elif test.retraction_id:
            detail = _("The technical service has retracted report %(test)s on engine %(engine)s.")
            yield Refusal("report_retracted", detail % (facts | {"test": test.number}), clause)
        else:
            yield from exceeded_limits(test, declaration)


def still_holds(link: OrderedTest, declaration: Declaration) -> bool:
    """True if the test speaks for this declaration. For a carried-over test, the authority has decided that."""
    ordered, code = link.ordered_with.declaration, link.test.engine_code
    return link.is_carried_over or describes_the_same_engine(ordered, declaration, code, link.requirement)


def judged_with(test: TestRun | CitedTest, declaration: Declaration) -> Judgement:
    """A signed test's result with the deterioration factors that are declared now."""
    return rejudge(result_of(test), declaration.deterioration_on(test.cycle))


def result_of(test: TestRun | CitedTest) -> dict[str, Any]:
    if isinstance(test, CitedTest):
        return test.result_data
    assert test.result is not None
    return dict(test.result.data)


def exceeded_limits(test: TestRun | CitedTest, declaration: Declaration) -> Iterator[Refusal]:
    judgement = judged_with(test, declaration)
    for pollutant, limit in judgement.limits.items():
        if not at_most(judgement.final[pollutant], limit):
            detail = _(
                "With these deterioration factors, %(engine)s gives %(value)s %(unit)s of %(name)s; "
                "the limit is %(limit)s."
            ) % {
                "engine": test.engine_code,
                "value": against_limit(judgement.final[pollutant], limit),
                "unit": POLLUTANTS[pollutant].unit,
                "name": pollutant,
                "limit": limit_text(limit),
            }
            yield Refusal("fails_with_new_factors", detail, declaration.law.clauses.limits, "deterioration")


def failed_result(test: TestRun) -> TestResult | None:
    """The last version of its record that failed, signed or not. Only the authority's voiding clears that."""
    failed = TestResult.objects.filter(version__test=test, verdict=Verdict.FAIL).order_by("created_at").last()
    earlier = test.replaces
    return failed or (failed_result(earlier) if earlier and earlier.signature_id is None else None)
