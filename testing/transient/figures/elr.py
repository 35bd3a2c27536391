"""The figures of an ELR: raw and filtered smoke with the peaks marked, and the peaks by speed."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from emissions.figures import significant
from emissions.transient.elr.record import STEPS_PER_SPEED, ElrRecord
from emissions.transient.elr.smoke import smoke_trace
from emissions.transient.log import CheckedLog
from reports.charts import Axis, Marker
from testing.transient.figures.traces import Signal, Trace


def elr_traces(record: ElrRecord, log: CheckedLog) -> list[Trace]:
    smoke, time = smoke_trace(record, log), Axis(_("Time"), "s")
    span = float(log.time[0]), float(log.time[-1])
    signals = [Signal(_("Raw"), log.time, smoke.raw_per_m), Signal(_("Filtered"), log.time, smoke.filtered_per_m)]
    marks = [
        Marker(str(number), float(log.time[index]), float(smoke.filtered_per_m[index]))
        for number, index in enumerate(smoke.peaks, start=1)
    ]
    traces = [Trace("smoke", _("Smoke, with the peak of each load step"), time, Axis("k", "m⁻¹"), signals, span, marks)]
    for field, name, unit in (("torque_nm", _("Torque"), "N·m"), ("speed_rpm", _("Speed"), "min⁻¹")):
        if field in log:
            traces.append(Trace(field, name, time, Axis(name, unit), [Signal(name, log.time, log[field])], span))
    return traces


def peaks_by_speed(details: Mapping[str, Any]) -> list[dict[str, Any]]:
    rows = []
    for index, (key, values) in enumerate(details["speeds"].items()):
        steps = details["load_steps"][index * STEPS_PER_SPEED :][:STEPS_PER_SPEED]
        rows.append(
            {
                "key": key,
                "name": _("Random") if key == "random" else key,
                "peaks": [{"step": step["step"], "text": significant(step["peak_per_m"])} for step in steps],
                **{name: significant(value) for name, value in values.items()},
            }
        )
    return rows
