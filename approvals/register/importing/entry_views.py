"""The page and the route on which an officer corrects an imported entry."""

from typing import Any
from uuid import UUID

from django import forms
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import MemberAPIView
from accounts.models import Membership
from accounts.web import date_input, expect_revision, form_page, member_view, posted
from approvals.decisions.views import visible_approval
from approvals.laws import law_choices
from approvals.models import Approval, ApprovalState
from approvals.register.api import RegisterEntrySerializer
from approvals.register.importing.entries import CORRECT, CORRECTABLE, cells_of, correct_entry
from approvals.register.importing.rows import DATES, REQUIRED
from ledger.refusals import BadInput, Refusal, Refused

_LONGEST = 20_000
_HELP = {
    "full_number": _("Leave it empty if the form has only the number."),
    "engine_codes": _("Separated by semicolons."),
    "read_as": _("Only if the number cannot be read, or is misread: the number as its law writes it, or “none”."),
}


class EntryForm(forms.Form):
    field_order = ["number", "full_number", "read_as", "extension"]

    def __init__(self, data: Any, approval: Approval) -> None:
        super().__init__(data, initial=cells_of(approval) | {"revision": approval.revision})
        labels = {"band": approval.governing_law.level_label}
        for column in CORRECTABLE:
            key = column.key
            options: dict[str, Any] = {"label": labels.get(key, column.heading), "required": key in REQUIRED}
            if key in DATES:
                self.fields[key] = forms.DateField(input_formats=["%Y-%m-%d"], widget=date_input(), **options)
            elif key in ("law", "state"):
                choices = law_choices() if key == "law" else ApprovalState.choices
                self.fields[key] = forms.ChoiceField(choices=choices, label=column.heading)
            else:
                widget = forms.Textarea({"rows": 2}) if key in ("holder_address", "engine_codes") else forms.TextInput()
                self.fields[key] = forms.CharField(
                    max_length=_LONGEST, help_text=_HELP.get(key, ""), widget=widget, **options
                )
        self.fields["reason"] = forms.CharField(
            label=_("Reason"), help_text=_("The audit trail keeps it, with the old values."), max_length=2000
        )
        self.fields["jump_confirmed"] = forms.BooleanField(
            label=_("A large jump in the numbering is right"), required=False
        )
        self.fields["revision"] = forms.CharField(widget=forms.HiddenInput, required=False)
        self.order_fields(self.field_order)


@member_view
def correction(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    approval = visible_approval(member, pk)
    CORRECT.check(approval, member)
    Refused.raise_for(CORRECT.obstacles(approval))
    expect_revision(request, approval)

    def correct(reason: str, jump_confirmed: bool, revision: str, **changes: Any) -> None:
        correct_entry(approval, member, reason, changes, jump_confirmed)

    return form_page(
        request,
        EntryForm(posted(request), approval),
        correct,
        _("The entry is corrected."),
        title=gettext("Correct the entry of %s") % approval,
        button=CORRECT.label,
        back=approval.get_absolute_url(),
        template="register/entry.html",
    )


class EntryCorrectionSerializer(serializers.Serializer[Any]):
    reason = serializers.CharField(max_length=2000)
    jump_confirmed = serializers.BooleanField(default=False, help_text="Needed for a number far ahead of the sequence.")

    def get_fields(self) -> dict[str, Any]:
        columns: dict[str, Any] = {
            column.key: serializers.CharField(
                required=False, allow_blank=True, max_length=_LONGEST, help_text=_HELP.get(column.key, column.heading)
            )
            for column in CORRECTABLE
        }
        columns |= {key: serializers.DateField(required=False, allow_null=True) for key in DATES}
        columns["engine_codes"] = serializers.ListField(required=False, child=serializers.CharField(max_length=200))
        return super().get_fields() | columns


class EntryView(MemberAPIView):
    @extend_schema(request=EntryCorrectionSerializer, responses=RegisterEntrySerializer)
    def patch(self, request: Request, pk: UUID) -> Response:
        """An officer of its authority corrects an imported entry. Give the reason, and only the items that change."""
        approval = visible_approval(self.member, pk)
        self.expect_revision(approval)
        CORRECT.check(approval, self.member)
        changes = self.valid_body(EntryCorrectionSerializer)
        unknown = sorted(set(request.data) - set(changes))
        BadInput.raise_for(Refusal("unknown", gettext("An entry has no such item."), attr=key) for key in unknown)
        if "engine_codes" in changes:
            changes["engine_codes"] = "\n".join(changes["engine_codes"])
        reason, jump_confirmed = changes.pop("reason"), changes.pop("jump_confirmed")
        correct_entry(approval, self.member, reason, changes, jump_confirmed)
        return Response(RegisterEntrySerializer(approval).data)
