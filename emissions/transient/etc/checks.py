"""The checks on how an ETC was sampled, R49 Annex 4, 7.2 to 7.5 and 7.7.1."""

from collections.abc import Iterator

import numpy as np

from emissions.checks.analysers import analyser_findings
from emissions.checks.checklist import Finding
from emissions.checks.instruments import check_analyser_drift
from emissions.checks.laboratory import check_filters, check_sampling_system
from emissions.checks.rules import value_at
from emissions.editions.r49_04 import DILUTION_AIR_K, HEATED_DILUTION_AIR_K
from emissions.editions.r49_transient import ANNEX_4
from emissions.figures import below, plain
from emissions.language import gettext as _
from emissions.legal import Bounds
from emissions.trace import Cells
from emissions.trace.formula import routine
from emissions.transient.conditions import LOG_RATE, advisory, judged
from emissions.transient.etc import formulas
from emissions.transient.etc.partial_flow import RawExhaust
from emissions.transient.etc.particles import secondary_air_kg
from emissions.transient.etc.record import RunConditions
from emissions.transient.etc.reference import CYCLE_S
from emissions.transient.etc.run import Run
from emissions.transient.log import Series
from emissions.transient.tunnel import Tunnel

_CONTINUOUS = ("hc_ppm", "nox_ppm")

_INLET_DEVIATION = _("Greatest deviation from the mean inlet temperature")
_FLOW_DEVIATION = _("Greatest deviation of the sample flow")
_FILTER_TEMPERATURE = _("Filter temperature")
_LOGGED_INLET = routine(
    _INLET_DEVIATION, "ΔT", "K", ANNEX_4 + "7.7.1", _("the logged temperature furthest from its mean, less that")
)
_LOGGED_FLOW = routine(
    _FLOW_DEVIATION,
    "Δq",
    "%",
    ANNEX_4 + "7.4.4",
    _("the logged net flow, or the tunnel's ratio to it, furthest from its set value"),
)
_LOGGED_FILTER = routine(
    _FILTER_TEMPERATURE, "T_f", "K", ANNEX_4 + "7.4.4", _("the logged temperature furthest from 320 K")
)
_HOTTEST_FILTER = routine(_FILTER_TEMPERATURE, "T_f", "K", ANNEX_4 + "4.2.6", _("the highest one logged in the cycle"))
_LOGGED_PUMP = routine(
    _("Highest inlet temperature"), "T_max", "K", ANNEX_4 + "7.7.1", _("the highest one logged in the cycle")
)
_GAS_FIELDS = {"CO": "co_ppm", "CO2": "co2_pct", "HC": "hc_ppm", "NOx": "nox_ppm"}


def check_sampling(run: Run, tunnel: Tunnel | None, raw: RawExhaust | None) -> None:
    record, checklist = run.record, run.checklist
    checklist.combine("sampling_rate", list(_sampling_rates(run)))
    if record.cvs and (allowed := run.rules.heat_exchanger_k.get(record.cvs.kind)) is not None:
        checklist.combine("heat_exchanger", [_heat_exchanger(run, tunnel, allowed)])
    if record.particulates:
        if raw:
            raw.check_sampling(_hottest_filter(run, raw))
        else:
            _check_filter_sampling(run, tunnel, run.cells.particulates)
        check_filters(checklist, record, run.edition, [run.sheet.values["filter_mg"]], run.sheet.ids("filter_mg"))
    if record.particles:
        checklist.combine("particle_system", list(_particle_system(run)))
        second = judged(
            run.sheet, _("second diluter's factor"), run.cells.particles.dilution_2, run.rules.second_diluter
        )
        checklist.combine("particle_dilution", [advisory(second)])
    checklist.combine("secondary_dilution", [] if raw else list(_lacking_secondary_air(run)))
    gases = ("CO", "CO2", "HC", "NOx", *(["CH4"] if record.engine.fuel == "ng" else []))
    check_analyser_drift(checklist, run.sheet, record, run.edition, gases, ANNEX_4 + "7.5.1")
    readings = {gas: _extremes(run, field) for gas, field in _GAS_FIELDS.items()}
    further = list(analyser_findings(record, run.edition, readings))
    during = [*([] if "NOx" in record.gas.dry else ["wet_nox"]), *(["raw_gases"] if raw else [])]
    check_sampling_system(checklist, record, run.edition, during, further)
    conditions = run.cells.run or RunConditions()
    checklist.combine("run_conditions", [*_run_conditions(run, conditions), *_compensated_pump(run, tunnel)])
    if record.engine.fuel != "diesel":
        checklist.combine("run_in", list(_run_in(run, conditions.run_in_co_g_kwh)))


def _furthest(deviations: Series) -> float:
    return float(deviations[np.abs(deviations).argmax()])


def _extremes(run: Run, field: str) -> list[float]:
    if run.log and run.logged(field):
        values = run.log[field][run.log.of_cycle(CYCLE_S, _("the cycle's samples are needed"))]
        return [float(values.min()), float(values.max())]
    return [getattr(run.record.gas.average, field)]


def _lacking_secondary_air(run: Run) -> Iterator[Finding]:
    sentence = _(
        "No secondary dilution air ({path}) is given, though the ETC samples through a secondary dilution system. "
        "Without it the result is too low."
    )
    for key, clause in run.rules.secondary_dilution.items():
        if getattr(run.record, key) and not secondary_air_kg(run, key):
            yield Finding("warning", sentence.format(path=f"{key}.secondary_air_kg"), clause)


def _compensated_pump(run: Run, tunnel: Tunnel | None) -> Iterator[Finding]:
    """A logged flow alone does not tell a pump from a venturi, which may be hotter."""
    cvs, allowed = run.cells.cvs, run.rules.compensated_pump_k
    if cvs is None or cvs.kind != "compensated" or (cvs.kv and not cvs.v0_m3_rev):
        return
    hottest = None
    if tunnel and run.logged("cvs_temp_k"):
        hottest = run.sheet.for_check("inlet_temp_k", allowed.clause, _LOGGED_PUMP, tunnel.column("cvs_temp_k").max())
    elif cvs.temp_k and (cvs.temp_deviation_k is not None or allowed.broken_by(cvs.temp_k)):
        hottest = cvs.temp_k + abs(cvs.temp_deviation_k or 0)
    finding = judged(run.sheet, _("highest inlet temperature of a pump with flow compensation"), hottest, allowed, "K")
    if finding.status == "fail" and not cvs.v0_m3_rev:
        what = _("whether the flow meter is a venturi (cvs.kv), since its inlet is too hot for a pump")
        finding = Finding("not_checked", what, allowed.clause)
    yield finding


def _heat_exchanger(run: Run, tunnel: Tunnel | None, allowed: Bounds) -> Finding:
    deviation = entered = run.cells.cvs.temp_deviation_k
    if tunnel and run.logged("cvs_temp_k"):
        logged = _furthest(tunnel.column("cvs_temp_k") - tunnel.column("cvs_temp_k").mean())
        deviation = run.sheet.for_check("inlet_deviation_k", allowed.clause, _LOGGED_INLET, logged)
        run.overrule(_INLET_DEVIATION, entered, deviation, "K")
    return judged(
        run.sheet, _("greatest deviation from the flow meter's mean inlet temperature"), deviation, allowed, "K"
    )


def _sampling_rates(run: Run) -> Iterator[Finding]:
    rate = (
        run.sheet.for_check("rate_hz", run.rules.feedback_rate_hz.clause, LOG_RATE, run.log.rate_hz)
        if run.log
        else None
    )
    yield judged(run.sheet, _("sampling rate of speed and torque"), rate, run.rules.feedback_rate_hz, "Hz")
    if any(map(run.logged, _CONTINUOUS)):
        yield judged(run.sheet, _("sampling rate of HC and NOx"), rate, run.rules.analyser_rate_hz, "Hz")


def _check_filter_sampling(run: Run, tunnel: Tunnel | None, particulates: Cells) -> None:
    deviation, temp_k = particulates.flow_deviation_pct, particulates.filter_temp_k
    allowed = run.edition.tolerances.double_diluted_temp_k
    assert allowed and allowed.low and allowed.high
    if tunnel and run.logged("sample_kg_h"):
        logged = _sample_flow_deviation(run, tunnel, particulates.set_flow_kg_h)
        deviation = run.sheet.for_check("sample_flow_pct", run.rules.sample_flow_pct.clause, _LOGGED_FLOW, logged)
        run.overrule(_FLOW_DEVIATION, particulates.flow_deviation_pct, deviation, "%")
    if tunnel and run.logged("filter_temp_k"):
        middle = (allowed.low + allowed.high) / 2
        logged = middle + _furthest(tunnel.column("filter_temp_k") - middle)
        temp_k = run.sheet.for_check("filter_temp_k", allowed.clause, _LOGGED_FILTER, logged)
        run.overrule(_FILTER_TEMPERATURE, particulates.filter_temp_k, temp_k, "K")
    if run.cvs.kind == "compensated":
        what = _("greatest deviation of the ratio of tunnel to sample flow")
    else:
        what = _("greatest deviation of the sample flow")
    run.checklist.combine("sample_proportion", [judged(run.sheet, what, deviation, run.rules.sample_flow_pct, "%", 3)])
    run.checklist.combine("filter_temperature", [judged(run.sheet, _("filter temperature"), temp_k, allowed, "K")])


def _hottest_filter(run: Run, raw: RawExhaust) -> float | None:
    entered: float | None = run.cells.particulates.filter_temp_k
    if not run.logged("filter_temp_k"):
        return entered
    logged = run.sheet.for_check(
        "filter_temp_k", ANNEX_4 + "4.2.6", _HOTTEST_FILTER, raw.samples["filter_temp_k"].max()
    )
    run.overrule(_FILTER_TEMPERATURE, entered, logged, "K")
    return logged


def _sample_flow_deviation(run: Run, tunnel: Tunnel, set_kg_h: float | None) -> float:
    """In per cent of the set value, which is the mean unless the record states it."""
    flow = tunnel.column("sample_kg_h")
    if run.logged("secondary_air_kg_h"):
        flow = flow - tunnel.column("secondary_air_kg_h")
    settled = tunnel.column("time_s") > (run.rules.sample_settling_s if tunnel.compensated else 0)
    flow = flow[settled]
    if flow.min() <= 0:
        return -100.0
    if not tunnel.compensated:
        return 100 * _furthest(flow / (set_kg_h or flow.mean()) - 1)
    total = (3600 * tunnel.masses_kg / tunnel.intervals_s)[settled]
    return 100 * _furthest(total / flow / (total.mean() / (set_kg_h or flow.mean())) - 1)


def _particle_system(run: Run) -> Iterator[Finding]:
    clause, passed = ANNEX_4 + "7.3.5.2", run.cells.particles.function_checked
    if passed is None:
        yield Finding("not_checked", _("the checks of counter, remover and leaks before the test"), clause)
    elif passed:
        yield Finding("pass", _("The particle system passed its checks before the test."), clause)
    else:
        yield Finding("fail", _("The particle system did not pass its checks before the test."), clause)
    dilution = run.sheet.values["counter_dilution"]
    finding = judged(run.sheet, _("dilution ahead of the counter"), dilution, run.rules.particle_dilution)
    yield finding._replace(rests_on=run.sheet.ids("counter_dilution"))
    key, what = "mean_particles_per_cm3", _("mean concentration at the counter")
    finding = judged(run.sheet, what, run.sheet.values[key], run.rules.counter_range_per_cm3, "cm⁻³")
    yield advisory(finding._replace(rests_on=run.sheet.ids(key)))


def _run_conditions(run: Run, stated: Cells) -> Iterator[Finding]:
    yield judged(
        run.sheet, _("rate of the speed and torque commands"), stated.command_rate_hz, run.rules.command_rate_hz, "Hz"
    )
    if not all(map(run.logged, _CONTINUOUS)):
        yield judged(
            run.sheet,
            _("rate of the HC and NOx integration"),
            stated.integration_rate_hz,
            run.rules.analyser_rate_hz,
            "Hz",
        )
    yield judged(run.sheet, _("longest analyser response time"), stated.response_time_s, run.rules.response_time_s, "s")
    named = run.record.gas.delays_s or ()
    if delays := [getattr(run.cells.gas.delays_s, name) for name, delay in named if delay]:
        yield judged(run.sheet, _("longest analyser delay"), max(delays), run.rules.response_time_s, "s")
    if stated.bag_analysis_min is not None or not (run.logged("co_ppm") and run.logged("co2_pct")):
        yield judged(
            run.sheet,
            _("time from the test to the bag analysis"),
            stated.bag_analysis_min,
            run.rules.bag_analysis_min,
            "min",
        )
    if run.record.cvs:
        yield _tunnel_temperature(run, stated.tunnel_temp_k)
    # Air that is heated beyond the usual range, as on a cold day, is allowed up to a second limit.
    what = _("dilution air temperature")
    given = stated.dilution_air_temp_k, value_at(run.record, "sampling_system.dilution_air_temp_k")
    for air in dict.fromkeys(filter(None, given)) or [None]:
        heated = judged(run.sheet, what, air, HEATED_DILUTION_AIR_K, "K")
        yield advisory(judged(run.sheet, what, air, DILUTION_AIR_K, "K")) if heated.status == "pass" else heated


def _tunnel_temperature(run: Run, temp_k: float | None) -> Finding:
    what, limit = _("highest temperature in the primary tunnel"), run.rules.tunnel_under_k
    if temp_k is None:
        return Finding("not_checked", what, limit.clause)
    text = _("The highest temperature in the primary tunnel is {value} K; less than {limit} K is allowed.")
    text = text.format(value=plain(temp_k), limit=plain(limit))
    return Finding("pass" if below(temp_k, limit) else "fail", text, limit.clause, run.sheet.ids(temp_k))


def _run_in(run: Run, co_g_kwh: list[float] | None) -> Iterator[Finding]:
    sheet = run.sheet
    if not co_g_kwh:
        yield Finding("not_checked", _("CO of the run-in cycles"), run.rules.run_in_cycles.clause)
        return
    yield judged(sheet, _("number of run-in cycles"), len(co_g_kwh), run.rules.run_in_cycles)
    if len(co_g_kwh) > 1:
        rise = sheet.for_check(
            "run_in_rise_pct", run.rules.run_in_co_rise_pct.clause, formulas.run_in_rise, *co_g_kwh[-2:]
        )
        yield judged(sheet, _("rise of CO in the last run-in cycle"), rise, run.rules.run_in_co_rise_pct, "%", 3)
