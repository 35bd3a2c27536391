"""The pages of the studies: one form for each kind, and the kept result."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from accounts.models import Membership
from accounts.web import member_view
from emissions import RecordError
from emissions.record.draft import part_of
from emissions.record.fields import describe
from emissions.setpoints.sheet import steady_cycles
from emissions.tables.limits import LARGEST_FILE_BYTES
from ledger.refusals import BadInput, Refusal
from testing.entry.fields import GeneratedForm
from testing.entry.reading import Typed, located, read_inputs
from testing.models import Study, TestRun
from testing.presenting.records import sections_in
from testing.recording import working_copy
from testing.studies.acts import make_study
from testing.studies.kinds import KINDS, StudyKind
from testing.studies.presenting import PRESENTERS

_EARLIER_SHOWN = 20
_ROWS = 8


@require_http_methods(["GET", "POST"])
@member_view
def new_study(request: HttpRequest, member: Membership, kind: str) -> HttpResponse:
    study_kind, problems = KINDS[kind], []
    if request.method == "GET":
        title, given = _starting_point(request, member, study_kind)
        typed = Typed(given)
    else:
        title = request.POST.get("title", "").replace("\0", "").strip()[:200]
        typed = read_inputs(study_kind.model, request.POST, {}, finished=True)
        try:
            if request.POST.get("do") != "read":
                return redirect(make_study(member, study_kind, title, typed.record))
            typed = _with_file(request, study_kind, typed)
        except BadInput as error:
            problems = located(typed, ((refusal.attr or "", str(refusal)) for refusal in error.refusals))
    earlier = Study.objects.visible_to(member).filter(kind=kind).defer("given", "result")
    context = {
        "kind": study_kind,
        "title": title,
        "form": GeneratedForm(study_kind.sections(typed.record), typed, problems, rows=_ROWS),
        "cycle": typed.record.get("cycle"),
        "cycles": list(steady_cycles()) if kind == "setpoints" else [],
        "earlier": earlier[:_EARLIER_SHOWN],
    }
    return render(request, "testing/studies/form.html", context, status=400 if problems else 200)


def _with_file(request: HttpRequest, kind: StudyKind, typed: Typed) -> Typed:
    """The file only fills the form, so that what was read is seen before anything rests on it."""
    file = request.FILES.get("table")
    if file is None or kind.importer is None:
        raise BadInput(Refusal("required", _("Choose a file.")))
    try:
        values, note = kind.importer(file.read(LARGEST_FILE_BYTES + 1), file.name or "")
    except RecordError as error:
        raise BadInput(*(Refusal("invalid", problem.message) for problem in error.problems)) from None
    messages.success(request, note)
    texts = {place: text for place, text in typed.texts.items() if place.partition(".")[0] not in values}
    return Typed(typed.record | values, texts)


def _starting_point(request: HttpRequest, member: Membership, kind: StudyKind) -> tuple[str, dict[str, Any]]:
    """The title and data of an earlier study, or of a test's engine, or nothing."""
    if "from" in request.GET:
        earlier = get_object_or_404(Study.objects.visible_to(member), kind=kind.name, pk=_id_in(request, "from"))
        return earlier.title, earlier.given
    if kind.name != "setpoints":
        return "", {}
    if "test" not in request.GET:
        return "", {"cycle": cycle if (cycle := request.GET.get("cycle")) in steady_cycles() else "8-mode"}
    test = get_object_or_404(TestRun, service=member.organisation_id, pk=_id_in(request, "test"))
    record = working_copy(test).record
    engine = {name: value for name, value in part_of(record, "engine").items() if name in describe(kind.model)}
    given = {"cycle": record.get("cycle"), "edition": record.get("edition"), "seed": record.get("control_point_seed")}
    return f"{test.number} · {test.title}", given | engine


def _id_in(request: HttpRequest, name: str) -> UUID:
    try:
        return UUID(request.GET[name])
    except ValueError:
        raise Http404 from None


@require_safe
@member_view
def study(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    found = get_object_or_404(Study.objects.visible_to(member), pk=pk)
    kind = KINDS[found.kind]
    context = {"study": found, "kind": kind, "result": found.result, "record": sections_in(kind.model, found.given, {})}
    return render(request, f"testing/studies/{found.kind}.html", context | PRESENTERS[found.kind](found))
