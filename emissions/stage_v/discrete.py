"""A Stage V test in discrete modes, from record to result."""

from collections.abc import Iterator
from statistics import median_low
from typing import NamedTuple, cast

from emissions.checks import Checklist
from emissions.checks.checklist import Fault
from emissions.checks.laboratory import check_atmosphere
from emissions.editions import Edition
from emissions.editions.levels import SPEED_NAMES
from emissions.editions.stage_v import CONDITIONS
from emissions.figures import plain
from emissions.formulas import particulates as pt
from emissions.formulas import results
from emissions.language import gettext as _
from emissions.legal import Bounds
from emissions.plausibility import Scrutiny
from emissions.plausibility.entries import check_declared_power, check_entries
from emissions.problems import refusal
from emissions.procedures import Grid, Log, Procedure
from emissions.record.steady import SteadyRecord
from emissions.result import Result
from emissions.stage_v import checks, form, formulas, points
from emissions.stage_v.completeness import discrete_problems
from emissions.stage_v.conclusion import conclude_test
from emissions.stage_v.control_area import check_control_points, measure_control_points
from emissions.stage_v.gases import gas_method
from emissions.stage_v.laboratory import UsedFilter, check_laboratory, equipment_of, used_filter
from emissions.stage_v.record import ControlPoint, DiscreteRecord, StageVMode
from emissions.stage_v.setpoints import SETTER
from emissions.stage_v.speeds import MappedEngine, map_engine
from emissions.steady import running_checks
from emissions.steady.balances import refuse_the_impossible
from emissions.steady.omissions import nil_corrections
from emissions.steady.particulates import Sample
from emissions.steady.plausibility import check_modes
from emissions.steady.run import ModeRun, Run
from emissions.steady.sampling_checks import check_effective_weighting, check_sampling_time
from emissions.steady.targets import speed_tolerance_rpm
from emissions.trace import Sheet
from emissions.verdict import in_unit_of


class Calculation(NamedTuple):
    run: Run
    engine: MappedEngine
    samples: list[points.PointSample]
    background: float | None
    power_kw: float
    measured: dict[str, float]
    co2_g_kwh: float

    @property
    def with_co2(self) -> dict[str, float]:
        return self.measured | {"CO2": self.co2_g_kwh}


def evaluate_discrete(record: DiscreteRecord, edition: Edition, sheet: Sheet, log: Log | None) -> Result:
    if log is not None:
        raise refusal("log", _("A test in discrete modes has no log; give a recorder's file as its modes."))
    test, checklist = _calculate(record, edition, sheet, corrected=True), Checklist()
    run, method = test.run, gas_method(edition, test.run.cells, test.run.cells, corrected=True)
    control_samples, control_results = measure_control_points(run, test.engine, method, test.background)
    refuse_the_impossible(run)
    _check_running(checklist, test)
    _check_sampling(checklist, test, control_samples)
    check_control_points(checklist, run, test.engine, control_results)
    analysers, clause = record.analysers or [], edition.paragraphs["analyser_range"]
    checklist.combine(
        "analyser_range", list(checks.range_findings(analysers, checks.highest_readings(run.points), clause))
    )

    ammonia = [mode.point.cells.nh3_ppm for mode in run.modes]
    mean = None if None in ammonia else sheet.calc("nh3_ppm", formulas.weighted_ammonia, ammonia, run.weights)
    checks.check_ammonia(checklist, sheet, record, mean)
    check_laboratory(checklist, record, edition, _filters(test))
    scrutiny = Scrutiny(checklist, record, edition, sheet, test.measured)
    _check_plausibility(scrutiny, test)

    def again(changed: DiscreteRecord, corrected: bool) -> dict[str, float]:
        return _calculate(changed, edition, Sheet({}, tracing=False), corrected=corrected).with_co2

    return conclude_test(scrutiny, [analysers], test.with_co2, again)


def _calculate(record: DiscreteRecord, edition: Edition, sheet: Sheet, *, corrected: bool) -> Calculation:
    # The shared checks of modes read only the fields that both kinds of record have.
    run = Run(cast("SteadyRecord", record), sheet.entered(record), edition, edition.cycles[record.cycle], sheet)
    engine = map_engine(sheet, edition, record.level, run.cycle, run.cells.engine)
    method, samples = gas_method(edition, run.cells, run.cells, corrected=corrected), []
    entries = {entry.mode: entry for entry in run.record.modes}
    for plan in run.cycle.modes:
        row, entry = sheet.row("modes", "mode", plan.number), entries[plan.number]
        row.put("weight", plan.weight)
        point, sample = points.measure_point(run, engine, method, row, entry, f"modes.{plan.number}")
        run.modes.append(ModeRun(plan, entry, point))
        samples.append(sample)
    power_kw = sheet.calc(
        "weighted_power_kw", results.weighted_power, [m.point.power_kw for m in run.modes], run.weights
    )

    def weighted(key: str, name: str, flows: list[float]) -> float:
        step = formulas.weighted_particle_flow if name == "PN" else results.weighted_mass_flow
        return sheet.calc(key, step, flows, run.weights, of=name)

    background = points.particulate_background(sheet, run.cells.particulates)
    gases = ("CO", "HC", "NOx", "CO2")
    flows = {gas: weighted(f"{gas.lower()}_g_h", gas, [m.point.masses_g_h[gas] for m in run.modes]) for gas in gases}
    if record.particulates.filters == "single":
        flows["PT"] = _single_filter(run, samples, background)
    else:
        masses = [points.own_filter(run, m.point, each, background) for m, each in zip(run.modes, samples, strict=True)]
        flows["PT"] = weighted("pt_g_h", "PT", masses)
    if record.particles:
        flows["PN"] = weighted("pn_per_h", "PN", [each.particles_per_h or 0.0 for each in samples])
    co2 = sheet.calc("co2_g_kwh", results.specific_emission, flows.pop("CO2"), power_kw, of="CO2")
    calc, step = sheet.beside("measured").calc, results.specific_emission
    measured = {name: calc(name, in_unit_of(name, step), flow, power_kw, of=name) for name, flow in flows.items()}
    return Calculation(run, engine, samples, background, power_kw, measured, co2)


def _single_filter(run: Run, samples: list[points.PointSample], background: float | None) -> float:
    calc, particulates = run.sheet.calc, run.cells.particulates
    flow = calc("mean_equivalent_flow_kg_h", pt.mean_equivalent_flow, [s.diluted_kg_h for s in samples], run.weights)
    amount = calc("sample_kg", pt.total_sample, [sample.net_kg for sample in samples])
    for mode, sample in zip(run.modes, samples, strict=True):
        inputs = sample.net_kg, flow, amount, sample.diluted_kg_h
        sample.effective_weight = mode.point.sheet.calc("effective_weight", pt.effective_weight, *inputs)
    filter_mg = points.filter_mass(run.sheet, particulates, particulates.buoyancy)
    if background is None:
        return calc("pt_g_h", pt.mass_flow, filter_mg, amount, flow)
    factors = [points.dilution_factor(run, mode.point) for mode in run.modes]
    share = calc("dilution_air_share", pt.weighted_dilution_air_share, factors, run.weights)
    return calc("pt_g_h", pt.mass_flow_less_background, filter_mg, amount, flow, background, share)


def _filters(test: Calculation) -> list[UsedFilter]:
    run = test.run
    if run.cells.particulates.filters == "single":
        return [used_filter(run.sheet, [mode.entry for mode in run.modes], test.background)]
    return [used_filter(mode.point.sheet, [mode.entry], test.background) for mode in run.modes]


def _check_running(checklist: Checklist, test: Calculation) -> None:
    run, engine, tolerances = test.run, test.engine, test.run.edition.tolerances
    settings = {
        mode.plan.number: engine.setting(
            mode.point.sheet, mode.plan.speed, mode.plan.load_pct, mode.entry.aux_power_kw and mode.point.aux_power_kw
        )
        for mode in run.modes
    }

    def speed_of(mode: ModeRun) -> running_checks.Wanted:
        allowed = speed_tolerance_rpm(run.edition, mode.plan, engine.test_rpm, run.record.engine.idle_tolerance_rpm)
        if allowed is None:
            return _("the declared {speed} tolerance").format(speed=SPEED_NAMES[mode.plan.speed])
        return settings[mode.plan.number].speed_rpm, allowed

    def torque_of(mode: ModeRun) -> running_checks.Wanted:
        setting = settings[mode.plan.number]
        return setting.torque_nm, setting.base_nm or 0

    check_atmosphere(checklist, run.edition, [point.sheet for point in run.points])
    temperatures = [(point, point.air.temp_k) for point in run.points]
    allowed = checks.intake_temperatures(cast("DiscreteRecord", run.record))
    checks.check_each_point(checklist, "intake_temperature", _("intake air temperature"), temperatures, allowed, "K")
    checks.check_nox_humidity(checklist, (point.air.humidity_g_kg for point in run.points))
    running_checks.check_speed(checklist, run, speed_of)
    running_checks.check_torque(checklist, run, torque_of)
    length, what = Bounds(tolerances.mode_length_s, None, tolerances.mode_length_s.clause), (_("length"), "s")
    running_checks.check_each_mode(
        checklist, run, "mode_length", "duration_s", what, lambda mode: length, CONDITIONS.control_length_s
    )
    running_checks.check_mode_order(checklist, run)
    running_checks.check_auxiliaries(checklist, run)


def _check_sampling(checklist: Checklist, test: Calculation, control_samples: list[points.PointSample]) -> None:
    run, samples = test.run, test.samples
    full_flow = run.cells.particulates.dilution == "full_flow"
    check_sampling_time(checklist, run, CONDITIONS.control_sampling_s)
    if run.cells.particulates.filters == "single":
        weighed = [
            Sample(mode, s.net_kg, s.diluted_kg_h, s.ratio or 0, s.effective_weight)
            for mode, s in zip(run.modes, samples, strict=True)
        ]
        check_effective_weighting(checklist, run, weighed)
    lowest = min((sample.ratio for sample in samples if sample.ratio), default=None)
    primary = min((sample.primary_ratio for sample in samples if sample.primary_ratio and full_flow), default=None)
    further = checks.control_dilution_findings(run.control_points, control_samples, full_flow=full_flow)
    checklist.combine("dilution_ratio", [*checks.dilution_findings(run.sheet, lowest, primary), *further])
    readings = [(point, point.cells.filter_temp_k) for point in run.points]
    checks.check_each_point(
        checklist, "filter_temperature", _("filter temperature"), readings, CONDITIONS.filter_temp_k, "K"
    )


def _check_plausibility(scrutiny: Scrutiny, test: Calculation) -> None:
    run, engine = test.run, test.engine
    fuels = [mode.point.flows.fuel_kg_h for mode in run.modes]
    check_modes(
        scrutiny, run, run.sheet.calc("fuel_g_kwh", results.fuel_consumption, fuels, run.weights, test.power_kw)
    )
    if not engine.rated_nm:
        check_declared_power(scrutiny, engine.greatest_powers_kw, None, rated=True)
    scrutiny.report("ammonia_level", _ammonia_out_of_line(run))
    scrutiny.report("filter_loading", checks.empty_filters(run.sheet, *(point.sheet for point in run.points)))
    check_entries(scrutiny, nil_corrections(run))


def _ammonia_out_of_line(run: Run) -> Iterator[Fault]:
    readings = {mode.plan.number: value for mode in run.modes if (value := mode.point.cells.nh3_ppm) is not None}
    middle = median_low(readings.values()) if readings else 0
    sentence = _("Mode {mode} reads {value} ppm of ammonia (nh3_ppm), and other modes about {usual}.")
    for number, value in readings.items():
        if middle > (CONDITIONS.ammonia_ppm.high or 0) / 2 and value < middle / 20:
            yield Fault(number, sentence.format(mode=number, value=plain(value), usual=plain(middle)))


DISCRETE = Procedure(
    DiscreteRecord,
    "The record of a Stage V test in discrete modes: C1, D2 or G2.",
    discrete_problems,
    evaluate_discrete,
    form.narrow_discrete,
    equipment_of,
    grids={"modes": Grid(StageVMode, form.point_columns), "control_points": Grid(ControlPoint, form.point_columns)},
    targets=form.targets,
    setter=SETTER,
)
