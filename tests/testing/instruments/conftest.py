from datetime import date

import pytest

from testing.demo import carry_out, simulated_record
from testing.instruments.demo import equip_cell
from testing.recording import open_test
from tests.support.remembering import remembered


@pytest.fixture
def engineer(cast):
    return cast["engineer"]


@pytest.fixture
def cell(engineer):
    """With a NOx analyser calibrated on 15 January 2024, and so until 15 April under Regulation No. 96."""
    return remembered(equip_cell)(engineer, "Cell 1", date(2024, 1, 15), only="nox_analyser")


@pytest.fixture
def analyser(cell):
    return cell.instruments.get(kind="nox_analyser")


@pytest.fixture
def run(cast):
    def carried_out(day=None, cell="Cell 1", until="evaluated", case="band-i-pass", test=None, **more):
        record = simulated_record(case) | {key: value for key, value in (("date", day), ("cell", cell)) if value} | more
        return carry_out(test or open_test(cast["engineer"], {}), cast, record, until)

    return carried_out


def check_of(test, name="calibration"):
    return next(check for check in test.result.data["checks"] if check["id"] == name)
