from typing import Any

from django import forms
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from accounts.models import Membership
from accounts.web import member_view, submit
from testing.models import TestRun, TestState
from testing.transient.gathered import acts
from testing.transient.models import GatheredReport

_A_PAGE = 25


class _TestChoice(forms.ModelChoiceField[TestRun]):
    def label_from_instance(self, obj: TestRun) -> str:
        engine = " ".join(filter(None, (obj.engine_code, obj.serial_number)))
        return f"{obj.number} · {engine} · {obj.get_verdict_display()}"


class GatherForm(forms.Form):
    def __init__(self, member: Membership, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        signed = acts.own_tests(member).filter(edition=acts.EDITION, state=TestState.SIGNED).order_by("-created_at")
        for cycle in acts.cycles_of():
            self.fields[cycle.lower()] = _TestChoice(
                signed.filter(cycle=cycle), label=_("%s test") % cycle, required=False, empty_label=_("None")
            )


def _latest_of_engine(member: Membership, engine_code: str) -> dict[str, Any]:
    tests = acts.own_tests(member).filter(state=TestState.SIGNED, engine_code=engine_code).order_by("created_at")
    return {cycle.lower(): pk for cycle, pk in tests.values_list("cycle", "pk")} if engine_code else {}


@require_http_methods(["GET", "POST"])
@member_view
def reports(request: HttpRequest, member: Membership) -> HttpResponse:
    if request.method == "POST":
        acts.check_may_gather(member)
        form = GatherForm(member, request.POST)

        def gather(**tests: TestRun | None) -> None:
            acts.gather(member, [test for test in tests.values() if test])

        if submit(request, form, gather, _("The report is issued.")):
            return redirect("r49-reports")
    else:
        form = GatherForm(member, initial=_latest_of_engine(member, request.GET.get("engine", "").replace("\0", "")))
    issued = GatheredReport.objects.visible_to(member).select_related("document", "esc", "elr", "etc")
    context = {
        "form": form if acts.may_gather(member) else None,
        "page": Paginator(issued, _A_PAGE).get_page(request.GET.get("page")),
    }
    return render(request, "testing/transient/gathered_list.html", context, status=400 if form.errors else 200)
