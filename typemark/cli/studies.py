"""`typemark deterioration` and `typemark equivalence`, which calculate a study from a table."""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, TypeVar

from emissions import RecordError
from emissions.editions import EDITIONS
from emissions.sources import load_table
from emissions.studies.durability import deterioration_factors
from emissions.studies.equivalence import equivalence
from emissions.studies.text import durability_text, equivalence_text
from emissions.summary import printable
from emissions.tables.studies import Taken, read_comparison, read_durability
from typemark.cli.main import Command
from typemark.cli.options import in_options

R = TypeVar("R")
_DURABILITY_OPTIONS = {
    "edition": "edition",
    "cycle": "cycle",
    "net_power_kw": "net_power",
    "level": "level",
    "kind": "kind",
    "aftertreatment": "aftertreatment",
    "acceleration_factor": "acceleration",
}


def add_table_arguments(parser: ArgumentParser, content: str) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=content)
    parser.add_argument("--map", type=Path, metavar="FILE", help="column names and units, as JSON")
    parser.add_argument("--json", action="store_true", help="print JSON")


def study_of(
    arguments: Namespace,
    read: Callable[[bytes, str, Any], Taken],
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


def _deterioration_arguments(parser: ArgumentParser) -> None:
    add_table_arguments(parser, "a row for each emission test: hours, CO, HC, NOx, PT and, with a limit on it, PN")
    editions = [edition for edition in EDITIONS.values() if edition.durability]
    add = parser.add_argument
    add("--cycle", required=True, choices=list({cycle: None for edition in editions for cycle in edition.cycles}))
    add("--net-power", required=True, type=float, metavar="KW")
    add("--edition", choices=[edition.name for edition in editions], help="default: that of the cycle")
    add("--level", help="needed only for a generating set: NRG-v-1 or NRG-c-1")
    add("--kind", choices=["multiplicative", "additive"], help="Stage V only; default: multiplicative")
    add("--aftertreatment", action="store_true", help="the engine has after-treatment, so the factors multiply")
    add("--acceleration", type=float, metavar="FACTOR", help="hours of use that one test hour stands for; default: 1")


def _deterioration(arguments: Namespace) -> int:
    result = study_of(arguments, read_durability, deterioration_factors, _DURABILITY_OPTIONS)
    print(json.dumps(result.as_dict()) if arguments.json else durability_text(result))
    return 0


def _equivalence_arguments(parser: ArgumentParser) -> None:
    add_table_arguments(parser, "a row for each cycle, with columns such as 'candidate NOx' and 'reference NOx'")
    having = [name for name, edition in EDITIONS.items() if edition.tolerances.equivalence_pct]
    parser.add_argument("--edition", choices=having, help="default: R96/02")
    parser.epilog = "Exit status: 0 equivalent, 1 not shown to be, 2 unreadable."


def _equivalence(arguments: Namespace) -> int:
    result = study_of(arguments, read_comparison, equivalence, {"edition": "edition"})
    print(json.dumps(result.as_dict()) if arguments.json else equivalence_text(result))
    return 0 if result.equivalent else 1


DETERIORATION = Command(_deterioration_arguments, _deterioration)
EQUIVALENCE = Command(_equivalence_arguments, _equivalence)
