from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from testing import demo
from testing.models import TestRun
from tests.testing.helpers import ordered_test


def test_a_new_test_opens_on_its_form(web):
    typed = {"procedure": "88/77/EEC 13-mode", "engine_code": "EX-1"}

    page = web("engineer").post(reverse("test-new"), typed, follow=True)

    assert "modes.13.speed_rpm" in page.context["form"].places
    assert (TestRun.objects.get().cycle, web("manufacturer").get(reverse("test-new")).status_code) == ("13-mode", 403)


def test_the_list_filters_and_takes_no_more_queries_for_more_tests(cast, web):
    client = web("engineer")

    def listed(**query):
        with CaptureQueriesContext(connection) as queries:
            found = [test.engine_code for test in client.get(reverse("test-list"), query).context["table"]]
        return found, len(queries)

    ordered_test(cast)
    listed()
    _, for_one = listed()
    demo.populate(cast)

    assert listed()[1] == for_one
    assert listed(verdict="fail")[0] == ["EX-30N"]
    assert listed(q="generator", state="voided")[0] == ["EX-GEN"]
