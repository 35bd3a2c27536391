"""All figures of one evaluation, as plain JSON that is kept with its result."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from emissions import Record
from emissions.figures import plain, significant
from emissions.transient.channels import DECLARED
from emissions.transient.elr.record import ElrRecord
from emissions.transient.etc.record import EtcRecord
from emissions.transient.log import CheckedLog
from testing.transient.figures.elr import elr_traces, peaks_by_speed
from testing.transient.figures.etc import etc_figures, etc_traces
from testing.transient.figures.traces import Trace


def traces_of(record: Record, log: CheckedLog) -> list[Trace]:
    if isinstance(record, EtcRecord):
        return etc_traces(record, log)
    assert isinstance(record, ElrRecord)
    return elr_traces(record, log)


def figures_of(record: Record, log: CheckedLog | None, details: Mapping[str, Any]) -> dict[str, Any]:
    figures: dict[str, Any] = {"facts": _facts(details)}
    if isinstance(record, ElrRecord):
        figures["speeds"] = peaks_by_speed(details)
    if log is None:
        return figures
    columns = [DECLARED[field].label for field in log.columns]
    figures["log"] = {"samples": log.time.size, "rate_hz": f"{log.rate_hz:.4g}", "columns": columns}
    figures["traces"] = [trace.chart() for trace in traces_of(record, log)]
    if isinstance(record, EtcRecord):
        applied, suggested = details["shift_s"], details["suggested_shift_s"]
        figures["shift"] = {"applied": plain(applied), "suggested": plain(suggested)}
        figures |= etc_figures(record, log)
    return figures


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
