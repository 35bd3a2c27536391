import json
import subprocess
import sys
from pathlib import Path

import pytest

from tests.emissions.records import GONE, R96, case, path_of
from typemark.cli.main import main

ROOT = Path(__file__).parents[3]


def evaluate(*names, options=()):
    return main(["evaluate", *(str(path_of(name)) for name in names), *options])


@pytest.mark.parametrize(
    ("names", "code"),
    [([R96], 0), (["band-d-nox-fail", R96], 1), ([R96, "analyser-drift", "band-d-nox-fail"], 3)],
)
def test_one_line_for_each_record_and_the_gravest_exit_status(capsys, names, code):
    assert evaluate(*names, options=["--json"]) == code
    lines = [json.loads(line) for line in capsys.readouterr().out.splitlines()]
    assert [Path(line["record"]).stem for line in lines] == names
    assert "trace" not in lines[0]


def test_the_trace_on_request(capsys):
    evaluate(R96, options=["--trace"])
    assert json.loads(capsys.readouterr().out)["trace"]["measured.NOx"]["formula"] == "NOx_mass,w / P_w"


def test_the_text_says_what_failed(capsys):
    evaluate("band-d-nox-fail", "torque-out-of-tolerance")
    printed = capsys.readouterr().out
    assert all(words in printed for words in ("FAIL (R96/02", "EXCEEDED", "INVALID", "Mode 3 torque is 3.5 % off"))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (json.dumps(case(R96, {"modes.6.fuel_kg_h": GONE})).encode(), "Mode 6: Fuel flow (fuel_kg_h) is missing."),
        (b'{"format": 1,', "line 1"),
        (b'{"format": 1, "format": 1}', "twice"),
        (b'{"format": ' + b"9" * 5000 + b"}", "thousands of digits"),
        (b"[" * 100_000, "not JSON"),
        (b"\xff\x00\xfe\x81\x82", "not JSON"),
        (b"[]", "one JSON object"),
        (None, "cannot be read"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_named_and_the_others_are_still_evaluated(tmp_path, capsys, content, words):
    bad = tmp_path / "bad.json"
    if content is not None:
        bad.write_bytes(content)
    assert main(["evaluate", str(bad), str(path_of("analyser-drift")), "--json"]) == 2
    printed = capsys.readouterr()
    assert printed.err.startswith(str(bad))
    assert words in printed.err
    assert json.loads(printed.out)["verdict"] == "invalid"


def test_the_example_passes_without_django_or_numpy():
    script = (
        "import sys; from typemark.cli.main import main; code = main(['evaluate', 'examples/record.json']); "
        "sys.exit(code or sorted({'django', 'celery', 'numpy'} & set(sys.modules)) or 0)"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stderr) == (0, "")
