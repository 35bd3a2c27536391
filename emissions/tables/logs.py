"""The log of a transient test."""

from emissions.language import gettext as _
from emissions.tables.cells import seconds_in
from emissions.tables.channels import Channels
from emissions.tables.fields import LOG_FIELDS
from emissions.tables.series import Series, whole_series
from emissions.tables.table import read_table, refuse


def read_log(content: bytes, name: str, channels: Channels = None) -> Series:
    """Every value is a finite number. Whether time runs on without a gap is for the cycle to check."""
    table = read_table(content, name, LOG_FIELDS, channels)
    time = table.sources["time_s"]
    for row in table.layout.sample[:1]:
        if (seconds_in(row.cell(time.column.index)) or 0) > 60:
            what = _("is a time of day, which does not tell when the cycle began. Give seconds from its start")
            refuse([table.fault(row.number, time, what)])
    return whole_series(table)
