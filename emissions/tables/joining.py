"""One run's log from several files, such as the bench's at 10 Hz and the analysers' at 1 Hz."""

from collections.abc import Sequence
from copy import copy
from typing import NamedTuple

import numpy as np

from emissions.figures import plain
from emissions.language import gettext as _
from emissions.problems import in_file, listing, refusal
from emissions.tables.series import Series
from emissions.transient.log import CheckedLog, column_name

# Rates this close count as one, and the earlier file gives the times.
_SAME_RATE = 1.01


class LogFile(NamedTuple):
    """`offset_s` is added to the file's time to give the run's."""

    name: str
    log: Series
    offset_s: float = 0.0


class Joined(NamedTuple):
    """Each note begins with its file's name."""

    log: Series
    notes: list[str]


def join_logs(files: Sequence[LogFile]) -> Joined:
    """All columns at the times of the fastest file, over the span that every file covers.

    So no sample inside that span is dropped, and none is made up beyond a file's ends or across a gap.
    A slower file's own rate is what the checks judge, and a delayed signal is read from its own samples.
    """
    if len(files) == 1:
        return Joined(files[0].log, [])
    parts = [_on_the_runs_time(file) for file in files]
    owners = _owners(parts)
    fastest = max(part.rate_hz for part in parts)
    file, base = next(pair for pair in zip(files, parts, strict=True) if pair[1].rate_hz * _SAME_RATE >= fastest)
    shared = base.between(max(part.time[0] for part in parts), min(part.time[-1] for part in parts))
    times = base.time[shared]
    if times.size < 2:
        sentence = _("The run's files have no time in common: {spans}. Check the offset (offset_s).")
        raise refusal("further_logs", sentence.format(spans="; ".join(map(_span, parts))))
    log = copy(file.log)
    log.clear()
    log["time_s"], log.rows, log.notes, log.files = times, file.log.rows[shared], [], owners
    log.bases = {field: basis for each in files for field, basis in each.log.bases.items()}
    for field, part in owners.items():
        log[field] = base[field][shared] if part is base else np.interp(times, part.time, part[field])
    notes = [_note(each, part, base, log) for each, part in zip(files, parts, strict=True)]
    return Joined(log, notes)


def _on_the_runs_time(file: LogFile) -> CheckedLog:
    shifted = copy(file.log)
    with in_file(file.name):
        if len(file.log) < 2:
            raise refusal("further_logs", _("No column but the time is known. Give a channel map."))
        CheckedLog(file.log)  # so that a fault is told in the file's own times
        shifted["time_s"] = (file.log["time_s"] + file.offset_s).round(6)
    return CheckedLog(shifted, name=file.name)


def _owners(parts: Sequence[CheckedLog]) -> dict[str, CheckedLog]:
    owners: dict[str, CheckedLog] = {}
    for part in parts:
        fields = [field for field in part.columns if field != "time_s"]
        if twice := [field for field in fields if field in owners]:
            sentence = _("Both {first} and {second} have {columns}. Leave it out of one by a channel map.")
            columns = listing(map(column_name, twice))
            raise refusal(
                "further_logs", sentence.format(first=owners[twice[0]].name, second=part.name, columns=columns)
            )
        owners |= dict.fromkeys(fields, part)
    return owners


def _span(part: CheckedLog) -> str:
    span = _("{file} runs from {start} to {end} s")
    return span.format(file=part.name, start=plain(part.time[0]), end=plain(part.time[-1]))


def _note(file: LogFile, part: CheckedLog, base: CheckedLog, log: Series) -> str:
    start, end = log["time_s"][[0, -1]]
    sentences = [_("Its time is moved by {offset} s, as stated.")] if file.offset_s else []
    if part is base:
        sentences.append(_("Its samples, at {rate:.4g} Hz, give the run its times and row numbers."))
    else:
        sentences.append(_("Its samples, at {rate:.4g} Hz, are interpolated linearly at the times of {base}."))
    if outside := part.time.size - part.time[part.between(start, end)].size:
        sentences.append(
            _("Rows outside the files' common {start} to {end} s serve only to read a delayed signal: {count}.")
        )
    facts = {"offset": plain(file.offset_s), "rate": part.rate_hz, "base": base.name, "count": outside}
    return f"{file.name}: " + " ".join(sentences).format(start=plain(start), end=plain(end), **facts)
