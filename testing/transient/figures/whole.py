"""All figures of one evaluation, as plain JSON that is kept with its result."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from emissions import Record
from emissions.editions import find_cycle
from emissions.figures import plain, significant
from emissions.procedures import procedure_for, procedure_of
from emissions.record.messages import validated
from emissions.transient.channels import DECLARED
from emissions.transient.elr.procedure import ELR
from emissions.transient.etc.mapping import cycle_of
from emissions.transient.etc.procedure import ETC
from emissions.transient.etc.record import EtcRecord
from emissions.transient.etc.verification import pairs_and_bounds
from emissions.transient.log import CheckedLog
from testing.models import RecordVersion
from testing.transient.figures.elr import elr_traces, peaks_by_speed
from testing.transient.figures.reference import feedback_traces, regression_figures
from testing.transient.figures.traces import Trace
from testing.uploads.logs import logs_of


class Figures(NamedTuple):
    """What a procedure shows: the traces of its log, and further figures from record, log and details."""

    traces: Callable[[Any, CheckedLog], list[Trace]] = lambda _record, _log: []
    further: Callable[[Any, CheckedLog | None, Mapping[str, Any]], dict[str, Any]] = lambda *_given: {}


def _etc_figures(record: EtcRecord, log: CheckedLog | None, details: Mapping[str, Any]) -> dict[str, Any]:
    if log is None:
        return {}
    cycle, shift = (
        cycle_of(record),
        {"applied": plain(details["shift_s"]), "suggested": plain(details["suggested_shift_s"])},
    )
    return {"shift": shift} | regression_figures(cycle, *pairs_and_bounds(record, cycle, log))


FIGURES = {
    ETC: Figures(lambda record, log: feedback_traces(cycle_of(record), log, record.shift_s), _etc_figures),
    ELR: Figures(elr_traces, lambda _record, _log, details: {"speeds": peaks_by_speed(details)}),
}


def _figures_for(record: Record) -> Figures:
    return FIGURES.get(procedure_for(find_cycle(record.edition, record.cycle)), Figures())


def figures_of(record: Record, log: CheckedLog | None, details: Mapping[str, Any]) -> dict[str, Any]:
    own, figures = _figures_for(record), dict[str, Any](facts=_facts(details))
    if log is not None:
        columns = [DECLARED[field].label for field in log.columns]
        figures["log"] = {"samples": log.time.size, "rate_hz": f"{log.rate_hz:.4g}", "columns": columns}
        figures["traces"] = [trace.chart() for trace in own.traces(record, log)]
    return figures | own.further(record, log, details)


def traces_between(version: RecordVersion, start_s: float | None, end_s: float | None) -> list[dict[str, Any]]:
    """Part of the traces, read again from the stored log. The record is not checked: an older release accepted it."""
    log = logs_of(version.record, version.files).get("")
    record = validated(procedure_of(version.record).model, version.record)
    traces = _figures_for(record).traces(record, CheckedLog(log)) if log else []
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
