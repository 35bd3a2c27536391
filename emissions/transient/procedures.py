"""The two transient procedures, as `emissions.procedures` finds them."""

from emissions.language import gettext as _
from emissions.procedures import Log
from emissions.transient.elr.procedure import ELR
from emissions.transient.elr.smoke import signals_of
from emissions.transient.elr.steps import load_steps
from emissions.transient.etc.law import CYCLE_S
from emissions.transient.etc.procedure import ETC, FEEDBACK
from emissions.transient.log import SAME_INSTANT_S, CheckedLog

__all__ = ["ELR", "ETC", "check_log"]


def check_log(cycle: str, log: Log) -> None:
    """Raise `RecordError` for a log that no record of this cycle could be evaluated with."""
    checked = CheckedLog(log, FEEDBACK if cycle == "ETC" else ())
    if cycle == "ELR":
        signals_of(checked)
        load_steps(checked, with_random_speed=False)
    elif checked.time[-1] - checked.time[0] < CYCLE_S - 1 - SAME_INSTANT_S:
        checked.cover(1, CYCLE_S, _("the cycle needs speed and torque"))
