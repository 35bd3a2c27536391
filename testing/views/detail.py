"""A test's pages for reading: result, record, calculation and history."""

from typing import Any
from uuid import UUID

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render

from accounts.models import Membership
from accounts.web import reading_view
from ledger.files import attachment, download
from ledger.transitions import offers
from reports.spreadsheets import XLSX, as_xlsx
from testing.addons import addons, handler_for
from testing.lifecycle import (
    AMEND,
    CLOSE,
    DESCRIBE,
    DISCARD_AMENDMENT,
    ENTER,
    RETRACT,
    SEND_BACK,
    SIGN,
    SIGN_AMENDMENT,
    SUBMIT,
    VOID,
    Step,
    meets_no_objection,
    second_person,
    submitting,
)
from testing.models import Draft, SourceFile, TestRun, Verdict
from testing.particulars import PARTICULARS
from testing.presenting.charts import result_charts
from testing.presenting.records import changes_by_hand, record_sections, source_rows, version_rows
from testing.presenting.results import outline
from testing.presenting.workings import explanation, workings
from testing.record_paths import differences
from testing.stage_v.tables import result_tables
from testing.views.lookup import chosen_version, frame, result_of, visible_test
from testing.views.witnessing import arrangement_context
from testing.warnings import result_warnings, warnings_about
from testing.workbook import sheets_of

VERSIONS_ON_A_PAGE = 10


def result_context(request: HttpRequest, member: Membership, test: TestRun) -> dict[str, Any]:
    version = chosen_version(request, test)
    context = frame(test, version, "result") | _next_step(member, test)
    context["arrangement"] = arrangement_context(test, member)
    context["panels"] = [panel for addon in addons() if (panel := addon.panel(test, member))]
    # Read with the test: a result that a worker stores meanwhile would stand beside buttons that still wait for it.
    if result := test.result if version == test.version else result_of(version):
        attested = test.signature.attestations if test.signature and result == test.result else {}
        template = handler_for(result.data["cycle"]).result_template
        trace, is_current = result.workings.trace, version == test.version
        context |= {
            "result": result,
            "warnings": warnings_about(test, member, trace) if is_current else result_warnings(result, trace),
            "outline": outline(result.data, attested, trace),
            "charts": result_charts(result.data, result.version.record),
            "tables": result_tables(result.data, result.version.record, trace),
            "cycle_template": template,
            "figures": result.workings.figures if template else {},
            "details": result.data["details"],
        }
    return context


def _next_step(member: Membership, test: TestRun) -> dict[str, Any]:
    may_enter = bool(offers([ENTER], test, member))
    signing = offers([SIGN], test, member)
    at_the_service = member.organisation_id == test.service_id
    cannot_be_signed = test.verdict == Verdict.INVALID or test.is_trial
    waiting = test.pending_amendment.changes if test.pending_amendment and at_the_service else {}
    return {
        "entry_url": handler_for(test.cycle).entry_url(test) if may_enter else "",
        "has_draft": may_enter and Draft.objects.filter(test=test).exists(),
        "signing": signing[0] if signing else None,
        "objections": meets_no_objection(test) if SUBMIT.starts_from(test) and not test.is_trial else [],
        "cannot_sign": second_person(test, member) if at_the_service and SIGN.starts_from(test) else None,
        # An invalid test can only be voided, so the page does not lead the engineer to a signatory with it.
        "offers": [
            *offers([*([] if cannot_be_signed else [submitting(test, member)]), SEND_BACK, VOID], test, member),
            *(each for each in offers(_seldom_needed(test, member), test, member) if not each.obstacles),
        ],
        "describing": next((each for each in offers([DESCRIBE, AMEND], test, member) if not each.obstacles), None),
        "particulars": [
            (PARTICULARS[name].label, text)
            for name, text in test.particulars.items()
            if name != "place" or not test.site
        ],
        "amendments": test.issued_amendments.select_related("amendment", "supersedes") if test.report_id else (),
        "pending_changes": [(PARTICULARS[name].label, *change) for name, change in waiting.items()],
    }


def _seldom_needed(test: TestRun, member: Membership) -> list[Step]:
    is_own = test.pending_amendment is not None and test.pending_amendment.author_id == member.user_id
    return [*([] if is_own else [SIGN_AMENDMENT]), DISCARD_AMENDMENT, RETRACT, CLOSE]


@reading_view
def result(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    test = visible_test(member, pk)
    if "waiting" in request.GET and test.is_being_evaluated:
        part = render(request, "testing/parts/progress.html", {"test": test, "seen": request.GET["waiting"]})
        part["HX-Retarget"] = part["HX-Reselect"] = "#progress"
        return part
    return render(request, "testing/result.html", result_context(request, member, test))


@reading_view
def record(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    test = visible_test(member, pk)
    version = chosen_version(request, test)
    context = frame(test, version, "record")
    context["record"] = record_sections(
        version.record if version else test.declared, version.origins if version else {}
    )
    context["sources"] = source_rows(version) if version else []
    return render(request, "testing/record.html", context)


@reading_view
def calculation(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    test = visible_test(member, pk)
    version = chosen_version(request, test)
    context = frame(test, version, "calculation")
    if found := result_of(version):
        context |= {"result": found, "workings": workings(found.workings.trace)}
    return render(request, "testing/calculation.html", context)


@reading_view
def number(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    """One number of the trace: a page of its own, or the part that a dialog or an opened input shows."""
    test = visible_test(member, pk)
    version = chosen_version(request, test)
    found, name = result_of(version), request.GET.get("id", "")
    if version is None or found is None or name not in found.workings.trace:
        raise Http404
    context = frame(test, version, "calculation") | {"step": explanation(found.workings.trace, name, version.origins)}
    if "HX-Request" not in request.headers:
        return render(request, "testing/number.html", context)
    return render(request, "testing/parts/step.html", context | {"nested": "nested" in request.GET})


@reading_view
def history(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    test = visible_test(member, pk)
    page = Paginator(version_rows(test)[::-1], VERSIONS_ON_A_PAGE).get_page(request.GET.get("page"))
    compared = {number for row in page for number in (row["number"] - 1, row["number"])}
    records = dict(test.versions.filter(number__in=compared).values_list("number", "record"))
    for row in page:
        if before := records.get(row["number"] - 1):
            row["differences"] = differences(before, records[row["number"]])
    context = {"page": page, "changes": changes_by_hand(list(page)[::-1])}
    return render(request, "testing/history.html", frame(test, test.version, "history") | context)


@reading_view
def workbook_file(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    test = visible_test(member, pk)
    found = result_of(chosen_version(request, test))
    if found is None:
        raise Http404
    return attachment(as_xlsx(sheets_of(found)), f"{test.number}-v{found.version.number}.xlsx", XLSX)


@reading_view
def source_file(request: HttpRequest, member: Membership, pk: UUID, source: UUID) -> HttpResponseBase:
    return download(get_object_or_404(SourceFile, pk=source, version__test=visible_test(member, pk)).file)
