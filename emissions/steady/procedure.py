"""A steady-state test from record to result."""

from emissions.calibration.kinds import sampling_circumstances
from emissions.checks import Checklist
from emissions.checks.analysers import analyser_findings
from emissions.checks.fuel import check_reference_fuel, sulphur_to_adjust_to
from emissions.checks.instruments import check_analyser_drift, check_calibration
from emissions.checks.laboratory import check_atmosphere, check_filters, check_installation, check_sampling_system
from emissions.editions import Edition
from emissions.formulas import power, results
from emissions.intake_air import intake_air
from emissions.language import gettext as _
from emissions.problems import refusal
from emissions.procedures import Grid, Log, Procedure
from emissions.record.steady import Mode, OperatingPoint, SteadyRecord
from emissions.result import Check, Result
from emissions.steady.balances import refuse_the_impossible
from emissions.steady.completeness import steady_problems
from emissions.steady.control_points import check_control_points
from emissions.steady.exhaust import flows_of
from emissions.steady.form import narrow_steady, point_columns
from emissions.steady.gases import GAS_FIELDS, add_gas_masses
from emissions.steady.particulates import Collected, collect
from emissions.steady.plausibility import check_plausibility
from emissions.steady.run import ModeRun, Point, Run
from emissions.steady.running_checks import check_running
from emissions.steady.sampling_checks import check_sampling, sampling_system_findings
from emissions.steady.targets import targets
from emissions.trace import Sheet
from emissions.verdict import conclude


def evaluate_steady(record: SteadyRecord, edition: Edition, sheet: Sheet, log: Log | None) -> Result:
    if log is not None:
        raise refusal("log", _("A steady-state test has no log; give a recorder's file as its modes."))
    run = Run(record, sheet.entered(record), edition, edition.cycles[record.cycle], sheet)
    _add_points(run)
    refuse_the_impossible(run)
    powers = [mode.point.power_kw for mode in run.modes]
    power_kw = sheet.calc("weighted_power_kw", results.weighted_power, powers, run.weights)
    collected = collect(run) if record.particulates else None
    measured = _measured(run, power_kw, collected)
    fuels = [mode.point.flows.fuel_kg_h for mode in run.modes]
    fuel_g_kwh = sheet.calc("fuel_g_kwh", results.fuel_consumption, fuels, run.weights, power_kw)
    adjusted = {}
    if nominal := sulphur_to_adjust_to(record, edition):
        inputs = measured["PT"], fuel_g_kwh, nominal, run.cells.fuel.sulphur_pct
        adjusted["PT"] = sheet.calc("sulphur_adjusted_pt_g_kwh", results.sulphur_adjusted, *inputs)
    checks = _checks(run, collected, measured, fuel_g_kwh)
    return conclude(record, edition, sheet, measured, checks, adjusted)


def _add_points(run: Run) -> None:
    entries = {entry.mode: entry for entry in run.record.modes}
    for plan in run.cycle.modes:
        row, entry = run.sheet.row("modes", "mode", plan.number), entries[plan.number]
        row.put("weight", plan.weight)
        declared_aux_kw = getattr(run.cells.engine.aux_power_kw, plan.speed, None)
        run.modes.append(ModeRun(plan, entry, _point(run, row, entry, f"modes.{plan.number}", declared_aux_kw)))
    for number, reading in enumerate(run.record.control_points or (), start=1):
        row = run.sheet.row("control_points", "point", number)
        run.control_points.append(_point(run, row, reading, f"control_points.{number}"))


def _point(run: Run, sheet: Sheet, entry: OperatingPoint, path: str, declared_aux_kw: float | None = None) -> Point:
    cells, calc = sheet.entered(entry, path), sheet.calc
    if entry.torque_nm is None:
        torque = calc("torque_nm", power.torque_of_power, cells.power_kw, cells.speed_rpm)
    else:
        torque = sheet.put("torque_nm", cells.torque_nm)
    aux_kw = cells.aux_power_kw if declared_aux_kw is None else declared_aux_kw
    key = "power_kw" if aux_kw is None else "measured_power_kw"
    if entry.power_kw is None:
        measured = counted = calc(key, power.shaft_power, cells.speed_rpm, torque)
    else:
        measured = counted = sheet.put(key, cells.power_kw)
    if aux_kw is not None:
        counted = calc("power_kw", run.edition.formulas.counted_power, measured, aux_kw)
    air = intake_air(sheet, run.edition, run.record.engine, cells, run.cells.ambient)
    flows = flows_of(run, sheet, cells, air.humidity_g_kg)
    point = Point(entry, cells, sheet, air, flows, torque, measured, counted, aux_kw)
    add_gas_masses(run, point)
    return point


def _specific_gas(run: Run, sheet: Sheet, key: str, gas: str, power_kw: float) -> float:
    masses = [mode.point.masses_g_h[gas] for mode in run.modes]
    mass = run.sheet.calc(f"{gas.lower()}_g_h", results.weighted_mass_flow, masses, run.weights, of=gas)
    return sheet.calc(key, results.specific_emission, mass, power_kw, of=gas)


def _measured(run: Run, power_kw: float, collected: Collected | None) -> dict[str, float]:
    """With repeat cycles, this cycle's own values are a detail and the weighted ones the result."""
    outcome, repeats = run.sheet.beside("measured"), run.cells.regeneration
    sheet = outcome if repeats is None else run.sheet.group("this_cycle")
    values = {gas: _specific_gas(run, sheet, gas, gas, power_kw) for gas in ("CO", "HC", "NOx")}
    if collected:
        values["PT"] = sheet.calc("PT", results.specific_particulates, collected.mass_g_h, power_kw, of="PT")
    if all("CO2" in mode.point.masses_g_h for mode in run.modes):
        _specific_gas(run, run.sheet, "co2_g_kwh", "CO2", power_kw)
    if repeats is None:
        return values
    weights = [repeats.weight, *(cycle.weight for cycle in repeats.cycles)]
    return {
        name: outcome.calc(
            name,
            results.weighted_over_cycles,
            [value, *(getattr(cycle, name.lower()) for cycle in repeats.cycles)],
            weights,
            of=name,
        )
        for name, value in values.items()
    }


def _checks(run: Run, collected: Collected | None, measured: dict[str, float], fuel_g_kwh: float) -> list[Check]:
    checklist, record, edition = Checklist(), run.record, run.edition
    check_atmosphere(checklist, edition, [point.sheet for point in run.points])
    check_running(checklist, run)
    check_control_points(checklist, run)
    if collected:
        check_sampling(checklist, run, collected.samples)
        check_filters(
            checklist, record, edition, collected.filter_masses_mg, run.sheet.ids(*collected.filter_masses_mg)
        )
    check_analyser_drift(checklist, run.sheet, record, edition, _gases_relied_on(record))
    check_reference_fuel(checklist, record, edition)
    check_installation(checklist, record, edition)
    dilution = record.particulates.dilution if record.particulates else None
    holds = {
        "raw_gases": record.gas.sampling == "raw",
        "wet_nox": "NOx" not in record.gas.dry,
        "full_flow": dilution == "full_flow" or record.gas.sampling == "dilute",
        "partial_flow": dilution not in (None, "full_flow"),
    }
    circumstances = [name for name, held in holds.items() if held]
    readings = {
        gas: [value for point in run.points if (value := getattr(point.entry, GAS_FIELDS[gas])) is not None]
        for gas in _gases_relied_on(record)
    }
    further = [*sampling_system_findings(run), *analyser_findings(record, edition, readings)]
    check_sampling_system(checklist, record, edition, circumstances, further)
    check_calibration(checklist, record, edition)
    check_plausibility(checklist, run, measured, fuel_g_kwh)
    return checklist.checks


def _gases_relied_on(record: SteadyRecord) -> tuple[str, ...]:
    """CO₂ has no limit, but some methods take a flow or a correction from it."""
    gas, particulates = record.gas, record.particulates
    uses_co2 = (
        gas.sampling == "dilute"
        or gas.exhaust_flow == "carbon_balance"
        or (gas.dry_to_wet == "co2" and gas.dry and gas.exhaust_flow != "air_fuel_volume")
        or (particulates is not None and particulates.dilution == "carbon_balance")
    )
    return ("CO", "CO2", "HC", "NOx") if uses_co2 else ("CO", "HC", "NOx")


STEADY = Procedure(
    SteadyRecord,
    "The record of an 8-mode, 5-mode, 13-mode or ESC test.",
    steady_problems,
    evaluate_steady,
    narrow_steady,
    sampling_circumstances,
    grids={"modes": Grid(Mode, point_columns), "control_points": Grid(OperatingPoint, point_columns)},
    targets=targets,
    refused_setpoint_options=("n_lo", "n_hi"),
)
