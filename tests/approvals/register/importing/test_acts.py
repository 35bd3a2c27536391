import io
from datetime import date

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from approvals.models import Approval
from approvals.register.importing.acts import carry_out, dry_run, upload_register
from ledger.models import AuditEntry
from ledger.refusals import BadInput, Refused
from tests.approvals.helpers import granted_approval
from tests.approvals.register.helpers import imported, register_file

IMPORTS, SEQUENCES = "/api/v1/register/imports/", "/api/v1/register/sequences/"


@pytest.fixture
def planned(cast):
    return lambda *rows, order="": dry_run(upload_register(cast["authority"], register_file(*rows), order))


def test_a_dry_run_changes_nothing_then_numbers_come_in_verbatim_and_the_sequence_goes_on(cast, api, web):
    client, numbers = api("authority"), ["02 0041", "E4*96R00/00*0012*03", "NL/old-7"]
    file = register_file(
        *({"Number": number, "Remarks": "x", "Read as": "none" * ("old" in number)} for number in numbers)
    )
    upload = client.post(IMPORTS, {"file": file}, format="multipart").json()
    plan = upload["dry_run"]
    assert (plan["approvals"], plan["faults"], plan["unread_columns"]) == (3, [], ["Remarks"])
    assert [each["short_number"] for each in plan["numbers"]] == ["020041", "000012", ""]
    assert plan["sequences"][0] == {"law": "R96", "next": 42}
    assert not Approval.objects.exists()
    assert client.get(SEQUENCES).json()["results"][0]["next"] == 1
    assert "3 approvals are ready" in web("authority").get(f"/register/imports/{upload['id']}/").text

    assert api("other_authority").post(f"{IMPORTS}{upload['id']}/carry-out/").status_code == 404
    assert client.post(f"{IMPORTS}{upload['id']}/carry-out/").json()["imported"] == 3
    assert client.post(f"{IMPORTS}{upload['id']}/carry-out/").status_code == 409
    assert dict(Approval.objects.values_list("number", "extension")) == dict(zip(numbers, [0, 3, 0], strict=True))
    for approval in Approval.objects.all():
        assert web("authority").get(approval.get_absolute_url()).status_code == 200
    assert "earlier register" in web("authority").get(f"/approvals/{approval.pk}/timeline/").text
    assert granted_approval(cast).number == "020042"


def test_every_fault_is_named_by_row_and_column_and_nothing_is_imported(cast):
    faulty = {
        "number": {"Number": "E1*96R02/00*0003*00"},
        "holder_name": {"Holder": ""},
        "family_name": {"Family": "x" * 700},
        "granted_on": {"Granted on": "2009-02-30"},
        "ended_on": {"Ended on": "2001-01-01", "State": "withdrawn"},
        "state": {"State": "lost"},
        "band": {"Band": "I\x1b"},
        "law": {"Law": "R49"},
        "extension": {"Extension": "1.5"},
        "parent_engine": {"Parent engine": "#N/A"},
    }
    rows = [{"Number": f"02010{index}"} | row for index, row in enumerate(faulty.values())]
    with pytest.raises(Refused) as refused:
        imported(cast["authority"], {}, *rows)
    assert [each.attr for each in refused.value.refusals] == [f"rows.{n}.{key}" for n, key in enumerate(faulty, 3)]
    assert "Row 4, Holder (B4): This is empty." in str(refused.value)
    assert not Approval.objects.exists()


def test_the_template_is_filled_in_on_two_sheets_and_the_file_is_kept(api):
    client, content = api("authority"), io.BytesIO()
    book = openpyxl.load_workbook(io.BytesIO(client.get(f"{IMPORTS}template/").getvalue()))
    for sheet, number in ((book.active, "020001"), (book.copy_worksheet(book.active), "020002")):
        sheet["A2"], sheet["G2"], sheet["I2"], sheet["O2"] = number, "Old Motors", "OM4", "2009-03-05"
    book.save(content)

    def upload(**parts):
        return client.post(IMPORTS, {"file": SimpleUploadedFile("r.xlsx", content.getvalue()), **parts}, "multipart")

    assert "Name the sheet" in upload().json()["errors"][0]["detail"]
    url = f"{IMPORTS}{upload(sheet='Register Copy').json()['id']}/"
    client.post(f"{url}carry-out/")
    assert Approval.objects.get().number == "020002"
    assert client.get(f"{url}file/").getvalue() == content.getvalue()


def test_a_number_stands_once_in_a_country(cast, planned):
    [twin] = planned({}, {"Number": "02-0007"}).faults
    assert "row 2" in twin.detail
    waiting = upload_register(cast["authority"], register_file({}))
    imported(cast["authority"], {})
    imported(cast["other_authority"], {})
    with pytest.raises(Refused, match="already in the register"):
        carry_out(waiting, cast["authority"])
    assert "already in" in planned({"Number": "E4*96R02/00*0007*01"}).faults[0].detail
    imported(cast["authority"], {"Number": "000007"})


def test_the_order_of_day_and_month_is_never_guessed(planned):
    def days(*texts, order=""):
        plan = planned(*({"Number": f"02000{n}", "Granted on": text} for n, text in enumerate(texts)), order=order)
        return [row.approval.granted_on for row in plan.rows]

    march = date(2009, 3, 5)
    assert days("05/03/2009") == [None]
    assert days("05/03/2009", order="day_first") == days("03/05/2009", order="month_first") == [march]
    assert days("05/03/2009", "13/03/2009")[0] == days("03/05/2009", "03/13/2009")[0] == march
    assert days("5.3.2009", "5 March 2009", "2009-03-05 00:00:00", "05/03/09", "2999-01-01") == [march] * 3 + [None] * 2


def test_a_file_without_the_needed_columns_names_them(cast):
    with pytest.raises(BadInput, match=r"(?is)holder.*family.*granted.on"):
        upload_register(cast["authority"], SimpleUploadedFile("r.csv", b"Number,Colour\n020001,red\n"))


def test_only_an_officer_imports_or_sets_the_sequence(api, web):
    for who in ("manufacturer", "signatory"):
        assert api(who).post(IMPORTS, {"file": register_file({})}, format="multipart").status_code == 403
        assert api(who).post(SEQUENCES, {"law": "R96", "next": 5}).status_code == 403
        assert web(who).get("/register/imports/").status_code == 403


def test_the_sequence_moves_freely_above_the_highest_number(cast, api, web):
    imported(cast["authority"], {})
    web("authority").post("/register/imports/", {"law": "R96", "next": 5000})
    client = api("authority")
    assert client.post(SEQUENCES, {"law": "R96", "next": 7}).status_code == 400
    assert client.post(SEQUENCES, {"law": "R96", "next": 500}).json()["results"][0]["next"] == 500
    assert AuditEntry.objects.filter(action="continue_sequence").latest("sequence").changes == {"next": [5000, 500]}
    assert granted_approval(cast).number == "020500"


def test_a_workbook_with_a_title_other_headings_and_a_number_that_lost_its_zero(cast):
    workbook, content = openpyxl.Workbook(), io.BytesIO()
    for row in (
        ["Engine approvals"],
        [],
        ["Manufacturer", "Approval No.", "Engine family", "Date of approval"],
        ["Total", "020001", 4400, date(2009, 3, 5)],
        ["Old Motors", 20002, "OM4", date(2009, 3, 5)],
        ["Total", 2],
    ):
        workbook.active.append(row)
    workbook.save(content)
    plan = dry_run(upload_register(cast["authority"], SimpleUploadedFile("r.xlsx", content.getvalue())))
    first = plan.rows[0].approval
    assert (plan.count, first.number, first.family_name, first.granted_on) == (2, "020001", "4400", date(2009, 3, 5))
    assert [(fault.attr, "leading zeros" in fault.detail) for fault in plan.faults] == [("rows.5.number", True)]


def test_a_windows_file_with_semicolons(cast):
    content = "Number;Holder;Family;Granted on\r\n020001;Müller,\xa0Söhne;OM4;05.03.2009\r\n".encode("cp1252")
    [row] = dry_run(upload_register(cast["authority"], SimpleUploadedFile("r.csv", content))).rows
    assert (row.approval.holder_name, row.approval.granted_on) == ("Müller, Söhne", date(2009, 3, 5))


def test_a_merged_cell_withdraws_every_approval_that_it_covers(cast, web):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Number", "Holder", "Family", "Date", "State"])
    for number in ("020041", "020042"):
        book.active.append([number, "Example Motors", "EX", date(2009, 3, 5), "withdrawn"])
    book.active.merge_cells("E2:E3")
    book.save(content)
    upload = upload_register(cast["authority"], SimpleUploadedFile("old.xlsx", content.getvalue()), "")
    assert "every cell that it covers: Sheet!E2:E3" in web("authority").get(upload.get_absolute_url()).text
    carry_out(upload, cast["authority"])
    assert [approval.state for approval in Approval.objects.all()] == ["withdrawn", "withdrawn"]
