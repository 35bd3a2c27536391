"""The figures of a run along a reference cycle: feedback against reference, regressions and deleted points."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from django.utils.translation import gettext as _

from emissions.figures import beyond, plain, significant
from emissions.legal import Bounds
from emissions.problems import within_sentence
from emissions.transient.channels import DECLARED
from emissions.transient.conditions import printable
from emissions.transient.log import CheckedLog, Series
from emissions.transient.reference import ReferenceCycle, power_kw
from emissions.transient.regression import UNITS, Fit, Pairs
from emissions.transient.validation import Allowed
from reports.charts import Area, Axis, Layer, Line, Points, chart_data
from testing.transient.figures.traces import Signal, Trace

_GASES = {"nox_ppm": "NOx", "hc_ppm": "HC", "co_ppm": "CO", "ch4_ppm": "CH₄"}
# Points closer than one such cell of a chart cover each other.
_CELLS = (130, 60)


def _names() -> dict[str, str]:
    return {"speed": _("Speed"), "torque": _("Torque"), "power": _("Power")}


def log_facts(log: CheckedLog) -> dict[str, Any]:
    columns = [DECLARED[field].label for field in log.columns]
    return {"samples": log.time.size, "rate_hz": f"{log.rate_hz:.4g}", "columns": columns}


def feedback_traces(cycle: ReferenceCycle, runs: Mapping[str, tuple[CheckedLog, float]]) -> list[Trace]:
    """`runs` has each log with its data shift, under the name of its line."""
    references = {"speed": cycle.speed_rpm, "torque": cycle.torque_nm, "power": cycle.power_kw}
    signals: dict[str, list[Signal]] = {quantity: [] for quantity in references}
    for name, (log, shift_s) in runs.items():
        speed, torque = log["speed_rpm"], log["torque_nm"]
        for quantity, feedback in zip(signals, (speed, torque, power_kw(speed, torque)), strict=True):
            signals[quantity].append(Signal(name, log.time - shift_s, feedback))
    return [
        Trace(
            quantity,
            _("%s: reference and feedback") % _names()[quantity],
            Axis(_("Time in the cycle"), "s"),
            Axis(_names()[quantity], UNITS[quantity]),
            [*signals[quantity], Signal(_("Reference"), cycle.schedule.time_s, reference, True)],
            (0.0, float(cycle.end_s)),
        )
        for quantity, reference in references.items()
    ]


def etc_traces(cycle: ReferenceCycle, log: CheckedLog, shift_s: float) -> list[Trace]:
    traces = feedback_traces(cycle, {_("Feedback"): (log, shift_s)})
    if gases := [Signal(name, log.time, log[field]) for field, name in _GASES.items() if field in log]:
        axes = Axis(_("Time in the log"), "s"), Axis(_("Concentration"), "ppm")
        traces.append(Trace("gases", _("Gases, as logged"), *axes, gases, (0.0, float(cycle.end_s))))
    return traces


def regression_figures(pairs: Pairs, allowed: Allowed, details: Mapping[str, Any]) -> dict[str, Any]:
    """`details` are those of the run."""
    return {
        "shift": {"applied": plain(details["shift_s"]), "suggested": plain(details["suggested_shift_s"])},
        "point_deletions": bool(pairs.deleted),
        "regressions": [_regression(pairs, name, allowed[name], details["regression"][name]) for name in allowed],
        "deleted": _deleted(pairs),
    }


def map_chart(cycle: ReferenceCycle) -> dict[str, Any]:
    layers: list[Layer] = [
        Line(_("Mapping curve"), cycle.curve.points),
        Points(_("Reference cycle"), _distinct(cycle.speed_rpm, cycle.torque_nm)),
    ]
    return chart_data(
        _("Mapping curve and reference cycle"), Axis(_("Speed"), "min⁻¹"), Axis(_("Torque"), "N·m"), layers
    )


def _distinct(x: Series, y: Series) -> list[list[float]]:
    """One point of each cell that has any, so that no stray point is lost."""
    if not x.size:
        return []
    cells = [np.round((v - v.min()) * count / (np.ptp(v) or 1)) for v, count in zip((x, y), _CELLS, strict=True)]
    kept = np.unique(cells[0] * (_CELLS[1] + 1) + cells[1], return_index=True)[1]
    points: list[list[float]] = np.column_stack((x[kept], y[kept])).round(2).tolist()
    return points


def _regression(
    pairs: Pairs, quantity: str, allowed: Mapping[str, Bounds], found: Mapping[str, float]
) -> dict[str, Any]:
    """A cycle at one speed has no line for it, and so no chart."""
    statistics = {key: found[key] for key in Fit._fields if key in found}
    labels = {"slope": _("Slope"), "intercept": _("Intercept"), "se": _("Standard error"), "r2": "r²"}
    rows = []
    for key, value in statistics.items():
        end, unit = allowed[key].broken_by(value), UNITS[quantity] if key in ("intercept", "se") else ""
        text = significant(value) if end is None else beyond(value, end, 4)
        row = {"key": key, "label": labels[key], "text": text, "unit": unit, "met": end is None}
        rows.append(row | {"allowed": printable(allowed[key], value).text()})
    return {
        "quantity": quantity,
        "name": _names()[quantity],
        "points": int(pairs.kept(quantity).sum()),
        "rows": rows,
        "chart": _regression_chart(pairs, quantity, Fit(**statistics), allowed) if "slope" in found else None,
    }


def _regression_chart(pairs: Pairs, quantity: str, fit: Fit, allowed: Mapping[str, Bounds]) -> dict[str, Any]:
    x, y, kept = pairs.reference[quantity], pairs.feedback[quantity], pairs.kept(quantity)
    ends, slope, offset = (float(x[kept].min()), float(x[kept].max())), allowed["slope"], allowed["intercept"].high or 0
    lower = [(end, (slope.low or 0) * end - offset) for end in ends]
    upper = [(end, (slope.high or 0) * end + offset) for end in reversed(ends)]
    layers: list[Layer] = [
        Area(_("Limits of slope and intercept"), lower + upper),
        Points(_("Points"), _distinct(x[kept], y[kept])),
        Line(_("Regression line"), [(end, fit.slope * end + fit.intercept) for end in ends]),
    ]
    if (deleted := ~kept & (x >= 0)).any():
        layers.append(Points(_("Deleted"), _distinct(x[deleted], y[deleted])))
    unit, title = UNITS[quantity], _("%s regression") % _names()[quantity]
    return chart_data(title, Axis(_("Reference"), unit), Axis(_("Feedback"), unit), layers, height=290)


def _deleted(pairs: Pairs) -> list[dict[str, Any]]:
    """By condition, each point with the values that met it."""
    groups = []
    for points, condition, quantity, regressions in pairs.deleted.values():
        reference, feedback = pairs.reference[quantity], pairs.feedback[quantity]
        listed = [
            {
                "second": index + 1,
                "reference": f"{reference[index]:.1f}",
                "feedback": beyond(feedback[index], reference[index], 4),
            }
            for index in np.flatnonzero(points).tolist()
        ]
        left = ", ".join(within_sentence(_names()[name]) for name in regressions)
        if listed:
            groups.append({"condition": condition, "left": left, "unit": UNITS[quantity], "points": listed})
    return groups
