import csv
import io
from datetime import datetime

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from approvals.models import Approval
from approvals.register import search
from approvals.register.columns import COLUMNS
from approvals.register.importing.acts import dry_run, upload_register
from tests.approvals.register.helpers import imported, numbered

FORMULAS = ["=1+1", "+1", "-1", "@SUM(A1)", "a;=1+1", "<b>&Ж"]


@pytest.fixture
def formulas(cast):
    imported(
        cast["authority"], *(row | {"Family": text} for row, text in zip(numbered(6), FORMULAS[::-1], strict=True))
    )


def downloaded(client, path):
    answer = client.get(path)
    assert answer.streaming
    assert answer["Content-Disposition"].startswith("attachment")
    return answer.getvalue()


def test_no_text_becomes_a_formula_in_csv(formulas, api):
    text = downloaded(api("authority"), "/api/v1/register/export.csv").decode("utf-8-sig")
    families = [row["Family"] for row in csv.DictReader(io.StringIO(text))]
    assert families == ["'=1+1", "'+1", "'-1", "'@SUM(A1)", "a;'=1+1", "<b>&Ж"]


def test_a_workbook_keeps_text_as_text_and_dates_as_dates(formulas, web):
    Approval.objects.update(holder_name="Bell\x07")
    sheet = openpyxl.load_workbook(io.BytesIO(downloaded(web("authority"), "/register/export.xlsx"))).active
    columns = {heading.value: cells for heading, *cells in sheet.columns}
    assert [(cell.value, cell.data_type) for cell in columns["Family"]] == [(text, "s") for text in FORMULAS]
    first = [columns[heading][0].value for heading in ("Number", "Granted on", "Holder")]
    assert first == ["020006", datetime(2009, 3, 5), "Bell\ufffd"]


def test_an_export_holds_what_the_member_finds_across_batches(cast, api, monkeypatch):
    monkeypatch.setattr(search, "BATCH", 2)
    imported(cast["authority"], *numbered(5, Holder="Example Engine Works"), {"Number": "020099"})

    def rows(who, query=""):
        content = downloaded(api(who), f"/api/v1/register/export.xlsx{query}")
        return openpyxl.load_workbook(io.BytesIO(content)).active.max_row - 1

    assert [rows("authority"), rows("authority", "?holder=old"), rows("manufacturer"), rows("rival")] == [6, 1, 5, 0]


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_an_export_reads_back_as_it_was(formulas, cast, api, suffix):
    Approval.objects.update(engine_codes="A 1\nB,2", holder_address="1 Road\n+31 Town", extension=2)
    file = SimpleUploadedFile(f"r.{suffix}", downloaded(api("authority"), f"/api/v1/register/export.{suffix}"))
    for row in dry_run(upload_register(cast["authority"], file)).rows:
        stored = Approval.objects.get(number=row.approval.number)
        assert [column.read(row.approval) for column in COLUMNS] == [column.read(stored) for column in COLUMNS]
