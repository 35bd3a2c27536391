"""Compare a measuring system with the reference system, from a table of cycles."""

import json
from argparse import ArgumentParser, Namespace

from emissions.editions import EDITIONS
from emissions.studies.equivalence import equivalence
from emissions.studies.text import equivalence_text
from emissions.tables.studies import read_comparison
from typemark.cli.study_options import add_table_arguments, study_of


def add_arguments(parser: ArgumentParser) -> None:
    add_table_arguments(parser, "a row for each cycle, with columns such as 'candidate NOx' and 'reference NOx'")
    having = [name for name, edition in EDITIONS.items() if edition.tolerances.equivalence_pct]
    parser.add_argument("--edition", choices=having, help="default: R96/02")
    parser.epilog = "Exit status: 0 equivalent, 1 not shown to be, 2 unreadable."


def run(arguments: Namespace) -> int:
    result = study_of(arguments, read_comparison, equivalence, {"edition": "edition"})
    print(json.dumps(result.as_dict()) if arguments.json else equivalence_text(result))
    return 0 if result.equivalent else 1
