import os
import subprocess
import sys

import pytest

from tests.support.installation import ROOT


def test_a_reader_that_stops_early_is_no_failed_test():
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "typemark", "evaluate", "examples/record.json"]
    done = subprocess.run(command, cwd=ROOT, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
@pytest.mark.parametrize(
    ("words", "shown"),
    [
        ("evaluate examples/record.json", b"PASS"),
        ("setpoints --help", b"40 %"),
        ("setpoints --cycle 5-mode --rated 1500 --max-torque rated=400", b"min-"),
    ],
)
def test_an_output_that_lacks_a_character_gets_a_stand_in(encoding, words, shown):
    command, settings = [sys.executable, "-m", "typemark", *words.split()], os.environ | {"PYTHONIOENCODING": encoding}
    done = subprocess.run(command, cwd=ROOT, capture_output=True, env=settings)
    assert (done.returncode, done.stderr, shown in done.stdout) == (0, b"", True)
