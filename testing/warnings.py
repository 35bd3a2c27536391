"""Warnings for whoever signs a test or relies on it. They never change the verdict."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from django.utils.translation import gettext as _

from accounts.models import Membership
from testing.addons import doubts_about
from testing.jobs import version_in_words
from testing.models import RecordVersion, TestResult, TestRun, Verdict
from testing.presenting.findings import with_steps
from testing.presenting.repeats import TELLING
from testing.presenting.workings import Trace
from testing.record_paths import declaration_of, in_words, values_by_place

# By check, the entries that decide which instruments or which fuel it judges.
_NAMING = {"calibration": ("cell", "date"), "reference_fuel": ("fuel.batch",)}


def warnings_about(test: TestRun, member: Membership, trace: Trace | None = None) -> list[dict[str, Any]]:
    """Warnings on the current result, shaped like its checks. Equipment ones stay private until signing."""
    if test.result is None:
        return []
    doubts = doubts_about(test) if test.signature_id or test.is_staffed_by(member) else []
    return [
        *(_warning("register", _("Equipment list"), doubt) for doubt in doubts),
        *history_warnings(test),
        *result_warnings(test.result, trace),
    ]


def result_warnings(result: TestResult, trace: Trace | None = None) -> list[dict[str, Any]]:
    checks = [check for check in result.data["checks"] if check["status"] == "warning"]
    return [with_steps(check, trace) for check in checks] if trace else checks


def history_warnings(test: TestRun) -> list[dict[str, Any]]:
    """Replaced witnessed runs, and edits that lifted an invalid verdict without a new measurement.

    Only a person can tell them from corrections.
    """
    if test.version is None or test.version.number == 1:
        return []
    invalid = TestResult.objects.filter(version__test=test, verdict=Verdict.INVALID).select_related("version")
    failing = failed_checks(test.result) if test.result else set()
    found = {}
    for result in invalid.order_by("version__number"):
        lifted = failed_checks(result) - failing
        for mode in sorted({mode for _id, mode in lifted if mode}):
            if text := _partly_repeated(result.version, test.version, mode):
                found[str(mode)] = _warning("mixed_runs", _("Mode changed in part"), text, mode)
        for place, text in _renamed(result.version, test.version, {name for name, _mode in lifted}):
            found[place] = _warning("changed_set_up", _("Set-up changed afterwards"), text)
    return [*_replaced_runs(test), *found.values()]


def _replaced_runs(test: TestRun) -> Iterator[dict[str, Any]]:
    versions = test.versions.defer("record", "origins") if test.is_witnessed else ()
    for before, after in pairwise(versions):
        if after.reason:
            text = _("%(earlier)s. The manufacturer replaced it with version %(number)d, and gave this reason: %(why)s")
            facts = {"earlier": version_in_words(before), "number": after.number, "why": after.reason}
            yield _warning("replaced_run", _("Witnessed run replaced"), text % facts)


def failed_checks(result: TestResult) -> set[tuple[str, int | None]]:
    """The id and the mode of each check that makes it invalid."""
    failed = (check for check in result.data["checks"] if check["status"] == "fail" and check.get("kind") != "limit")
    return {(check["id"], check.get("mode")) for check in failed}


def _warning(name: str, title: str, message: str, mode: int | None = None) -> dict[str, Any]:
    return {"id": name, "title": title, "status": "warning", "message": message, "clause": "", "mode": mode}


def _partly_repeated(invalid: RecordVersion, current: RecordVersion, mode: int) -> str:
    def readings(version: RecordVersion) -> dict[str, tuple[Any, Any]]:
        row: dict[str, Any] = next((row for row in version.record.get("modes", ()) if row["mode"] == mode), {})
        return {name: (row[name], version.origins.get(f"modes.{mode}.{name}", {}).get("file")) for name in row}

    before, now = readings(invalid), readings(current)
    # Zero is what any run of a clean engine may read.
    kept = [name for name in TELLING if name in now and now[name][0] and now[name] == before.get(name)]
    if before == now or not kept:
        return ""
    text = _(
        "Mode %(mode)d was invalid in version %(version)d. It was changed since, but still has readings of that run: "
        "%(names)s. That is right for a corrected slip; a repeated mode needs all its readings anew."
    )
    labels = (field.label for name in kept if (field := declaration_of(current.record, f"modes.{mode}.{name}")))
    return text % {"mode": mode, "version": invalid.number, "names": "; ".join(labels)}


def _renamed(invalid: RecordVersion, current: RecordVersion, lifted: set[str]) -> Iterator[tuple[str, str]]:
    before, now = values_by_place(invalid.record), values_by_place(current.record)
    text = _("Version %(version)d was invalid with “%(old)s” as “%(label)s”. The record now has %(new)s.")
    for place in (place for name, places in _NAMING.items() if name in lifted for place in places):
        if place in before and before[place] != now.get(place) and (field := declaration_of(current.record, place)):
            new = f"“{in_words(now[place])}”" if place in now else _("none")
            yield place, text % {"version": invalid.number, "old": before[place], "label": field.label, "new": new}
