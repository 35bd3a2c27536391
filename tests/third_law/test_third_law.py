import subprocess
import sys
from pathlib import Path


def test_a_made_up_law_needs_only_its_two_modules_and_a_template(monkeypatch):
    """The laws are read once as a process starts, so `case.py` runs in a process of its own."""
    monkeypatch.delenv("DATABASE_URL", raising=False)
    monkeypatch.delenv("PYTEST_XDIST_WORKER", raising=False)
    command = [
        sys.executable,
        "-m",
        "pytest",
        "-q",
        "--ds=tests.third_law.settings",
        Path(__file__).with_name("case.py"),
    ]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stdout[-6000:] + run.stderr[-2000:]
