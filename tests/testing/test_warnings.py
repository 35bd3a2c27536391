from testing.demo import carry_out, simulated_record
from tests.approvals.helpers import api_url, application_in, parent_test, printed

SAID = "The CO span gas is 40"


def test_warnings_stand_before_the_verdict_and_beside_grant(cast, web, api):
    application, record = application_in("testing", cast), simulated_record()
    record["analysers"][0] |= {"span_gas": 1000, "span_before": 1000, "span_after": 1000}
    test = parent_test(application)
    record["modes"][5]["speed_rpm"], speed = 1600, record["modes"][5]["speed_rpm"]
    carry_out(test, cast, record, "evaluated")
    record["modes"][5]["speed_rpm"] = speed
    carry_out(test, cast, record, "submitted")
    for address in (test.get_absolute_url(), f"/tests/{test.pk}/sign/"):
        page = web("signatory").get(address).text
        assert page.index("Mode 6 was invalid") < page.index(SAID) < page.index("Verdict:")

    attest = dict.fromkeys(test.result.unchecked, "Seen")
    signed = api("signatory").post(f"/api/v1/tests/{test.pk}/sign/", {"attest": attest}).json()
    assert [each["id"] for each in signed["warnings"]] == ["mixed_runs", "span_gas"]
    panel, _dialog, rest = web("authority").get(application.get_absolute_url()).text.partition('<dialog id="ask-grant"')
    assert SAID in panel and SAID in rest.partition("</dialog>")[0]
    shown = api("authority").get(api_url(application)).json()
    assert shown["warnings"] == [{"test": str(test.pk), "warnings": signed["warnings"]}]
    test.refresh_from_db()
    assert "Mode 6 was invalid in version 1" in printed(test.report)
