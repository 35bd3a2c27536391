"""The atmospheric factor's range."""

from collections.abc import Iterable

from emissions.checks.checklist import Checklist
from emissions.editions import Edition
from emissions.figures import beyond
from emissions.problems import place_name
from emissions.trace import Sheet


def check_atmosphere(checklist: Checklist, edition: Edition, sheets: Iterable[Sheet]) -> None:
    """For each sheet on which `intake_air` has run: the modes' rows, or the cycle's own."""
    allowed = edition.tolerances.atmospheric_factor
    faults, factors = [], []
    for sheet in sheets:
        sheet.rests_on(allowed.unconfirmed)
        factors.append(factor := sheet.values["atmospheric_factor"])
        if (end := allowed.broken_by(factor)) is not None:
            place = place_name(sheet.mode, sheet.point) or "The"
            message = f"{place} atmospheric factor is {beyond(factor, end, 4)}"
            faults.append((sheet.mode, f"{message}; {allowed.text()} is allowed."))
    found = " to ".join(dict.fromkeys((f"{min(factors):.3f}", f"{max(factors):.3f}")))
    passed = f"The atmospheric factor is {found}; {allowed.text()} is allowed."
    clause = allowed.clause + (" †" if allowed.unconfirmed else "")
    checklist.by_mode("atmospheric_factor", clause, faults, passed)
