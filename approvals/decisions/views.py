"""The pages of an approval, and their forms."""

from datetime import datetime
from functools import partial
from typing import Any
from uuid import UUID

from django import forms
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.http import FileResponse, Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _

from accounts.models import Membership
from accounts.web import member_view, submit
from approvals import roles
from approvals.applications.lists import listed
from approvals.applications.test_plan import readable_tests
from approvals.communications.misprints import CORRECTABLE
from approvals.communications.packages import packages_for
from approvals.decisions import acts, lifecycle
from approvals.decisions.acts import check_against, has_installation_limits
from approvals.decisions.corrections import correct
from approvals.decisions.ending_views import ending_context
from approvals.decisions.numbers import mark_file, mark_of
from approvals.decisions.proposal_pages import (
    asks_for_preview,
    decision_act,
    posted_preview,
    proposal_acts,
    proposal_context,
)
from approvals.information.declaration import Declaration
from approvals.information.installation import Installation
from approvals.information.items import PARAGRAPH, POWER_BY_SPEED
from approvals.models import OPEN_STATES, Application, Approval, Communication, OrderedTest
from approvals.pages import Acts, communications_of, do_posted_act, rendered_panels, typed_text
from ledger.queries import compiled, first, load, reading_once
from ledger.refusals import BadInput, NotYours
from ledger.transitions import offers
from reports.models import Standing
from testing.entry.numbers import NumberField
from testing.models import IssuedAmendment, TestRun

BUTTONS = (lifecycle.MODIFY, lifecycle.GIVE_NOTICE, lifecycle.DISCONTINUE, lifecycle.WITHDRAW)


class Amount(NumberField):
    """A pressure or an absorbed power, which is never in the thousands."""

    def __init__(self, **options: Any) -> None:
        super().__init__(min_value=0, usual_below=1000, widget=forms.TextInput({"inputmode": "decimal"}), **options)


class InstallationForm(forms.Form):
    engine = forms.ChoiceField(label=_("Engine"))
    intake_depression_kpa = Amount(label=_("Intake depression at rated speed and full load, kPa"))
    back_pressure_kpa = Amount(label=_("Exhaust back pressure at rated speed and full load, kPa"))

    def __init__(self, declaration: Declaration, data: Any) -> None:
        super().__init__(data)
        self.fields["engine"] = forms.ChoiceField(label=_("Engine"), choices=[(c, c) for c in declaration.engine_codes])
        self.speeds = declaration.absorbed_power_speeds
        for speed in POWER_BY_SPEED.parts:
            if speed.key in self.speeds:
                label = _("Power absorbed by the equipment at %(speed)s speed, kW") % {"speed": speed.label}
                self.fields[speed.key] = Amount(label=label, required=False)

    def installation(self) -> Installation:
        data = self.cleaned_data
        powers = {speed: data[speed] for speed in self.speeds if data[speed] is not None}
        return Installation(data["intake_depression_kpa"], data["back_pressure_kpa"], powers)


class CorrectionForm(forms.Form):
    def __init__(self, data: Any, printed: dict[str, Any]) -> None:
        super().__init__(data, initial=printed)
        for key, (label, kind) in CORRECTABLE.items():
            widget = forms.Textarea({"rows": 3}) if kind is PARAGRAPH else forms.TextInput()
            self.fields[key] = forms.CharField(label=label, required=False, widget=widget)
        self.fields["reason"] = forms.CharField(
            label=_("Reason"),
            help_text=_("The new form prints it."),
            max_length=2000,
            widget=forms.Textarea({"rows": 2}),
        )

    def wording(self) -> dict[str, str]:
        return {key: self.cleaned_data[key].replace("\r\n", "\n") for key in CORRECTABLE}


def visible_approval(member: Membership, pk: UUID) -> Approval:
    if (approval := first(_visible(member, pk))) is None:
        raise Http404
    load([approval], "authority", "technical_service", "representative", known=[member.organisation])
    return approval


@compiled
def _visible(member: Membership, pk: UUID) -> QuerySet[Approval]:
    return Approval.objects.visible_to(member).filter(pk=pk)


@compiled
def _applications(approval: Approval, member: Membership) -> QuerySet[Application]:
    return listed(Application.objects.visible_to(member).filter(approval=approval), member).order_by("created_at")


def _acts(request: HttpRequest, member: Membership, approval: Approval) -> Acts:
    reason = typed_text(request, "reason")
    decide = partial(decision_act, request, approval, member)
    return {
        **proposal_acts(request, approval, member),
        "modify": (lambda: acts.notify_modification(approval, member, reason), _("Make your changes, then submit.")),
        "withdraw": decide("withdraw", {"reason": reason}, _("The approval is withdrawn.")),
        "compile_package": (lambda: acts.compile_package(approval, member), _("The package is being compiled.")),
        "give_notice": (lambda: acts.discontinue(approval, member), _("The authority has your notice.")),
        "discontinue": decide("discontinue", {}, _("The end of production is communicated.")),
    }


@member_view
def approval_detail(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    approval = visible_approval(member, pk)
    if asks_for_preview(request):
        if draft := posted_preview(request, approval, _acts(request, member, approval)):
            return draft
    elif request.method == "POST" and do_posted_act(request, approval, _acts(request, member, approval)):
        is_modification = typed_text(request, "act") == lifecycle.MODIFY.name
        return redirect(approval.applications.get(state__in=OPEN_STATES) if is_modification else approval)
    with reading_once():
        return render(request, "approvals/approval.html", _page_of(request, approval, member))


def _page_of(request: HttpRequest, approval: Approval, member: Membership) -> dict[str, Any]:
    try:
        mark = mark_of(approval, approval.governing_law.mark_size_on_page)
    except BadInput:
        mark = None  # an imported approval from a country without letters
    applications = _applications(approval, member)
    load([approval], "application", known=applications)
    ending = ending_context(approval, member)
    in_force = approval.form_in_force
    return {
        **ending,
        **proposal_context(approval, member),
        "approval": approval,
        "notice_given_on": approval.notice_known_to(member),
        "mark": mark,
        "is_party": approval.has_party(member),
        "offers": [
            each
            for each in offers(BUTTONS, approval, member)
            if each.name == lifecycle.MODIFY.name or not (each.obstacles or each.name in ending.get("ending_steps", ()))
        ],
        "certificate": in_force.document if in_force and in_force.document.standing == Standing.VALID else None,
        "communications": communications_of(approval),
        "packages": packages_for(approval, member)[::-1],
        "compile": [each for each in offers([lifecycle.COMPILE_PACKAGE], approval, member) if not each.obstacles],
        "applications": applications,
        "can_check_installation": has_installation_limits(approval),
        "changed_reports": _changed_reports(approval, member),
        "panels": rendered_panels(request, approval, member),
    }


def _changed_reports(approval: Approval, member: Membership) -> list[TestRun]:
    """The tests that the approval rests on whose reports have since been retracted or amended."""
    if approval.application is None:
        return []
    readable = readable_tests(member, _changed_tests(approval.application, approval.application.updated_at))
    return (
        list(TestRun.objects.filter(pk__in=readable).select_related("retraction", "service", "report"))
        if readable
        else []
    )


@compiled
def _changed_tests(application: Application, since: datetime) -> QuerySet[OrderedTest, UUID]:
    is_amended = Exists(IssuedAmendment.objects.filter(test=OuterRef("test"), created_at__gt=since))
    links = OrderedTest.objects.filter(application=application, is_current=True)
    return links.filter(is_amended | Q(test__retraction__isnull=False)).values_list("test", flat=True)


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
    NotYours.raise_for(roles.officer(communication.subject, member))
    form = CorrectionForm(request.POST or None, communication.document.snapshot)

    def issue(**_values: object) -> None:
        correct(communication, member, form.cleaned_data["reason"], form.wording())

    if submit(request, form, issue, _("The corrected form is issued.")):
        return redirect(communication.approval or communication.subject)
    return render(request, "approvals/correction.html", {"communication": communication, "form": form})
