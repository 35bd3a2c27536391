"""Particulate mass and particle number, R49 Annex 4, 7.8 and 7.9."""

from dataclasses import dataclass

from emissions.figures import at_most
from emissions.language import gettext as _
from emissions.problems import RecordError
from emissions.trace import Cells, Sheet
from emissions.transient.etc import formulas
from emissions.transient.etc.run import Run, mean_of, neither_entered_nor_logged
from emissions.transient.tunnel import Tunnel

_TAKERS = {"filter": _("the filter"), "counter": _("the counter")}


@dataclass(frozen=True)
class CounterSample:
    """`shared`: the counter takes its flow from the filter's secondary tunnel; `adjusted`: over 2 % of it."""

    dilution: float
    total_kg: float
    sample_kg: float
    shared: bool
    adjusted: bool


@dataclass(frozen=True)
class Samples:
    """What was taken from the primary tunnel."""

    filter_kg: float | None
    counter: CounterSample | None

    @property
    def drawn_kg(self) -> list[float]:
        if self.counter and self.counter.shared:
            return [self.counter.sample_kg]
        return [mass for mass in (self.filter_kg, self.counter and self.counter.sample_kg) if mass]


def secondary_air_kg(run: Run, key: str) -> float | None:
    """Of `particulates` or `particles`. A split flow has one secondary tunnel, so either entry serves for both."""
    own: float | None = getattr(run.cells, key).secondary_air_kg
    if own or not (run.record.particulates and run.record.particles and run.record.particles.counter_kg):
        return own
    shared: float | None = run.cells.particulates.secondary_air_kg or run.cells.particles.secondary_air_kg
    return shared


def samples_of(run: Run) -> Samples:
    cells, sheet = run.cells.particulates, run.sheet
    counter = (
        _counter_sample(run, run.cells.particles, secondary_air_kg(run, "particles")) if run.record.particles else None
    )
    if cells is None:
        return Samples(None, counter)
    if counter and counter.adjusted:
        inputs = cells.sample_kg, counter.sample_kg, counter.total_kg
        return Samples(sheet.calc("filter_sample_kg", formulas.sample_of_split_flow, *inputs), counter)
    return Samples(_less_air(sheet, "filter", cells.sample_kg, secondary_air_kg(run, "particulates")), counter)


def _less_air(sheet: Sheet, taker: str, total_kg: float, air_kg: float | None) -> float:
    key, name = f"{taker}_sample_kg", _TAKERS[taker]
    if air_kg is None:
        return sheet.put(key, total_kg, _("Sample of diluted exhaust for {}").format(name), "M_SAM")
    return sheet.calc(key, formulas.sample_less_secondary_air, total_kg, air_kg, of=name)


def _counter_sample(run: Run, cells: Cells, air_kg: float | None) -> CounterSample:
    sheet = run.sheet
    dilution = sheet.calc("counter_dilution", formulas.counter_dilution, cells.dilution_1, cells.dilution_2)
    total, shared, adjusted = cells.sample_kg, cells.counter_kg is not None, False
    if shared:
        taken = sheet.calc("split_mass_kg", formulas.split_mass, cells.counter_kg, dilution)
        share = sheet.calc("split_share_pct", formulas.split_share, taken, total)
        if adjusted := not at_most(share, run.rules.neglected_split_pct):
            total = sheet.calc("double_diluted_kg", formulas.total_of_split_flow, total, taken)
    return CounterSample(dilution, total, _less_air(sheet, "counter", total, air_kg), shared, adjusted)


def particulate_mass(run: Run, sample_kg: float, dilution: float | None, diluted_kg: float) -> float:
    """`dilution` is needed for a background alone."""
    cells, sheet = run.cells.particulates, run.sheet
    if cells.filter_mg is None:
        collected = sheet.calc("filter_mg", formulas.net_mass, cells.gross_mg, cells.tare_mg)
    else:
        collected = sheet.put("filter_mg", cells.filter_mg)
    if not cells.background:
        return sheet.calc("pt_g", formulas.particulate_mass, collected, sample_kg, diluted_kg)
    masses, airs = [each.filter_mg for each in cells.background], [each.sample_kg for each in cells.background]
    background = sheet.calc("background_mg_kg", formulas.mean_background, masses, airs)
    inputs = collected, sample_kg, background, dilution, diluted_kg
    return sheet.calc("pt_g", formulas.particulate_mass_less_background, *inputs)


def particle_number(
    run: Run, tunnel: Tunnel | None, sample: CounterSample, dilution: float, diluted_kg: float
) -> float:
    cells, calc = run.cells.particles, run.sheet.calc
    counted = mean_of(run, tunnel, "particles_per_cm3", "PC", cells.mean_per_cm3)
    if counted is None:
        raise RecordError([neither_entered_nor_logged("particles.mean_per_cm3", "particles_per_cm3")])
    if cells.background_per_cm3 is not None:
        inputs = counted, cells.background_per_cm3, dilution
        counted = calc("particles_corrected_per_cm3", formulas.particles_less_background, *inputs)
    sampled = calc(
        "particles_sampled",
        formulas.particles_sampled,
        counted,
        cells.air_density_kg_m3,
        sample.dilution,
        sample.total_kg,
    )
    return calc("particles", formulas.particle_number, sampled, sample.sample_kg, diluted_kg)
