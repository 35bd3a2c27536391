"""The pages of the studies: one form for each kind, and the kept result."""

from dataclasses import dataclass
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from accounts.models import Membership
from accounts.web import member_view, reading_view
from emissions.record.draft import part_of
from emissions.record.fields import describe
from emissions.setpoints.sheet import reference_cycle, sheet_cycles
from emissions.transient.etc.setpoints import RATES_HZ
from ledger.files import attachment, download
from ledger.refusals import BadInput, Refusal, TooLarge
from testing.entry.fields import GeneratedForm
from testing.entry.reading import Typed, located, read_inputs
from testing.models import Study, TestRun
from testing.presenting.records import sections_in
from testing.recording import working_copy
from testing.studies.acts import Source, make_study, read_again, receive, redeem, ticket_for
from testing.studies.kinds import KINDS, StudyKind
from testing.studies.presenting import PRESENTERS, cells_of
from testing.uploads.forms import ReadingOptionsForm
from testing.uploads.table_files import blank_file, content_of

_EARLIER_SHOWN = 20
_ROWS = 8


@dataclass
class _Sheet:
    """What the form holds."""

    typed: Typed
    title: str = ""
    source: Source | None = None
    reason: str = ""


@require_http_methods(["GET", "POST"])
@member_view
def new_study(request: HttpRequest, member: Membership, kind: str) -> HttpResponse:
    study_kind, problems = KINDS[kind], []
    options = ReadingOptionsForm(request.POST or None, request.FILES or None)
    if request.method == "GET":
        sheet = _starting_point(request, member, study_kind)
    else:
        sheet = _Sheet(Typed({}), _line(request, "title"), reason=_line(request, "reason"))
        try:
            _read_form(request, member, study_kind, sheet)
            # A file that was chosen is never passed over, whichever button was pressed.
            if request.POST.get("do") != "read" and "table" not in request.FILES:
                given = sheet.typed.record
                return redirect(make_study(member, study_kind, sheet.title, given, sheet.source, sheet.reason))
            _read_file(request, member, study_kind, sheet, options)
        except (BadInput, TooLarge) as error:
            problems = located(sheet.typed, ((_place(refusal), str(refusal)) for refusal in error.refusals))
    source, earlier = sheet.source, Study.objects.visible_to(member).filter(kind=kind)
    context = {
        "kind": study_kind,
        "sheet": sheet,
        "ticket": ticket_for(member, study_kind, source.file, source.channels) if source else "",
        "options": options,
        "unfolded": any(problem["place"] == "table" for problem in problems),
        "form": GeneratedForm(study_kind.sections(sheet.typed.record), sheet.typed, problems, rows=_ROWS),
        "cycle": sheet.typed.record.get("cycle"),
        "cycles": list(sheet_cycles()) if kind == "setpoints" else [],
        "earlier": earlier.only("title", "author_name", "created_at")[:_EARLIER_SHOWN],
    }
    return render(request, "testing/studies/form.html", context, status=400 if problems else 200)


def _line(request: HttpRequest, name: str) -> str:
    return request.POST.get(name, "").replace("\0", "").strip()[:200]


def _place(refusal: Refusal) -> str:
    return "table" if refusal.attr in ("file", "map") else refusal.attr or ""


def _read_form(request: HttpRequest, member: Membership, kind: StudyKind, sheet: _Sheet) -> None:
    try:
        if ticket := request.POST.get("source"):
            sheet.source = redeem(member, kind, ticket)
    finally:
        from_file = sheet.source.taken.values if sheet.source else {}
        sheet.typed = read_inputs(kind.model, request.POST, from_file, finished=True)


def _read_file(
    request: HttpRequest, member: Membership, kind: StudyKind, sheet: _Sheet, options: ReadingOptionsForm
) -> None:
    """The file only fills the form, so that what was read is seen before anything rests on it."""
    file = request.FILES.get("table")
    if file is None:
        raise BadInput(Refusal("required", _("Choose a file."), attr="file"))
    sheet.source = receive(member, kind, content_of(file), file.name or "", options.channels())
    values, typed = sheet.source.taken.values, sheet.typed
    messages.success(request, sheet.source.taken.note)
    texts = {place: text for place, text in typed.texts.items() if place.partition(".")[0] not in values}
    sheet.typed = Typed(typed.record | values, texts)


def _starting_point(request: HttpRequest, member: Membership, kind: StudyKind) -> _Sheet:
    """An earlier study, or a test's engine, or nothing."""
    if "from" in request.GET:
        earlier = get_object_or_404(Study.objects.visible_to(member), kind=kind.name, pk=_id_in(request, "from"))
        source = read_again(kind, earlier.file, earlier.channels) if earlier.file else None
        return _Sheet(Typed(earlier.given), earlier.title, source, earlier.reason)
    if kind.name != "setpoints":
        return _Sheet(Typed({}))
    if "test" not in request.GET:
        return _Sheet(Typed({"cycle": cycle if (cycle := request.GET.get("cycle")) in sheet_cycles() else "8-mode"}))
    test = get_object_or_404(TestRun, laboratory=member.organisation_id, pk=_id_in(request, "test"))
    record = working_copy(test).record
    engine = {name: value for name, value in part_of(record, "engine").items() if name in describe(kind.model)}
    given = {"cycle": record.get("cycle"), "edition": record.get("edition"), "seed": record.get("control_point_seed")}
    given["level"] = record.get("level")
    return _Sheet(Typed(given | engine), f"{test.number} · {test.title}")


def _id_in(request: HttpRequest, name: str) -> UUID:
    try:
        return UUID(request.GET[name])
    except ValueError:
        raise Http404 from None


@reading_view
def study(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    found = get_object_or_404(Study.objects.visible_to(member), pk=pk)
    kind = KINDS[found.kind]
    record = sections_in(kind.model, found.given, found.origins)
    context = {"study": found, "kind": kind, "result": found.result, "record": record, "cells": cells_of(found)}
    return render(request, f"testing/studies/{found.kind}.html", context | PRESENTERS[found.kind](found))


@reading_view
def source_file(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    if (file := get_object_or_404(Study.objects.visible_to(member), pk=pk).file) is None:
        raise Http404
    return download(file)


@reading_view
def reference_file(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    found, rate = (
        get_object_or_404(Study.objects.visible_to(member), kind="setpoints", pk=pk),
        request.GET.get("rate", "1"),
    )
    if rate not in map(str, RATES_HZ) or (cycle := reference_cycle(found.given)) is None:
        raise Http404
    return attachment(
        cycle.as_csv(int(rate)).encode(), f"{found.result['cycle']}-reference-cycle-{rate}hz.csv", "text/csv"
    )


@reading_view
def template(request: HttpRequest, member: Membership) -> HttpResponseBase:
    if (kind := KINDS.get(request.GET.get("kind", ""))) is None:
        raise Http404
    return blank_file(kind.blank(), kind.name, request.GET.get("type"))
