"""Listings, which have text and dates beside their numbers."""

from datetime import date

from emissions.tables import Field, read_table
from tests.emissions.tables.helpers import as_text, as_xlsx, refusal_of

FIELDS = [
    Field("number", "Approval number", kind="text", required=True),
    Field("holder", "Holder", kind="text", aliases=("Manufacturer",)),
    Field("granted_on", "Granted", kind="date"),
    Field("power_kw", "Net power", "kW"),
]
HEADINGS = ["Approval number", "MANUFACTURER", "Granted", "Net power (PS)"]


def entries(*rows, **options):
    return read_table(as_text([["Register"], HEADINGS, *rows], ";", **options), "list", FIELDS).entries()


def test_text_stays_text_and_the_rest_is_typed():
    [entry] = entries(["020001", "Müller; Söhne", "3.4.2021", "100"], encoding="cp1252")
    values = {"number": "020001", "holder": "Müller; Söhne", "granted_on": date(2021, 4, 3), "power_kw": 73.549875}
    assert (entry.values, entry.cells["granted_on"], entry.problems) == (values, "C3", [])


def test_cyrillic_text_is_told_without_a_map():
    [entry] = entries(["1", "Образцовый моторный завод имени примера", "", ""], encoding="cp1251")
    assert entry.values["holder"] == "Образцовый моторный завод имени примера"


def test_day_or_month_first_is_settled_by_the_whole_column_or_asked():
    [alone] = entries(["1", "", "03/04/2021", ""])
    assert "could be day or month first" in alone.problems[0].message
    first, _ = entries(["1", "", "03/04/2021", ""], ["2", "", "04/30/2021", ""])
    assert first.values["granted_on"] == date(2021, 3, 4)


def test_each_row_keeps_its_own_faults():
    good, bad = entries(["1", "Example"], ["", "Example", "soon", ""])
    assert not good.problems
    assert [problem.path for problem in bad.problems] == ["number", "granted_on"]


def test_a_name_that_looks_like_a_total_is_still_a_row():
    content = as_text([["Holder", "Approval number", "Net power (kW)"], ["Max", "1", "5"], ["Total", "", "5"]])
    assert [entry.values["holder"] for entry in read_table(content, "list", FIELDS).records()] == ["Max"]


def test_a_missing_column_is_named_beside_those_found():
    message = refusal_of(read_table, b"Nummer,Holder\n1,Example", "list", FIELDS)
    assert "no column for Approval number (number). Not recognised in row 1: “Nummer”" in message


def test_without_fields_the_table_is_found_by_its_shape():
    rows = [["Register"], [], ["No.", "Holder", "Granted"], ["020001", "Example", date(2021, 4, 3)]]
    table = read_table(as_xlsx(List=rows), "list")
    assert [column.heading for column in table.columns] == rows[2]
    assert table.rows() == [(4, rows[3])]


def test_a_first_row_with_names_that_spell_units_is_no_units_row():
    content = b"Approval number,Holder,Band,Granted\nE1*96R02/00*0101*00,K,K,2009-03-05\n"
    assert [entry.values["holder"] for entry in read_table(content, "list", FIELDS).records()] == ["K"]
