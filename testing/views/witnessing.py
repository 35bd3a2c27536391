"""Asking for a witnessed test, agreeing to it, and what the test's page says of it."""

from functools import partial
from typing import Any
from uuid import UUID

from django import forms
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext_lazy as _

from accounts.desk.acts import colleagues_of
from accounts.models import Activity, Membership, Role
from accounts.web import expect_revision, form_page, member_view, posted
from ledger.refusals import Refused
from ledger.transitions import offers
from testing import witnessing
from testing.lifecycle import Step, unless_designated
from testing.models import Draft, TestRun, TestState
from testing.views.lookup import visible_test


class SiteForm(forms.Form):
    site = forms.CharField(
        label=_("Site"),
        help_text=_("The name and address of the works, as the report will print them."),
        max_length=witnessing.LONGEST_SITE,
        widget=forms.Textarea({"rows": 3}),
    )


class WitnessForm(SiteForm):
    def __init__(self, data: Any, member: Membership, **options: Any) -> None:
        super().__init__(data, **options)
        self.fields["witness"] = forms.TypedChoiceField(
            label=_("Witness"),
            help_text=_("The test cannot be signed without one."),
            choices=[("", _("To be named later")), *((str(each.pk), each.user.name) for each in colleagues_of(member))],
            coerce=UUID,
            empty_value=None,
            required=False,
        )


def _step_for(test: TestRun, member: Membership) -> Step:
    return witnessing.REQUEST if member.organisation_id == test.manufacturer_id else witnessing.arranging(test)


def arrangement_context(test: TestRun, member: Membership) -> dict[str, Any]:
    """For `testing/parts/witnessing.html`."""
    if not (test.authority_id and test.manufacturer):
        return {}
    steps = [_step_for(test, member), witnessing.DECLINE, witnessing.END]
    possible = {each.name: each for each in offers(steps, test, member) if not each.obstacles}
    is_waiting = test.state == TestState.OPEN and test.version_id is None
    staff = test.manufacturer.memberships.filter(is_active=True)
    return {
        "offer": possible.pop(steps[0].name, None),
        "offers": list(possible.values()),
        "requested_site": test.requested_site if is_waiting else "",
        "is_required": test.is_under_way and not test.is_witnessed and bool(unless_designated(test, Activity.TESTS)),
        "lacks_an_engineer": is_waiting and test.is_witnessed and not any(one.has_role(Role.ENGINEER) for one in staff),
    }


@member_view
def arrangement(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    test = visible_test(member, pk)
    step = _step_for(test, member)
    step.check(test, member)
    if request.method != "POST":
        Refused.raise_for(step.obstacles(test))
    expect_revision(request, test)
    works = f"{test.manufacturer.name}\n{test.manufacturer.address}".strip() if test.manufacturer else ""
    initial = {"site": test.site or test.requested_site or works, "witness": str(test.witness_id or "")}
    act: Any
    if step is witnessing.REQUEST:
        form, act = SiteForm(posted(request), initial=initial), witnessing.request_witnessing
    else:
        form, act = WitnessForm(posted(request), member, initial=initial), witnessing.arrange
    return form_page(
        request,
        form,
        partial(act, test, member),
        _("The technical service is asked.") if step is witnessing.REQUEST else _("Site and witness are saved."),
        title=f"{step.label}: {test.number}",
        button=step.label,
        back=test.get_absolute_url(),
        template="testing/witnessing.html",
        test=test,
        step=step.name,
        has_draft=step is witnessing.AGREE and Draft.objects.filter(test=test).exists(),
    )
