"""The pages on which applications are read and acted on."""

from collections import defaultdict
from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.http import FileResponse, Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from accounts.models import Kind, Membership
from accounts.web import member_view
from approvals import roles
from approvals.applications import acts
from approvals.applications.comments import add_comment
from approvals.applications.drafting import start_from
from approvals.applications.evidence import accept_evidence
from approvals.applications.parties import printed_parties
from approvals.applications.test_plan import engine_requests, select_engines
from approvals.applications.versions import compare, find_attachment, versions_for
from approvals.decisions import revisions
from approvals.decisions.proposal_pages import (
    asks_for_preview,
    decision_act,
    posted_preview,
    proposal_acts,
    proposal_context,
)
from approvals.examination.review import review_of
from approvals.models import Application, EngineRequest
from approvals.pages import Acts, do_posted_act, typed_text
from ledger.files import download
from ledger.models import StoredFile
from ledger.queries import compiled, first, load, reading_once


def visible_application(member: Membership, pk: UUID) -> Application:
    if (application := first(_visible(member, pk))) is None:
        raise Http404
    load([application], "manufacturer", "representative", "authority", "technical_service", known=[member.organisation])
    return application


@compiled
def _visible(member: Membership, pk: UUID) -> QuerySet[Application]:
    """Only an applicant reads the draft."""
    rows = Application.objects.visible_to(member).filter(pk=pk).select_related("submission", "approval")
    return rows.select_related("draft") if member.organisation.kind == Kind.MANUFACTURER else rows


def _acts(request: HttpRequest, member: Membership, application: Application) -> Acts:
    reason = typed_text(request, "reason")

    def comment() -> None:
        answered = next(
            (each.pk for each in application.comments.all() if str(each.pk) == typed_text(request, "reply_to")), None
        )
        topic = {"item": typed_text(request, "item"), "engine_code": typed_text(request, "engine")}
        add_comment(application, member, typed_text(request, "text"), reply_to_id=answered, **topic)

    def call_for_engine() -> None:
        kind = (
            EngineRequest.Place.ALTERNATIVE
            if typed_text(request, "kind") == "alternative"
            else EngineRequest.Place.ADDITIONAL
        )
        acts.call_for_engine(application, member, kind, typed_text(request, "engine"), reason)

    confirmed: dict[str, Any] = {
        name: name in request.POST
        for name in ("production_controls_verified", "deterioration_basis_accepted", "evidence_accepted")
    }
    confirmed["failures_explained"] = {
        name.partition(".")[2]: typed_text(request, name)
        for name in request.POST
        if name.startswith("failures_explained.")
    }
    confirmed["amending_regulation"] = typed_text(request, "amending_regulation")
    granted = _("The revision is granted.") if application.is_revision else _("The approval is granted.")
    return {
        **proposal_acts(request, application, member),
        "submit": (lambda: acts.submit(application, member), _("The application is submitted.")),
        "accept": (lambda: acts.accept(application, member), _("The application is accepted.")),
        "accept_without_test": (lambda: acts.accept(application, member, retest=False), _("It awaits your decision.")),
        "accept_as_revision": (
            lambda: revisions.accept(application, member, retest=False, revision=True),
            _("It awaits your decision, as a revision."),
        ),
        "return": (lambda: acts.return_for_correction(application, member, reason), _("The application is returned.")),
        "cancel": (lambda: acts.cancel(application, member), _("The application is cancelled.")),
        "grant": decision_act(request, application, member, "grant", confirmed, granted),
        "refuse": decision_act(
            request, application, member, "refuse", {"reason": reason}, _("The application is refused.")
        ),
        "call_for_engine": (call_for_engine, _("The engine is called for.")),
        "accept_evidence": (
            lambda: accept_evidence(application, member, typed_text(request, "evidence")),
            _("The item is accepted."),
        ),
        "comment": (comment, _("Your comment is added.")),
    }


@member_view
def application_detail(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    application = visible_application(member, pk)
    if typed_text(request, "act") == "copy":
        return redirect("application-scope", start_from(application, member, typed_text(request, "edition")).pk)
    if asks_for_preview(request):
        if draft := posted_preview(request, application, _acts(request, member, application)):
            return draft
    elif request.method == "POST" and do_posted_act(request, application, _acts(request, member, application)):
        is_in_the_checklist = typed_text(request, "act") == "accept_evidence"
        return redirect(application.get_absolute_url() + ("#evidence" if is_in_the_checklist else ""))
    # A template is slow to find out that a key is missing.
    typed = defaultdict(str, (request.POST if request.method == "POST" else request.GET).dict())
    with reading_once():
        context = review_of(application, member) | {"typed": typed}
        return render(request, "approvals/application.html", context | proposal_context(application, member))


@member_view
def information_document(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    """Any version that the member can read, with what changed since any other."""
    application = visible_application(member, pk)
    versions = {version.key: version for version in versions_for(application, member)}
    shown = versions.get(request.GET.get("version", "")) or list(versions.values())[-1]
    against = versions.get(request.GET.get("against", ""))
    declaration = shown.row.declaration
    parent = select_engines(declaration, engine_requests(application)).parent
    context = {
        "application": application,
        "declaration": declaration,
        "versions": versions.values(),
        "shown": shown,
        "comparison": compare(against, shown) if against and against != shown else None,
        "sheets": declaration.law.information_document(
            declaration, parent, printed_parties(application), complete=shown.key != "draft"
        ),
        "may_comment": roles.examiner(application, member) is None and application.is_open,
    }
    return render(request, "approvals/information.html", context)


@member_view
def attachment(request: HttpRequest, member: Membership, pk: UUID, attachment_id: UUID) -> FileResponse:
    if not find_attachment(visible_application(member, pk), member, attachment_id):
        raise Http404
    return download(StoredFile.objects.get(pk=attachment_id))
