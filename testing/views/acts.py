"""Submitting, sending back, signing, voiding and retracting in the browser."""

from collections.abc import Iterable
from functools import partial
from typing import Any
from uuid import UUID

from django import forms
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_http_methods

from accounts.models import Membership
from accounts.web import attempt, button_view, expect_revision, member_view, posted, submit
from ledger.refusals import ActError, Refused
from testing import amending, recording, signing, witnessing
from testing.lifecycle import SIGN
from testing.models import Signature, TestRun
from testing.particulars import close
from testing.presenting.records import changes_by_hand, source_rows, version_rows
from testing.presenting.results import outline
from testing.views.detail import result_context
from testing.views.lookup import visible_test
from testing.warnings import warnings_about


class AttestationForm(forms.Form):
    common = forms.CharField(
        label=_("One reason for all that you leave empty"),
        help_text=_("The report prints it beside each of them, under your name."),
        max_length=2000,
        required=False,
    )

    def __init__(self, *args: Any, checks: Iterable[str], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.checks = list(checks)
        for check in self.checks:
            self.fields[f"attest.{check}"] = forms.CharField(max_length=2000, required=False)

    def reasons(self) -> dict[str, str]:
        return {check: self.cleaned_data[f"attest.{check}"] or self.cleaned_data["common"] for check in self.checks}


@button_view
def act(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    test = visible_test(member, pk)
    expect_revision(request, test)
    reason = request.POST.get("reason", "").replace("\0", "").strip()
    acts = {
        "submit": (lambda: signing.submit(test, member), _("Submitted. A signatory can now sign the test.")),
        "send_back": (lambda: signing.send_back(test, member, reason), _("Sent back for correction.")),
        "void": (lambda: signing.void(test, member, reason), _("Voided. This new test takes its place.")),
        "close": (lambda: close(test, member, reason), _("The test is closed.")),
        "sign_amendment": (lambda: amending.sign_amendment(test, member), _("The amendment is signed and issued.")),
        "discard_amendment": (lambda: amending.discard_amendment(test, member), _("The amendment is discarded.")),
        "retract": (lambda: amending.retract(test, member, reason), _("The report is retracted.")),
        "decline_witnessing": (lambda: witnessing.decline(test, member, reason), _("The request is declined.")),
        "end_witnessing": (lambda: witnessing.end(test, member, reason), _("The test is your laboratory's again.")),
        "discard": (lambda: recording.discard_draft(test, member), _("The draft is discarded.")),
    }
    name = request.POST.get("act", "")
    if name not in acts:
        raise Http404
    if attempt(request, *acts[name]):
        return redirect(TestRun.objects.get(replaces=test) if name == "void" else test)
    return render(request, "testing/result.html", result_context(request, member, visible_test(member, pk)), status=409)


@require_http_methods(["GET", "POST"])
@member_view
def sign(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    test = visible_test(member, pk)
    SIGN.check(test, member)
    Refused.raise_for(SIGN.obstacles(test))
    assert test.result is not None
    form = AttestationForm(posted(request), checks=test.result.unchecked)
    expect_revision(request, test)
    done, show = _("Signed. The test is frozen."), partial(_show, form)
    if submit(request, form, lambda **_typed: signing.sign(test, member, form.reasons()), done, show):
        return redirect(test)
    context = _review(visible_test(member, pk), member, form)
    return render(request, "testing/sign.html", context, status=400 if form.errors else 200)


def _show(form: AttestationForm, error: ActError) -> None:
    for refusal in error.refusals:
        if refusal.attr in form.fields:
            form.add_error(refusal.attr, _("Give a reason."))
        else:
            form.add_error(None, str(refusal))


def _review(test: TestRun, member: Membership, form: AttestationForm) -> dict[str, Any]:
    assert test.result is not None
    last = Signature.objects.filter(signer=member.user, result__version__test__service=test.service)
    earlier = last.order_by("-created_at").values_list("attestations", flat=True).first() or {}
    shown = outline(test.result.data, earlier, test.result.workings.trace)
    versions = version_rows(test)
    return {
        "test": test,
        "version": test.version,
        "form": form,
        "outline": shown,
        "warnings": warnings_about(test, member, test.result.workings.trace),
        "requirements": [
            {**check, "field": form[name]}
            for check in shown["unchecked"]
            if (name := f"attest.{check['id']}") in form.fields
        ],
        "has_earlier_reasons": any(check["reason"] for check in shown["unchecked"]),
        "versions": versions,
        "changes": changes_by_hand(versions),
        "sources": source_rows(test.result.version),
        "entered_by": test.entered_by.order_by("name"),
    }
