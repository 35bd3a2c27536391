"""How a check moves on as its tests are signed or voided. Each function joins the caller's act."""

from collections.abc import Sequence
from dataclasses import asdict

from django.utils.translation import gettext as _

from accounts.models import Kind, Membership
from approvals.conformity import notices
from approvals.conformity.checks import steps
from approvals.conformity.checks.counting import count_sample
from approvals.conformity.corrective.acts import open_action
from approvals.conformity.models import OPEN_CHECK_STATES, CheckState, CopCheck, CorrectiveAction, SampledEngine
from approvals.dates import day_at
from emissions.studies.conformity import SampleStatistic
from emissions.studies.conformity_sampling import outcome_of
from testing import orders
from testing.models import TestRun, TestState


def follow_signature(check: CopCheck, actor: Membership) -> None:
    """Judge the first engine, or the sample, once all its tests are signed."""
    if check.rule.sequential:
        follow_count(check, actor)
        return
    tests = check.counted_tests()
    if any(test.state != TestState.SIGNED for test in tests):
        return
    if check.state == CheckState.SAMPLING:
        _judge_sample(check, tests, actor)
    elif all(test.is_signed_pass for test in tests):
        with steps.CONFORM.perform(check, actor):
            conclude(check, actor)
    else:
        with steps.FAIL_FIRST.perform(check, actor):
            notices.about_check(check, "first_failed", actor)


def follow_count(check: CopCheck, actor: Membership) -> None:
    """Count a sequential sample afresh, and move the check on if that decides it or leaves no engine to test."""
    statistics = count_sample(check)
    outcome = outcome_of(each["decision"] for each in statistics.values())
    is_tested = all(test.state == TestState.SIGNED for test in check.counted_tests())
    if outcome != "open":
        step = steps.CONFORM if outcome == "pass" else steps.FAIL_SAMPLE
    elif is_tested and check.state in (CheckState.TESTING, CheckState.SAMPLING):
        step = steps.AWAIT_ENGINE
    elif not is_tested and check.state == CheckState.ENGINE_NEEDED:
        step = steps.REPEAT_TEST
    elif statistics != check.statistics:
        step = steps.COUNT
    else:
        return
    with step.perform(check, actor):
        check.statistics = statistics
        if outcome != "open":
            check.state_reason = ""
            conclude(check, actor)
        elif step is steps.AWAIT_ENGINE:
            notices.about_check(check, "engine_needed", actor)


def count_instead(engine: SampledEngine, replacement: TestRun, actor: Membership) -> None:
    """The same engine is tested again, and its voided test is never counted."""
    check = engine.cop_check
    engine.is_counted = False
    engine.save(update_fields=["is_counted"])
    SampledEngine.objects.create(
        cop_check=check,
        position=engine.position,
        required_test=engine.required_test,
        test_name=engine.test_name,
        test=replacement,
    )
    if check.state not in OPEN_CHECK_STATES:
        orders.suspend(replacement, actor, _("The conformity check has ended."))
    elif check.rule.sequential:
        follow_count(check, actor)
    elif steps.REPEAT_FIRST.starts_from(check):
        with steps.REPEAT_FIRST.perform(check, actor):
            check.proposed_serial_numbers, check.state_reason = [], ""


def conclude(check: CopCheck, actor: Membership) -> None:
    """The check has just been decided: its signed tests can no longer be voided, and every authority reads all."""
    suspend_tests(check, actor, _("The conformity check is decided."))
    for test in check.counted_tests():
        if test.state == TestState.SIGNED:
            orders.rely_on(test, actor, _("conformity check %s") % check.number)
    for engine in SampledEngine.objects.filter(cop_check=check).select_related("test__report"):
        orders.share_test_with_kind(engine.test, Kind.AUTHORITY)
    notices.about_check(check, check.state, actor)
    if check.state == CheckState.DOES_NOT_CONFORM:
        open_action(check.approval, actor, CorrectiveAction.Origin.CHECK, _cause(check), day_at(check.service), check)


def _cause(check: CopCheck) -> str:
    rule, remark = check.rule, ""
    clause = rule.sample if check.statistics else rule.first_engine
    if check.failed_pollutants:
        remark = _("Too many engines exceeded the limit for %s.") % ", ".join(check.failed_pollutants)
    elif rule.sequential:
        clause, remark = rule.sequential.stopping_clause, _("Testing was stopped before a decision.")
    elif len(check.tests_by_engine()) > 1 and not check.statistics:
        remark = _("The enlarged sample was not completed.")
    cause = _("Production does not conform according to check %(check)s (%(clause)s).")
    return f"{cause % {'check': check.number, 'clause': clause}} {remark}".strip()


def end(check: CopCheck, actor: Membership, reason: str) -> None:
    with steps.END_CHECK.perform(check, actor, reason=reason):
        check.state_reason = reason
        suspend_tests(check, actor, reason)


def suspend_tests(check: CopCheck, actor: Membership, reason: str) -> None:
    for test in check.counted_tests():
        orders.suspend(test, actor, reason)


def column_name(pollutant: str, cycle: str, *, several: bool) -> str:
    """A pollutant is named with its cycle where each engine takes several tests."""
    return f"{pollutant} ({cycle})" if several else pollutant


def _judge_sample(check: CopCheck, tests: Sequence[TestRun], actor: Membership) -> None:
    """Hold the final values of each required test against its limits, by the law's rule."""
    cycles = list(dict.fromkeys(test.cycle for test in tests))
    statistics: dict[str, SampleStatistic] = {}
    for cycle in cycles:
        results = [test.result.data for test in tests if test.result and test.cycle == cycle]
        judged = check.rule.judge([each["final"] for each in results], results[0]["limits"])
        statistics |= {column_name(name, cycle, several=len(cycles) > 1): each for name, each in judged.items()}
    step = steps.CONFORM if all(each.conforms for each in statistics.values()) else steps.FAIL_SAMPLE
    with step.perform(check, actor, sample_size=len(tests) // len(cycles)):
        check.statistics = {name: asdict(each) for name, each in statistics.items()}
        conclude(check, actor)
