import io

from pypdf import PdfReader

from emissions.transient import simulation
from ledger.files import read_file
from reports.documents import issued_file
from reports.jobs import render_document
from testing import recording
from testing.demo import carry_out, simulated_record
from testing.instruments.equipment import add_cell
from testing.transient.demo import ENGINE, evaluated, signed
from testing.transient.models import GatheredReport
from tests.emissions.transient.helpers import case, changed

ETC = changed(case("etc-published-example"), engine__net_power_kw=300)
ELR = changed(case("elr-peaks-with-drift"), opacimeter__zero_drift_per_m=0)


def run(cast, record, engine=ENGINE, until="signed"):
    return carry_out(recording.open_test(cast["engineer"], {}, engine_code=engine), cast, record, until)


def post(client, *tests):
    return client.post("/api/v1/r49-reports/", {"tests": [str(test.pk) for test in tests]}, "json")


def test_one_report_has_the_three_cycles_and_fails_with_any_of_them(cast, api, web):
    elr = signed(cast, evaluated(cast, simulation.elr_record(), simulation.elr_log(20), "ELR"))
    add_cell(cast["engineer"], "Empty cell", ["R49/04"])
    esc = run(cast, simulated_record("esc-row-a"))
    etc = run(cast, ETC | {"cell": "Empty cell", "date": "2024-02-01"})
    answer = post(api("signatory"), etc, esc, elr)
    assert (answer.status_code, answer.data["verdict"], answer.data["elr"]) == (201, "fail", elr.pk)
    render_document(document_id=str(answer.data["document"]))
    pdf = PdfReader(io.BytesIO(read_file(issued_file(GatheredReport.objects.get().document))))
    text = "".join("".join(page.extract_text().split()) for page in pdf.pages)
    log_hash = elr.version.files["simulated-elr.csv"].sha256
    for words in (
        "doesnotmeetrowAontheETC",
        "ESC:pass",
        "ELR:pass",
        "5.94",
        "Filtered",
        log_hash,
        "equipmentlisthadnone",
    ):
        assert words in text
    assert post(api("signatory"), esc, elr, etc).json()["errors"][0]["code"] == "already_gathered"

    assert web("signatory").post("/r49-reports/", {"esc": esc.pk, "elr": elr.pk}).status_code == 302
    assert GatheredReport.objects.first().verdict == "pass"
    assert (
        f"R49-{cast['engineer'].organisation_id.int % 10**6:06}-0002"
        in web("engineer").get(esc.get_absolute_url()).text
    )
    assert api("other_service").get("/api/v1/r49-reports/").data["results"] == []
    assert "R49-" not in web("other_service").get("/r49-reports/").text
    assert api("other_service").get(f"/api/v1/documents/{answer.data['document']}/").status_code == 404


def test_only_signed_tests_of_one_engine_and_row_are_gathered(cast, api):
    elr, signatory = run(cast, ELR), api("signatory")
    for others, words in (
        ([], "at least two"),
        ([elr], "one ELR test at most"),
        ([run(cast, ETC, until="submitted")], "is not signed"),
        ([run(cast, ETC, engine="EX-OTHER")], "differ in their engine type"),
        ([run(cast, ETC | {"level": "B1"})], "differ in their row of limits"),
        ([run(cast, simulated_record())], "no test to Regulation No. 49"),
    ):
        answer = post(signatory, elr, *others)
        assert answer.status_code == 409 and words in answer.json()["errors"][0]["detail"]
    assert post(api("manufacturer"), elr, elr).status_code == 403
    assert post(api("other_service"), elr, elr).status_code in (400, 403)
    assert not GatheredReport.objects.exists()
