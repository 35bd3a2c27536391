"""How long `typemark evaluate` takes, as ratios of CPU time in one run.

python benchmarks/evaluate_command.py
"""

import json
import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CASES = ROOT / "emissions" / "validation" / "cases"
EVALUATE = ("-m", "typemark", "evaluate", "--json")
ROUNDS = 7
BATCH = 1000
ONE_OVER_IMPORTS = 2.5
BATCH_OVER_ONE = 10


def cpu_seconds(bytecode: str, *arguments: str) -> float:
    """Bytecode is kept, as in an installation: compiling at each start would flatter the batch's ratio."""
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": bytecode}
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(
        [sys.executable, *arguments], cwd=ROOT, env=environment, stdout=subprocess.DEVNULL, check=False
    )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if done.returncode != 0:
        sys.exit(f"The command ended with status {done.returncode}.")
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def distinct_records(source: Path, folder: Path) -> list[str]:
    """Each has its own readings, so that nothing is gained by remembering an earlier one."""
    paths = []
    for number in range(BATCH):
        record = json.loads(source.read_text(encoding="utf-8"))
        for mode in record["modes"]:
            mode["nox_ppm"] = round(mode["nox_ppm"] + number / 1000, 3)
            mode["intake_temp_k"] = round(mode["intake_temp_k"] + number % 10 / 10, 1)
        path = folder / f"{source.stem}-{number}.json"
        path.write_text(json.dumps(record, indent=1), encoding="utf-8")
        paths.append(str(path))
    return paths


def main() -> int:
    sources = {"8-mode": CASES / "core" / "band-i-pass.json", "ESC": CASES / "steady" / "esc-row-a.json"}
    with tempfile.TemporaryDirectory() as folder:
        commands: dict[str, tuple[str, ...]] = {"imports": ("-c", "import numpy; from pydantic import BaseModel")}
        for cycle, source in sources.items():
            commands[f"one {cycle}"] = (*EVALUATE, str(source))
            commands[f"batch {cycle}"] = (*EVALUATE, *distinct_records(source, Path(folder)))
        rounds = [{name: cpu_seconds(folder, *command) for name, command in commands.items()} for _ in range(ROUNDS)]
    best = {name: min(times[name] for times in rounds) for name in commands}
    print(f"Importing numpy and pydantic: {best['imports']:.3f} s (best of {ROUNDS})")
    held = True
    for cycle in sources:
        one, batch = best[f"one {cycle}"], best[f"batch {cycle}"]
        print(
            f"{cycle}, one record: {one:.3f} s, {one / best['imports']:.2f} × the imports (target {ONE_OVER_IMPORTS})"
        )
        print(f"{cycle}, {BATCH} records: {batch:.3f} s, {batch / one:.2f} × one (target {BATCH_OVER_ONE})")
        held &= one <= ONE_OVER_IMPORTS * best["imports"] and batch <= BATCH_OVER_ONE * one
    return 0 if held else 1


if __name__ == "__main__":
    sys.exit(main())
