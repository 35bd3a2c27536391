"""A part of a test's traces, read again from the stored log at the detail that its length allows."""

from typing import Any

from emissions import parse_record
from emissions.transient.log import CheckedLog
from testing.models import RecordVersion
from testing.transient.figures.whole import traces_of
from testing.transient.logs import log_of


def traces_between(version: RecordVersion, start_s: float | None, end_s: float | None) -> list[dict[str, Any]]:
    """For a version that has been evaluated."""
    log = log_of(version.record, version.files)
    traces = traces_of(parse_record(version.record), CheckedLog(log)) if log else []
    return [trace.chart(start_s, end_s) for trace in traces]
