import pytest
from django.urls import reverse

from emissions.editions import get_edition
from testing import recording
from testing.record_paths import label_of
from testing.recording import working_copy
from tests.testing.entry.posting import Page
from tests.testing.transient.test_runs import assert_as_expected, case, send

EDITION = "2016/1628"


def test_what_another_cycle_left_behind_waits_in_the_draft_and_is_not_evaluated(cast, web, run_jobs):
    record = case("example-parent-c1")
    record["gas"]["delays_s"] = {"nox": 3}
    test = recording.open_test(cast["engineer"], record | {"runs": case()["runs"]})
    page = Page(web("engineer"), test)
    assert page.press("evaluate", {"engine.net_power_kw": ""}).status_code == 400
    assert working_copy(test).record["runs"] == case()["runs"]
    assert page.press("evaluate", {"engine.net_power_kw": "96"}).status_code == 302
    run_jobs()
    assert_as_expected(test, "example-parent-c1")


@pytest.mark.parametrize("cycle", get_edition(EDITION).cycles)
def test_an_empty_form_names_its_gaps_at_their_fields(cast, web, cycle):
    test = recording.open_test(cast["engineer"], {"format": 1, "edition": EDITION, "cycle": cycle})
    page = Page(web("engineer"), test)
    assert page.press("draw").status_code == 409
    answer = page.press("evaluate")
    places = {problem["place"] for problem in answer.context["problems"]}
    assert answer.status_code == 400 and places <= answer.context["form"].places
    assert ("runs.hot.gas.sampling" if cycle == "NRTC" else "gas.sampling") in places
    for address in (
        f"/tests/{test.pk}/log/",
        f"/tests/{test.pk}/template/",
        reverse("study-setpoints") + f"?test={test.pk}",
    ):
        assert web("engineer").get(address, follow=True).status_code == 200


def test_the_form_keeps_the_logs_and_names_the_run_of_a_fault(api, cast, web, run_jobs):
    test = recording.open_test(cast["engineer"], {"format": 1, "edition": EDITION, "cycle": "NRTC"})
    assert all(send(api, test, run).data["lacking"] for run in ("hot", "cold"))
    recording.load_draft(test, cast["engineer"], case())
    page, place = Page(web("engineer"), test), "runs.hot.particulates.sample_kg"
    right = page.fields[place]
    for wrong in ("", "much"):
        (problem,) = page.press("evaluate", {place: wrong}).context["problems"]
        assert problem["place"] == place and problem["message"].startswith("Hot run: Mass through the filter")
    page.press("evaluate", {place: right})
    run_jobs()
    assert_as_expected(test)


def test_one_pair_is_a_curve_of_the_auxiliaries_and_twin_fields_are_told_apart(cast, web):
    test = recording.open_test(cast["engineer"], case())
    Page(web("engineer"), test).press("save", {"engine.aux_torque_nm": "800 4"})
    assert working_copy(test).record["engine"]["aux_torque_nm"] == [[800, 4]]
    assert label_of(case(), "regeneration.with.CO") == "Mean results with regeneration: CO (g/kWh)"
