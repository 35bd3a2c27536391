"""The page on which holder or authority ends an engine type or the whole approval, naming its last engine."""

from collections.abc import Callable
from functools import partial
from typing import Any
from uuid import UUID

from django import forms
from django.http import FileResponse, Http404, HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from accounts.models import Membership
from accounts.web import date_input, member_view, posted, submit
from approvals.decisions import acts, lifecycle
from approvals.decisions.endings import endings_known_to
from approvals.decisions.proposal_pages import decision_act
from approvals.models import Approval
from ledger.transitions import offers

# By the step for the whole approval: the page's title, its introduction, and what to say once it is done.
_WORDS: dict[str, tuple[StrOrPromise, StrOrPromise, StrOrPromise]] = {
    lifecycle.GIVE_NOTICE.name: (
        lifecycle.GIVE_NOTICE.label,
        _("The authority will then end the approval as far as the notice goes. This cannot be undone."),
        _("The authority has your notice."),
    ),
    lifecycle.DISCONTINUE.name: (
        lifecycle.DISCONTINUE.label,
        _("This cannot be undone. The other authorities are sent a notice that names the last engine."),
        _("The end of production is communicated."),
    ),
    lifecycle.WITHDRAW.name: (
        _("Withdraw the approval or one engine type"),
        _("This cannot be undone. The withdrawal is communicated, with the last engine if you know it."),
        _("The withdrawal is communicated."),
    ),
}
_WHOLE = "(whole approval)"  # an empty choice would count as none


class EndingForm(forms.Form):
    def __init__(self, data: Any, approval: Approval, step: lifecycle.Step, engine_code: str | None) -> None:
        known = approval.endings.filter(engine_code=engine_code).values("last_serial_number", "last_produced_on")
        chosen = {} if engine_code is None else {"engine_code": engine_code or _WHOLE}
        super().__init__(data, initial={**chosen, **(known.first() or {})})
        types = [(code, _("Engine type %s alone") % code) for code in approval.valid_engine_codes]
        self.fields["engine_code"] = forms.ChoiceField(
            label=_("What ends"),
            choices=[("", _("Choose…")), (_WHOLE, _("The whole approval")), *(types if len(types) > 1 else [])],
            help_text=_("If one type ends, the approval stays valid for the others."),
        )
        is_notice = step is lifecycle.GIVE_NOTICE
        self.fields["last_serial_number"] = forms.CharField(
            label=_("Identification number of the last engine produced"), required=is_notice
        )
        self.fields["last_produced_on"] = forms.DateField(
            label=_("Its date of production"), required=is_notice, widget=date_input()
        )
        if step.needs_reason:
            self.fields["reason"] = forms.CharField(label=_("Reason"), widget=forms.Textarea({"rows": 4}))

    def clean_engine_code(self) -> str:
        return "" if (code := self.cleaned_data["engine_code"]) == _WHOLE else str(code)


@member_view
def ending(request: HttpRequest, member: Membership, pk: UUID, step: lifecycle.Step) -> HttpResponseBase:
    approval = get_object_or_404(Approval.objects.visible_to(member), pk=pk)
    if approval.governing_law.ending is None:
        raise Http404
    step.check(approval, member)
    chosen = request.GET.get("engine_code")
    form = EndingForm(posted(request), approval, step, chosen if chosen in ("", *approval.valid_engine_codes) else None)
    done: StrOrPromise
    title, introduction, done = _WORDS[step.name]

    decision = "" if step is lifecycle.GIVE_NOTICE else step.name
    if form.is_valid():
        end: Callable[..., object] = partial(acts.discontinue, approval, member, **form.cleaned_data)
        if decision:
            end, done = decision_act(request, approval, member, decision, form.cleaned_data, done)
        if ended := submit(request, form, lambda **_typed: end(), done):
            return ended.result if isinstance(ended.result, FileResponse) else redirect(approval)
    words = {"title": title, "button": title, "introduction": introduction, "back": approval.get_absolute_url()}
    return render(request, "approvals/ending.html", {"form": form, "approval": approval, "decision": decision, **words})


def ending_context(approval: Approval, member: Membership) -> dict[str, Any]:
    """For the approval's page. Under a law that asks for the last engine, links to `ending` replace three buttons."""
    if approval.governing_law.ending is None:
        return {}
    found = offers([lifecycle.GIVE_NOTICE, lifecycle.DISCONTINUE, lifecycle.WITHDRAW], approval, member)
    return {
        "endings": endings_known_to(approval, member),
        "ending_steps": [each.name for each in found if not each.obstacles],
    }
