"""Earlier failed tests of a file that an application must still answer for. Only a pass of the same test clears one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from django.db.models import Q

from approvals.applications.test_plan import current_tests, has_ever_failed
from approvals.information.declaration import Declaration, Engine
from approvals.information.order_data import description, identity
from approvals.models import Application, ApplicationState, OrderedTest
from testing.models import TestRun, TestState, Verdict


@dataclass(frozen=True)
class Failure:
    link: OrderedTest
    # No test that the approval rests on has passed since.
    is_unanswered: bool
    # The extension makes the change that failed, so it cannot do without a test.
    is_repeated: bool

    @property
    def modification(self) -> str:
        return _modification(self.link.ordered_with.declaration)


def failures_before(extension: Application) -> list[Failure]:
    """Oldest first. Cancelling, a refusal or a return wipes none out; only the authority's voiding does."""
    if extension.modifies is None or extension.submission is None:
        return []
    # A voided test is judged with the one that took its place.
    links = OrderedTest.objects.filter(application__case_id=extension.case_id, is_carried_over=False).exclude(
        Q(test__state=TestState.VOIDED) | Q(is_current=True, application__state=ApplicationState.GRANTED)
    )
    failed = [
        link for link in links.select_related("test", "application", "ordered_with") if has_ever_failed(link.test)
    ]
    if not failed:
        return []
    approved_with, found = current_tests(extension.modifies).values(), []
    for link in failed:
        passes = [each.test.created_at for each in approved_with if each.requirement == link.requirement]
        is_unanswered = not passes or link.test.created_at > max(passes)
        found.append(Failure(link, is_unanswered, _repeats(extension, link, is_unanswered)))
    return found


def untested_as_they_failed(
    application: Application, declaration: Declaration, test_engines: Sequence[Engine]
) -> Iterator[tuple[Engine, OrderedTest]]:
    """Engines that are declared as they were when they failed, under any code, and have not passed since.

    The parent stands for the family only while nothing shows a member to be worse (R96 3.1.3; Annex 1B 2.1).
    """
    links = OrderedTest.objects.filter(application__case_id=application.case_id, is_carried_over=False)
    related = links.exclude(test__state=TestState.VOIDED).select_related("test", "application", "ordered_with")
    in_order = list(related.order_by("test__created_at"))
    for at, link in enumerate(in_order):
        if _was_signed_as_a_pass(link.test) or not has_ever_failed(link.test):
            continue
        failed = _engine_of(link)
        same_test = [later for later in in_order[at + 1 :] if later.requirement == link.requirement]
        passed = [_engine_of(later) for later in same_test if _was_signed_as_a_pass(later.test)]
        if any(_is_still(failed, engine) for engine in (*test_engines, *passed)):
            continue
        for engine in declaration.engines:
            if _is_still(failed, engine) and not _stays_as_approved(application, declaration, engine, link):
                yield engine, link


def _was_signed_as_a_pass(test: TestRun) -> bool:
    """True even if the test has been superseded since."""
    return test.signature_id is not None and test.verdict == Verdict.PASS


def _engine_of(link: OrderedTest) -> Engine | None:
    return link.ordered_with.declaration.engine(link.test.engine_code)


def _is_still(failed: Engine | None, engine: Engine | None) -> bool:
    """True if the engine is unchanged; an item that was empty before is ignored."""
    before, now = _characteristics(failed), _characteristics(engine)
    return bool(before and now) and all(now.get(key) == value for key, value in before.items() if value is not None)


def _stays_as_approved(application: Application, declaration: Declaration, engine: Engine, link: OrderedTest) -> bool:
    """Whether it failed with another application's modification, which this one does not make."""
    if application.modifies is None or link.application_id == application.pk:
        return False
    approved = application.modifies.declaration
    same_new_limits = _limits(link.ordered_with.declaration) == _limits(declaration) != _limits(approved)
    is_made_again = same_new_limits or _is_known_by_these_words(link, declaration)
    return _is_still(_engine_of(link), approved.engine(engine.code)) and not is_made_again


def _repeats(extension: Application, link: OrderedTest, is_unanswered: bool) -> bool:
    if link.application_id == extension.pk and link.is_current:
        return True
    if is_unanswered and _is_known_by_these_words(link, extension.declaration):
        return True
    assert extension.modifies
    return _changes_what_failed(extension.modifies.declaration, extension.declaration, link, is_unanswered)


def _is_known_by_these_words(link: OrderedTest, declaration: Declaration) -> bool:
    """True if a change that no item shows, such as another supplier, is described in the words that failed."""
    if link.application.modifies is None:
        return False
    tried, approved = link.ordered_with.declaration, link.application.modifies.declaration
    same_engine = _characteristics(_engine_of(link)) == _characteristics(approved.engine(link.test.engine_code))
    return same_engine and _limits(tried) == _limits(approved) and _letters(tried) == _letters(declaration)


def _changes_what_failed(approved: Declaration, new: Declaration, link: OrderedTest, is_unanswered: bool) -> bool:
    """Whether an engine gets a value that failed or, until a later test passes, any new value of such an item."""
    code = link.test.engine_code
    failed = _characteristics(_engine_of(link))
    # What was approved when it failed or, for a first application, in the end.
    sound = _characteristics((link.application.modifies or link.application).declaration.engine(code))
    tried = [key for key in failed.keys() | sound.keys() if failed.get(key) != sound.get(key)]
    for engine in new.engines:
        now, before = _characteristics(engine), _characteristics(approved.engine(engine.code))
        changed = [key for key in tried if now.get(key) != before.get(key)]
        if changed and (now == failed or (engine.code == code and is_unanswered)):
            return True
        # An engine that was new when it failed shares most values with its family, so they say nothing.
        if sound and any(now.get(key) == failed.get(key) for key in changed):
            return True
    return False


def _characteristics(engine: Engine | None) -> dict[str, Any]:
    """The items that describe the engine, without its code, which can be changed at will."""
    return (
        {key: value for key, value in (description(engine) | identity(engine)).items() if key != "code"}
        if engine
        else {}
    )


def _limits(declaration: Declaration) -> tuple[object, ...]:
    return declaration.edition, declaration.level, declaration.cycle


def _modification(declaration: Declaration) -> str:
    return str(declaration.body.get("description") or "")


def _letters(declaration: Declaration) -> str:
    return "".join(filter(str.isalnum, _modification(declaration).casefold()))
