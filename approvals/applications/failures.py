"""The failed tests that are open for an application.

A failure is open if this manufacturer's engine failed an approval test for this authority, under limits no stricter
than those applied for; an engine in the application has its code, or its power, cylinders, capacity and fuel delivery;
and no such engine has passed that test since. It needs a passing test or the officer's reason, and an engine whose
technical items are all unchanged needs the test.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from enum import IntEnum
from math import inf
from typing import Any
from uuid import UUID

from django.db.models import Exists, OuterRef, Q, QuerySet

from accounts.models import Membership
from approvals.applications.test_plan import failed_result, plan_of, readable_tests
from approvals.information.comparison import Change, item_changes
from approvals.information.declaration import Declaration, Engine
from approvals.information.family_items import OWN_ITEMS
from approvals.information.law import normalise_number
from approvals.information.order_data import description, identity, limits_for
from approvals.models import Application, OrderedTest
from emissions.figures import at_most
from ledger.queries import compiled, load
from testing.models import TestResult, TestRun, TestState, Verdict


class Likeness(IntEnum):
    """What an engine shares with the one that failed."""

    NOTHING = 0
    CODE = 1
    FIGURES = 2
    EVERY_ITEM = 3


@dataclass(frozen=True)
class Lookalike:
    """An engine of the application that may be the one that failed."""

    engine: Engine
    likeness: Likeness
    differences: list[Change]
    # The application still has to test it, which answers the failure one way or the other.
    awaits_test: bool
    # It is unchanged, and no test of it is ordered in this application.
    must_be_tested: bool


@dataclass(frozen=True)
class OpenFailure:
    link: OrderedTest
    result: TestResult
    engines: list[Lookalike]

    @property
    def test(self) -> TestRun:
        return self.link.test

    @property
    def needs_test(self) -> bool:
        return any(each.awaits_test or each.must_be_tested for each in self.engines)

    @property
    def exceeded(self) -> dict[str, float]:
        return _exceeded(self.result)


def open_failures(application: Application) -> list[OpenFailure]:
    """Oldest first. Cancelling, a refusal or a return closes none; the authority's voiding of a signed test does."""
    if application.submission is None:
        return []
    file = application.authority_id, application.manufacturer_id, application.case_id
    suspects, found = _suspects(*file), []
    load(suspects, "ordered_with", known=[application.submission])
    for link in suspects:
        is_under_way = link.application_id == application.pk and link.is_current and not link.test.signature_id
        if not is_under_way and (result := failed_result(link.test)):
            passes = _approval_tests(*file).filter(test__verdict=Verdict.PASS, test__retraction=None)
            passes = passes.filter(test__signature__created_at__gt=result.created_at).select_related("ordered_with")
            if engines := list(_lookalikes(application, link, result, passes)):
                found.append(OpenFailure(link, result, engines))
    return found


def open_failures_for(application: Application, member: Membership) -> list[OpenFailure]:
    """Another technical service, or a new representative, is not told of a test that it may not read."""
    found = open_failures(application) if application.is_open else []
    readable = readable_tests(member, [each.test.pk for each in found])
    return [each for each in found if each.test.pk in readable]


def technical_items(engine: Engine | None) -> dict[str, Any]:
    """The items that describe the engine, without its code, which can be changed at will."""
    items = description(engine) | identity(engine) if engine else {}
    return {key: value for key, value in items.items() if key != "code"}


def engine_of(link: OrderedTest) -> Engine:
    engine = link.ordered_with.declaration.engine(link.test.engine_code)
    assert engine
    return engine


@compiled
def _suspects(authority: UUID | None, manufacturer: UUID, case_id: UUID) -> QuerySet[OrderedTest]:
    has_failed = Exists(TestResult.objects.filter(version__test=OuterRef("test"), verdict=Verdict.FAIL))
    suspects = _approval_tests(authority, manufacturer, case_id).filter(has_failed | Q(test__replaces__isnull=False))
    return suspects.exclude(test__signature__isnull=False, test__verdict=Verdict.PASS)


def _approval_tests(authority: UUID | None, manufacturer: UUID, case_id: UUID) -> QuerySet[OrderedTest]:
    """Those for this authority, or that came with the file from another. A replacement stands for a voided one."""
    for_this_authority = Q(test__authority=authority) | Q(application__case_id=case_id)
    links = OrderedTest.objects.filter(for_this_authority, application__manufacturer=manufacturer)
    standing = links.filter(is_carried_over=False).exclude(test__state=TestState.VOIDED)
    return standing.select_related("test").order_by("created_at")


def _lookalikes(
    application: Application, link: OrderedTest, result: TestResult, passes: Iterable[OrderedTest]
) -> Iterator[Lookalike]:
    declaration, failed = application.declaration, engine_of(link)
    for engine in declaration.engines:
        if not (likeness := _likeness(failed, engine)):
            continue
        requirement = _same_test(link, declaration, engine)
        required = declaration.tests_of(engine).get(requirement)
        applied_for = limits_for(declaration, engine, required.cycle if required else declaration.cycle)
        is_unchanged = likeness == Likeness.EVERY_ITEM
        if not (_no_laxer(applied_for, result) or (is_unchanged and _follows_on(application, link, engine))):
            continue
        if any(_answers(each, link, likeness, result, applied_for) for each in passes):
            continue
        planned = next((each for each in plan_of(application) if each.key == (engine.code, requirement)), None)
        is_tested_here = planned is not None and not (planned.cited or (planned.link and planned.link.is_carried_over))
        has_passed = bool(planned and planned.signed_test and planned.signed_test.is_signed_pass)
        yield Lookalike(
            engine,
            likeness,
            _differences(failed, engine),
            awaits_test=is_tested_here and not has_passed,
            must_be_tested=is_unchanged and required is not None and not is_tested_here,
        )


def _likeness(failed: Engine, engine: Engine) -> Likeness:
    """An item that was empty when it failed, or that the other law does not ask for, is ignored."""
    before, now = technical_items(failed), technical_items(engine)
    if all(before[key] == now[key] for key in OWN_ITEMS if key != "code"):
        stated = (key for key, value in before.items() if value is not None and key in engine.law.family_items)
        return Likeness.EVERY_ITEM if all(before[key] == now.get(key) for key in stated) else Likeness.FIGURES
    return Likeness.CODE if normalise_number(failed.code) == normalise_number(engine.code) else Likeness.NOTHING


def _same_test(link: OrderedTest, declaration: Declaration, engine: Engine) -> str:
    """The name of the engine's test that is the failed one, if it has it. Any steady cycle stands for another."""
    cycle = declaration.cycle if link.test.cycle == link.ordered_with.declaration.cycle else link.test.cycle
    tests, rpm = declaration.tests_of(engine), link.test.declared["engine"].get("rated_speed_rpm")
    on_that_cycle = [name for name, each in tests.items() if each.cycle == cycle]
    return max(on_that_cycle, key=lambda name: tests[name].rating.values.get("rated_speed_rpm") == rpm, default="")


def _answers(
    passed: OrderedTest, link: OrderedTest, likeness: Likeness, result: TestResult, applied_for: Mapping[str, float]
) -> bool:
    """The engine that passed must be at least as like the failed one, or a borrowed code would clear any failure."""
    engine = engine_of(passed)
    if _likeness(engine_of(link), engine) < likeness:
        return False
    assert passed.test.result
    limits = passed.test.result.data["limits"]
    is_that_test = passed.requirement == _same_test(link, passed.ordered_with.declaration, engine)
    return is_that_test and all(
        at_most(_ceiling(limits, name), max(limit, _ceiling(applied_for, name)))
        for name, limit in (_exceeded(result) or result.data["limits"]).items()
    )


def _follows_on(application: Application, link: OrderedTest, engine: Engine) -> bool:
    """Within one file, turning to laxer limits closes no failure, unless the engine is approved under them already."""
    if link.test.case_id != application.case_id:
        return False
    approved = application.modifies.declaration.engine(engine.code) if application.modifies else None
    is_approved = approved is not None and _likeness(engine, approved) == Likeness.EVERY_ITEM
    return link.application_id == application.pk or not is_approved


def _no_laxer(limits: Mapping[str, float], result: TestResult) -> bool:
    """For a pollutant that it exceeded; for all, if it failed on something else, such as a control point."""
    exceeded = _exceeded(result)
    held = (at_most(_ceiling(limits, name), limit) for name, limit in (exceeded or result.data["limits"]).items())
    return any(held) if exceeded else all(held)


def _exceeded(result: TestResult) -> dict[str, float]:
    return {
        name: limit for name, limit in result.data["limits"].items() if not at_most(result.data["final"][name], limit)
    }


def _ceiling(limits: Mapping[str, float], pollutant: str) -> float:
    """The most of a pollutant that the limits allow, where one law limits a sum and another its terms.

    >>> _ceiling({"HC+NOx": 4.0}, "NOx"), _ceiling({"HC": 1.0, "NOx": 6.0}, "HC+NOx"), _ceiling({"CO": 5.0}, "PN")
    (4.0, 7.0, inf)
    """
    of_sums = (limit for name, limit in limits.items() if pollutant in (name, *name.split("+")))
    return min([*of_sums, sum(limits.get(term, inf) for term in pollutant.split("+"))])


def _differences(failed: Engine, engine: Engine) -> list[Change]:
    keys = {"code", *technical_items(failed), *technical_items(engine)} & failed.law.family_items.keys()
    items = [item for key, item in engine.law.family_items.items() if key in keys]
    return list(item_changes(engine.law, items, failed.values, engine.values))
