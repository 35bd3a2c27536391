"""Acts on the runs of a test: exchanging their logs, taking a further file out, repeating the hot run."""

from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext as _

from accounts.models import Membership
from emissions.procedures import run_of, with_run
from emissions.record.draft import part_of, rows_of, text_in
from ledger import audit
from ledger.files import store_file
from ledger.refusals import BadInput, Refusal, Refused
from testing import recording
from testing.lifecycle import ENTER
from testing.models import TestRun
from testing.record_paths import RecordData
from testing.recording import WorkingCopy
from testing.run_logs import exchanged, further_logs, runs_of
from testing.transient.logs import evaluate_or_keep
from testing.uploads.table_files import content_of, free_name

_STALLING = "2017/654 Annex VI, 7.5.1.2"
# Of the laboratory's set-up, and so the same in a repeat. Choices of method stay as well.
_SET_UP = {
    "gas": ("delays_s",),
    "particles": ("reduction_factor", "calibration_factor"),
    "cvs": ("v0_m3_rev", "kv"),
}


def _latest(test: TestRun, member: Membership, *, of_two_runs: bool = True) -> WorkingCopy:
    test.refresh_from_db()
    ENTER.check(test, member)
    latest = recording.working_copy(test)
    if of_two_runs and "hot" not in runs_of(latest.record):
        raise Refused(Refusal("wrong_cycle", _("This is for a test with a cold and a hot run only.")))
    return latest


def _has_log(copy: WorkingCopy, run: str) -> bool:
    return text_in(run_of(copy.record, run), "log") in copy.files


def exchange_logs(test: TestRun, member: Membership) -> list[Refusal]:
    """The files change places, and what is entered for each run stays. Returns what the record still lacks."""
    with audit.act(test.case_id):
        latest = _latest(test, member)
        if not (_has_log(latest, "cold") or _has_log(latest, "hot")):
            raise Refused(Refusal("no_log", _("No log is uploaded yet.")))
        reason = _("The logs of the cold and the hot run are exchanged.")
        return evaluate_or_keep(test, member, exchanged(latest.record), reason=reason)


def remove_further_log(test: TestRun, member: Membership, run: str, name: str) -> list[Refusal]:
    with audit.act(test.case_id):
        record = _latest(test, member, of_two_runs=False).record
        rows = further_logs(record, run)
        if len(rest := [row for row in rows if row.get("log") != name]) == len(rows):
            raise Refused(Refusal("no_log", _("The run has no such file.")))
        return evaluate_or_keep(test, member, with_run(record, run, {"further_logs": rest or None}))


def repeat_obstacle(test: TestRun, copy: WorkingCopy) -> Refusal | None:
    """Only a stall in the hot run lets it be repeated alone. Without a whole log, the engineer's word tells of it."""
    if not _has_log(copy, "cold"):
        return Refusal("no_log", _("Upload the cold run's log first."))
    if not _has_log(copy, "hot"):
        return None
    logs = [[run_of(record, run).get("log") for run in ("cold", "hot")] for record in (copy.record, _record_of(test))]
    if test.result is None or logs[0] != logs[1]:
        return Refusal("not_evaluated", _("Have the test evaluated with both logs first."))
    cold, hot = (check["status"] for check in test.result.data["checks"] if check["id"] == "engine_stall")
    if cold == "fail":
        return Refusal(
            "cold_run_stalled", _("The engine stalled in the cold run. Void the whole test."), clause=_STALLING
        )
    if hot == "pass":
        text = _("The engine did not stall in the hot run, so that run cannot be repeated alone. Void the whole test.")
        return Refusal("no_stall", text, clause=_STALLING)
    return None


def _record_of(test: TestRun) -> RecordData:
    return test.version.record if test.version else {}


def repeat_hot_run(test: TestRun, member: Membership, reason: str, file: UploadedFile | None = None) -> None:
    """Void the hot run. Its log stays on record, and the draft waits for the repeat's log, readings and soak.

    `file` is the log of a run that was broken off, which is kept unread.
    """
    if not (reason := " ".join(reason.split())):
        raise BadInput(Refusal("required", _("Say when and why the engine stalled."), attr="reason"))
    content = content_of(file) if file else None
    with audit.act(test.case_id):
        latest = _latest(test, member)
        if obstacle := repeat_obstacle(test, latest):
            raise Refused(obstacle)
        files, name = {}, run_of(latest.record, "hot")["log"] if _has_log(latest, "hot") else None
        if file and content is not None:
            if name:
                raise BadInput(Refusal("invalid", _("The hot run has its log already."), attr="file"))
            stored = store_file(content, file.name or "log")
            files[name := free_name(latest.files, stored)] = stored
        voided = [*(row for _index, row in rows_of(latest.record, "voided_runs")), {"reason": reason, "log": name}]
        record = _without_the_hot_run(latest.record) | {"voided_runs": voided}
        recording.save_draft(test, member, record, files=files)
        digest = (latest.files | files)[name].sha256 if name else None
        audit.record(member, "repeat_hot_run", test, {"reason": reason, "log": name, "sha256": digest})


def _without_the_hot_run(record: RecordData) -> dict[str, Any]:
    hot = run_of(record, "hot")
    kept = {
        part: {key: value for key, value in part_of(hot, part).items() if key in keys} for part, keys in _SET_UP.items()
    }
    rest = {key: value for key, value in record.items() if key != "soak_min"}
    runs = {**part_of(record, "runs"), "hot": {part: values for part, values in kept.items() if values}}
    return recording.with_method_of(record, rest | {"runs": runs})
