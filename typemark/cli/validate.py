"""Rerun the reference cases and published figures, and write a dated validation report."""

import json
from argparse import ArgumentParser, Namespace
from pathlib import Path

from emissions.validation.report import validation_report
from emissions.validation.run import validate
from typemark import __version__
from typemark.cli.main import CommandError


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--output", type=Path, metavar="FILE", help="default: typemark-validation-DATE.html, here")
    parser.add_argument("--json", action="store_true", help="print every comparison as JSON")
    parser.epilog = "Exit status: 0 when everything agrees, 1 when something differs."


def run(arguments: Namespace) -> int:
    validation = validate(__version__)
    output = arguments.output or Path(f"typemark-validation-{validation.run_at:%Y-%m-%d}.html")
    try:
        output.write_text(validation_report(validation), encoding="utf-8")
    except OSError as error:
        raise CommandError(f"The report cannot be written to {output}: {error.strerror}.") from None
    if arguments.json:
        print(json.dumps(validation.as_dict()))
    else:
        for case in validation.cases:
            for difference in case.differences:
                print(f"{case.name}: {difference}")
        for figure in validation.figures:
            if not figure.agrees:
                print(f"{figure.name} is {figure.found}, published {figure.expected}")
        print(validation.tally)
        print(f"{sum(case.simulated for case in validation.cases)} of the cases are simulated. Report: {output}")
    return 0 if validation.passed else 1
