"""The page on which a logged test gets its curve and its log, and what the result page asks for."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accounts.models import Membership
from accounts.web import attempt, expect_revision, member_view, submit
from emissions import RecordError, parse_record
from emissions.procedures import procedure_of
from emissions.record.draft import part_of
from emissions.transient.channels import DECLARED
from emissions.transient.etc.setpoints import RATES_HZ
from emissions.transient.reference import ReferenceCycle
from testing.lifecycle import ENTER
from testing.models import TestRun
from testing.reading_notes import notes_in
from testing.record_paths import RecordData
from testing.recording import working_copy
from testing.transient import logs, mapping
from testing.transient.figures.reference import map_chart
from testing.transient.figures.whole import traces_between
from testing.transient.forms import LogForm, MappingForm, RegressionOptionsForm, WindowForm
from testing.uploads.acts import with_bed
from testing.uploads.presenting import upload_form
from testing.uploads.views import start as import_page
from testing.views.lookup import chosen_version, result_of, visible_test


@require_http_methods(["GET", "POST"])
@member_view
def log_page(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    test = visible_test(member, pk)
    ENTER.check(test, member)
    record = working_copy(test).record
    if procedure_of(record).logs is None:
        return redirect("test-entry", pk)
    stated = {"idle_speed_rpm": part_of(record, "engine").get("idle_speed_rpm"), **part_of(record, "motoring")}
    stated.pop("curve", None)
    beds = upload_form(test)
    mapping_form, log_form = MappingForm(initial=stated), LogForm(initial=beds["form"].initial)
    if request.POST.get("do") == "mapping":
        mapping_form = form = MappingForm(request.POST, request.FILES)
        if submit(request, form, partial(mapping.set_mapping, test, member), _("The mapping is saved.")):
            return redirect("test-log", pk)
    elif request.method == "POST":
        log_form = LogForm(request.POST, request.FILES)
        if log_form.is_valid() and (address := _upload(request, member, test, log_form)):
            # A script that shows the upload's progress must not use up the next page and its message.
            return JsonResponse({"next": address}) if "X-Upload" in request.headers else redirect(address)
    context = _state(test) | {"test": test, "mapping_form": mapping_form, "log_form": log_form, "beds": beds["beds"]}
    status = 400 if mapping_form.errors or log_form.errors else 200
    return render(request, "testing/transient/log.html", context, status=status)


def _upload(request: HttpRequest, member: Membership, test: TestRun, form: LogForm) -> str:
    """Where to go next; nowhere when the log is refused."""
    sent, addresses = form.cleaned_data, list[str]()

    def take(**_values: object) -> None:
        with_bed(test, working_copy(test), {}, sent["bed"])  # here, since the import's page would swallow its refusal
        if sent["map"] is None and logs.needs_the_beds_map(test, member, sent["file"], sent["bed"]):
            # The import's own page reads the same two fields, and leads to its preview or to the result.
            addresses.append(
                import_page(request, pk=test.pk).get("Location") or reverse("upload-start", args=[test.pk])
            )
        elif lacking := logs.attach_log(test, member, sent["file"], sent["map"], sent["bed"]):
            # The page lists what the record itself lacks, but not what the order or the equipment list has against it.
            for refusal in (each for each in lacking if each.code != "invalid"):
                messages.warning(request, str(refusal))
            messages.success(request, _("The log is stored. Complete the record, then evaluate it."))
            addresses.append(reverse("test-log", args=[test.pk]))
        else:
            addresses.append(test.get_absolute_url())

    return addresses[0] if submit(request, form, take) else ""


def _state(test: TestRun) -> dict[str, Any]:
    latest = working_copy(test)
    record, name = latest.record, latest.record.get("log")
    taken, make = logs.required_of(record, lambda procedure: procedure.logs), procedure_of(record).reference_cycle
    return {
        "cycle": record["cycle"],
        "log": latest.files.get(name) if isinstance(name, str) else None,
        "notes": notes_in(record),
        "lacking": _lacking(record),
        "columns": [(field, DECLARED[field]) for field in taken.columns],
        "advice": taken.advice,
        "reference": _reference(record, make) if make else None,
        "rates": RATES_HZ,
    }


def _in_words(error: RecordError) -> list[str]:
    """Without the keys, which are for scripts."""
    return [problem.message.replace(f" ({problem.path})", "") for problem in error.problems]


def _lacking(record: RecordData) -> list[str]:
    """As if the log were there, since that is the next step's matter."""
    try:
        parse_record({"log": "log", **record})
    except RecordError as error:
        return _in_words(error)
    return []


def _reference(record: RecordData, cycle_of_draft: Callable[[RecordData], ReferenceCycle]) -> dict[str, Any]:
    try:
        cycle = cycle_of_draft(record)
    except RecordError as error:
        has_curve = part_of(record, "engine").get("full_load") is not None
        return {"problems": _in_words(error) if has_curve else []}
    return {"cycle": cycle, "chart": map_chart(cycle)}


@require_safe
@member_view
def reference_cycle(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    test, rate = visible_test(member, pk), request.GET.get("rate", "1")
    if rate not in map(str, RATES_HZ):
        raise Http404
    version = chosen_version(request, test) if request.GET.get("version") else None
    return mapping.reference_cycle_file(
        test, version.record if version else mapping.record_for(test, member), int(rate)
    )


@require_POST
@member_view
def regression_options(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    test, form = visible_test(member, pk), RegressionOptionsForm(request.POST)
    ENTER.check(test, member)
    expect_revision(request, test)
    if form.is_valid():
        attempt(request, lambda: mapping.set_regression_options(test, member, **form.cleaned_data))
    else:
        messages.error(request, _("The data shift must be a number of seconds."))
    return redirect(test)


@require_safe
@member_view
def traces(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    version, window = chosen_version(request, visible_test(member, pk)), WindowForm(request.GET)
    found = result_of(version)
    if version is None or found is None or not procedure_of(found.data).logs or not window.is_valid():
        raise Http404
    start, end = window.cleaned_data["start"], window.cleaned_data["end"]
    if start is not None or end is not None:
        # A log that only an earlier release would read keeps the traces stored with its result.
        with suppress(RecordError):
            return JsonResponse({"traces": traces_between(version, start, end)})
    return JsonResponse({"traces": found.workings.figures.get("traces", [])})
