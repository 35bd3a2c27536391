"""One reader for the tables that laboratories save: text, workbooks and measurement files.

Nothing is guessed. What a file leaves open is refused with a `RecordError` that names row and column.
"""

from emissions.tables.curves import read_curve
from emissions.tables.fields import Field
from emissions.tables.joining import LogFile, join_logs
from emissions.tables.modes import read_modes
from emissions.tables.series import Series, read_log
from emissions.tables.table import Entry, Table, read_table

__all__ = [
    "Entry",
    "Field",
    "LogFile",
    "Series",
    "Table",
    "join_logs",
    "read_curve",
    "read_log",
    "read_modes",
    "read_table",
]
