"""Warnings about what a record may lawfully leave out or add, but seldom means to. None changes a verdict."""

from collections.abc import Iterator

from emissions.checks.checklist import OWN_CHECK, Checklist
from emissions.editions.levels import IDLE
from emissions.language import gettext as _
from emissions.language import ngettext
from emissions.problems import listing, within_sentence
from emissions.record.fields import describe
from emissions.record.steady import Mode
from emissions.steady.run import Run

# Left out, each of these counts as none, so a gap in its column changes the result without an error.
_NONE_WHEN_ABSENT = ("aux_power_kw", "secondary_air_kg", "secondary_air_m3")


def check_omissions(checklist: Checklist, run: Run) -> None:
    for check_id, remarks in (("omitted_values", _omitted(run)), ("unused_values", _unused(run))):
        if message := " ".join(remarks):
            checklist.add(check_id, "warning", message, OWN_CHECK, kind="plausibility")


def _omitted(run: Run) -> Iterator[str]:
    modes = [mode.point for mode in run.modes]
    loaded = [mode.point for mode in run.modes if mode.plan.speed != IDLE] + run.control_points
    for name in _NONE_WHEN_ABSENT:
        # A control point has no particulate fields, and the auxiliaries of an idling engine are seldom stated.
        points = loaded if name == "aux_power_kw" else modes
        absent = [within_sentence(point.name) for point in points if getattr(point.entry, name) is None]
        if absent and any(getattr(point.entry, name) for point in points):
            sentence = _("{quantity} is given elsewhere but not for {places}: none is counted.")
            yield sentence.format(quantity=describe(Mode)[name].label, places=listing(absent))
    if run.record.gas.sampling == "dilute" and run.record.gas.background is None:
        yield _("The dilute gases have no background, so the dilution air's share counts as emitted.")


def _unused(run: Run) -> Iterator[str]:
    setup = run.record.particulates
    if setup is None:
        return
    weighed = [mode.plan.number for mode in run.modes if (mode.entry.filter_mg, mode.entry.gross_mg) != (None, None)]
    if setup.filters == "single" and weighed:
        yield ngettext(
            "The filter mass of mode {modes} is not used: the method is a single filter.",
            "The filter masses of modes {modes} are not used: the method is a single filter.",
            len(weighed),
        ).format(modes=listing(weighed))
    if setup.area_ratio is not None and setup.dilution != "isokinetic":
        yield _("The area ratio is not used: the dilution system is not isokinetic.")
