"""Options and error messages shared by the commands that calculate a study from a table."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from emissions import Problem, RecordError
from emissions.sources import load_table
from emissions.summary import printable
from typemark.cli.main import CommandError

if TYPE_CHECKING:
    from emissions.tables.studies import Taken

R = TypeVar("R")


def add_table_arguments(parser: ArgumentParser, content: str) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=content)
    parser.add_argument("--map", type=Path, metavar="FILE", help="column names and units, as JSON")
    parser.add_argument("--json", action="store_true", help="print JSON")


def study_of(
    arguments: Namespace,
    read: Callable[[bytes, str, Any], "Taken"],
    calculate: Callable[[Mapping[str, Any]], R],
    options: Mapping[str, str],
) -> R:
    """`options` names the command's option for each key of the input."""
    given = {key: value for key, option in options.items() if (value := getattr(arguments, option)) is not None}
    taken = None
    try:
        taken = load_table(read, arguments.file, arguments.map)
        print(printable(taken.note), file=sys.stderr)
        return calculate(given | taken.values)
    except RecordError as error:
        raise in_options(taken.placed(error.problems) if taken else error.problems, options) from None


def in_options(problems: Iterable[Problem], options: Mapping[str, str]) -> CommandError:
    """The messages with the option in place of the input's key."""
    lines = []
    for problem in problems:
        option = options.get(problem.path.partition(".")[0], "").replace("_", "-")
        lines.append(problem.message.replace(f"({problem.path})", f"(--{option})") if option else problem.message)
    return CommandError("\n".join(lines))
