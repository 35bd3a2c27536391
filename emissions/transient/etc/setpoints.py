"""`typemark setpoints --cycle ETC`: the reference cycle for the test bed."""

import json
import sys
from argparse import Namespace, _ArgumentGroup
from pathlib import Path
from typing import Any

from emissions.editions.r49_transient import SCHEDULE_UNCONFIRMED
from emissions.problems import refusal
from emissions.setpoints.curve import Curve, FullLoadCurve
from emissions.sources import load_curve
from emissions.summary import printable

RATES_HZ = (1, 5, 10, 20, 50, 100)


def add_arguments(group: _ArgumentGroup) -> None:
    group.add_argument("--rate", type=int, default=1, choices=RATES_HZ, metavar="HZ", help="set points a second")
    group.add_argument("--motoring-map", type=Path, metavar="FILE", help="speed and negative torque; default: −40 %%")
    group.add_argument("--motoring-columns", type=Path, metavar="FILE", help="the motoring map's own --map")
    group.add_argument(
        "--motoring-line",
        type=float,
        nargs=2,
        metavar=("IDLE_NM", "REFERENCE_NM"),
        help="negative torque at idle and at reference speed",
    )


def run(arguments: Namespace, curve: Curve | None) -> int:
    """Without --json the table alone goes to standard output, so that it can be saved for the test bed."""
    # Every `setpoints` call imports this module for its options; only the ETC needs numpy.
    from emissions.record.messages import validated
    from emissions.transient.etc.record import MOTORING_WAYS, Motoring
    from emissions.transient.etc.reference import reference_cycle

    if curve is None or arguments.idle is None:
        raise refusal("", "The ETC needs --full-load and --idle.")
    for option in ("n_lo", "n_hi"):
        if (speed := getattr(arguments, option)) is not None and not 0 < speed <= 20_000:
            raise refusal("", f"--{option.replace('_', '-')} cannot be {speed:g} min⁻¹.")
    drag = _motoring_curve(arguments)
    motoring = validated(Motoring, _motoring(arguments, drag), "motoring")
    notes = list(dict.fromkeys((*curve.notes, *(drag.notes if drag else ()))))
    if drag:
        notes.append(f"The motoring torque is from the column {drag.torque_column!r}.")
    cycle = reference_cycle(FullLoadCurve(curve.points), arguments.idle, arguments.n_lo, arguments.n_hi, motoring)
    if arguments.json:
        columns = {"speed_column": curve.speed_column, "torque_column": curve.torque_column}
        print(json.dumps(columns | cycle.as_dict(arguments.rate) | {"notes": notes}))
        return 0
    print(cycle.as_csv(arguments.rate), end="")
    print(
        f"n_lo {cycle.n_lo_rpm:.1f}, n_hi {cycle.n_hi_rpm:.1f}, reference speed {cycle.reference_rpm:.1f} min⁻¹; "
        f"reference work {cycle.work_kwh:.3f} kWh.",
        f"Motoring points: {MOTORING_WAYS[motoring.method]}.",
        f"The curve is from the columns {curve.speed_column!r} and {curve.torque_column!r}.",
        *map(printable, notes),
        f"† Not confirmed: {SCHEDULE_UNCONFIRMED}.",
        sep="\n",
        file=sys.stderr,
    )
    return 0


def _motoring_curve(arguments: Namespace) -> Curve | None:
    if arguments.motoring_map and arguments.motoring_line:
        raise refusal("", "Give --motoring-map or --motoring-line, not both.")
    if arguments.motoring_map:
        return load_curve(arguments.motoring_map, arguments.motoring_columns or arguments.map, motoring=True)
    if arguments.motoring_columns:
        raise refusal("", "--motoring-columns needs --motoring-map.")
    return None


def _motoring(arguments: Namespace, drag: Curve | None) -> dict[str, Any]:
    if drag:
        return {"method": "map", "curve": [[float(speed), float(torque)] for speed, torque in drag.points]}
    if arguments.motoring_line:
        return {"method": "line", "idle_nm": arguments.motoring_line[0], "reference_nm": arguments.motoring_line[1]}
    return {}
