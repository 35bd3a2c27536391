"""The pages that take a test bed's file and confirm its map."""

import json
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from accounts.models import Membership, Role
from accounts.web import attempt, button_view, member_view, reading_view
from emissions.procedures import run_of
from emissions.tables.survey import survey
from ledger.files import attachment, download, read_file
from ledger.refusals import ActError, BadInput, Refusal, Refused, Stale
from testing.addons import handler_for
from testing.lifecycle import ENTER
from testing.recording import working_copy
from testing.run_logs import awaited_runs
from testing.uploads import acts, maps, presenting
from testing.uploads.forms import MapForm, TemplateForm, UploadForm
from testing.uploads.models import BedMap, Import, Upload
from testing.uploads.reading import kind_of, overlay
from testing.uploads.table_files import as_bad_input, content_of
from testing.views.lookup import visible_test


@require_http_methods(["GET", "POST"])
@member_view
def start(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    test = visible_test(member, pk)
    ENTER.check(test, member)
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else None
    if form and form.is_valid():
        file, bed = form.cleaned_data["file"], form.cleaned_data["bed"]
        try:
            upload = acts.receive(test, member, content_of(file), file.name, bed, form.place)
        except ActError as error:
            for refusal in error.refusals:
                form.add_error(None, str(refusal))
        else:
            try:
                return _onward(request, acts.import_upload(upload, member, form.cleaned_data["reason"]))
            except (BadInput, Refused, Stale):
                return redirect(upload)
    context = {
        "test": test,
        "part": presenting.upload_form(test, form),
        "uploads": presenting.recent_uploads(test, member),
    }
    return render(request, "uploads/start.html", context, status=400 if form else 200)


def _onward(request: HttpRequest, done: Import) -> HttpResponse:
    test, name = done.upload.test, done.upload.file.name
    if done.version:
        messages.success(request, _("%s is imported.") % name)
        awaited = awaited_runs(done.version.record, done.version.files)
        return redirect(handler_for(test.cycle).entry_url(test) if awaited else test)
    words = {"name": name, "lacking": " ".join(done.unfinished[:4]) + (" …" if len(done.unfinished) > 4 else "")}
    messages.info(request, _("%(name)s is imported into the draft, which is not complete yet. %(lacking)s") % words)
    return redirect(handler_for(test.cycle).entry_url(test))


@require_http_methods(["GET", "POST"])
@member_view
def detail(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    """The preview: why the file stopped, if it did, and its map to confirm or correct."""
    upload = get_object_or_404(Upload.objects.visible_to(member).select_related("test", "file"), pk=pk)
    test, content, copy = upload.test, read_file(upload.file), working_copy(upload.test)
    fit = acts.preview(test, member, content, upload.bed)
    fields, saved = maps.fields_of(kind_of(copy.record)), fit.saved.channels if fit.saved else {}
    sheet, found = request.GET.get("sheet", saved.get("$sheet", "")), fit.survey
    if sheet not in found.sheets:
        sheet = ""
    elif sheet != found.sheet:
        with as_bad_input():
            found = survey(content, fields, saved | {"$sheet": sheet})
    initial = {"bed": upload.bed, "decimal": saved.get("$decimal", "")}
    form = MapForm(request.POST or None, found, fields, run_of(copy.record, upload.run), initial=initial)
    faults: tuple[Refusal, ...] = ()
    try:
        if form.is_valid():
            return _onward(request, acts.confirm_map(upload, member, form.channels(sheet), form.cleaned_data["bed"]))
        if not form.is_bound and fit.channels is not None and "sheet" not in request.GET:
            overlay(upload, copy, content, fit.channels)
    except (BadInput, Stale) as error:
        faults = error.refusals
    context: dict[str, Any] = {
        "test": test,
        "upload": upload,
        "survey": found,
        "form": form,
        "faults": faults,
        "is_first": fit.channels is None and fit.saved is None,
        "changes": fit.obstacles() if fit.saved else [],
        "beds": maps.bed_names(test),
    }
    return render(request, "uploads/preview.html", context, status=400 if form.is_bound else 200)


@reading_view
def upload_file(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    return download(get_object_or_404(Upload.objects.visible_to(member), pk=pk).file)


@reading_view
def template(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    test = visible_test(member, pk)
    ENTER.check(test, member)
    return presenting.template_file(working_copy(test).record, request.GET.get("type"))


@reading_view
def beds(request: HttpRequest, member: Membership) -> HttpResponseBase:
    if not member.organisation.has_laboratory:
        raise Http404
    form = TemplateForm(request.GET if "type" in request.GET else None)
    if form.is_valid():
        return presenting.template_file(form.record(), request.GET["type"])
    saved = BedMap.objects.visible_to(member).in_use().order_by("bed", "-created_at")
    context = {
        "form": form,
        "maps": [(each, presenting.map_rows(each)) for each in saved],
        "may_retire": member.has_role(Role.ENGINEER),
    }
    return render(request, "uploads/beds.html", context)


@reading_view
def map_file(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    saved = get_object_or_404(BedMap.objects.visible_to(member), pk=pk)
    content = json.dumps(saved.channels, indent=1, ensure_ascii=False).encode()
    return attachment(content, f"{saved.bed}.map.json", "application/json")


@button_view
def retire(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    saved = get_object_or_404(BedMap.objects.visible_to(member), pk=pk)
    attempt(request, lambda: maps.retire_map(saved, member), _("The map is retired."))
    return redirect("bed-maps")
