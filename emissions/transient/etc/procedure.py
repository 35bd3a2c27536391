"""An ETC test from record and log to result."""

from emissions.calibration.kinds import sampling_circumstances
from emissions.editions import Edition
from emissions.intake_air import intake_air
from emissions.language import gettext as _
from emissions.procedures import Log, Logs, Procedure
from emissions.record.draft import Draft, part_of
from emissions.result import Result
from emissions.trace import Sheet
from emissions.transient.conditions import check_conditions, note_unused
from emissions.transient.etc import formulas, setpoints
from emissions.transient.etc.checks import check_sampling
from emissions.transient.etc.completeness import etc_problems, narrow_etc
from emissions.transient.etc.gases import gas_masses
from emissions.transient.etc.mapping import cycle_of_draft
from emissions.transient.etc.partial_flow import RawExhaust
from emissions.transient.etc.particles import particle_number, particulate_mass, samples_of
from emissions.transient.etc.plausibility import check_plausibility
from emissions.transient.etc.record import EtcRecord
from emissions.transient.etc.reference import CYCLE_S
from emissions.transient.etc.run import Run, diluted_mass
from emissions.transient.etc.verification import verify_cycle
from emissions.transient.log import SAME_INSTANT_S, CheckedLog, checked
from emissions.transient.tunnel import Tunnel
from emissions.verdict import conclude

FEEDBACK = ("speed_rpm", "torque_nm")
_USUAL = ("time_s", *FEEDBACK, "nox_ppm", "hc_ppm", "co_ppm", "co2_pct", "ch4_ppm")
_FLOW_METER = ("total_kg_h", "pump_speed_rpm", "cvs_depression_kpa", "cvs_pressure_kpa", "cvs_temp_k")
_PARTIAL_FLOW = ("air_kg_h", "fuel_kg_h", "exhaust_kg_h", "dilution_air_kg_h")
_SAMPLERS = ("sample_kg_h", "secondary_air_kg_h", "filter_temp_k", "particles_per_cm3")


def evaluate_etc(record: EtcRecord, edition: Edition, sheet: Sheet, log: Log | None) -> Result:
    run = Run(record, sheet.entered(record), edition, sheet, checked(log, record.log, FEEDBACK))
    meter = record.ambient.baro_kpa, formulas.pump_mass, formulas.venturi_mass
    tunnel = Tunnel(run.log, CYCLE_S, record.cvs, *meter) if run.log and record.cvs else None
    work_kwh = verify_cycle(run)
    humidity = intake_air(sheet, edition, record.engine, run.cells.ambient).humidity_g_kg
    raw = RawExhaust(run, humidity) if record.partial_flow else None
    measured = _over_repeat_cycles(run, _specific_emissions(run, tunnel, raw, humidity, work_kwh))
    check_sampling(run, tunnel, raw)
    check_conditions(run.checklist, record, edition, sheet)
    check_plausibility(run, tunnel, raw, measured)
    note_unused(run.checklist, run.unused)
    return conclude(record, edition, sheet, measured, run.checklist.checks)


def _specific_emissions(
    run: Run, tunnel: Tunnel | None, raw: RawExhaust | None, humidity: float, work_kwh: float
) -> dict[str, float]:
    """With repeat cycles, this cycle's own values are a detail and the weighted ones the result."""
    samples = samples_of(run)
    if raw:
        diluted_kg, masses, dilution = raw.equivalent_kg(), raw.gas_masses(), None
    else:
        diluted_kg = diluted_mass(run, tunnel, samples.drawn_kg)
        masses, dilution = gas_masses(run, tunnel, humidity, diluted_kg)
    calc = (run.sheet.group("this_cycle") if run.record.regeneration else run.sheet.beside("measured")).calc
    values = {gas: calc(gas, formulas.specific_gas, mass, work_kwh, of=gas) for gas, mass in masses.items()}
    if samples.filter_kg:
        mass = particulate_mass(run, samples.filter_kg, dilution, diluted_kg)
        values["PT"] = calc("PT", formulas.specific_particulates, mass, work_kwh)
    if samples.counter and dilution:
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


def _check_log(log: Log) -> None:
    columns = CheckedLog(log, FEEDBACK)
    if columns.time[-1] - columns.time[0] < CYCLE_S - 1 - SAME_INSTANT_S:
        columns.cover(1, CYCLE_S, _("the cycle needs speed and torque"))


def _circumstances(draft: Draft) -> set[str]:
    if not (system := part_of(draft, "partial_flow")):
        return sampling_circumstances(draft, tunnel=True)
    gas = {"dry": part_of(draft, "gas").get("dry"), "exhaust_flow": system.get("exhaust_flow")}
    return sampling_circumstances({"gas": gas, "particulates": {"dilution": "flow"}})


ETC = Procedure(
    EtcRecord,
    "The record of an ETC. Its log goes to `tests/{id}/log/`.",
    etc_problems,
    evaluate_etc,
    narrow_etc,
    _circumstances,
    logs=Logs(
        (*_USUAL, "cutter_hc_ppm", *_FLOW_METER, *_SAMPLERS, *_PARTIAL_FLOW),
        (*_USUAL, "total_kg_h"),
        _check_log,
        _(
            "Time, speed and torque are required. Time counts from the start of the cycle and runs to 1,800 s, "
            "plus any shift or delay."
        ),
    ),
    reference_cycle=cycle_of_draft,
    print_setpoints=setpoints.run,
    refused_setpoint_options=("declared", "max_torque", "aux_power", "seed", "max_power"),
)
