"""The log of a transient test."""

from emissions.language import gettext as _
from emissions.tables.cells import quoted, seconds_in
from emissions.tables.channels import Channels
from emissions.tables.fields import LOG_FIELDS
from emissions.tables.series import MIDNIGHT, Series, whole_series
from emissions.tables.table import read_table, refuse


def read_log(content: bytes, name: str, channels: Channels = None) -> Series:
    """Every value is a finite number. Whether time runs on without a gap is for the cycle to check."""
    table = read_table(content, name, LOG_FIELDS, channels)
    time = table.sources["time_s"]
    log = whole_series(table)
    start = next((row.cell(time.column.index) for row in table.layout.sample if row.number == log.row_of(0)), None)
    if (seconds_in(start) or 0) > 60 or MIDNIGHT in log.notes:
        # Speed and torque, or the load step, show whether the cycle did begin with the first row.
        if not ({"speed_rpm", "torque_nm"} <= log.keys() or "step" in log):
            what = _("is a time of day, which does not tell when the cycle began. Give seconds from its start")
            refuse([table.fault(log.row_of(0), time, what)])
        log["time_s"] = (log["time_s"] - log["time_s"][0]).round(6)
        note = _("The times are those of a clock. The cycle is taken to begin with the first row, at {time}.")
        log.notes.append(note.format(time=quoted(start)))
    return log
