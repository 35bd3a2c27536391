"""One ETC evaluation in progress."""

from dataclasses import dataclass, field

from emissions.checks import Checklist
from emissions.editions import Edition
from emissions.figures import plain, significant
from emissions.language import gettext as _
from emissions.trace import Cells, Sheet
from emissions.transient.etc.record import EtcRecord
from emissions.transient.log import CheckedLog


@dataclass
class Run:
    """`cells` is the record once more, with each number traced to its field."""

    record: EtcRecord
    cells: Cells
    edition: Edition
    sheet: Sheet
    log: CheckedLog | None
    checklist: Checklist = field(default_factory=Checklist)
    # Sentences on entered values that the log has overruled.
    unused: list[str] = field(default_factory=list)

    def logged(self, column: str) -> bool:
        return self.log is not None and column in self.log

    def overrule(self, label: str, entered: float | None, logged: float, unit: str) -> None:
        """Note that the log's value is taken, if the record states one too."""
        if entered is not None:
            text = _("{label}: the entered {entered} {unit} is not used, as the log gives {logged} {unit}.")
            self.unused.append(text.format(label=label, entered=plain(entered), logged=significant(logged), unit=unit))
