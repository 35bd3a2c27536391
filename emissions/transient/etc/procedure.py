"""An ETC test from record and log to result."""

from emissions.editions import Edition
from emissions.intake_air import intake_air
from emissions.procedures import Log, Procedure
from emissions.result import Result
from emissions.trace import Sheet
from emissions.transient.conditions import check_conditions, note_unused
from emissions.transient.etc import formulas
from emissions.transient.etc.checks import check_sampling
from emissions.transient.etc.completeness import etc_problems
from emissions.transient.etc.gases import gas_masses
from emissions.transient.etc.particles import particle_number, particulate_mass, samples_of
from emissions.transient.etc.plausibility import check_plausibility
from emissions.transient.etc.record import EtcRecord
from emissions.transient.etc.run import Run
from emissions.transient.etc.tunnel import Tunnel, diluted_mass
from emissions.transient.etc.verification import verify_cycle
from emissions.transient.log import checked
from emissions.verdict import conclude

FEEDBACK = ("speed_rpm", "torque_nm")


def evaluate_etc(record: EtcRecord, edition: Edition, sheet: Sheet, log: Log | None) -> Result:
    run = Run(record, sheet.entered(record), edition, sheet, checked(log, record.log, FEEDBACK))
    tunnel = Tunnel(run, run.log) if run.log else None
    work_kwh = verify_cycle(run)
    measured = _over_repeat_cycles(run, _specific_emissions(run, tunnel, work_kwh))
    check_sampling(run, tunnel)
    check_conditions(run.checklist, record, edition, sheet)
    check_plausibility(run, tunnel, measured)
    note_unused(run.checklist, run.unused)
    return conclude(record, edition, sheet, measured, run.checklist.checks)


def _specific_emissions(run: Run, tunnel: Tunnel | None, work_kwh: float) -> dict[str, float]:
    """With repeat cycles, this cycle's own values are a detail and the weighted ones the result."""
    air = intake_air(run.sheet, run.edition, run.record.engine, run.cells.ambient)
    samples = samples_of(run)
    diluted_kg = diluted_mass(run, tunnel, samples.drawn_kg)
    masses, dilution = gas_masses(run, tunnel, air.humidity_g_kg, diluted_kg)
    calc = (run.sheet.group("this_cycle") if run.record.regeneration else run.sheet.beside("measured")).calc
    values = {gas: calc(gas, formulas.specific_gas, mass, work_kwh, of=gas) for gas, mass in masses.items()}
    if samples.filter_kg:
        mass = particulate_mass(run, samples.filter_kg, dilution, diluted_kg)
        values["PT"] = calc("PT", formulas.specific_particulates, mass, work_kwh)
    if samples.counter:
        number = particle_number(run, tunnel, samples.counter, dilution, diluted_kg)
        values["PN"] = calc("PN", formulas.specific_particles, number, work_kwh)
    return values


def _over_repeat_cycles(run: Run, values: dict[str, float]) -> dict[str, float]:
    if (repeats := run.cells.regeneration) is None:
        return values
    measured, weights = run.sheet.beside("measured"), [repeats.weight, *(cycle.weight for cycle in repeats.cycles)]
    return {
        name: measured.calc(
            name,
            formulas.number_over_cycles if name == "PN" else formulas.mass_over_cycles,
            [value, *(getattr(cycle, name.lower()) for cycle in repeats.cycles)],
            weights,
            of=name,
        )
        for name, value in values.items()
    }


ETC = Procedure(EtcRecord, etc_problems, evaluate_etc)
