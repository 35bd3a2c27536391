"""What earlier failures ask of an acceptance without a test and of a grant, and the officer's reasons."""

from collections.abc import Iterator, Mapping
from uuid import UUID

from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from accounts.models import Membership
from approvals.applications.failures import Likeness, engine_of, open_failures, technical_items
from approvals.applications.test_plan import current_tests, failed_result, readable_tests, selection_of
from approvals.information.values import LONGEST_REMARK
from approvals.models import Application, ApplicationState, OrderedTest
from ledger.audit import record
from ledger.models import AuditEntry
from ledger.queries import compiled
from ledger.refusals import BadInput, Refusal
from testing.models import TestRun, TestState

EXPLAIN = "explain_failure"


def no_failed_engine_goes_untested(application: Application) -> Iterator[Refusal]:
    """The parent stands for its family only while nothing shows a member to be worse (R96 3.1.3; Annex 1B 2.1)."""
    clauses = application.declaration.law.clauses
    detail = _(
        "Engine %(engine)s is declared as it was when it failed test %(test)s. "
        "It must pass that test, or be taken out of the family."
    )
    for failure in open_failures(application):
        for each in (each for each in failure.engines if each.must_be_tested):
            clause = clauses.retest if application.is_extension else clauses.test_needed
            yield Refusal("failed_engine_untested", detail % {"engine": each.engine.code, "test": failure.test}, clause)


def unexplained_failures(application: Application, reasons: Mapping[str, str]) -> Iterator[Refusal]:
    """Those that need a test are left to the guards that ask for it."""
    detail = _("Engine %(engine)s may be the one that failed test %(test)s. Have it tested, or say why it need not be.")
    for failure in open_failures(application):
        if not failure.needs_test and not reasons.get(str(failure.test.pk), "").strip():
            facts = {"engine": ", ".join(each.engine.code for each in failure.engines), "test": failure.test}
            yield Refusal("failure_unexplained", detail % facts, attr=f"failures_explained.{failure.test.pk}")


def record_explanations(application: Application, member: Membership, reasons: Mapping[str, str]) -> None:
    """Each is an entry about the failed test, so that only those who may read that test read the reason."""
    tests = {str(failure.test.pk): failure.test for failure in open_failures(application)}
    for pk, reason in reasons.items():
        if pk not in tests or len(reason) > LONGEST_REMARK:
            too_long = _("A reason has at most %s characters.") % LONGEST_REMARK
            detail = too_long if pk in tests else _("This test is no open failure of the application.")
            raise BadInput(Refusal("invalid", detail, attr=f"failures_explained.{pk}"))
        record(member, EXPLAIN, tests[pk], {"reason": reason.strip(), "application": application.reference})


def explanations_in(application: Application, member: Membership) -> list[AuditEntry]:
    """The reasons recorded in the application's file, oldest first."""
    entries = _explanations(application.case_id)
    readable = readable_tests(member, [entry.subject_id for entry in entries])
    return [entry for entry in entries if entry.subject_id in readable]


@compiled
def _explanations(case_id: UUID) -> QuerySet[AuditEntry]:
    return AuditEntry.objects.filter(case_id=case_id, action=EXPLAIN).order_by("sequence")


def failures_that_call_for_a_test(extension: Application) -> list[TestRun]:
    """An extension cannot rest on the earlier tests if it makes a change that failed, or a failed engine is unchanged.

    Another file's failure of an engine that is no test engine waits for the grant, as the officer can call for it.
    """
    test_engines = selection_of(extension).engines
    unchanged = (
        failure.test
        for failure in open_failures(extension)
        for each in failure.engines
        if each.likeness == Likeness.EVERY_ITEM
        and (failure.test.case_id == extension.case_id or each.engine in test_engines)
    )
    links = OrderedTest.objects.filter(application__case_id=extension.case_id, is_carried_over=False).exclude(
        Q(test__state=TestState.VOIDED) | Q(is_current=True, application__state=ApplicationState.GRANTED)
    )
    repeated = (link.test for link in links if failed_result(link.test) and _changes_what_failed(extension, link))
    return list(dict.fromkeys([*unchanged, *repeated]))


def _changes_what_failed(extension: Application, link: OrderedTest) -> bool:
    """Whether an engine gets a value that failed or, until a later test passes, any new value of such an item."""
    if link.application_id == extension.pk and link.is_current:
        return True
    assert extension.modifies
    code, failed = link.test.engine_code, technical_items(engine_of(link))
    # What was approved when it failed or, for a first application, in the end.
    sound = technical_items((link.application.modifies or link.application).declaration.engine(code))
    tried = [key for key in failed.keys() | sound.keys() if failed.get(key) != sound.get(key)]
    is_answered = any(
        each.requirement == link.requirement and each.test.created_at > link.test.created_at
        for each in current_tests(extension.modifies).values()
    )
    for engine in extension.declaration.engines:
        now, before = technical_items(engine), technical_items(extension.modifies.declaration.engine(engine.code))
        changed = [key for key in tried if now.get(key) != before.get(key)]
        if changed and engine.code == code and not is_answered:
            return True
        # An engine that was new when it failed shares most values with its family, so they say nothing.
        if (changed and now == failed) or (sound and any(now.get(key) == failed.get(key) for key in changed)):
            return True
    return False
