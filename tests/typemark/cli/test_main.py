import os
import subprocess
import sys

from tests.support.installation import ROOT


def test_a_reader_that_stops_early_is_no_failed_test():
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "typemark", "evaluate", "examples/record.json"]
    done = subprocess.run(command, cwd=ROOT, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")
