"""The charts of a steady-state result, beyond the one of its limits."""

from typing import Any

from testing.places import RecordData
from testing.presenting.results import ResultData


def result_charts(record: RecordData, data: ResultData) -> list[dict[str, Any]]:
    return []
