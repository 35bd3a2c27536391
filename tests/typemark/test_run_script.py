"""How `./run` chooses its Python. The interpreters are scripts that play theirs, so nothing is installed."""

import shutil
import subprocess

import pytest

from tests.support.installation import ROOT

# Answers what `./run` asks. Its environment has a pip that exits as told, and a `typemark` that names the version.
PYTHON = """#!/bin/sh
case "$*" in
*version_info*) echo {version} ;;
*machine*) echo x86_64 ;;
*venv*)
    mkdir -p "$4/bin" && cd "$4/bin"
    printf '#!/bin/sh\\nexit {pip}' >pip
    printf '#!/bin/sh\\necho {version}' >typemark
    cp pip python && chmod +x pip python typemark ;;
esac
"""


@pytest.fixture
def run_with(tmp_path):
    (programs := tmp_path / "bin").mkdir()
    for name in ("bash", "cat", "chmod", "cksum", "cp", "dirname", "mkdir", "rm"):
        (programs / name).symlink_to(shutil.which(name))
    for name in ("requirements.txt", "pyproject.toml"):
        (tmp_path / name).touch()
    # Without the system's own builds, which `./run` prefers.
    (tmp_path / "run").write_text((ROOT / "run").read_text().replace("/usr/bin/python", f"{tmp_path}/none"))

    def run(pythons, system="Linux x86_64"):
        scripts = {name: PYTHON.format(version=version, pip=pip) for name, (version, pip) in pythons.items()}
        for name, text in (scripts | {"uname": f"#!/bin/sh\necho {system}"}).items():
            (programs / name).write_text(text)
            (programs / name).chmod(0o700)
        command = [programs / "bash", tmp_path / "run", "evaluate"]
        return subprocess.run(command, env={"PATH": str(programs)}, capture_output=True, text=True)

    return run


def test_it_passes_over_a_python_that_is_too_new_or_takes_no_packages(run_with):
    done = run_with({"python3": ("3.15", 0), "python3.13": ("3.13", 1), "python3.12": ("3.12", 0)})
    assert (done.returncode, done.stdout) == (0, "3.12\n"), done.stderr


def test_it_says_why_no_python_works(run_with):
    done = run_with({"python3": ("3.10", 0), "python3.13": ("3.13", 1)}, system="Darwin x86_64")
    assert done.returncode == 1
    for words in ("python3 is Python 3.10", "python3.13 (3.13/x86_64) could not install", "Intel Macs"):
        assert words in done.stderr
