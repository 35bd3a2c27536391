"""Arguments: the kind of file, the most cells to unpack, and "text" if numbers may stand for text."""

import os
import pickle
import sys
from contextlib import redirect_stdout, suppress
from importlib import import_module
from typing import Any

_MEMORY_BYTES = 1_500_000_000


class Budget:
    def __init__(self, cells: int) -> None:
        self.cells = cells

    def spend(self, cells: int) -> None:
        self.cells -= cells
        if self.cells < 0:
            raise MemoryError


def _plain(value: Any) -> Any:
    if isinstance(value, bytes):
        return value.decode(errors="replace").rstrip("\x00")
    if isinstance(value, bool):
        return str(value).upper()
    return float(value) if isinstance(value, int) else value


def _sheets(kind: str, content: bytes, budget: Budget, has_text: bool) -> list[dict[str, Any]]:
    if kind == "workbook":
        sheets = list(import_module("workbooks").read(content, budget.spend, has_text))
    else:
        sheets = list(getattr(import_module("measurements"), f"read_{kind}")(content, budget.spend))
    return [sheet | {"rows": [list(map(_plain, row)) for row in sheet["rows"]]} for sheet in sheets]


def main(kind: str, most_cells: int, has_text: bool) -> None:
    # Each thread of numpy's linear algebra would reserve address space.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    with suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (_MEMORY_BYTES, _MEMORY_BYTES))
    answer: list[dict[str, Any]] | str
    try:
        with redirect_stdout(sys.stderr):
            answer = _sheets(kind, sys.stdin.buffer.read(), Budget(most_cells), has_text)
    except ModuleNotFoundError:
        answer = "not installed"
    except MemoryError:
        answer = "too large"
    pickle.dump(answer, sys.stdout.buffer)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), "text" in sys.argv[3:])
