"""A test's photographs and the preview of its report, in the browser."""

from functools import partial
from uuid import UUID

from django import forms
from django.http import FileResponse, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Membership
from accounts.web import act_and_return, button_view, member_view, posted, reading_view, submit
from ledger.files import download
from ledger.transitions import offers
from reports.pictures import ACCEPTED, LIMITS
from testing import previews
from testing.addons import Addon, Panel
from testing.models import TestRun
from testing.photographs import ADD, LONGEST_CAPTION, add_photograph, remove_photograph
from testing.views.acts import AttestationForm
from testing.views.lookup import visible_test


class PhotographForm(forms.Form):
    file = forms.FileField(label=_("Photograph"), help_text=LIMITS, widget=forms.FileInput({"accept": ACCEPTED}))
    caption = forms.CharField(label=_("Caption"), max_length=LONGEST_CAPTION)


class ReportLinks(Addon):
    def panel(self, test: TestRun, member: Membership) -> Panel | None:
        part = {
            "photographs": test.photographs.count(),
            "may_add": bool(offers([ADD], test, member)),
            "may_preview": any(not offer.obstacles for offer in offers([previews.PREVIEW], test, member)),
        }
        return Panel("testing/parts/report_links.html", part, in_head=True) if any(part.values()) else None


@member_view
def photographs(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    test = visible_test(member, pk)
    form = PhotographForm(posted(request), request.FILES or None)
    if form.is_bound:
        ADD.check(test, member)
    if submit(request, form, partial(add_photograph, test, member), _("The photograph is added.")):
        return redirect("test-photographs", pk)
    context = {"test": test, "form": form if offers([ADD], test, member) else None}
    return render(request, "testing/photographs.html", context)


@reading_view
def photograph_file(request: HttpRequest, member: Membership, pk: UUID, photograph: UUID) -> FileResponse:
    return download(get_object_or_404(visible_test(member, pk).photographs, pk=photograph).file)


@button_view
def remove(request: HttpRequest, member: Membership, pk: UUID, photograph: UUID) -> HttpResponseBase:
    test = visible_test(member, pk)
    act = partial(remove_photograph, test, member, get_object_or_404(test.photographs, pk=photograph))
    return act_and_return(request, act, _("The photograph is removed."), reverse("test-photographs", args=[pk]))


@member_view
def preview(request: HttpRequest, member: Membership, pk: UUID) -> FileResponse:
    """The signing page posts the reasons typed so far."""
    test = visible_test(member, pk)
    form = AttestationForm(posted(request), checks=test.result.unchecked if test.result else ())
    return previews.preview(test, member, form.reasons() if form.is_valid() else None)
