"""Evaluate test records, without a server or database."""

import re
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from pathlib import Path

from pydantic_core import to_json

from emissions import RecordError, Result, evaluate
from emissions.sources import load_record
from emissions.summary import printable, summary

EXIT_CODES = {"pass": 0, "fail": 1, "invalid": 3}
UNREADABLE = 2
# Of several records, the gravest outcome decides.
_GRAVITY = (EXIT_CODES["pass"], EXIT_CODES["fail"], EXIT_CODES["invalid"], UNREADABLE)


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("records", nargs="+", type=Path, metavar="RECORD", help="a JSON test record")
    parser.add_argument("--json", action="store_true", help="print one result per line, as JSON")
    parser.add_argument("--trace", action="store_true", help="like --json, with the formula behind each number")
    parser.add_argument("--modes", type=Path, metavar="FILE", help="a mode table or recorder log")
    parser.add_argument(
        "--log", action="append", metavar="FILE", help="the test's log; for an NRTC, cold=FILE and hot=FILE"
    )
    parser.add_argument("--map", type=Path, metavar="FILE", help="column names and units, as JSON")
    parser.epilog = "Exit status: 0 pass, 1 fail, 3 invalid test, 2 unreadable or incomplete."


def run(arguments: Namespace) -> int:
    codes = []
    for path in arguments.records:
        try:
            result = _evaluate(path, arguments)
        except RecordError as error:
            for problem in error.problems:
                print(f"{path}: {problem.message}", file=sys.stderr)
            codes.append(UNREADABLE)
            continue
        if arguments.json or arguments.trace:
            line = to_json({"record": _name(path)} | result.as_dict(), ensure_ascii=True)
            print(line.decode())
            _print_notes(path, result.notes)
        else:
            print(summary(str(path), result))
        codes.append(EXIT_CODES[result.verdict])
    return max(codes, key=_GRAVITY.index)


def _evaluate(path: Path, arguments: Namespace) -> Result:
    loaded = load_record(path, modes=arguments.modes, log=_logs(arguments.log or []), map_file=arguments.map)
    try:
        return evaluate(loaded.record, trace=arguments.trace, log=loaded.log)
    except RecordError:
        # How a file was read may be the cause.
        _print_notes(path, loaded.notes)
        raise


def _logs(given: list[str]) -> dict[str, Path]:
    """By run. A file whose own name begins like a run is given as ./cold=…"""
    named = (re.fullmatch(r"(?:(cold|hot)=)?(.*)", text, re.DOTALL) for text in given)
    return {match[1] or "": Path(match[2]) for match in named if match}


def _print_notes(path: Path, notes: Iterable[str]) -> None:
    for note in notes:
        print(printable(f"{path}: {note}"), file=sys.stderr)


def _name(path: Path) -> str:
    """A file name need not be valid Unicode, but JSON must."""
    return str(path).encode(errors="replace").decode()
