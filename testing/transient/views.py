"""The page on which a logged test gets its curve and its log, and what the result page asks for."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.forms import Form
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accounts.models import Membership
from accounts.web import attempt, expect_revision, member_view, submit
from emissions import RecordError, parse_record
from emissions.problems import listing
from emissions.procedures import procedure_of, run_of, run_title
from emissions.record.draft import part_of, rows_of, text_in
from emissions.transient.channels import DECLARED
from emissions.transient.etc.setpoints import RATES_HZ
from emissions.transient.reference import ReferenceCycle
from testing.lifecycle import ENTER
from testing.models import TestRun
from testing.reading_notes import notes_in
from testing.record_paths import RecordData
from testing.recording import working_copy
from testing.run_logs import awaited_runs, further_logs, runs_of, with_awaited_logs
from testing.transient import logs, mapping, runs
from testing.transient.figures.reference import map_chart
from testing.transient.figures.whole import traces_between
from testing.transient.forms import (
    CurveForm,
    FurtherLogForm,
    LogForm,
    MappingForm,
    RegressionOptionsForm,
    RepeatForm,
    WindowForm,
)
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
    beds, wish = upload_form(test), request.POST.get("do", "")
    curve_form = MappingForm if mapping.has_motoring(record) else CurveForm
    forms: dict[str, Form] = {"mapping": curve_form(initial=stated), "repeat": RepeatForm(auto_id="repeat-%s")}
    for run in runs_of(record):
        for kind, form_class in (("log", LogForm), ("further", FurtherLogForm)):
            is_sent = request.method == "POST" and (wish or "log", request.POST.get("run", "")) == (kind, run)
            data, files = (request.POST, request.FILES) if is_sent else (None, None)
            forms[kind + run] = form = form_class(data, files, initial=beds["form"].initial, auto_id=f"{kind}{run}-%s")
            if form.is_valid() and (address := _upload(request, member, test, form)):
                # A script that shows the upload's progress must not use up the next page and its message.
                return JsonResponse({"next": address}) if "X-Upload" in request.headers else redirect(address)
    if wish == "mapping":
        forms[wish] = curve_form(request.POST, request.FILES)
        save = partial(mapping.set_mapping, test, member, may_wait=True)
        if submit(request, forms[wish], save, _("The mapping is saved.")):
            return redirect("test-log", pk)
    elif wish == "repeat":
        forms[wish] = RepeatForm(request.POST, request.FILES, auto_id="repeat-%s")
        done = _("The hot run is voided. Enter the repeat's readings and soak, and upload its log.")
        if submit(request, forms[wish], partial(runs.repeat_hot_run, test, member), done):
            return redirect("test-log", pk)
    elif wish == "exchange":
        attempt(request, partial(runs.exchange_logs, test, member), _("The logs are exchanged."))
        return redirect("test-log", pk)
    elif wish == "remove":
        which = request.POST.get("run", ""), request.POST.get("name", "")
        attempt(request, partial(runs.remove_further_log, test, member, *which), _("The file is taken out of the run."))
        return redirect("test-log", pk)
    elif request.method == "POST" and not any(form.is_bound for form in forms.values()):
        messages.error(request, _("Nothing was stored: the test's runs have changed. Upload the log again."))
    context = _state(test, forms) | {"test": test, "forms": forms, "beds": beds["beds"]}
    return render(request, "testing/transient/log.html", context, status=400 if request.method == "POST" else 200)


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
        elif lacking := logs.attach_log(test, member, sent["file"], sent["map"], sent["bed"], form.place):
            # The page lists what the record itself lacks, but not what the order or the equipment list has against it.
            for refusal in (each for each in lacking if each.code != "invalid"):
                messages.warning(request, str(refusal))
            messages.success(request, _("The log is stored. Complete the record, then evaluate it."))
            addresses.append(reverse("test-log", args=[test.pk]))
        elif awaited := awaited_runs((latest := working_copy(test)).record, latest.files):
            messages.success(request, _("The log is stored. Still to come: %s.") % listing(map(run_title, awaited)))
            addresses.append(reverse("test-log", args=[test.pk]))
        else:
            addresses.append(test.get_absolute_url())

    return addresses[0] if submit(request, form, take) else ""


def _state(test: TestRun, forms: dict[str, Form]) -> dict[str, Any]:
    latest = working_copy(test)
    record = latest.record
    taken, make = logs.required_of(record, lambda procedure: procedure.logs), procedure_of(record).reference_cycle

    def with_file(row: RecordData) -> dict[str, Any]:
        return {**row, "file": latest.files.get(text_in(row, "log"))}

    places = [
        {
            "run": run,
            "title": run_title(run),
            "log": with_file(run_of(record, run)),
            "further": [with_file(row) for row in further_logs(record, run)],
            "form": forms[f"log{run}"],
            "further_form": forms[f"further{run}"] if taken.joins_files else None,
        }
        for run in taken.runs
    ]
    return {
        "places": places,
        "has_logs": any(text_in(run_of(record, run), "log") in latest.files for run in taken.runs),
        "voided": [with_file(row) for _index, row in rows_of(record, "voided_runs")],
        "no_repeat": runs.repeat_obstacle(test, latest) if "hot" in taken.runs else None,
        "notes": notes_in(record),
        "lacking": _lacking(record),
        "columns": [(field, DECLARED[field]) for field in taken.columns],
        "advice": taken.advice,
        "reference": _reference(record, make) if make else None,
        "is_mapped": mapping.is_mapped(record),
        "rates": RATES_HZ,
    }


def _in_words(error: RecordError) -> list[str]:
    return [problem.plain_message for problem in error.problems]


def _lacking(record: RecordData) -> list[str]:
    """As if the log were there, since that is the next step's matter."""
    try:
        parse_record(with_awaited_logs(record))
    except RecordError as error:
        return _in_words(error)
    return []


def _reference(record: RecordData, cycle_of_draft: Callable[[RecordData], ReferenceCycle]) -> dict[str, Any]:
    try:
        cycle = cycle_of_draft(record)
    except RecordError as error:
        has_curve = part_of(record, "engine").get("full_load") is not None
        return {"problems": _in_words(error) if has_curve or not mapping.is_mapped(record) else []}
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
