from datetime import date

from django.template.loader import render_to_string

from testing.instruments import doubts
from testing.instruments.calibration_entries import Entry, calibrate, retract
from testing.instruments.demo import converter
from testing.instruments.equipment import add_cell, move
from tests.approvals.helpers import application_in, parent_test


def listed(calibration):
    return [usage.test for usage in doubts.tests_in_doubt(calibration)]


def test_a_failure_lists_the_tests_since_the_last_good_one_wherever_the_instrument_stood(cast, engineer, analyser, run):
    calibrate(engineer, analyser, Entry("converter", date(2024, 2, 1), converter(630)))
    move(engineer, analyser, date(2024, 2, 20), add_cell(engineer, "Cell 2", ["R96/02"]))
    doubted = [run("2024-02-01"), run("2024-02-19"), run("2024-02-20", "Cell 2")]
    for day, cell in (
        ("2024-01-31", "Cell 1"),
        ("2024-02-20", "Cell 1"),
        ("2024-03-02", "Cell 2"),
        ("2024-02-10", None),
    ):
        run(day, cell)
    failure = calibrate(engineer, analyser, Entry("converter", date(2024, 3, 1), converter(580)))
    assert listed(failure) == doubted
    assert cast["signatory"].notifications.filter(read_at=None).filter(event__kind="calibration.failed").count() == 1


def test_the_doubt_is_shown_to_the_service_and_printed_in_the_report(web, engineer, analyser, run):
    failure = calibrate(engineer, analyser, Entry("converter", date(2024, 3, 1), converter(580)))
    test = run("2024-02-10", until="signed")
    assert failure.get_absolute_url() in web("signatory").get(test.get_absolute_url()).text
    printed = [render_to_string(each["template"], {"part": each["part"]}) for each in test.report.snapshot["sections"]]
    assert "CLD-01 failed a check on 2024-03-01 (NOx converter efficiency)" in "".join(printed)
    assert "not checked: CO analyser; HC analyser; Gas sampling system; Speed measurement" in "".join(printed)


def test_a_retraction_lists_the_tests_that_rested_on_the_entry(engineer, analyser, run):
    test, curve = run("2024-02-10"), analyser.calibrations.get(check_key="curve")
    assert listed(curve) == []
    retract(engineer, curve, "Wrong analyser")
    assert listed(curve) == [test]


def test_the_authority_learns_of_a_doubt_that_arises_after_the_signature(cast, web, engineer, analyser, run):
    application, officer = application_in("testing", cast), web("authority")
    test = run("2024-02-10", until="signed", test=parent_test(application))
    assert "failed a check" not in officer.get(application.get_absolute_url()).text
    calibrate(engineer, analyser, Entry("converter", date(2024, 3, 1), converter(580)))
    assert (
        cast["authority"].notifications.filter(read_at=None).get(event__kind="test.doubted").event.subject_id == test.pk
    )
    for page in (application, test):
        assert "CLD-01 failed a check on 2024-03-01" in officer.get(page.get_absolute_url()).text
    retract(engineer, analyser.calibrations.get(check_key="curve"), "Wrong analyser")
    assert "has been corrected since" in officer.get(application.get_absolute_url()).text


def test_the_signatory_is_warned_before_the_verdict(api, web, engineer, analyser, run):
    test = run("2024-02-10", until="submitted")
    calibrate(engineer, analyser, Entry("converter", date(2024, 3, 1), converter(580)))
    page = web("signatory").get(f"/tests/{test.pk}/sign/").text
    assert page.index("CLD-01 failed a check on 2024-03-01") < page.index("Verdict:")
    assert [each["id"] for each in api("signatory").get(f"/api/v1/tests/{test.pk}/").json()["warnings"]] == ["register"]


def test_leaving_the_cell_that_made_a_test_invalid_is_pointed_out(api, cell, run):
    test = run("2024-04-16")
    assert run("2024-04-16", None, test=test).verdict == "pass"
    [warning] = api("signatory").get(f"/api/v1/tests/{test.pk}/").json()["warnings"]
    assert "Version 1 was invalid with “Cell 1”" in warning["message"]
