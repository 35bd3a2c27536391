"""A case under the made-up law, through the REST API. `test_third_law.py` runs this file."""

import pytest

from approvals.conformity.models import CopCheck
from approvals.models import Application
from testing.demo import carry_out
from testing.models import TestRun as Run
from tests.approvals.helpers import application_body, pdf_of, post, printed, refusal
from tests.emissions.records import case, expected
from tests.reports.pdfs import page_texts

ENGINE = {"code": "X-300", "net_power_kw": 300, "cylinders": 6, "capacity_cm3": 12000}
BODY = {
    "edition": "X/1",
    "level": "X-v-1",
    "cycle": "ESC",
    "family": {
        "name": "X",
        "common": {"rated_speed_rpm": 1900, "idle_speed_rpm": 600, "aspiration": "turbo", "software_id": "SW-1"},
        "engines": [ENGINE | {"fuel_per_stroke_mm3": {"max_torque": 250, "rated": 200}}],
    },
}
PARTICLES = {"dilution_1": 100, "dilution_2": 10, "air_density_kg_m3": 1.146, "sample_kg": 2.1, "secondary_air_kg": 0.9}
GRANT = {"production_controls_verified": True}


def record(cycle, *, fails=False):
    if cycle == "ESC":
        return case("esc-row-a", {"particulates.filter_mg": 1.5} if fails else {})
    return case("etc-published-example", {"particles": PARTICLES | {"mean_per_cm3": 9000 if fails else 4000}})


def ordered(api, application):
    ids = api("authority").get(f"/api/v1/applications/{application.pk}/").json()["tests"]
    return {test.cycle: test for test in Run.objects.filter(pk__in=ids).order_by("created_at")}


@pytest.fixture
def application(cast, api):
    made = api("manufacturer").post("/api/v1/applications/", application_body(cast, BODY))
    application = Application.objects.get(pk=made.json()["id"])
    assert refusal(post(api("manufacturer"), application, "submit")) == (200, [])
    assert refusal(post(api("authority"), application, "accept")) == (200, [])
    return application


@pytest.fixture
def approval(cast, api, application):
    for cycle, test in ordered(api, application).items():
        carry_out(test, cast, record(cycle))
    assert refusal(post(api("authority"), application, "grant", GRANT)) == (200, [])
    application.refresh_from_db()
    return application.approval


def test_the_laws_own_item_is_needed_and_cited(cast, api):
    common = BODY["family"]["common"] | {"software_id": None}
    body = application_body(cast, BODY | {"family": BODY["family"] | {"common": common}})
    [problem] = api("manufacturer").post("/api/v1/applications/", body).json()["problems"]
    assert (problem["attr"], problem["clause"]) == ("family.common.software_id", "X Annex 2 7.9")


def test_the_certificate_has_both_tests_and_the_particle_number(approval, web):
    assert (approval.full_number, approval.band) == ("e4*X-v-1*0001*00", "X-v-1")
    communication = approval.communications.get()
    text = " ".join(page_texts(pdf_of(communication.document)))
    # R49 Annex 4, 7.9: 4000 cm⁻³ × 1000 / 1.146 kg/m³ × (2.1 / 1.2) × 4237.2 kg / 62.72 kWh.
    for words in ("X granted", "X-300 (ESC)", "X-300 (ETC)", "Particle number, 1/kWh", "4.13e+14"):
        assert words in text
    assert f"{expected('esc-row-a')['measured']['NOx']:.2f}" in text
    assert "7.9 Software number SW-1" in printed(communication.information_document)
    for page in (approval.get_absolute_url(), approval.application.get_absolute_url(), "/register/?band=x-V-1"):
        assert "X-v-1" in web("authority").get(page).text


@pytest.mark.parametrize("failing", ["ESC", "ETC"])
def test_failing_either_test_blocks_the_grant(cast, api, application, failing):
    first, second = sorted(ordered(api, application).values(), key=lambda test: test.cycle != failing)
    carry_out(first, cast, record(first.cycle, fails=True))
    assert refusal(post(api("authority"), application, "grant", GRANT))[0] == 409
    carry_out(second, cast, record(second.cycle))
    answer = post(api("authority"), application, "grant", GRANT)
    assert refusal(answer) == (409, ["test_failed"])
    [error] = answer.json()["errors"]
    assert f"X-300 ({failing})" in error["detail"] and error["clause"] == "X Article 7"


def test_a_voided_test_is_replaced_and_the_other_stays(cast, api, application):
    before = {cycle: carry_out(test, cast, record(cycle)) for cycle, test in ordered(api, application).items()}
    api("authority").post(f"/api/v1/tests/{before['ETC'].pk}/void/", {"reason": "A leak was found."})
    after = ordered(api, application)
    assert (after["ESC"], after["ETC"].replaces) == (before["ESC"], before["ETC"])
    assert refusal(post(api("authority"), application, "grant", GRANT))[0] == 409
    carry_out(after["ETC"], cast, record("ETC"))
    assert refusal(post(api("authority"), application, "grant", GRANT)) == (200, [])


def test_an_extension_carries_both_tests_over_or_supersedes_both(api, approval):
    made = post(api("manufacturer"), approval, "modifications", {"description": "Another glow plug"})
    extension = Application.objects.get(pk=made.json()["id"])
    post(api("manufacturer"), extension, "submit")
    assert len(post(api("authority"), extension, "accept", {"retest": False}).json()["carried_over_tests"]) == 2

    def resubmit_with(rated_rpm):
        post(api("authority"), extension, "return", {"reason": "State the rated speed again."})
        family = BODY["family"] | {"common": BODY["family"]["common"] | {"rated_speed_rpm": rated_rpm}}
        api("manufacturer").patch(f"/api/v1/applications/{extension.pk}/", {"family": family})
        post(api("manufacturer"), extension, "submit")
        return post(api("authority"), extension, "accept").json()["tests"]

    resubmit_with(1950)
    states = [Run.objects.get(pk=pk).state for pk in resubmit_with(2000)]
    assert states == ["superseded", "superseded", "open", "open"]


def test_each_sampled_engine_takes_both_tests(cast, api, web, approval):
    check = CopCheck.objects.get(pk=post(api("authority"), approval, "cop-checks", {"serial_number": "1"}).json()["id"])
    for test in check.counted_tests():
        carry_out(test, cast, record(test.cycle, fails=test.cycle == "ETC"))
    url = f"/api/v1/cop-checks/{check.pk}/"
    assert api("authority").get(url).json()["state"] == "first_failed"
    api("manufacturer").post(f"{url}enlarge/", {"serial_numbers": ["2", "3"]})
    api("engineer").post(f"{url}agree/")
    for test in check.counted_tests()[2:]:
        carry_out(test, cast, record(test.cycle))
    found = api("authority").get(url).json()
    assert (found["outcome"], len(found["tests"])) == ("conforms", 6)
    assert set(found["statistics"]) == {"NOx (ESC)", "PT (ESC)", "NOx (ETC)", "PN (ETC)"}
    assert found["statistics"]["PN (ETC)"]["k"] == 0.613
    assert "PN (ETC)" in web("authority").get(check.get_absolute_url()).text
