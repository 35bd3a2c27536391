"""All figures of one evaluation, as plain JSON that is kept with its result."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from emissions import Record
from emissions.editions import find_cycle
from emissions.figures import significant
from emissions.procedures import Log, procedure_for, procedure_of
from emissions.record.messages import validated
from emissions.stage_v.logged import NRTC, RAMPED
from emissions.transient.elr.procedure import ELR
from emissions.transient.etc.mapping import cycle_of
from emissions.transient.etc.procedure import ETC
from emissions.transient.etc.record import EtcRecord
from emissions.transient.etc.verification import pairs_and_bounds
from emissions.transient.log import CheckedLog
from reports.charts import thinned
from testing.models import RecordVersion
from testing.presenting.results import ResultData
from testing.transient.figures.elr import elr_traces, peaks_by_speed
from testing.transient.figures.reference import etc_traces, log_facts, map_chart, regression_figures
from testing.transient.figures.stage_v import stage_v_figures, stage_v_traces
from testing.transient.figures.traces import Trace
from testing.uploads.logs import logs_of

# By run; a test of one run has it under "".
Logs = Mapping[str, CheckedLog]


class Figures(NamedTuple):
    """What a procedure shows, from record, logs and result: traces over time, and further figures."""

    traces: Callable[[Any, Logs, ResultData], list[Trace]] = lambda *_given: []
    further: Callable[[Any, Logs, ResultData], dict[str, Any]] = lambda *_given: {}


_FURTHER_TRACES = ("power", "gases", "nh3", "emitted-")
_SLICES_ON_PAPER = 200


def _etc_figures(record: EtcRecord, logs: Logs, data: ResultData) -> dict[str, Any]:
    figures: dict[str, Any] = {"facts": _facts(data["details"])}
    if logs:
        cycle = cycle_of(record)
        figures |= regression_figures(*pairs_and_bounds(record, cycle, logs[""]), data["details"])
        figures |= {"map": map_chart(cycle), "log": log_facts(logs[""])}
    return figures


def _elr_figures(_record: Record, logs: Logs, data: ResultData) -> dict[str, Any]:
    figures = {"facts": _facts(data["details"]), "speeds": peaks_by_speed(data["details"])}
    return figures | ({"log": log_facts(logs[""])} if logs else {})


FIGURES = {
    ETC: Figures(lambda record, logs, _data: etc_traces(cycle_of(record), logs[""], record.shift_s), _etc_figures),
    ELR: Figures(lambda record, logs, _data: elr_traces(record, logs[""]), _elr_figures),
    RAMPED: Figures(stage_v_traces, stage_v_figures),
    NRTC: Figures(stage_v_traces, stage_v_figures),
}


def _figures_for(record: Record) -> Figures:
    return FIGURES.get(procedure_for(find_cycle(record.edition, record.cycle)), Figures())


def figures_of(record: Record, logs: Mapping[str, Log], data: ResultData) -> dict[str, Any]:
    own, checked = _figures_for(record), {run: CheckedLog(log) for run, log in logs.items()}
    traces = {"traces": [trace.chart() for trace in own.traces(record, checked, data)]} if logs else {}
    return traces | own.further(record, checked, data)


def traces_between(version: RecordVersion, start_s: float | None, end_s: float | None) -> list[dict[str, Any]]:
    """Part of the traces, read again from the stored logs. The record is not checked: an older release accepted it."""
    logs = {run: CheckedLog(log) for run, log in logs_of(version.record, version.files).items()}
    record = validated(procedure_of(version.record).model, version.record)
    traces = _figures_for(record).traces(record, logs, version.result.data) if logs else []
    return [trace.chart(start_s, end_s) for trace in traces]


def _facts(details: Mapping[str, Any]) -> list[dict[str, str]]:
    flat = {**details, **{f"bessel.{key}": value for key, value in details.get("bessel", {}).items()}}
    shown = (
        ("work_kwh", _("Actual work"), "kWh"),
        ("reference_work_kwh", _("Reference work"), "kWh"),
        ("reference_speed_rpm", _("Reference speed"), "min⁻¹"),
        ("diluted_mass_kg", _("Diluted exhaust"), "kg"),
        ("dilution_factor", _("Dilution factor"), ""),
        ("nox_humidity_factor", _("NOx humidity factor"), ""),
        ("bessel.response_s", _("Required filter response"), "s"),
        ("bessel.cutoff_hz", _("Cut-off frequency"), "Hz"),
        ("bessel.e", _("Bessel constant E"), ""),
        ("bessel.k", _("Bessel constant K"), ""),
    )
    return [
        {"key": key, "label": label, "text": significant(flat[key], 5), "unit": unit}
        for key, label, unit in shown
        if key in flat
    ]


def without_further_charts(figures: Mapping[str, Any]) -> dict[str, Any]:
    """Only the traces that show how the cycle was driven, at the resolution of paper. Their peaks are kept."""
    brief = {key: value for key, value in figures.items() if key != "map"}
    if "traces" in brief:
        brief["traces"] = [
            _for_paper(trace) for trace in brief["traces"] if not trace["key"].startswith(_FURTHER_TRACES)
        ]
    if "regressions" in brief:
        brief["regressions"] = [regression | {"chart": None} for regression in brief["regressions"]]
    if "runs" in brief:
        brief["runs"] = [without_further_charts(run) for run in brief["runs"]]
    return brief


def _for_paper(trace: dict[str, Any]) -> dict[str, Any]:
    layers = [
        layer | {"points": thinned(layer["points"], _SLICES_ON_PAPER)} if layer["kind"] == "Line" else layer
        for layer in trace["chart"]["layers"]
    ]
    return trace | {"chart": trace["chart"] | {"layers": layers}}
