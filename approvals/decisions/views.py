"""The pages of an approval."""

from uuid import UUID

from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from accounts.models import Membership
from accounts.web import member_view, submit
from approvals import roles
from approvals.applications.lists import listed
from approvals.decisions import acts, lifecycle
from approvals.decisions.corrections import correct
from approvals.decisions.forms import CorrectionForm, InstallationForm
from approvals.decisions.installations import check_against, has_installation_limits
from approvals.decisions.numbers import mark_file, mark_of
from approvals.models import OPEN_STATES, Application, Approval, Communication
from approvals.pages import Acts, do_posted_act, rendered_panels, typed_text
from ledger.refusals import BadInput, NotYours
from ledger.transitions import offers

BUTTONS = (lifecycle.MODIFY, lifecycle.GIVE_NOTICE, lifecycle.DISCONTINUE, lifecycle.WITHDRAW)


def visible_approval(member: Membership, pk: UUID) -> Approval:
    rows = Approval.objects.visible_to(member).select_related("authority", "technical_service", "representative")
    return get_object_or_404(rows, pk=pk)


def _acts(request: HttpRequest, member: Membership, approval: Approval) -> Acts:
    reason = typed_text(request, "reason")
    return {
        "modify": (lambda: acts.notify_modification(approval, member, reason), _("Make your changes, then submit.")),
        "withdraw": (lambda: acts.withdraw(approval, member, reason), _("The approval is withdrawn.")),
        "give_notice": (lambda: acts.discontinue(approval, member), _("The authority has your notice.")),
        "discontinue": (lambda: acts.discontinue(approval, member), _("The end of production is communicated.")),
    }


@member_view
def approval_detail(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    approval = visible_approval(member, pk)
    if request.method == "POST" and do_posted_act(request, approval, _acts(request, member, approval)):
        is_modification = typed_text(request, "act") == lifecycle.MODIFY.name
        return redirect(approval.applications.get(state__in=OPEN_STATES) if is_modification else approval)
    try:
        mark = mark_of(approval, approval.governing_law.mark_size_on_page)
    except BadInput:
        mark = None  # an imported approval from a country without letters
    applications = Application.objects.visible_to(member).filter(approval=approval).order_by("created_at")
    context = {
        "approval": approval,
        "notice_given_on": approval.notice_known_to(member),
        "mark": mark,
        "is_party": approval.has_party(member),
        "offers": [
            each
            for each in offers(BUTTONS, approval, member)
            if each.name == lifecycle.MODIFY.name or not each.obstacles
        ],
        "communications": approval.communications.select_related("document", "information_document", "application"),
        "applications": listed(applications, member),
        "can_check_installation": has_installation_limits(approval),
        "panels": rendered_panels(request, approval, member),
    }
    return render(request, "approvals/approval.html", context)


@member_view
def mark(request: HttpRequest, member: Membership, pk: UUID, suffix: str) -> FileResponse:
    return mark_file(visible_approval(member, pk), suffix)


@member_view
def installation_check(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    approval = visible_approval(member, pk)
    if approval.application is None or not has_installation_limits(approval):
        raise Http404
    form = InstallationForm(approval.application.declaration, request.GET or None)
    findings = check_against(approval, form.cleaned_data["engine"], form.installation()) if form.is_valid() else []
    context = {"approval": approval, "form": form, "findings": findings}
    return render(request, "approvals/installation.html", context)


@member_view
def correction(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    communication = get_object_or_404(Communication.objects.visible_to(member), pk=pk)
    if refusal := roles.officer(communication.subject, member):
        raise NotYours(refusal)
    form = CorrectionForm(request.POST or None, communication.document.snapshot)

    def issue(**_values: object) -> None:
        correct(communication, member, form.cleaned_data["reason"], form.wording())

    if submit(request, form, issue, _("The corrected form is issued.")):
        return redirect(communication.approval or communication.subject)
    return render(request, "approvals/correction.html", {"communication": communication, "form": form})
