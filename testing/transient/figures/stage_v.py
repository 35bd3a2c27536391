"""The figures of a ramped cycle or an NRTC: its runs together against the reference, and what they have emitted."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from django.utils.translation import gettext as _

from emissions.editions import get_edition
from emissions.editions.stage_v import CONDITIONS
from emissions.procedures import run_title
from emissions.stage_v.cumulative import cumulative, work_so_far_kwh
from emissions.stage_v.logged import calculate
from emissions.stage_v.logged_run import RunCalculation
from emissions.stage_v.run_checks import pairs_and_bounds
from emissions.trace import Sheet
from emissions.transient.log import CheckedLog, Series
from reports.charts import Axis
from testing.presenting.results import ResultData
from testing.transient.figures.reference import feedback_traces, log_facts, map_chart, regression_figures
from testing.transient.figures.traces import Signal, Trace

Runs = Mapping[str, RunCalculation]

_WEIGHTS = {"": 1.0, "cold": CONDITIONS.cold_weight, "hot": CONDITIONS.hot_weight}
# A sum has no peaks to keep.
_SMOOTH_SLICES = 150
_PARTICLES_PER_UNIT = 1e12


def _runs(record: Any, logs: Mapping[str, CheckedLog]) -> Runs:
    return calculate(record, get_edition(record.edition), Sheet({}, tracing=False), logs).runs


def stage_v_traces(record: Any, logs: Mapping[str, CheckedLog], data: ResultData) -> list[Trace]:
    runs = _runs(record, logs)
    cycle = next(iter(runs.values())).cycle
    feedbacks = {run_title(name) or _("Feedback"): (run.log, run.run.shift_s) for name, run in runs.items()}
    traces, span = feedback_traces(cycle, feedbacks), (0.0, float(cycle.end_s))
    note = _(
        "Each line ends at the total of the result; what a filter or a bag collects has none. "
        "“Allowed” is the limit times the work done so far, scaled by "
        "measured over final result to allow for the factors."
    )
    note += " " + _("Of the NRTC, only the weighted line is held to it.") if len(runs) > 1 else ""
    emitted = list(_cumulative_traces(runs, data, span))
    traces += [replace(each, note=note) for each in emitted[:1]] + emitted[1:]
    ammonia = [
        Signal(run_title(name) or "NH₃", _times(run), run.samples["nh3_ppm"])
        for name, run in runs.items()
        if "nh3_ppm" in run.log
    ]
    axes = Axis(_("Time in the cycle"), "s"), Axis("NH₃", "ppm", minimum=0)
    return [*traces, Trace("nh3", _("Ammonia"), *axes, ammonia, span)] if ammonia else traces


def _times(run: RunCalculation) -> Series:
    return run.log.time[run.samples.window]


def _cumulative_traces(runs: Runs, data: ResultData, span: tuple[float, float]) -> Iterator[Trace]:
    """For each limited pollutant and CO₂, of the runs that logged it."""
    sums = {name: cumulative(run) for name, run in runs.items()}
    times, seconds = {name: _times(run) for name, run in runs.items()}, np.arange(span[1] + 1)

    def weighted(values: Mapping[str, Series]) -> Series:
        at_seconds = (_WEIGHTS[run] * np.interp(seconds, times[run], each, left=0) for run, each in values.items())
        return sum(at_seconds, np.zeros(seconds.size))

    work_kwh = weighted({name: work_so_far_kwh(run) for name, run in runs.items()})
    for pollutant in (*data["limits"], "CO2"):
        terms, scale = pollutant.split("+"), _PARTICLES_PER_UNIT if pollutant == "PN" else 1
        found = {
            run: np.sum([each[term] for term in terms], axis=0) / scale
            for run, each in sums.items()
            if set(terms) <= set(each)
        }
        lines = [(run_title(run) or _("Emitted"), times[run], each, False) for run, each in found.items()]
        if pollutant != "CO2" and len(found) == len(runs):
            if len(runs) > 1:
                lines.append((_("Weighted"), seconds, weighted(found), False))
            lines.append((_("Allowed"), seconds, work_kwh * _allowed(data, pollutant) / scale, True))
        if lines:
            name = pollutant.replace("CO2", "CO₂")
            axes = Axis(_("Time in the cycle"), "s"), Axis(name, "10¹²" if pollutant == "PN" else "g", minimum=0)
            signals = [Signal(*line, slices=_SMOOTH_SLICES) for line in lines]
            yield Trace(f"emitted-{pollutant}", _("%s emitted so far") % name, *axes, signals, span)


def _allowed(data: ResultData, pollutant: str) -> float:
    """The limit, scaled as the factors scale this result: it is exceeded exactly if the final result is too high."""
    measured, final = sum(data["measured"][term] for term in pollutant.split("+")), data["final"][pollutant]
    return float(data["limits"][pollutant] * (measured / final if min(measured, final) > 0 else 1))


def stage_v_figures(record: Any, logs: Mapping[str, CheckedLog], data: ResultData) -> dict[str, Any]:
    runs, cycle = _runs(record, logs), get_edition(record.edition).cycles[record.cycle]
    reference = next(iter(runs.values())).cycle
    may_delete = not cycle.rules.holds or record.engine.net_power_kw > CONDITIONS.large_engine_kw
    figures = []
    for name, run in runs.items():
        found = data["details"]["runs"][name] if name else data["details"]
        options = run.run
        pairs, allowed = pairs_and_bounds(
            cycle, reference, run.log, options.shift_s, delete_points=options.point_deletions
        )
        own = {
            "key": name,
            "title": run_title(name),
            "step": f"details.runs.{name}" if name else "details",
            "clause": allowed["torque"]["slope"].clause,
            "deletion_table": "6.3" if may_delete else "",
            "log": log_facts(run.log),
        }
        figures.append(own | regression_figures(pairs, allowed, found))
    # A constant-speed engine has no mapping curve.
    return {"runs": figures, "map": None if cycle.constant_speed else map_chart(reference)}
