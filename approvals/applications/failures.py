"""Failed tests in an approval's file that an extension would bring back, whichever application ordered them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django.db.models import Q

from approvals.applications.engines import current_tests, has_ever_failed
from approvals.information.declaration import Declaration, Engine
from approvals.information.order_data import description, identity
from approvals.models import Application, ApplicationState, OrderedTest
from testing.models import TestState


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
    failed = [link for link in links.select_related("test", "application") if has_ever_failed(link.test)]
    if not failed:
        return []
    passes = [link.test.created_at for link in current_tests(extension.modifies).values()]
    found = []
    for link in failed:
        is_unanswered = not passes or link.test.created_at > max(passes)
        found.append(Failure(link, is_unanswered, _repeats(extension, link, is_unanswered)))
    return found


def engines_added_as_they_failed(extension: Application) -> Iterator[tuple[Engine, OrderedTest]]:
    """New or changed engines that are declared just as they were when they failed in an earlier application."""
    for failure in failures_before(extension):
        link = failure.link
        if failure.is_unanswered and link.application_id != extension.pk and extension.modifies:
            failed = _characteristics(link.ordered_with.declaration.engine(link.test.engine_code))
            for engine in extension.declaration.engines:
                approved = extension.modifies.declaration.engine(engine.code)
                if _characteristics(engine) == failed != _characteristics(approved):
                    yield engine, link


def _repeats(extension: Application, link: OrderedTest, is_unanswered: bool) -> bool:
    if link.application_id == extension.pk and link.is_current:
        return True
    # A change that no item shows, such as another supplier, is known by its words alone.
    if is_unanswered and _letters(link.ordered_with.declaration) == _letters(extension.declaration):
        return True
    assert extension.modifies
    return _changes_what_failed(extension.modifies.declaration, extension.declaration, link, is_unanswered)


def _changes_what_failed(approved: Declaration, new: Declaration, link: OrderedTest, is_unanswered: bool) -> bool:
    """Whether an engine gets a value that failed or, until a later test passes, any new value of such an item."""
    code = link.test.engine_code
    failed = _characteristics(link.ordered_with.declaration.engine(code))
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
    """Without its code: another name makes no other engine."""
    return (
        {key: value for key, value in (description(engine) | identity(engine)).items() if key != "code"}
        if engine
        else {}
    )


def _modification(declaration: Declaration) -> str:
    return str(declaration.body.get("description") or "")


def _letters(declaration: Declaration) -> str:
    return "".join(filter(str.isalnum, _modification(declaration).casefold()))
