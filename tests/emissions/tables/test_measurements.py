"""MDF and TDMS files."""

import io

import numpy as np
import pytest

from emissions.tables import read_log
from tests.emissions.tables.helpers import refusal_of

asammdf, nptdms = pytest.importorskip("asammdf"), pytest.importorskip("nptdms")
STEPS = np.arange(10.0)
START = np.datetime64("2024-03-05T10:00:00")


def tdms(segments=1, **properties):
    content = io.BytesIO()
    with nptdms.TdmsWriter(content) as writer:
        for _segment in range(segments):
            writer.write_segment([nptdms.ChannelObject("Run", name, STEPS, own) for name, own in properties.items()])
    return content.getvalue()


def timed(start_s=0, step=1.0):
    return {"wf_increment": step, "wf_start_offset": 0.0, "wf_start_time": START + np.timedelta64(start_s, "s")}


def mdf(*groups, change=lambda _channels: None):
    file, content = asammdf.MDF(version="4.10"), io.BytesIO()
    for name, times in groups:
        file.append([asammdf.Signal(np.full(len(times), 300.0), times, name=name)])
    change(file.groups[0].channels)
    file.save(content)
    return content.getvalue()


def test_a_degree_sign_in_the_windows_code_page():
    content = tdms(time_s={}, T={"unit_string": "?C"}).replace(b"?C", b"\xb0C")
    assert read_log(content, "", {"T": "filter_temp_k"})["filter_temp_k"][1] == pytest.approx(274.15)


@pytest.mark.parametrize("lost", [1, 8, 80, 170, 300])
def test_a_cut_off_tdms_file_is_refused(lost):
    assert "cut off" in refusal_of(read_log, tdms(2, speed_rpm=timed(), nox_ppm=timed())[:-lost], "")


@pytest.mark.parametrize(
    ("other", "words"), [(timed(5), "every 1 s from 5 s"), (timed(step=0.5), "every 0.5 s from 0")]
)
def test_tdms_channels_at_other_times_are_not_simultaneous(other, words):
    content = tdms(speed_rpm=timed(), torque_nm=timed(), nox_ppm=other)
    assert f"“speed_rpm” and “torque_nm” (every 1 s from 0 s); “nox_ppm” ({words}" in refusal_of(read_log, content, "")
    log = read_log(content, "", {"nox_ppm": None})
    assert log.keys() == {"time_s", "speed_rpm", "torque_nm"}
    assert "“nox_ppm”" in log.notes[1]


def test_mdf_groups_at_two_rates_are_named():
    message = refusal_of(read_log, mdf(("speed_rpm", STEPS / 2), ("nox_ppm", STEPS)), "")
    assert "different time bases: “speed_rpm” (every 0.5 s from 0 s); “nox_ppm” (every 1 s from 0 s)" in message


def test_an_mdf_channel_that_is_all_invalid_has_no_readings():
    content = mdf(("nox_ppm", STEPS), change=lambda channels: setattr(channels[1], "flags", 1))
    assert "(nox_ppm) holds “nan”, which marks a missing reading" in refusal_of(read_log, content, "")


def test_an_mdf_master_in_milliseconds_is_converted():
    log = read_log(mdf(("nox_ppm", 100 * STEPS), change=lambda channels: setattr(channels[0], "unit", "ms")), "")
    assert log["time_s"] == pytest.approx(STEPS / 10)
    assert log.notes == ["The time in “time_s” is converted from ms to seconds."]


def test_an_mdf_sample_index_is_a_time_only_if_the_map_says_so():
    content = mdf(("nox_ppm", STEPS), change=lambda channels: setattr(channels[0], "sync_type", 4))
    assert "no column for Time (time_s). Not recognised in sheet “Group 1”, row 1: “sample index”" in refusal_of(
        read_log, content, ""
    )
    assert read_log(content, "", {"sample index": {"field": "time_s", "unit": "s"}})["time_s"][9] == 9
