import io

import pytest
from openpyxl import load_workbook

from reports.spreadsheets import as_xlsx
from testing.demo import carry_out, simulated_record
from testing.workbook import sheets_of
from tests.testing.helpers import ordered_test


def test_the_workbook_has_unrounded_numbers_and_no_formula(cast):
    test = ordered_test(cast, title="=1+1")
    carry_out(test, cast, simulated_record() | {"remarks": "=SUM(A1)\x07"}, "evaluated")

    book = load_workbook(io.BytesIO(as_xlsx(sheets_of(test.result))))

    def rows(sheet):
        return {row[0]: row[1:] for row in book[sheet].values}

    assert rows("Result")["HC+NOx"][2:] == pytest.approx((3.594844, 4.0), rel=1e-6)
    assert rows("Each mode")["Exhaust flow, wet"][2] == pytest.approx(536.2 + 21.06)
    assert rows("Record")["Remarks"][1] == "=SUM(A1)"
    assert not [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]
