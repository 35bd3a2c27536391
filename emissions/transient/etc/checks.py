"""The checks on how an ETC was sampled, R49 Annex 4, 7.2 to 7.5 and 7.7.1."""

from collections.abc import Iterator

import numpy as np

from emissions.checks.checklist import OWN_CHECK, Finding
from emissions.checks.instruments import check_analyser_drift
from emissions.checks.laboratory import check_filters, check_sampling_system
from emissions.figures import at_least, below, plain, significant
from emissions.legal import Bounds
from emissions.transient.conditions import advisory, judged
from emissions.transient.etc import law
from emissions.transient.etc.record import Particulates, RunConditions
from emissions.transient.etc.run import Run
from emissions.transient.etc.tunnel import Tunnel
from emissions.transient.log import Series
from emissions.transient.routine import ANNEX_4

_CONTINUOUS = ("hc_ppm", "nox_ppm")
_VENTURI_TIME_TOLERANCE = 0.02


def check_sampling(run: Run, tunnel: Tunnel | None) -> None:
    record, checklist = run.record, run.checklist
    checklist.combine("sampling_rate", list(_sampling_rates(run)))
    if (allowed := law.HEAT_EXCHANGER_K.get(record.cvs.kind)) is not None:
        deviation = record.cvs.temp_deviation_k
        if tunnel and run.logged("cvs_temp_k"):
            deviation = _furthest(tunnel.column("cvs_temp_k") - tunnel.column("cvs_temp_k").mean())
        what = "greatest deviation from the flow meter's mean inlet temperature"
        checklist.combine("heat_exchanger", [judged(what, deviation, allowed, "K")])
    if record.particulates:
        _check_filter_sampling(run, tunnel, record.particulates)
    if record.particles:
        checklist.combine("particle_system", list(_particle_system(run)))
    gases = ("CO", "CO2", "HC", "NOx", *(["CH4"] if record.engine.fuel == "ng" else []))
    check_analyser_drift(checklist, run.sheet, record, run.edition, gases, ANNEX_4 + "7.5.1")
    check_sampling_system(checklist, record, run.edition, () if "NOx" in record.gas.dry else ("wet_nox",))
    conditions = record.run or RunConditions()
    checklist.combine("run_conditions", list(_run_conditions(run, conditions)))
    if record.engine.fuel != "diesel":
        checklist.combine("run_in", list(_run_in(conditions.run_in_co_g_kwh)))
    if remarks := list(_implausible(run)):
        checklist.add("tunnel_plausibility", "warning", " ".join(remarks), OWN_CHECK, kind="plausibility")


def _furthest(deviations: Series) -> float:
    return float(deviations[np.abs(deviations).argmax()])


def _sampling_rates(run: Run) -> Iterator[Finding]:
    rate = run.log.rate_hz if run.log else None
    yield judged("sampling rate of speed and torque", rate, law.FEEDBACK_RATE_HZ, "Hz")
    if any(map(run.logged, _CONTINUOUS)):
        yield judged("sampling rate of HC and NOx", rate, law.ANALYSER_RATE_HZ, "Hz")


def _check_filter_sampling(run: Run, tunnel: Tunnel | None, particulates: Particulates) -> None:
    deviation, hottest = particulates.flow_deviation_pct, particulates.filter_temp_k
    if tunnel and run.logged("sample_kg_h"):
        deviation = _sample_flow_deviation(run, tunnel, particulates.set_flow_kg_h)
    if tunnel and run.logged("filter_temp_k"):
        hottest = float(tunnel.column("filter_temp_k").max())
    subject = "ratio of tunnel to sample flow" if run.record.cvs.kind == "compensated" else "sample flow"
    finding = judged(f"greatest deviation of the {subject}", deviation, law.SAMPLE_FLOW_PCT, "%", 3)
    run.checklist.combine("sample_proportion", [finding])
    allowed = Bounds(None, limit := run.edition.tolerances.filter_temp_k, limit.clause)
    run.checklist.combine("filter_temperature", [judged("highest filter temperature", hottest, allowed, "K")])
    check_filters(run.checklist, run.record, run.edition, [run.sheet.values["filter_mg"]])


def _sample_flow_deviation(run: Run, tunnel: Tunnel, set_kg_h: float | None) -> float:
    """In per cent of the set value, which is the mean unless the record states it."""
    flow = tunnel.column("sample_kg_h")
    if run.logged("secondary_air_kg_h"):
        flow = flow - tunnel.column("secondary_air_kg_h")
    settled = tunnel.column("time_s") > (law.SAMPLE_SETTLING_S if tunnel.compensated else 0)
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
        yield Finding("not_checked", "the checks of counter, remover and leaks before the test", clause)
    else:
        outcome = "passed" if passed else "did not pass"
        yield Finding(
            "pass" if passed else "fail", f"The particle system {outcome} its checks before the test.", clause
        )
    mean = run.sheet.values["mean_particles_per_cm3"]
    yield advisory(judged("mean concentration at the counter", mean, law.COUNTER_RANGE_PER_CM3, "cm⁻³"))


def _run_conditions(run: Run, stated: RunConditions) -> Iterator[Finding]:
    yield judged("rate of the speed and torque commands", stated.command_rate_hz, law.COMMAND_RATE_HZ, "Hz")
    if not all(map(run.logged, _CONTINUOUS)):
        yield judged("rate of the HC and NOx integration", stated.integration_rate_hz, law.ANALYSER_RATE_HZ, "Hz")
    yield judged("longest analyser response time", stated.response_time_s, law.RESPONSE_TIME_S, "s")
    if delays := [delay for _, delay in run.record.gas.delays_s or () if delay]:
        yield judged("longest analyser delay", max(delays), law.RESPONSE_TIME_S, "s")
    if stated.bag_analysis_min is not None or not (run.logged("co_ppm") and run.logged("co2_pct")):
        yield judged("time from the test to the bag analysis", stated.bag_analysis_min, law.BAG_ANALYSIS_MIN, "min")
    yield _tunnel_temperature(stated.tunnel_temp_k)
    # Air that is heated beyond the usual range, as on a cold day, is allowed up to a second limit.
    air, what = stated.dilution_air_temp_k, "dilution air temperature"
    heated = judged(what, air, law.HEATED_DILUTION_AIR_K, "K")
    yield advisory(judged(what, air, law.DILUTION_AIR_K, "K")) if heated.status == "pass" else heated


def _tunnel_temperature(temp_k: float | None) -> Finding:
    what, limit = "highest temperature in the primary tunnel", law.TUNNEL_UNDER_K
    if temp_k is None:
        return Finding("not_checked", what, limit.clause)
    text = f"The {what} is {plain(temp_k)} K; less than {plain(limit)} K is allowed."
    return Finding("pass" if below(temp_k, limit) else "fail", text, limit.clause)


def _run_in(co_g_kwh: list[float] | None) -> Iterator[Finding]:
    if not co_g_kwh:
        yield Finding("not_checked", "CO of the run-in cycles", law.RUN_IN_CYCLES.clause)
        return
    yield judged("number of run-in cycles", len(co_g_kwh), law.RUN_IN_CYCLES)
    if len(co_g_kwh) > 1:
        rise = min(100 * (co_g_kwh[-1] / co_g_kwh[-2] - 1), 1e9)
        yield judged("rise of CO in the last run-in cycle", rise, law.RUN_IN_CO_RISE_PCT, "%", 3)


def _implausible(run: Run) -> Iterator[str]:
    values, duration = run.sheet.values, run.record.cvs.duration_s
    if not at_least(values["dilution_factor"], 1):
        yield f"The dilution factor is {significant(values['dilution_factor'], 3)}: more CO₂ than raw exhaust has."
    for gas in law.MASS_COEFFICIENTS[run.record.engine.fuel]:
        if values[f"{gas.lower()}_corrected_ppm"] < 0:
            yield f"{gas} is lower in the tunnel than in the dilution air, so its mass is negative."
    if values.get("pt_g", 0) < 0:
        yield "The particulate mass is negative."
    if duration and abs(duration / law.CYCLE_S - 1) > _VENTURI_TIME_TOLERANCE:
        yield f"The venturi's cycle time is {plain(duration)} s, but the ETC lasts {law.CYCLE_S} s."
