"""`typemark check`, which is also the health check of a worker's container."""

import argparse

from django.core import checks

from typemark.cli.options import add_data_option
from typemark.runtime.startup import open_existing_folder


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_option(parser)
    parser.add_argument("--deploy", action="store_true", help="also check that the settings suit a public server")


def run(arguments: argparse.Namespace) -> int:
    open_existing_folder(arguments.data)

    from typemark.operations.readiness import readiness

    faults = [f"The {part} does not answer." for part, answers in readiness().items() if not answers]
    if arguments.deploy:
        faults += [str(each) for each in checks.run_checks(include_deployment_checks=True) if not each.is_silenced()]
    print("\n".join(faults) or "No fault found.")
    return 1 if faults else 0
