import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from testing import orders, recording
from testing.demo import simulated_record
from testing.models import TestRun
from testing.recording import working_copy
from tests.testing.entry.posting import Page, fields_of
from tests.testing.helpers import measurements, ordered_test


@pytest.fixture
def drafted(cast):
    return ordered_test(cast, until="draft")


@pytest.mark.parametrize(
    "name", ["band-k-constant-speed", "directive-volume-flows", "tracer-with-background", "esc-row-a"]
)
def test_a_record_comes_through_the_form_unchanged(cast, web, name):
    record = simulated_record(name) | {"remarks": 'Two\n"lines" </textarea>', "date": "2025-03-04"}
    record["modes"][0]["fuel_kg_h"] += 1 / 3
    test = recording.open_test(cast["engineer"], record)

    assert Page(web("engineer"), test).press("evaluate").status_code == 302
    assert TestRun.objects.get().version.record == record


def test_the_grid_has_the_chosen_methods_columns_only(cast, web):
    page = Page(web("engineer"), ordered_test(cast))

    page.press("autosave", {"gas.exhaust_flow": "direct", "particulates.dilution": "tracer"})
    assert {"modes.8.exhaust_kg_h", "modes.1.tracer_raw"} <= set(page.fields)
    assert not {"modes.1.air_kg_h", "modes.1.total_kg_h", "modes.9.speed_rpm", "engine.net_power_kw"} & set(page.fields)


def test_all_errors_come_at_once_and_the_typed_text_stays(drafted, web):
    typed = {"modes.2.torque_nm": "31O,7", "modes.3.intake_temp_k": "25,0", "modes.7.nox_ppm": "", "gas.dry": ""}
    page = Page(web("engineer"), drafted)

    response = page.press("evaluate", typed | {"modes.1.speed_rpm": "2197,0"})

    problems = {problem["place"]: problem["message"] for problem in response.context["problems"]}
    assert (response.status_code, set(problems)) == (400, set(typed))
    assert problems["modes.2.torque_nm"] == "Mode 2: Torque (N·m): “31O,7” is not a number."
    assert [page.fields[f"modes.{place}"] for place in ("1.speed_rpm", "3.intake_temp_k")] == [["2197,0"], ["25,0"]]
    assert Page(web("engineer"), drafted).fields["modes.2.torque_nm"] == ["31O,7"]


def test_an_empty_form_names_each_gap(cast, web):
    response = Page(web("engineer"), ordered_test(cast)).press("evaluate")

    places = {problem["place"] for problem in response.context["problems"]}
    assert {"gas.sampling", "gas.dry", "particulates.dilution", "modes.1.speed_rpm", "modes.8.nox_ppm"} <= places


def test_no_gas_measured_dry_must_be_said(drafted, web):
    Page(web("engineer"), drafted).press("evaluate", {"gas.dry": ["", "-"]})

    assert TestRun.objects.get().version.record["gas"]["dry"] == []


def test_an_error_stays_with_its_row_when_an_earlier_row_is_cleared(drafted, web):
    page = Page(web("engineer"), drafted)
    cleared = {name: "" for name in page.fields if name.startswith("analysers.0.")}

    response = page.press("evaluate", cleared | {"analysers.1.span_gas": "much"})

    assert [problem["place"] for problem in response.context["problems"]] == ["analysers.0.span_gas"]
    assert (page.fields["analysers.0.gas"], page.fields["analysers.0.span_gas"]) == (["HC"], ["much"])


def test_a_stale_edit_is_refused_shown_and_can_then_be_saved_on_purpose(drafted, web):
    mine, theirs = Page(web("engineer"), drafted), Page(web("signatory"), drafted)
    theirs.press("save", {"modes.6.torque_nm": "390"})

    refused = mine.press("evaluate", {"modes.6.torque_nm": "396,5"})

    assert (refused.status_code, mine.fields["modes.6.torque_nm"]) == (412, ["396,5"])
    assert [(each["old"], each["new"]) for each in refused.context["clashes"]] == [("390", "396.5")]
    assert working_copy(drafted).record["modes"][5]["torque_nm"] == 390
    assert mine.press("evaluate").status_code == 302


def test_what_was_typed_stays_when_the_test_was_suspended_meanwhile(cast, drafted, web):
    page = Page(web("engineer"), drafted)
    orders.suspend(drafted, cast["authority"], "Returned.")

    assert page.press("evaluate", {"cell": "Cell 9"}).status_code == 409
    assert page.fields["cell"] == ["Cell 9"]


def test_a_record_file_is_loaded_into_the_form(cast, web):
    test, client = ordered_test(cast), web("engineer")

    def load(content):
        file = SimpleUploadedFile("record.json", content)
        return client.post(reverse("test-load", args=[test.pk]), {"record": file}, follow=True)

    assert "not valid JSON" in load(b"mode;speed").text
    assert fields_of(load(json.dumps(measurements()).encode("utf-8-sig")))["modes.1.torque_nm"] == ["414.3"]


def test_only_the_services_engineers_reach_the_form_or_its_draft(drafted, web):
    url = reverse("test-entry", args=[drafted.pk])
    for who, status in {"manufacturer": 403, "authority": 403, "rival": 404}.items():
        assert {web(who).get(url).status_code, web(who).post(url, {"do": "save"}).status_code} == {status}
    assert "414.3" not in web("manufacturer").get(reverse("test-record", args=[drafted.pk])).text
