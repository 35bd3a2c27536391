"""A run's log: reading its stored files, and giving an uploaded one its place in the record."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from emissions import RecordError
from emissions.problems import Problem, refusal
from emissions.procedures import in_run, procedure_of, run_of, run_title, with_run
from emissions.record.draft import Draft, number_in, text_in
from emissions.sources import parse_json
from emissions.tables import Series, read_log
from emissions.tables.joining import Joined, LogFile, join_logs
from emissions.tables.units import basis_faults
from ledger.files import read_file
from ledger.refusals import BadInput, Refusal
from testing.addons import Files
from testing.record_paths import RecordData
from testing.run_logs import NO_FILES, check_run, further_logs, runs_of
from testing.uploads.maps import Channels, confirmed_channels


@dataclass(frozen=True)
class Place:
    """Where an uploaded file belongs. With an offset it is a further file of the run, and else the run's own log."""

    run: str = ""
    offset_s: float | None = None

    @property
    def is_further(self) -> bool:
        return self.offset_s is not None

    def check(self, record: RecordData) -> None:
        check_run(record, self.run)
        logs = procedure_of(record).logs
        if self.is_further and not (logs and logs.joins_files):
            raise BadInput(
                Refusal("invalid", _("This test takes no further file. Leave the offset out."), attr="offset_s")
            )


OWN_LOG = Place()


def logs_of(record: RecordData, files: Files) -> dict[str, Series]:
    """A test's logs by run, each with its further files joined in. Raises `RecordError` for one that is missing.

    A test of one run has the run "". One that does without a log has none.
    """
    return {run: joined.log for run, joined in joined_logs(record, files).items()}


def joined_logs(record: RecordData, files: Files) -> dict[str, Joined]:
    logs, found, problems = procedure_of(record).logs, {}, list[Problem]()
    for run in runs_of(record):
        try:
            with in_run(run):
                if run_of(record, run).get("log") is not None:
                    rows = [run_of(record, run), *further_logs(record, run)]
                    found[run] = join_logs([_stored(row, files) for row in rows])
                elif logs and logs.required:
                    raise refusal("log", _("The log is missing: it is not uploaded yet."))
        except RecordError as error:
            problems += error.problems
    if problems:
        raise RecordError(problems)
    return found


def _stored(row: Draft, files: Files) -> LogFile:
    """`row` is a run, or one of its further logs."""
    for key in ("log", "log_map"):
        if row.get(key) is not None and text_in(row, key) not in files:
            raise refusal(key, _("The file “%s” is not uploaded yet.") % row[key])
    name, offset_s = row["log"], number_in(row, "offset_s")
    channels = confirmed_channels(files[name])
    if channels is None and row.get("log_map"):
        channels = parse_json(read_file(files[row["log_map"]]))
    log = read_log(read_file(files[name]), name, channels, is_further=offset_s is not None)
    return LogFile(name, log, offset_s or 0.0)


def read_upload(
    record: RecordData, files: Files, place: Place, name: str, content: bytes, channels: Channels | None
) -> Series:
    """Raises `RecordError` for a file that this run could not be evaluated with, or that another run already has."""
    logs, part = procedure_of(record).logs, run_of(record, place.run)
    assert logs is not None
    with in_run(place.run):
        log = read_log(content, name, channels, is_further=place.is_further)
        if faults := list(basis_faults(part, log.bases)):
            raise RecordError(faults)
        if not place.is_further:
            logs.check_for(record, log)
            earlier = files.get(text_in(part, "log"))
            if logs.required and earlier and earlier.sha256 != hashlib.sha256(content).hexdigest():
                log.notes.append(_("It takes the place of “%s”, which was uploaded for this run before.") % part["log"])
        elif text_in(part, "log") not in files:
            raise refusal("log", _("Upload the log with speed and torque first. A further file is aligned with it."))
        else:
            others = [_stored(row, files) for row in (part, *_staying(record, files, place, log))]
            logs.check_for(record, join_logs([*others, LogFile(name, log, place.offset_s or 0.0)]).log)
    return log


def _staying(record: RecordData, files: Files, place: Place, log: Series) -> list[dict[str, Any]]:
    """The run's uploaded further files, but for one whose every column the new file has."""
    rows = [row for row in further_logs(record, place.run) if text_in(row, "log") in files]
    return [row for row in rows if not _stored(row, files).log.keys() <= log.keys()]


def twin_of(record: RecordData, files: Files, place: Place, sha256: str) -> str | None:
    """The other run that has this very file."""
    for run in (run for run in runs_of(record) if run != place.run):
        names = [text_in(row, "log") for row in (run_of(record, run), *further_logs(record, run))]
        if any(files[name].sha256 == sha256 for name in names if name in files):
            return run
    return None


def refuse_a_copy(record: RecordData, files: Files, place: Place, sha256: str) -> None:
    voided = [text_in(row, "log") for row in record.get("voided_runs") or () if isinstance(row, dict)]
    with in_run(place.run):
        if twin := twin_of(record, files, place, sha256):
            text = _(
                "This is the same log twice: “%s” has a copy of it already. Each run needs its own. "
                "If the two are swapped, exchange them."
            )
            raise refusal("log", text % run_title(twin))
        if any(files[name].sha256 == sha256 for name in voided if name in files):
            raise refusal("log", _("This is the log of a run that was voided. Upload that of the repeat."))


def with_log(record: RecordData, files: Files, place: Place, names: Mapping[str, str], log: Series) -> dict[str, Any]:
    """The record naming the new file. `names` has "log", and "log_map" if a map file came with it."""
    waiting = [row for row in further_logs(record, place.run) if text_in(row, "log") not in (*files, names["log"])]
    if place.is_further:
        rows = [*_staying(record, files, place, log), {**names, "offset_s": place.offset_s}, *waiting]
        return with_run(record, place.run, {"further_logs": rows})
    whole = dict(record)
    for run in runs_of(record):
        # The record may have expected a file of this name for another run.
        if run != place.run and run_of(record, run).get("log") == names["log"]:
            whole = with_run(whole, run, {"log": None})
    # Further files were aligned with the log that they came after, and go with it.
    is_same = run_of(record, place.run).get("log") == names["log"]
    further = further_logs(record, place.run) if is_same else waiting
    return with_run(whole, place.run, {**NO_FILES, **names, "further_logs": further or None})
