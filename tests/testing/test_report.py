import io

import pytest
from django.utils.html import strip_tags
from openpyxl import load_workbook

from approvals.conformity.checks.acts import take_engine
from approvals.conformity.demo import run_open_tests
from ledger.files import read_file
from reports.documents import issued_file
from reports.issuing import draft_html
from reports.letterheads import change_letterhead
from testing import amending, recording, signing
from testing.demo import carry_out, simulated_record
from testing.models import TestRun
from testing.particulars import describe
from testing.photographs import add_photograph
from testing.presenting.repeats import repeats
from testing.report_snapshot import TEMPLATE
from tests.approvals.helpers import granted_approval
from tests.reports.pdfs import letters, page_texts, read
from tests.reports.pictures import opened, picture
from tests.testing.helpers import ordered_test


def words_of(snapshot):
    return " ".join(strip_tags(draft_html(TEMPLATE, snapshot).replace("</", " </")).split())


def own_test(cast, **particulars):
    test = recording.open_test(cast["engineer"], {}, title="<b>Κινητήρας</b>")
    describe(test, cast["engineer"], **particulars)
    return test


def with_mode(record, number, **readings):
    return record | {"modes": [mode | readings if mode["mode"] == number else mode for mode in record["modes"]]}


def test_a_sealed_report_says_all_in_few_pages_and_carries_its_calculation(cast, run_jobs):
    change_letterhead(cast["signatory"], accreditation="Sample Body, L-042")
    test = own_test(cast, report_number="LAB-7", customer="Sample Pumps\n1 Road", remarks="W" * 2000)
    add_photograph(test, cast["engineer"], picture((300, 200)), "The engine on its bed")
    carry_out(test, cast, simulated_record() | {"date": "2025-03-04"})
    run_jobs()

    pdf = read_file(issued_file(TestRun.objects.get().report))
    pages = page_texts(pdf)
    first = ["PASS", "3.59", "Decision rule", "<b>Κινητήρας</b>", "Accreditation Sample Body, L-042", "LAB-7", "band I"]
    first += ["Customer Sample Pumps, 1 Road", "Serial number not stated", "2025-03-04", f"Page 1 of {len(pages)}"]
    later = ["Demo Signatory", "Seen in the cell's log", "414.3", "† Values not confirmed", "1. The engine on its bed"]
    assert [words for words in first if words not in pages[0]] == []
    assert [words for words in later if words not in " ".join(pages)] == []
    assert len(pages) <= 5 and "End of the report" in pages[-1] and letters(pdf).count("W") >= 2000
    assert [image.image.size for image in read(pdf).pages[-1].images] == [(300, 200)]
    book = load_workbook(io.BytesIO(read(pdf).attachments["calculation.xlsx"][0]))
    assert next(row[2] for row in book["Result"].values if row[0] == "NOx") == pytest.approx(3.230702)
    assert "Dry-to-wetfactor" not in letters(pdf)


def test_a_service_can_have_the_calculation_printed(cast):
    change_letterhead(cast["signatory"], prints_calculation=True)

    text = words_of(carry_out(own_test(cast), cast).report.snapshot)

    assert "Dry-to-wet factor" in text and "3.230702" in text and text.endswith("End of the report")


def test_a_converted_value_prints_without_its_noise(cast, web):
    record = with_mode(simulated_record(), 1, fuel_kg_h=21.17000002, fuel_temp_k=314.15000002)
    test = carry_out(own_test(cast), cast, record, "evaluated")
    pages = [web("engineer").get(f"/tests/{test.pk}/{tab}").text for tab in ("", "record/", "calculation/", "enter/")]
    signing.submit(test, cast["engineer"])
    signing.sign(test, cast["signatory"], dict.fromkeys(test.result.unchecked, "Seen."))

    text = words_of(test.report.snapshot)
    assert " 21.17 " in text and "314.15 K" in text
    assert not any(noise in each for each in (text, *pages) for noise in ("21.1700", "314.1500"))
    assert test.version.record["modes"][0]["fuel_kg_h"] == 21.17000002


def test_the_report_says_which_mode_was_repeated_and_why(cast):
    good, test = simulated_record(), own_test(cast)
    mode = good["modes"][2]
    other_run = {name: mode[name] * 1.01 for name in ("fuel_kg_h", "air_kg_h", "co_ppm", "hc_ppm", "nox_ppm")}
    carry_out(test, cast, with_mode(good, 3, torque_nm=mode["torque_nm"] * 1.2, **other_run), "evaluated")
    recording.save_record(test, cast["engineer"], good, reason="The brake drifted.")
    carry_out(test, cast, with_mode(good, 5, co_ppm=good["modes"][4]["co_ppm"] + 1))

    (repeat,) = repeats(test)  # one corrected reading of a valid mode is no repeat
    assert repeat["sentence"].startswith("Mode 3 was repeated: version 2") and "Mode 3 torque" in repeat["faults"]
    assert "That run was invalid: Mode 3 torque" in (text := words_of(test.report.snapshot))
    assert "Reason given: The brake drifted." in text


def test_an_amendment_marks_its_changes_and_makes_no_other(cast, web):
    test = ordered_test(cast, until="signed")
    authority = cast["authority"].organisation
    authority.name = "Renamed Authority"
    authority.save()
    amending.amend(test, cast["engineer"], "A slip.", serial_number="SN-8")
    draft = page_texts(web("signatory").get(f"/tests/{test.pk}/preview/").getvalue())[0]
    test.refresh_from_db()
    assert "Amendment 1 to" in draft and test.serial_number == ""

    amending.sign_amendment(test, cast["signatory"])
    text = words_of(test.report.snapshot)
    assert "Serial number SN-8 [changed by amendment 1]" in text and text.count("changed by amendment") == 1
    assert "Renamed" not in text


def test_only_the_service_previews_a_report_which_is_unsealed_and_not_kept(cast, api, web):
    test = ordered_test(cast)
    route = f"/api/v1/tests/{test.pk}/preview/"
    assert api("engineer").get(route).status_code == 409
    carry_out(test, cast, until="submitted")

    pdf = web("signatory").post(f"/tests/{test.pk}/preview/", {"common": "Typed so far."}).getvalue()

    assert all("DRAFT" in page.replace(" ", "") for page in page_texts(pdf)) and b"/ByteRange" not in pdf
    assert "Notsigned" in letters(pdf) and "Typedsofar." in letters(pdf) and "/check/" not in letters(pdf)
    assert [api(who).get(route).status_code for who in ("manufacturer", "authority", "rival")] == [403, 403, 404]
    assert TestRun.objects.get().report is None


def test_photographs_are_the_engineers_until_the_test_is_submitted(cast, api, web, monkeypatch):
    test, engineer = ordered_test(cast, until="evaluated"), api("engineer")
    route = f"/api/v1/tests/{test.pk}/photographs/"

    def add(client, caption="Bed"):
        return client.post(route, {"file": picture((3200, 800)), "caption": caption}, format="multipart")

    first = add(engineer).json()["id"]
    stored = opened(api("manufacturer").get(f"{route}{first}/file/"))
    assert (stored.format, stored.size) == ("JPEG", (1600, 400))
    assert (add(api("authority")).status_code, add(engineer, "").status_code) == (403, 400)
    assert api("rival").get(f"{route}{first}/file/").status_code == 404
    web("engineer").post(f"/tests/{test.pk}/photographs/", {"file": picture(), "caption": "Plate"})
    monkeypatch.setattr("testing.photographs.MOST", 2)
    assert "at most 2" in add(engineer).text
    assert engineer.post(f"{route}{first}/remove/").status_code == 204
    (left,) = engineer.get(route).json()["results"]
    assert left["caption"] == "Plate"
    engineer.post(f"/api/v1/tests/{test.pk}/submit/")
    assert engineer.post(f"{route}{left['id']}/remove/").status_code == 409


def test_an_ordered_report_names_the_manufacturer_as_its_customer(cast):
    approval = granted_approval(cast)
    run_open_tests(take_engine(approval, cast["authority"], "SN-9"), cast, 1.0)

    texts = [words_of(test.report.snapshot) for test in TestRun.objects.order_by("created_at")]

    assert len(texts) == 2 and "Serial number SN-9" in texts[1]
    assert all("Customer Example Engine Works, 1 Specimen Road, 1000 Exampleton" in text for text in texts)
