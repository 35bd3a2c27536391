"""Warnings about what a record may lawfully leave out or add, but seldom means to. None changes a verdict."""

from collections.abc import Iterator

from emissions.checks.checklist import Fault
from emissions.editions.levels import IDLE
from emissions.language import gettext as _
from emissions.language import ngettext
from emissions.plausibility import Scrutiny
from emissions.plausibility.entries import NIL_SECONDARY_AIR, NilCorrection
from emissions.problems import listing, within_sentence
from emissions.record.fields import describe
from emissions.record.messages import named
from emissions.record.steady import Mode
from emissions.steady.run import Run

# Left out, each of these counts as none, so a gap in its column changes the result without an error.
_NONE_WHEN_ABSENT = ("aux_power_kw", "secondary_air_kg", "secondary_air_m3")
# A mode's value under this share of another mode's counts as left out.
_NEXT_TO_NONE = 1 / 20
# No fan or pump takes less than this share of the net power.
_NIL_AUXILIARIES = 0.001


def check_omissions(scrutiny: Scrutiny, run: Run) -> None:
    scrutiny.report("omitted_values", (Fault(None, remark) for remark in _omitted(run)))
    scrutiny.report("unused_values", (Fault(None, remark) for remark in _unused(run)))


def nil_corrections(run: Run) -> list[NilCorrection]:
    """The columns that are filled in, but with next to nothing."""
    modes, nil = run.record.modes, []
    aux = [abs(mode.aux_power_kw) for mode in modes if mode.aux_power_kw is not None]
    # Leaving the auxiliaries out favours the engine only where their power is taken off.
    subtracted = run.edition.formulas.counted_power(1, 1) < 1
    if aux and subtracted and max(aux) < _NIL_AUXILIARIES * run.record.engine.net_power_kw:
        nil.append(NilCorrection("modes.aux_power_kw", 0.95))
    air, sample = ("secondary_air_m3", "sample_m3") if run.by_volume else ("secondary_air_kg", "sample_kg")
    pairs = [(getattr(mode, air), getattr(mode, sample)) for mode in modes if getattr(mode, air) is not None]
    if pairs and run.record.particulates and all(part < NIL_SECONDARY_AIR * whole for part, whole in pairs):
        nil.append(NilCorrection(f"modes.{air}", 0.3, ["PT"]))
    return nil


def _omitted(run: Run) -> Iterator[str]:
    modes = [mode.point for mode in run.modes]
    loaded = [mode.point for mode in run.modes if mode.plan.speed != IDLE] + run.control_points
    for name in _NONE_WHEN_ABSENT:
        # A control point has no particulate fields, and the auxiliaries of an idling engine are seldom stated.
        points = loaded if name == "aux_power_kw" else modes
        sizes = [abs(getattr(point if name == "aux_power_kw" else point.entry, name, 0) or 0) for point in points]
        least = _NEXT_TO_NONE * max(sizes, default=0)
        if absent := [within_sentence(point.name) for point, size in zip(points, sizes, strict=True) if size < least]:
            sentence = _("{quantity} is given elsewhere, but is missing or next to nothing for {places}.")
            yield sentence.format(quantity=named(describe(Mode)[name]), places=listing(absent))
    if run.record.gas.sampling == "dilute" and run.record.gas.background is None:
        yield _("The dilute gases have no background, so the dilution air's share counts as emitted.")


def _unused(run: Run) -> Iterator[str]:
    setup = run.record.particulates
    if setup is None or not run.modes:
        return
    weighed = [mode.plan.number for mode in run.modes if (mode.entry.filter_mg, mode.entry.gross_mg) != (None, None)]
    if setup.filters == "single" and weighed:
        yield ngettext(
            "The filter mass of mode {modes} is not used: the method is a single filter.",
            "The filter masses of modes {modes} are not used: the method is a single filter.",
            len(weighed),
        ).format(modes=listing(weighed))
    if getattr(setup, "area_ratio", None) is not None and setup.dilution != "isokinetic":
        yield _("The area ratio is not used: the dilution system is not isokinetic.")
