"""Reading and evaluating transient logs against `numpy.loadtxt` on the same files. Run: python benchmarks/transient.py

Each round times the two back to back, in CPU time; a ratio is the median over the rounds. Ours includes the trace.
Exit status 1 when a target is missed. `--profile` prints where the time of each log goes.
"""

import cProfile
import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from emissions import evaluate  # noqa: E402
from emissions.sources import load_record  # noqa: E402
from emissions.transient import simulation  # noqa: E402
from emissions.transient.log import Series  # noqa: E402
from emissions.validation.reference_cases import CASES  # noqa: E402

ROUNDS = 15
OVER_LOADTXT = {"ETC 10 Hz": 3, "ETC 100 Hz": 2, "ELR 150 Hz": 3, "NRTC 10 Hz": 2, "NRTC 100 Hz": 1.5}
TEN_TIMES_THE_ROWS = 11
# By cycle: the target for memory, and the small test that ends start-up.
MEMORY_OVER_FILE = {"ETC": (6, "ETC 2 Hz"), "ELR": (6, "ELR 20 Hz"), "NRTC": (5, "NRTC 1 Hz")}
TENFOLD = (("ETC 10 Hz", "ETC 100 Hz"), ("ELR 150 Hz", "ELR 1500 Hz"), ("NRTC 10 Hz", "NRTC 100 Hz"))

# Start-up ends once a small test of the cycle has been evaluated, so that imports and model building are not counted.
_MEMORY_PROBE = """
import re, sys
from pathlib import Path
from emissions import evaluate
from emissions.sources import load_record

def kilobytes(name):
    return int(re.search(name + r":\\s*(\\d+)", Path("/proc/self/status").read_text())[1])

def run(path):
    loaded = load_record(Path(path))
    evaluate(loaded.record, log=loaded.log)

run(sys.argv[1])
before = kilobytes("VmRSS")
run(sys.argv[2])
print(1024 * (kilobytes("VmHWM") - before))
"""


def write_case(folder: Path, name: str, record: dict[str, Any], log: dict[str, Series]) -> Path:
    path = folder / f"{name}.json"
    path.with_suffix(".csv").write_bytes(simulation.as_csv(log))
    path.write_text(json.dumps(record | {"log": f"{name}.csv"}), encoding="utf-8")
    return path


def write_nrtc(folder: Path, rate_hz: int) -> Path:
    """A reference case with both logs resampled, and written to the decimals that it has itself."""
    source, path = CASES / "stage-v" / "example-parent-nrtc.json", folder / f"nrtc-{rate_hz}.json"
    loaded = load_record(source)
    for run, log in (loaded.log or {}).items():
        lines = (source.parent / loaded.record["runs"][run]["log"]).read_text().splitlines()
        cells = zip(*(line.split(",") for line in lines[1:]), strict=True)
        formats = ["%.2f", *(f"%.{max(len(cell.partition('.')[2]) for cell in column)}f" for column in cells)]
        del formats[1]
        times = np.arange(log["time_s"][-1] * rate_hz + 1) / rate_hz
        table = np.transpose([np.interp(times, log["time_s"], log[name]) for name in lines[0].split(",")])
        name = loaded.record["runs"][run]["log"] = f"{path.stem}.{run}.csv"
        np.savetxt(folder / name, table, formats, ",", header=lines[0], comments="")
    path.write_text(json.dumps(loaded.record), encoding="utf-8")
    return path


def logs_of(path: Path) -> list[Path]:
    return [log for log in (path.with_suffix(end) for end in (".csv", ".cold.csv", ".hot.csv")) if log.exists()]


def write_cases(folder: Path) -> dict[str, Path]:
    """The ELR logs have three columns, the fewest there can be, which is the hardest case for the ratios."""
    cases = {}
    etc = simulation.etc_record() | {"point_deletions": True, "shift_s": 1.0}
    for rate in (2, 10, 100):
        cases[f"ETC {rate} Hz"] = write_case(folder, f"etc-{rate}", etc, simulation.etc_log(rate, lag_s=1))
    for rate in (20, 150, 1500):
        log = simulation.elr_log(rate)
        narrow = {field: log[field] for field in ("time_s", "step", "opacity_pct")}
        cases[f"ELR {rate} Hz"] = write_case(folder, f"elr-{rate}", simulation.elr_record(), narrow)
    return cases | {f"NRTC {rate} Hz": write_nrtc(folder, rate) for rate in (1, 10, 100)}


def read_and_evaluate(path: Path) -> None:
    loaded = load_record(path)
    if (verdict := evaluate(loaded.record, log=loaded.log).verdict) != "pass":
        sys.exit(f"{path.name} should pass, but its verdict is {verdict}.")


def read_with_numpy(path: Path) -> None:
    for log in logs_of(path):
        np.loadtxt(log, delimiter=",", skiprows=1)


def cpu_seconds(work: Callable[[Path], None], path: Path) -> float:
    start = time.process_time()
    work(path)
    return time.process_time() - start


def peak_bytes(small: Path, path: Path) -> int:
    command = [sys.executable, "-c", _MEMORY_PROBE, str(small), str(path)]
    return int(subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout)


def held(what: str, ratio: float, target: float) -> bool:
    print(f"{what}: {ratio:.2f} × (target {target}){'' if ratio <= target else '  MISSED'}")
    return ratio <= target


def measure(cases: dict[str, Path], names: list[str]) -> bool:
    # By round and log: loadtxt's time, then ours.
    works = read_with_numpy, read_and_evaluate
    rounds = np.array([[[cpu_seconds(work, cases[name]) for work in works] for name in names] for _ in range(ROUNDS)])
    numpys, ours = (dict(zip(names, rounds[:, :, column].T, strict=True)) for column in (0, 1))
    outcomes = []
    for name, target in OVER_LOADTXT.items():
        times = f"{1000 * np.median(ours[name]):.1f} ms against loadtxt's {1000 * np.median(numpys[name]):.1f} ms"
        outcomes.append(held(f"{name}, {times}", np.median(ours[name] / numpys[name]), target))
    for fewer, more in TENFOLD:
        outcomes.append(held(f"{more} against {fewer}", np.median(ours[more] / ours[fewer]), TEN_TIMES_THE_ROWS))
    for name in names:
        size = sum(log.stat().st_size for log in logs_of(cases[name]))
        target, small = MEMORY_OVER_FILE[name.split()[0]]
        peak = peak_bytes(cases[small], cases[name])
        sizes = f"{name}, peak memory of {peak / 1e6:.1f} MB against the file's {size / 1e6:.1f} MB"
        outcomes.append(held(sizes, peak / size, target))
    return all(outcomes)


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        cases = write_cases(Path(folder))
        if "--profile" not in sys.argv:
            return 0 if measure(cases, [name for pair in TENFOLD for name in pair]) else 1
        for name in OVER_LOADTXT:
            read_and_evaluate(cases[name])
            with cProfile.Profile(time.process_time) as profile:
                for _ in range(ROUNDS):
                    read_and_evaluate(cases[name])
            print(name)
            profile.print_stats("tottime")
    return 0


if __name__ == "__main__":
    sys.exit(main())
