"""The log of a transient test: taking it in, and reading it back."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain, count
from pathlib import PurePath
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext as _

from accounts.models import Membership
from emissions import RecordError
from emissions.problems import refusal
from emissions.sources import parse_json
from emissions.tables import Series, read_log
from emissions.tables.limits import LARGEST_FILE_BYTES
from emissions.transient.procedures import check_log
from ledger.audit import act
from ledger.files import read_file, store_file
from ledger.models import StoredFile
from ledger.refusals import BadInput, Refusal, Refused, TooLarge
from testing import recording
from testing.addons import Files
from testing.lifecycle import ENTER
from testing.models import TestRun
from testing.places import RecordData
from testing.uploads.maps import confirmed_channels

CYCLES = ("ETC", "ELR")


@contextmanager
def as_bad_input(attr: str | None) -> Iterator[None]:
    try:
        yield
    except RecordError as error:
        raise BadInput(*(Refusal("invalid", problem.message, attr=attr) for problem in error.problems)) from None


def content_of(upload: UploadedFile, attr: str) -> bytes:
    if (upload.size or 0) > LARGEST_FILE_BYTES:
        text = _("The file has more than %d MB, which is the limit.") % (LARGEST_FILE_BYTES // 10**6)
        raise TooLarge(Refusal("too_large", text, attr=attr))
    return b"".join(upload.chunks())


def check_cycle(record: RecordData, *cycles: str) -> None:
    if record.get("cycle") not in cycles:
        raise Refused(Refusal("wrong_cycle", _("This is for an %s test only.") % _(" or ").join(cycles)))


def log_of(record: RecordData, files: Files) -> Series | None:
    """None for a record that names no log."""
    if (name := record.get("log")) is None:
        return None
    for key in ("log", "log_map"):
        if record.get(key) is not None and record[key] not in files:
            raise refusal(key, _("The file “%s” is not uploaded yet.") % record[key])
    channels = confirmed_channels(files[name])
    if channels is None and record.get("log_map"):
        channels = parse_json(read_file(files[record["log_map"]]))
    return read_log(read_file(files[name]), name, channels)


def attach_log(
    test: TestRun, member: Membership, upload: UploadedFile, channel_map: UploadedFile | None = None
) -> list[Refusal]:
    """Keep the log unchanged, and have the test evaluated with it. A log that is unfit is refused, and not kept.

    Returns what the record still lacks; the log then waits in the draft.
    """
    ENTER.check(test, member)
    check_cycle(record := recording.working_copy(test).record, *CYCLES)
    contents = {"log": (upload.name or "log", content_of(upload, "file"))}
    channels = None
    if channel_map is not None:
        contents["log_map"] = (channel_map.name or "map", content_of(channel_map, "map"))
        with as_bad_input("map"):
            channels = parse_json(contents["log_map"][1])
    with as_bad_input("file"):
        check_log(record["cycle"], read_log(contents["log"][1], contents["log"][0], channels))
    stored = {key: store_file(content, name) for key, (name, content) in contents.items()}
    with act(test.case_id):
        test.refresh_from_db()
        latest, files = recording.working_copy(test), dict[str, StoredFile]()
        record = {key: value for key, value in latest.record.items() if key != "log_map"}
        for key, file in stored.items():
            record[key] = free_name(latest.files | files, file)
            files[record[key]] = file
        return _evaluate_or_keep(test, member, record, files)


def free_name(taken: Files, file: StoredFile) -> str:
    """Test beds give every export the same name, and the curve must not be mistaken for the log."""
    path = PurePath(file.name)
    names = chain([file.name], (f"{path.stem} ({number}){path.suffix}" for number in count(2)))
    return next(name for name in names if name not in taken or taken[name].sha256 == file.sha256)


def _evaluate_or_keep(test: TestRun, member: Membership, record: dict[str, Any], files: Files) -> list[Refusal]:
    try:
        recording.save_record(test, member, record, files=files)
    except BadInput as error:
        recording.save_draft(test, member, record, files=files)
        return list(error.refusals)
    return []
