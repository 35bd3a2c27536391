"""A ramped cycle, or the NRTC with its cold and hot run, from record and logs to result."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple, cast

import numpy as np

from emissions.checks import Checklist
from emissions.checks.checklist import Fault, Finding
from emissions.checks.laboratory import check_atmosphere
from emissions.editions import Edition, find_cycle
from emissions.editions.stage_v import CONDITIONS
from emissions.language import gettext as _
from emissions.plausibility import Scrutiny
from emissions.plausibility.combustion import Burn, check_emission_levels
from emissions.plausibility.entries import check_declared_power, check_entries
from emissions.problems import RecordError, refusal
from emissions.procedures import Grid, Log, Logs, Procedure, in_run, run_title
from emissions.record.draft import Draft
from emissions.record.steady import SteadyRecord
from emissions.result import Result
from emissions.stage_v import checks, form, formulas, run_checks
from emissions.stage_v.completeness import nrtc_problems, ramped_problems
from emissions.stage_v.conclusion import conclude_test
from emissions.stage_v.control_area import check_control_points, measure_control_points
from emissions.stage_v.gases import gas_method
from emissions.stage_v.laboratory import check_laboratory, equipment_of, used_filter
from emissions.stage_v.logged_run import RunCalculation
from emissions.stage_v.points import particulate_background
from emissions.stage_v.record import RUN_NAMES, ControlPoint, NrtcRecord, RampedRecord, StageVRecord, VoidedRun
from emissions.stage_v.reference import cycle_of_draft, length_s, reference_cycle
from emissions.stage_v.setpoints import SETTER
from emissions.stage_v.speeds import map_engine
from emissions.steady.balances import check_balances, refuse_the_impossible
from emissions.steady.plausibility import FIELDS, burns_of, check_points
from emissions.steady.run import Run
from emissions.tables.units import basis_faults
from emissions.trace import Sheet
from emissions.transient.conditions import judged
from emissions.transient.log import CheckedLog
from emissions.verdict import in_unit_of

FEEDBACK = ("speed_rpm", "torque_nm")
_GASES = ("co_ppm", "hc_ppm", "nox_ppm", "co2_pct", "nh3_ppm", "particles_per_cm3")
_USUAL: tuple[str, ...] = ("time_s", *FEEDBACK, "air_kg_h", "fuel_kg_h", *_GASES, "total_kg_h", "dilution_air_kg_h")
_USUAL += ("exhaust_kg_h", "demand_pct", "sample_kg_h", "secondary_air_kg_h")
_COLUMNS = (
    *_USUAL,
    *("filter_temp_k", "coolant_temp_k"),
    *("pump_speed_rpm", "cvs_depression_kpa", "cvs_pressure_kpa", "cvs_temp_k"),
)
_FIELDS = FIELDS | {"PT": ["particulates.filter_mg", "particulates.sample_kg"]}
# A cold engine gives more CO and HC than a hot one. Less than this share of both suggests that the runs are swapped.
_COLD_SHARE = 0.9


class Calculation(NamedTuple):
    """`runs` is by name; a ramped cycle's only run has the name ""."""

    runs: dict[str, RunCalculation]
    measured: dict[str, float]
    co2_g_kwh: float

    @property
    def with_co2(self) -> dict[str, float]:
        return self.measured | {"CO2": self.co2_g_kwh}


def _checked_logs(given: Mapping[str, Log | None]) -> dict[str, CheckedLog]:
    logs, problems = {}, []
    for name, log in given.items():
        try:
            with in_run(name):
                if log is None:
                    raise refusal("log", _("The log (log) is missing: its file was not given with the record."))
                logs[name] = CheckedLog(log, FEEDBACK)
        except RecordError as error:
            problems += error.problems
    if problems:
        raise RecordError(problems)
    return logs


def calculate(
    record: Any, edition: Edition, sheet: Sheet, logs: Mapping[str, CheckedLog], *, corrected: bool = True
) -> Calculation:
    cells, cycle, runs = sheet.entered(record), edition.cycles[record.cycle], {}
    reference = reference_cycle(cycle, map_engine(sheet, edition, record.level, cycle, cells.engine))
    for name, log in logs.items():
        run, run_cells = (getattr(record.runs, name), getattr(cells.runs, name)) if name else (record, cells)
        own_sheet = sheet.group("runs").group(name) if name else sheet
        method, ambient = gas_method(edition, cells, run_cells, corrected=corrected), run_cells.ambient or cells.ambient
        runs[name] = RunCalculation(record, run, run_cells, ambient, edition, own_sheet, reference, log, method)
        with in_run(name):
            if faults := list(basis_faults({"gas": {"dry": run.gas.dry}}, log.bases)):
                raise RecordError(faults)
            runs[name].calculate()
    *earlier, last = runs.values()
    calc, measured = sheet.beside("measured").calc, {}
    for name in (name for name in ("CO", "HC", "NOx", "PT", "PN") if all(name in run.emitted for run in runs.values())):
        if earlier:
            cold, hot = (CONDITIONS.cold_weight, earlier[0].emitted[name]), (CONDITIONS.hot_weight, last.emitted[name])
            step: Callable[..., float] = formulas.weighted_over_runs
            inputs = [*cold, *hot, earlier[0].work_kwh, last.work_kwh]
            for run in runs.values():
                alone = in_unit_of(name, formulas.specific_emission)
                run.specific[name] = run.sheet.group("specific").calc(
                    name, alone, run.emitted[name], run.work_kwh, of=name
                )
        else:
            step, inputs = formulas.specific_emission, [last.emitted[name], last.work_kwh]
        measured[name] = calc(name, in_unit_of(name, step), *inputs, of=name)
    # CO₂ is that of the hot run alone, Annex VII, 2.4.1.1.
    co2 = sheet.calc("co2_g_kwh", formulas.specific_emission, last.emitted["CO2"], last.work_kwh, of="CO2")
    return Calculation(runs, measured, co2)


def evaluate_ramped(record: RampedRecord, edition: Edition, sheet: Sheet, log: Log | None) -> Result:
    logs, checklist = _checked_logs({"": log}), Checklist()
    test = calculate(record, edition, sheet, logs)
    run, cycle = test.runs[""], edition.cycles[record.cycle]
    # The shared checks of points read only the fields that this record has too.
    points = Run(cast("SteadyRecord", record), run.cells, edition, cycle, sheet)
    background = particulate_background(sheet, run.cells.particulates)
    samples, found = measure_control_points(points, run.cycle.engine, run.method, background)
    refuse_the_impossible(points)
    further = {
        "dilution_ratio": list(
            checks.control_dilution_findings(points.points, samples, full_flow=record.cvs is not None)
        ),
        "filter_temperature": _point_findings(
            points, "filter_temp_k", _("filter temperature"), CONDITIONS.filter_temp_k, "K"
        ),
        "analyser_range": list(_range_findings(run, checks.highest_readings(points.points))),
    }
    scrutiny = Scrutiny(checklist, record, edition, sheet, test.measured)
    fuel_g_kwh = _check_run(scrutiny, run, "", further)
    _check_points_after_ramps(scrutiny, points)
    check_control_points(checklist, points, run.cycle.engine, found)
    # The cycle counts twice, so that it sets the usual level even against a single point.
    whole = Burn(sheet, False, fuel_g_kwh / 1000, test.measured)
    check_emission_levels(scrutiny, fuel_g_kwh, _FIELDS, [whole, whole, *burns_of(points)])
    checks.check_ammonia(checklist, sheet, record, run.ammonia_ppm)
    return _conclude(scrutiny, record, test, logs)


def _point_findings(points: Run, field: str, what: str, allowed: Any, unit: str) -> list[Finding]:
    findings = [
        (point, judged(point.sheet, what, getattr(point.cells, field), allowed, unit)) for point in points.points
    ]
    return [each._replace(text=f"{point.name}: {each.text}") for point, each in findings if each.status == "fail"]


def _check_points_after_ramps(scrutiny: Scrutiny, points: Run) -> None:
    if not points.points:
        return
    own = Checklist()
    check_atmosphere(own, points.edition, [point.sheet for point in points.points])
    temperatures = [(point, point.air.temp_k) for point in points.points]
    allowed = checks.intake_temperatures(cast("StageVRecord", points.record))
    checks.check_each_point(own, "intake_temperature", _("intake air temperature"), temperatures, allowed, "K")
    scrutiny.checklist.checks += [check for check in own.checks if check.status != "pass"]
    for check_id, field, what, least in (
        ("mode_length", "duration_s", _("length"), CONDITIONS.control_length_s),
        ("sampling_time", "sampling_s", _("sampling time"), CONDITIONS.control_sampling_s),
    ):
        readings = [(point, getattr(point.cells, field)) for point in points.points]
        checks.check_each_point(scrutiny.checklist, check_id, what, readings, least, "s")
    check_balances(scrutiny, points, None)
    check_points(scrutiny, points)
    scrutiny.report("filter_loading", checks.empty_filters(*(point.sheet for point in points.points)))


def evaluate_nrtc(record: NrtcRecord, edition: Edition, sheet: Sheet, log: Log | None) -> Result:
    """`log` has the two logs under "cold" and "hot"."""
    if log is not None and not set(log) <= set(RUN_NAMES):
        raise refusal("runs", _("The NRTC has two logs. Say which run each is of: cold or hot."))
    logs, checklist = _checked_logs({name: (log or {}).get(name) for name in RUN_NAMES}), Checklist()
    if all(np.array_equal(logs["cold"][column], logs["hot"][column]) for column in FEEDBACK):
        raise refusal("runs.hot.log", _("The cold and the hot run have the same log twice. Give each run its own."))
    test, fuel_g_kwh = calculate(record, edition, sheet, logs), 0.0
    scrutiny = Scrutiny(checklist, record, edition, sheet, test.measured)
    for name, run in test.runs.items():
        own = replace(scrutiny, checklist=Checklist())
        with in_run(name):
            fuel_g_kwh = _check_run(own, run, f"runs.{name}.", {})
        checklist.checks += [
            each._replace(message=f"{run_title(name)}: {each.message}") for each in own.checklist.checks
        ]
    cells, cold, hot = sheet.entered(record), test.runs["cold"], test.runs["hot"]
    checklist.combine("cold_start", list(_cold_start(sheet, cells.cold_start_temp_k, cold.log)))
    checklist.combine("soak", [judged(sheet, _("soak between the runs"), cells.soak_min, CONDITIONS.soak_min, "min")])
    scrutiny.report("repeated_run", map(_repeat, record.voided_runs or ()))
    ammonia, weights = [cold.ammonia_ppm, hot.ammonia_ppm], [CONDITIONS.cold_weight, CONDITIONS.hot_weight]
    mean = None if None in ammonia else sheet.calc("nh3_ppm", formulas.weighted_ammonia, ammonia, weights)
    checks.check_ammonia(checklist, sheet, record, mean)
    check_emission_levels(scrutiny, fuel_g_kwh, _FIELDS)
    scrutiny.report("run_order", (Fault(None, remark) for remark in _run_doubts(scrutiny, cold, hot)))
    return _conclude(scrutiny, record, test, logs)


def _repeat(voided: VoidedRun) -> Fault:
    sentence = _(
        "The hot run was repeated alone after a stall (Annex VI, 7.5.1.2(b)). Voided log: {log}. Reason: {reason}"
    )
    return Fault(None, sentence.format(log=voided.log or _("none"), reason=voided.reason))


def _cold_start(sheet: Sheet, entered_k: float | None, log: CheckedLog) -> Iterator[Finding]:
    yield judged(sheet, _("engine's temperature at the cold start"), entered_k, CONDITIONS.cold_start_k, "K")
    if "coolant_temp_k" in log:
        first_k = float(log["coolant_temp_k"][log.between(0, 1).start])
        yield judged(
            sheet, _("coolant temperature at the start of the cold run's log"), first_k, CONDITIONS.cold_start_k, "K"
        )


def _run_doubts(scrutiny: Scrutiny, cold: RunCalculation, hot: RunCalculation) -> Iterator[str]:
    is_cleaner = all(cold.emitted[gas] < _COLD_SHARE * hot.emitted[gas] for gas in ("CO", "HC"))
    is_misnamed = "hot" in (cold.run.log or "").lower() and "cold" in (hot.run.log or "").lower()
    if is_cleaner or is_misnamed:
        why = (
            _("The cold run gives less CO and HC than the hot run.")
            if is_cleaner
            else _("The logs' names say otherwise.")
        )
        yield _("Are the cold and the hot run swapped?") + " " + why
    amounts = {name: [run.emitted[name] / run.work_kwh for run in (cold, hot)] for name in scrutiny.measured}
    if cold.ammonia_ppm is not None and hot.ammonia_ppm is not None:
        amounts["NH3"] = [cold.ammonia_ppm, hot.ammonia_ppm]
    for name, pair in amounts.items():
        limit = CONDITIONS.ammonia_ppm.high if name == "NH3" else scrutiny.limit_on(name)
        # A cold engine may give far more than a hot one, but hardly far less.
        if limit and max(pair) > limit / 4 and (pair[0] < pair[1] / 8 or pair[1] < pair[0] / 25):
            remark = _(
                "{pollutant} is {cold:.3g} in the cold run and {hot:.3g} in the hot run. Check {fields} of both."
            )
            yield remark.format(
                pollutant=name, cold=pair[0], hot=pair[1], fields=", ".join(_FIELDS.get(name, ["nh3_ppm"]))
            )


def _range_findings(run: RunCalculation, highest: Mapping[str, tuple[float, str]]) -> Iterator[Finding]:
    analysers = run.run.analysers or run.record.analysers or []
    return checks.range_findings(analysers, highest, run.edition.paragraphs["analyser_range"])


def _check_run(scrutiny: Scrutiny, run: RunCalculation, under: str, further: Mapping[str, list[Finding]]) -> float:
    """`further` has the control points' findings by check. Returns the run's fuel in g/kWh."""
    checklist = scrutiny.checklist
    run_checks.check_cycle(checklist, run, run.edition.cycles[run.record.cycle])
    run_checks.check_sampling(checklist, run)
    for check_id, findings in (
        ("dilution_ratio", run_checks.dilution_findings(run)),
        ("filter_temperature", run_checks.filter_temperature_findings(run)),
        ("analyser_range", list(_range_findings(run, run_checks.highest_readings(run)))),
    ):
        checklist.combine(check_id, findings + [each for each in further.get(check_id, ()) if each.status != "pass"])
    return run_checks.check_plausibility(scrutiny, run, under)


def _conclude(scrutiny: Scrutiny, record: StageVRecord, test: Calculation, logs: Mapping[str, CheckedLog]) -> Result:
    checklist, edition = scrutiny.checklist, scrutiny.edition
    analysers = [run.run.analysers or record.analysers or [] for run in test.runs.values()]

    def again(changed: StageVRecord, corrected: bool) -> dict[str, float]:
        return calculate(changed, edition, Sheet({}, tracing=False), logs, corrected=corrected).with_co2

    filters = [
        used_filter(run.sheet, [run.run.particulates], run.sheet.values.get("background_mg_kg"))
        for run in test.runs.values()
    ]
    check_laboratory(checklist, record, edition, filters)
    engine = next(iter(test.runs.values())).cycle.engine
    if not engine.rated_nm:
        check_declared_power(scrutiny, engine.greatest_powers_kw, None, rated=True)
    if (points := record.engine.aux_torque_nm) and len(points) > 1 and points[-1][0] < engine.test_rpm / 2:
        remark = _("The torque of the auxiliaries (engine.aux_torque_nm) ends at {speed:g} min⁻¹. Check its speeds.")
        scrutiny.report("auxiliaries", [Fault(None, remark.format(speed=points[-1][0]))])
    check_entries(scrutiny)
    by_run = {name: run.specific for name, run in test.runs.items() if name}
    return conclude_test(scrutiny, analysers, test.with_co2, again, by_run)


def _check_log(log: Log) -> None:
    CheckedLog(log, FEEDBACK)


def _check_span(draft: Draft, log: Log) -> None:
    if cycle := find_cycle(draft.get("edition"), draft.get("cycle")):
        CheckedLog(log).of_cycle(length_s(cycle), _("the cycle's samples are needed"))


_LOGS = Logs(
    _COLUMNS,
    _USUAL,
    _check_log,
    _(
        "Time, speed and torque are required. Time starts with the running engine, "
        "and runs to the cycle's end plus any shift or delay."
    ),
    required=True,
    joins_files=True,
    check_span=_check_span,
)
RAMPED = Procedure(
    RampedRecord,
    "The record of a Stage V ramped cycle. Its log goes to `tests/{id}/log/`.",
    ramped_problems,
    evaluate_ramped,
    form.narrow_ramped,
    equipment_of,
    grids={"control_points": Grid(ControlPoint, form.point_columns)},
    logs=_LOGS,
    reference_cycle=cycle_of_draft,
    setter=SETTER,
)
NRTC = Procedure(
    NrtcRecord,
    "The record of an NRTC. Its two logs go to `tests/{id}/log/`, each with its `run`.",
    nrtc_problems,
    evaluate_nrtc,
    form.narrow_nrtc,
    equipment_of,
    logs=_LOGS._replace(places=tuple(f"runs.{name}.log" for name in RUN_NAMES)),
    reference_cycle=cycle_of_draft,
    setter=SETTER,
)
