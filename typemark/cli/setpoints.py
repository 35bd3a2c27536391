"""Work out test speeds and dynamometer settings; for a ramped or transient cycle, the reference cycle."""

import json
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path
from typing import Any

from emissions import RecordError
from emissions.editions import EDITIONS, default_editions
from emissions.problems import listing
from emissions.procedures import procedure_of
from emissions.setpoints.curve import Curve
from emissions.setpoints.sheet import STAGE_V_FIELDS, reference_cycle, set_points
from emissions.setpoints.text import sheet_text
from emissions.sources import load_curve
from emissions.summary import printable
from emissions.transient.etc import setpoints as etc
from typemark.cli.main import CommandError
from typemark.cli.options import in_options

_OPTIONS = {
    "cycle": "cycle",
    "edition": "edition",
    "idle_speed_rpm": "idle",
    "idle_tolerance_rpm": "idle_tolerance",
    "rated_speed_rpm": "rated",
    "max_torque_speed_rpm": "max_torque_speed",
    "max_power_kw": "max_power",
    "speeds_rpm": "declared",
    "max_torque_nm": "max_torque",
    "aux_power_kw": "aux_power",
    "seed": "seed",
    "full_load": "full_load",
    "level": "level",
    "net_power_kw": "net_power",
    "mts_method": "mts_method",
    "mts_rpm": "mts",
    "mts_reduction_pct": "mts_reduction",
    "no_load_speed_rpm": "no_load",
    "aux_torque_nm": "aux_torque",
}


def _by_speed(text: str) -> dict[str, float]:
    try:
        return {name.strip(): float(value) for name, value in (pair.split("=") for pair in text.split(","))}
    except ValueError:
        raise ArgumentTypeError("give SPEED=NUMBER pairs, such as rated=416.7,intermediate=529.2") from None


def _by_rpm(text: str) -> list[list[float]]:
    try:
        return [[float(speed), torque] for speed, torque in _by_speed(text).items()]
    except (ValueError, ArgumentTypeError):
        raise ArgumentTypeError("give RPM=NM pairs, such as 800=4,2400=12") from None


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    cycles = [name for name, edition in default_editions().items() if edition.cycles[name].has_setpoints]
    add("--cycle", required=True, choices=cycles)
    add("--edition", choices=list(EDITIONS), help="default: R96/02, else the first that has the cycle")
    add("--full-load", type=Path, metavar="FILE", help="the full-load curve: a table of speed and torque")
    add("--map", type=Path, metavar="FILE", help="the curve's column names and units, as JSON")
    add("--idle", type=float, metavar="RPM", help="idle speed")
    add("--json", action="store_true", help="print JSON")
    add = parser.add_argument_group("8-mode, 5-mode and 13-mode").add_argument
    add("--rated", type=float, metavar="RPM", help="rated speed")
    add("--max-torque-speed", type=float, metavar="RPM", help="as declared; default: from the curve")
    add("--idle-tolerance", type=float, metavar="RPM", help="as declared (8-mode)")
    add = parser.add_argument_group("ESC").add_argument
    add("--declared", type=_by_speed, metavar="A=RPM,B=RPM,C=RPM", help="used if the curve's are within 3 %%")
    add("--max-power", type=float, metavar="KW", help="as declared; default: from the curve")
    add("--seed", type=int, help="of the control points' draw; default: a new one")
    add = parser.add_argument_group("every steady-state cycle before Stage V").add_argument
    add("--max-torque", type=_by_speed, metavar="SPEED=NM,…", help="by test speed, in place of the curve")
    add("--aux-power", type=_by_speed, metavar="SPEED=KW,…", help="power of the auxiliaries, by test speed")
    add = parser.add_argument_group(
        "Stage V (also --rated, --max-torque-speed, --declared, --seed, --rate)"
    ).add_argument
    add("--level", metavar="NRE-v-5", help="the sub-category")
    add("--net-power", type=float, metavar="KW", help="as declared")
    add("--mts-method", choices=("speeds", "vector", "no_load"), help="of the maximum test speed; default: speeds")
    add("--mts", type=float, metavar="RPM", help="the declared maximum test speed, used if within 3 %%")
    add("--mts-reduction", type=float, metavar="PCT", help="up to 3")
    add("--no-load", type=float, metavar="RPM", help="the governed speed without load")
    add("--aux-torque", type=_by_rpm, metavar="RPM=NM,…", help="torque of the auxiliaries")
    group = parser.add_argument_group("ETC")
    group.add_argument("--n-lo", type=float, metavar="RPM", help="as declared; default: from the curve")
    group.add_argument("--n-hi", type=float, metavar="RPM", help="as declared; default: from the curve")
    etc.add_arguments(group)


def _refuse_unused(arguments: Namespace, unused: tuple[str, ...]) -> None:
    """An option that is ignored would leave its user with other settings than they think."""
    if given := [f"--{name.replace('_', '-')}" for name in unused if getattr(arguments, name) is not None]:
        raise CommandError(f"The {arguments.cycle} cycle takes no {listing(given, 'or')}.")


def run(arguments: Namespace) -> int:
    procedure = procedure_of(vars(arguments))
    unused = procedure.refused_setpoint_options
    if procedure.setter:
        unused = ("n_lo", "n_hi", "motoring_map", "motoring_columns", "motoring_line")
    elif procedure.print_setpoints:
        unused += tuple(_OPTIONS[name] for name in STAGE_V_FIELDS)
    _refuse_unused(arguments, unused)
    try:
        curve = load_curve(arguments.full_load, arguments.map) if arguments.full_load else None
        return (procedure.print_setpoints or _print_sheet)(arguments, curve)
    except RecordError as error:
        raise in_options(error.problems, _OPTIONS) from None


def _print_sheet(arguments: Namespace, curve: Curve | None) -> int:
    request: dict[str, Any] = {key: getattr(arguments, option) for key, option in _OPTIONS.items()}
    if curve:
        request["full_load"] = [[float(speed), float(torque)] for speed, torque in curve.points]
    sheet, cycle = set_points(request), reference_cycle(request)
    columns = {"speed_column": curve.speed_column, "torque_column": curve.torque_column} if curve else {}
    sheet.notes.extend(map(printable, curve.notes if curve else ()))
    if arguments.json:
        seconds = {"reference_work_kwh": cycle.work_kwh, "reference": list(cycle.rows(arguments.rate))} if cycle else {}
        print(json.dumps(sheet.as_dict() | columns | seconds))
        return 0
    if curve:
        sheet.notes.append(f"The curve is from the columns {curve.speed_column!r} and {curve.torque_column!r}.")
    if cycle:
        # The table alone goes to standard output, so that it can be saved for the test bed.
        print(cycle.as_csv(arguments.rate), end="")
        sheet.notes.append(f"The reference work is {cycle.work_kwh:.3f} kWh.")
    print(sheet_text(sheet), file=sys.stderr if cycle else sys.stdout)
    return 0
