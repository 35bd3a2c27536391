"""The list of tests, and opening a new one."""

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from accounts.models import Membership
from accounts.web import member_view, posted, reading_view
from testing import recording
from testing.addons import handler_for
from testing.forms import NewTestForm, TestFilterForm
from testing.models import TestRun

PAGE_SIZE = 50


@reading_view
def test_list(request: HttpRequest, member: Membership) -> HttpResponse:
    form = TestFilterForm(request.GET)
    tests = form.narrow(TestRun.objects.visible_to(member)).defer("declared").order_by("-created_at")
    context = {
        "form": form,
        "page": Paginator(tests, PAGE_SIZE).get_page(request.GET.get("page")),
        "may_open": recording.may_open_tests(member),
    }
    return render(request, "testing/list.html", context)


@require_http_methods(["GET", "POST"])
@member_view
def new_test(request: HttpRequest, member: Membership) -> HttpResponse:
    recording.check_may_open_tests(member)
    form = NewTestForm(posted(request))
    if form.is_valid():
        test = recording.open_test(member, form.record(), **form.names())
        return redirect(handler_for(test.cycle).entry_url(test))
    return render(request, "testing/new.html", {"form": form}, status=400 if form.errors else 200)
