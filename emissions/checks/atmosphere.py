"""The atmospheric factor's range."""

from collections.abc import Iterable

from emissions.checks.checklist import Checklist, Fault
from emissions.editions import Edition
from emissions.figures import beyond
from emissions.language import gettext as _
from emissions.problems import extent, place_name
from emissions.trace import Sheet

_OF_THE_TEST = _("The atmospheric factor is {factor}; {allowed} is allowed.")


def check_atmosphere(checklist: Checklist, edition: Edition, sheets: Iterable[Sheet]) -> None:
    """For each sheet on which `intake_air` has run: the modes' rows, or the cycle's own."""
    allowed = edition.tolerances.atmospheric_factor
    faults, factors, bounds = [], {}, allowed.text()
    for sheet in sheets:
        sheet.rests_on(allowed.unconfirmed)
        factors[factor := sheet.values["atmospheric_factor"]] = sheet
        if (end := allowed.broken_by(factor)) is not None:
            place = place_name(sheet.mode, sheet.point)
            sentence = _("{place} atmospheric factor is {factor}; {allowed} is allowed.") if place else _OF_THE_TEST
            message = sentence.format(place=place, factor=beyond(factor, end, 4), allowed=bounds)
            faults.append(Fault(sheet.mode, message, sheet.ids("atmospheric_factor")))
    ends = min(factors), max(factors)
    passed = _OF_THE_TEST.format(factor=extent(*(f"{end:.3f}" for end in ends)), allowed=bounds)
    steps = [step for end in ends for step in factors[end].ids("atmospheric_factor")]
    clause = allowed.clause + (" †" if allowed.unconfirmed else "")
    checklist.by_mode("atmospheric_factor", clause, faults, passed, passed_on=steps)
