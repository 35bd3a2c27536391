"""Work out deterioration factors from a table of durability tests."""

import json
from argparse import ArgumentParser, Namespace

from emissions.editions import EDITIONS
from emissions.studies.durability import deterioration_factors
from emissions.studies.text import durability_text
from emissions.tables.studies import read_durability
from typemark.cli.study_options import add_table_arguments, study_of

_OPTIONS = {
    "edition": "edition",
    "cycle": "cycle",
    "net_power_kw": "net_power",
    "level": "level",
    "kind": "kind",
    "aftertreatment": "aftertreatment",
    "acceleration_factor": "acceleration",
}


def add_arguments(parser: ArgumentParser) -> None:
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


def run(arguments: Namespace) -> int:
    result = study_of(arguments, read_durability, deterioration_factors, _OPTIONS)
    print(json.dumps(result.as_dict()) if arguments.json else durability_text(result))
    return 0
