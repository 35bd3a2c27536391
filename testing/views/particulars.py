"""The page on which a test's particulars are corrected or, once it is signed, amended."""

from typing import Any
from uuid import UUID

from django import forms
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from accounts.models import Membership
from accounts.web import date_input, expect_revision, form_page, member_view, posted
from testing.amending import amend
from testing.lifecycle import AMEND, DESCRIBE
from testing.models import TestRun, TestState
from testing.particulars import PARTICULARS, describe, fixed_by_the_order, not_theirs_to_state, particulars_of
from testing.views.lookup import visible_test


class ParticularsForm(forms.Form):
    def __init__(self, data: Any, test: TestRun, member: Membership) -> None:
        waiting = test.pending_amendment.changes if test.pending_amendment else {}
        super().__init__(data, initial=particulars_of(test) | {name: new for name, (_old, new) in waiting.items()})
        for name, (label, longest) in PARTICULARS.items():
            if name in (*fixed_by_the_order(test), *not_theirs_to_state(test, member)):
                continue
            if longest:
                widget = forms.Textarea({"rows": 2}) if PARTICULARS[name].has_lines else None
                self.fields[name] = forms.CharField(label=label, max_length=longest, required=False, widget=widget)
            else:
                self.fields[name] = forms.DateField(label=label, required=False, widget=date_input())
        if test.state == TestState.SIGNED:
            self.fields["reason"] = forms.CharField(
                label=_("Reason for the amendment"), max_length=2000, widget=forms.Textarea({"rows": 2})
            )


@member_view
def particulars(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    test = visible_test(member, pk)
    is_signed = test.state == TestState.SIGNED
    (AMEND if is_signed else DESCRIBE).check(test, member)
    expect_revision(request, test)
    act: Any = amend if is_signed else describe
    return form_page(
        request,
        ParticularsForm(posted(request), test, member),
        lambda **typed: act(test, member, **typed),
        _("The amendment awaits another person's signature.") if is_signed else _("The particulars are saved."),
        title=(_("Amend the report of %s") if is_signed else _("Particulars of %s")) % test.number,
        button=_("Submit for signature") if is_signed else _("Save"),
        back=test.get_absolute_url(),
    )
