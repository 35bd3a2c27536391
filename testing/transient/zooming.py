"""A part of a test's traces, read again from the stored log at the detail that its length allows."""

from typing import Any

from emissions.procedures import procedure_for
from emissions.record.messages import validated
from emissions.transient.log import CheckedLog
from testing.models import RecordVersion
from testing.transient.figures.whole import traces_of
from testing.transient.logs import log_of


def traces_between(version: RecordVersion, start_s: float | None, end_s: float | None) -> list[dict[str, Any]]:
    """For a version that has been evaluated, perhaps by a release that accepted what is now refused."""
    log = log_of(version.record, version.files)
    record = validated(procedure_for(version.record["cycle"]).model, version.record)
    traces = traces_of(record, CheckedLog(log)) if log else []
    return [trace.chart(start_s, end_s) for trace in traces]
