"""Finding the test, and the version of its record, that an address names."""

from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404

from accounts.models import Membership
from testing.models import RecordVersion, TestResult, TestRun


def visible_test(member: Membership, pk: UUID) -> TestRun:
    related = ("service", "authority", "version", "result", "signature", "report", "replaces", "replaced_by")
    return get_object_or_404(TestRun.objects.visible_to(member).select_related(*related), pk=pk)


def chosen_version(request: HttpRequest, test: TestRun) -> RecordVersion | None:
    """The version in `?version=`, else the current one."""
    number = request.GET.get("version")
    if not number:
        return test.version
    if not (number.isascii() and number.isdigit() and len(number) < 9):
        raise Http404
    return get_object_or_404(test.versions, number=int(number))


def result_of(version: RecordVersion | None) -> TestResult | None:
    return TestResult.objects.filter(version=version).first() if version else None


def frame(test: TestRun, version: RecordVersion | None, tab: str) -> dict[str, Any]:
    """The context of `testing/frame.html`."""
    earlier = version is not None and version != test.version
    return {
        "test": test,
        "version": version,
        "tab": tab,
        "is_earlier": earlier,
        "version_query": f"?version={version.number}" if version and earlier else "",
    }
