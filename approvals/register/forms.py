"""Query parameters of the register's pages and API."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.web import date_input
from approvals.laws import law_choices
from approvals.models import ApprovalState
from approvals.register.publication import publishing_laws
from approvals.register.search import Criteria, Position
from approvals.register.sequences import HIGHEST_SEQUENCE
from ledger.refusals import BadInput, Refusal

_ANY = [("", _("Any"))]


def _text(label: Any, length: int = 200) -> forms.CharField:
    return forms.CharField(label=label, max_length=length, required=False)


def _day(label: Any) -> forms.DateField:
    return forms.DateField(label=label, required=False, input_formats=["%Y-%m-%d"], widget=date_input())


class PagedSearchForm(forms.Form):
    q = _text(_("Number, holder or family"))
    cursor = forms.CharField(label=_("Where the page before ended"), required=False, widget=forms.HiddenInput)

    def clean_cursor(self) -> Position | None:
        try:
            return Position.read(text) if (text := self.cleaned_data["cursor"]) else None
        except ValueError:
            raise forms.ValidationError(_("This link to a further page is damaged."), "invalid") from None

    @property
    def position(self) -> Position | None:
        return self.cleaned_data.get("cursor")


class PublicSearchForm(PagedSearchForm):
    # Only a law that publishes its register can be listed without a search.
    law = forms.ChoiceField(
        choices=lambda: [(law.key, law.label) for law in publishing_laws()], required=False, widget=forms.HiddenInput
    )


class SearchForm(PagedSearchForm):
    q = _text(_("Number, holder, family or engine code"))
    number = _text(_("Number"))
    holder = _text(_("Holder or trade name"))
    family = _text(_("Family"))
    engine_code = _text(_("Engine code"))
    band = _text(_("Band or sub-category"), 20)
    state = forms.ChoiceField(label=_("State"), choices=_ANY + ApprovalState.choices, required=False)
    law = forms.ChoiceField(label=_("Law"), choices=_ANY + law_choices(), required=False)
    granted_from = _day(_("Granted from"))
    granted_to = _day(_("Granted to"))
    own = forms.BooleanField(label=_("Only those in which we took part"), required=False)

    def criteria(self) -> Criteria:
        if not self.is_valid():
            errors = self.errors.get_json_data().items()
            raise BadInput(*(Refusal(e["code"], e["message"], attr=name) for name, found in errors for e in found))
        return Criteria(**{name: value for name, value in self.cleaned_data.items() if name != "cursor"})


class SequenceForm(forms.Form):
    law = forms.ChoiceField(label=_("Law"), choices=law_choices)
    next = forms.IntegerField(
        label=_("Sequence number of the next approval"),
        min_value=1,
        max_value=HIGHEST_SEQUENCE,
        help_text=_("Without the series: 124 gives 020124 under the 02 series."),
    )
    reason = forms.CharField(
        label=_("Reason"),
        max_length=2000,
        required=False,
        help_text=_("Needed to go back below a number in the register. A grant never repeats one."),
    )
