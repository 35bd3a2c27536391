"""MDF and TDMS files. Channels on one time base make one sheet, and nothing is resampled."""

import io
import struct
from collections.abc import Callable, Iterator
from itertools import zip_longest
from typing import Any

Spend = Callable[[int], None]
# Beside `name` and `rows`: `time_base` as (first time, step, unit), and the `unread` channels.
SheetData = dict[str, Any]
# Name, unit and samples.
Channel = tuple[str, str, Any]

# A master that is no time gets this heading, so that it is never taken for seconds unless a map says so.
_INDEX = "sample index"
_MDF_TIME, _MDF_VIRTUAL_MASTER, _MDF_ALL_INVALID = 1, 3, 1
_TDMS_LEAD_IN, _TDMS_BIG_ENDIAN = 28, 1 << 6


def _sheet(name: str, master: Channel | None, channels: list[Channel], spend: Spend) -> SheetData:
    """Names in row 1, units in row 2, and a row for each sample."""
    sheet: SheetData = {"name": name}
    if master and (master[0] == _INDEX or all(heading.lower() != "time_s" for heading, _unit, _samples in channels)):
        channels, (heading, unit, times) = [master, *channels], master
        if heading != _INDEX and len(times) > 1:
            sheet["time_base"] = float(times[0]), float(times[-1] - times[0]) / (len(times) - 1), unit
    spend(len(channels) * max(len(samples) for _heading, _unit, samples in channels))
    columns = [[heading, unit or "-", *samples.tolist()] for heading, unit, samples in channels]
    return sheet | {"rows": list(zip_longest(*columns))}


def read_mdf(content: bytes, spend: Spend) -> Iterator[SheetData]:
    import numpy as np
    from asammdf import MDF

    groups: dict[tuple[str, str, bytes], list[Channel]] = {}
    unread = []
    with MDF(io.BytesIO(content)) as file:
        for number, group in enumerate(file.groups):
            master = file.masters_db.get(number)
            heading, unit = (_INDEX, "") if master is None else _mdf_master(group.channels[master])
            for index, channel in enumerate(group.channels):
                if index == master:
                    continue
                signal = file.get(group=number, index=index, ignore_invalidation_bits=True)
                samples = signal.samples
                if len(samples) < group.channel_group.cycles_nr:
                    raise EOFError
                if samples.ndim != 1 or samples.dtype.kind not in "fiubS" or signal.name == heading:
                    unread.append(signal.name)
                    continue
                if getattr(channel, "flags", 0) & _MDF_ALL_INVALID:
                    samples = np.full(len(samples), np.nan)
                elif signal.invalidation_bits is not None:
                    samples = samples.astype(object)
                    samples[np.asarray(signal.invalidation_bits, dtype=bool)] = np.nan
                key = heading, unit, signal.timestamps.tobytes()
                groups.setdefault(key, [(heading, unit, signal.timestamps)]).append((signal.name, signal.unit, samples))
    for number, (times, *channels) in enumerate(groups.values(), 1):
        yield _sheet(f"Group {number}", times, channels, spend) | {"unread": unread}


def _mdf_master(channel: Any) -> tuple[str, str]:
    """Its heading and unit. Version 4 also has masters that count samples, angles or distances."""
    unit = (channel.unit or getattr(channel.conversion, "unit", "") or "").strip()
    counts = channel.channel_type == _MDF_VIRTUAL_MASTER and not channel.conversion
    if getattr(channel, "sync_type", _MDF_TIME) != _MDF_TIME or counts or unit in ("-", "1", "#"):
        return _INDEX, ""
    return "time_s", unit or "s"


def read_tdms(content: bytes, spend: Spend) -> Iterator[SheetData]:
    import numpy as np
    from nptdms import TdmsFile, types

    types.String._decode = staticmethod(_tdms_text)
    file = TdmsFile.read(io.BytesIO(content))
    lengths = (file.file_status.channel_statuses or {}).values()
    if not _ends_with_a_segment(content) or any(each.read_length < each.expected_length for each in lengths):
        raise EOFError
    for group in file.groups():
        bases = _by_time_base([channel for channel in group.channels() if len(channel)])
        for found in bases:
            channels = [(each.name, str(each.properties.get("unit_string", "")), each[:]) for each in found]
            master = None
            if step := (about := found[0].properties).get("wf_increment"):
                times = about.get("wf_start_offset", 0) + step * np.arange(max(map(len, found)))
                master = "time_s", str(about.get("wf_xunit_string") or "s"), times
            sheet = _sheet(f"{group.name}/{found[0].name}" if bases[1:] else group.name, master, channels, spend)
            if "time_base" in sheet:
                first, *rest = sheet["time_base"]
                sheet["time_base"] = (first + _delay_s(found[0], group.channels()), *rest)
            yield sheet


def _tdms_text(text: bytes) -> str:
    """The format asks for UTF-8, but LabVIEW also writes the Windows code page."""
    try:
        return text.decode()
    except UnicodeError:
        return text.decode("cp1252", "replace")


def _ends_with_a_segment(content: bytes) -> bool:
    """Each segment states its length. The library reads what there is of a file that was cut off."""
    at = 0
    while at + _TDMS_LEAD_IN <= len(content):
        order = ">" if content[at + 4] & _TDMS_BIG_ENDIAN else "<"
        at += _TDMS_LEAD_IN + struct.unpack_from(f"{order}Q", content, at + 12)[0]
    return at == len(content)


def _delay_s(channel: Any, channels: list[Any]) -> float:
    """From the start of the earliest of the channels."""
    import numpy as np

    starts = {each.name: each.properties.get("wf_start_time") for each in channels}
    stated = {name: start for name, start in starts.items() if isinstance(start, np.datetime64)}
    if channel.name not in stated:
        return 0.0
    return float((stated[channel.name] - min(stated.values())) / np.timedelta64(1, "s"))


def _by_time_base(channels: list[Any]) -> list[list[Any]]:
    """Side by side, samples taken at other times would pass for simultaneous. A twentieth of a step is let go."""
    bases: dict[tuple[float, float, str] | None, list[Any]] = {}
    for channel in channels:
        about, key = channel.properties, None
        if step := about.get("wf_increment"):
            start = about.get("wf_start_offset", 0) + _delay_s(channel, channels)
            key = step, round(start / step, 1), about.get("wf_xunit_string") or "s"
        bases.setdefault(key, []).append(channel)
    return [channels] if len(bases.keys() - {None}) == 1 else list(bases.values())
