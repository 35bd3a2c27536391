"""Which files a record names as the logs of its runs. A run's log is the one that was uploaded for it."""

from collections.abc import Collection
from typing import Any

from django.utils.translation import gettext as _

from emissions.problems import listing
from emissions.procedures import procedure_of, run_of, with_run
from emissions.record.draft import rows_of, text_in
from ledger.refusals import BadInput, Refusal
from testing.record_paths import RecordData, values_by_place

NO_FILES = dict.fromkeys(("log", "log_map", "further_logs"))


def named_files(record: RecordData) -> set[str]:
    places = values_by_place(record).items()
    return {name for place, name in places if place.rpartition(".")[2] in ("log", "log_map") and isinstance(name, str)}


def runs_of(record: RecordData) -> tuple[str, ...]:
    """A test of one run has the run "", and one without a log has none."""
    logs = procedure_of(record).logs
    return logs.runs if logs else ()


def awaited_runs(record: RecordData, uploaded: Collection[str]) -> list[str]:
    """Of a test with several runs, those whose log is still to come."""
    return [run for run in runs_of(record) if run and text_in(run_of(record, run), "log") not in uploaded]


def lacks_a_log(record: RecordData, uploaded: Collection[str]) -> bool:
    """Whether the record needs or names a log that is not there, and so can have no result."""
    logs = procedure_of(record).logs
    named = (text_in(run_of(record, run), "log") for run in runs_of(record))
    return logs is not None and any((name or logs.required) and name not in uploaded for name in named)


def check_run(record: RecordData, run: str) -> None:
    if run in (runs := runs_of(record) or ("",)):
        return
    if runs == ("",):
        raise BadInput(Refusal("invalid", _("This test is one run. Leave the run out."), attr="run"))
    text = _("This test has a log for each run. Say which run this one is of: %s.") % listing(runs, "or")
    raise BadInput(Refusal("invalid" if run else "required", text, attr="run"))


def further_logs(record: RecordData, run: str) -> list[dict[str, Any]]:
    return [dict(row) for _index, row in rows_of(run_of(record, run), "further_logs")]


def exchanged(record: RecordData) -> dict[str, Any]:
    """With the files of the cold and the hot run in each other's place."""
    cold, hot = ({key: run_of(record, run).get(key) for key in NO_FILES} for run in ("cold", "hot"))
    return with_run(with_run(record, "cold", hot), "hot", cold)


def with_awaited_logs(record: RecordData) -> dict[str, Any]:
    """As if each log were named, to check the rest of the record before they come."""
    whole = dict(record)
    for run in runs_of(record):
        if (part := run_of(record, run)) and part.get("log") is None:
            whole = with_run(whole, run, {"log": "log"})
    return whole


def with_uploaded_logs(record: RecordData, earlier: RecordData, uploaded: Collection[str]) -> dict[str, Any]:
    """A record from elsewhere, naming the logs that its test already has, whatever it calls them.

    Logs and record may then come in any order, and sending a record again never brings a replaced log back.
    """
    logs, whole = procedure_of(record).logs, dict(record)
    if not (logs and logs.required):
        return whole
    for run in logs.runs:
        part, given = run_of(record, run), further_logs(record, run)
        offsets = {text_in(row, "log"): {"offset_s": row["offset_s"]} for row in given if "offset_s" in row}
        held = [row for row in further_logs(earlier, run) if text_in(row, "log") in uploaded]
        # An empty list takes the further files out.
        if held and part.get("further_logs") != []:
            whole = with_run(whole, run, {"further_logs": [row | offsets.get(row["log"], {}) for row in held]})
        elif any(text_in(row, "log") in uploaded for row in given):
            whole = with_run(whole, run, {"further_logs": None})
        if text_in(run_of(earlier, run), "log") in uploaded:
            whole = with_run(whole, run, {key: run_of(earlier, run).get(key) for key in ("log", "log_map")})
        elif text_in(part, "log") in uploaded:
            whole = with_run(whole, run, {"log": None, "log_map": None})
    if "voided_runs" in procedure_of(record).model.model_fields and earlier.get("voided_runs"):
        whole["voided_runs"] = earlier["voided_runs"]
    return whole
