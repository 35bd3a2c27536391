"""The hooks through which other apps add to tests. The project lists their add-ons and handlers in its wiring."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from django.conf import settings
from django.urls import reverse
from django.utils.module_loading import import_string

from accounts.models import Membership
from emissions import Result, evaluate
from ledger.models import StoredFile
from ledger.refusals import Refusal
from testing.models import TestRun
from testing.record_paths import RecordData

Files = Mapping[str, StoredFile]


@dataclass(frozen=True)
class Panel:
    """A template and what it shows, which it reads as `part`. In a report that must be plain JSON."""

    template: str
    part: dict[str, Any]
    # A short link that stands beside the page's heading.
    in_head: bool = False


class Addon:
    """Adds to the tests of every cycle. Override what you need."""

    def panel(self, test: TestRun, member: Membership) -> Panel | None:
        """A panel on the test's page, which every reader of the test opens."""
        return None

    def suggestions(self, test: TestRun) -> Mapping[str, Iterable[str]]:
        """By place in the record, values that the entry form offers for a text field."""
        return {}

    def supplies(self, test: TestRun) -> Collection[str]:
        """The top-level parts of the record that `complete` writes, and that the entry form therefore leaves out."""
        return ()

    def complete(self, test: TestRun, record: dict[str, Any]) -> dict[str, Any]:
        """Add to a record that is about to be checked and kept. It may be malformed; `BadInput` refuses it."""
        return record

    def objections(self, test: TestRun) -> Iterable[Refusal]:
        """Why the evaluated test cannot be signed now."""
        return ()

    def doubts(self, test: TestRun) -> Iterable[str]:
        """What has come to light that whoever signs the test or relies on it should weigh."""
        return ()

    def named_in_report(self, test: TestRun) -> Mapping[str, str]:
        """The `manufacturer`, and for a numbered report `make`, `commercial_name` and `information_document`.

        A field of the record's `report` may be named too, and then stands in where the record leaves it out.
        """
        return {}

    def report_section(self, test: TestRun) -> Panel | None:
        return None


@dataclass(frozen=True)
class Evaluation:
    result: Result
    # Plain JSON, kept with the result, for the handler's two templates.
    figures: dict[str, Any] = field(default_factory=dict)


class CycleHandler:
    """Data entry, evaluation and display of some cycles. This one evaluates a record that needs no file."""

    # Included in the test's page and in its report, with `figures` and `details`; the page also has `test`.
    result_template = ""
    report_template = ""

    @property
    def cycles(self) -> Collection[str]:
        return ()

    def entry_url(self, test: TestRun) -> str:
        return reverse("test-entry", args=[test.pk])

    def check(self, record: RecordData, files: Files) -> None:
        """Raise `RecordError` while the engineer is still at the form. It runs in the request, so it must be quick."""
        # Some impossible values show only in the arithmetic, which without a trace takes a millisecond.
        evaluate(record, trace=False)

    def evaluate(self, record: RecordData, files: Files) -> Evaluation:
        """Runs in a worker. The problems of a `RecordError` are shown on the test."""
        return Evaluation(evaluate(record))

    def in_brief(self, figures: dict[str, Any]) -> dict[str, Any]:
        """The figures that a report prints without the full calculation."""
        return figures


def addons() -> list[Addon]:
    return list(import_string(settings.TEST_ADDONS))


def handler_for(cycle: object) -> CycleHandler:
    handlers = import_string(settings.CYCLE_HANDLERS)
    return next((each for each in handlers if isinstance(cycle, str) and cycle in each.cycles), CycleHandler())


def doubts_about(test: TestRun) -> list[str]:
    return [doubt for addon in addons() for doubt in addon.doubts(test)]


def named_in_report(test: TestRun) -> dict[str, str]:
    return {key: text for addon in addons() for key, text in addon.named_in_report(test).items()}
