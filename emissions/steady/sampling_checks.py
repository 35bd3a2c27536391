"""Whether the particulates were sampled as prescribed."""

from collections.abc import Iterator
from functools import cache

from emissions.checks.checklist import Checklist, Finding, not_given_for
from emissions.checks.rules import missing, value_at
from emissions.editions.levels import IDLE
from emissions.figures import at_least, at_most, beyond, plain, significant, ten_digits
from emissions.legal import Bounds, Legal
from emissions.problems import listing
from emissions.steady.particulates import Sample
from emissions.steady.run import ModeRun, Run
from emissions.steady.running_checks import Faults, check_each_mode


def check_sampling(checklist: Checklist, run: Run, samples: list[Sample]) -> None:
    tolerances, setup = run.edition.tolerances, run.cells.particulates
    _check_sampling_time(checklist, run)
    if setup.filters == "single":
        _check_effective_weighting(checklist, run, samples)
    if tolerances.dilution_ratio:
        _check_dilution_ratio(checklist, samples, tolerances.dilution_ratio)
    if tolerances.dilution_flow_pct:
        flows = [sample.flow for sample in samples]
        what = "diluted exhaust flow"
        _check_even(checklist, run, "dilution_flow", what, flows, tolerances.dilution_flow_pct)
    allowed = tolerances.sample_proportion_pct
    if allowed and setup.dilution == "full_flow" and setup.filters == "single":
        _check_sample_proportion(checklist, run, samples, allowed)
    hottest = Bounds(None, tolerances.filter_temp_k, tolerances.filter_temp_k.clause)
    reading = ("filter temperature", "K")
    check_each_mode(checklist, run, "filter_temperature", "filter_temp_k", reading, lambda _: hottest)
    checklist.combine("background_drift", list(_background_findings(run)))


@cache
def _at_least(seconds: float, clause: str) -> Bounds:
    return Bounds(ten_digits(seconds), None, clause)


def _check_sampling_time(checklist: Checklist, run: Run) -> None:
    tolerances, setup = run.edition.tolerances, run.cells.particulates
    needs_long = setup.filters == "multiple" or not setup.bypass
    fixed = (needs_long and tolerances.long_sampling_s) or tolerances.sampling_s

    def least(mode: ModeRun) -> Bounds:
        if per_weight := tolerances.sampling_s_per_weight:
            return _at_least(per_weight * mode.plan.weight, per_weight.clause)
        assert fixed
        return _at_least(fixed, fixed.clause)

    check_each_mode(checklist, run, "sampling_time", "sampling_s", ("sampling time", "s"), least)


def _check_effective_weighting(checklist: Checklist, run: Run, samples: list[Sample]) -> None:
    tolerances = run.edition.tolerances
    faults: Faults = []
    worst = 0.0
    for sample in samples:
        plan, effective = sample.mode.plan, sample.effective_weight
        assert effective is not None
        idle = plan.speed == IDLE
        allowed = tolerances.idle_effective_weight if idle else tolerances.effective_weight
        worst = max(worst, off := abs(effective - plan.weight))
        if not at_most(off, allowed):
            message = (
                f"Mode {plan.number} has an effective weighting factor of {effective:.4f}, "
                f"{beyond(off, allowed, 2)} off {plan.weight:.3g}; {plain(allowed)} is allowed."
            )
            faults.append((plan.number, message))
    passed = f"Every effective weighting factor is within its tolerance, at most {worst:.4f} off."
    checklist.by_mode("effective_weighting", tolerances.effective_weight.clause, faults, passed)


def _check_dilution_ratio(checklist: Checklist, samples: list[Sample], least: Legal) -> None:
    need = f"it must be at least {plain(least)}"
    faults: Faults = [
        (number, f"Mode {number} dilution ratio is {beyond(ratio, least)}; {need}.")
        for number, ratio in ((s.mode.plan.number, s.dilution_ratio) for s in samples)
        if not at_least(ratio, least)
    ]
    lowest = significant(min(sample.dilution_ratio for sample in samples), 3)
    passed = f"The lowest dilution ratio is {lowest}; {need}."
    checklist.by_mode("dilution_ratio", least.clause, faults, passed)


def _check_even(checklist: Checklist, run: Run, check_id: str, what: str, values: list[float], allowed: Legal) -> None:
    """Each mode's value against the plain mean of all."""
    mean = sum(values) / len(values)
    offs = [100 * abs(value / mean - 1) if 0 < mean < 1e300 else 100 for value in values]
    allowance = f"off the mean of all modes; {plain(allowed)} % is allowed."
    faults: Faults = [
        (plan.number, f"Mode {plan.number} {what} is {beyond(off, allowed, 2)} % {allowance}")
        for plan, off in zip(run.cycle.modes, offs, strict=True)
        if not at_most(off, allowed)
    ]
    passed = f"The {what} is at most {max(offs):.1f} % {allowance}"
    checklist.by_mode(check_id, allowed.clause, faults, passed)


def _check_sample_proportion(checklist: Checklist, run: Run, samples: list[Sample], allowed: Legal) -> None:
    shares = [s.amount / time / s.flow for s in samples if (time := s.mode.entry.sampling_s)]
    if absent := [mode.plan.number for mode in run.modes if mode.entry.sampling_s is None]:
        message = not_given_for("sampling time", absent, len(run.modes))
        checklist.add("sample_proportion", "not_checked", message, allowed.clause)
    else:
        what = "ratio of sample flow to tunnel flow"
        _check_even(checklist, run, "sample_proportion", what, shares, allowed)


def _background_findings(run: Run) -> Iterator[Finding]:
    record, tolerances, setup = run.record, run.edition.tolerances, run.cells.particulates
    least = tolerances.unfiltered_backgrounds
    if least and setup.background and value_at(record, "dilution_air.filtered") is False:
        count = len(setup.background)
        text = f"Unfiltered dilution air needs {plain(least)} background samples; there are {count}."
        yield Finding("pass" if count >= least else "fail", text, least.clause)
    if setup.dilution not in ("tracer", "carbon_balance"):
        return
    gases = [("co2", "CO₂", tolerances.background_co2_ppm)]
    if setup.dilution == "tracer":
        gases.append(("nox", "NOx", tolerances.background_nox_ppm))
    drifts = [_drift(run, key, name, allowed) for key, name, allowed in gases if allowed]
    # The system is controlled by one of the two gases, so one pair of readings is enough.
    yield from [drift for drift in drifts if drift.status != "not_checked"] or drifts


def _drift(run: Run, key: str, name: str, allowed: Legal) -> Finding:
    paths = [f"dilution_air.{key}_{when}_ppm" for when in ("before", "after")]
    before, after = (value_at(run.record, path) for path in paths)
    if before is None and after is None:
        return Finding("not_checked", f"dilution air {name} before and after", allowed.clause)
    if before is None or after is None:
        return missing(paths[after is None], allowed.clause)
    drift = abs(after - before)
    text = f"The dilution air's {name} changed by {plain(drift)} ppm; {plain(allowed)} is allowed."
    return Finding("pass" if at_most(drift, allowed) else "fail", text, allowed.clause)


def sampling_system_findings(run: Run) -> Iterator[Finding]:
    """The sampling system's requirements that are stated mode by mode."""
    tolerances, setup = run.edition.tolerances, run.record.particulates
    if setup is None:
        return
    swing = tolerances.sample_proportion_pct
    if swing and setup.dilution != "full_flow" and setup.filters == "single":
        yield _each_at_most(run, "sample_flow_deviation_pct", "swing of the sample flow", "%", swing)
    if gap := tolerances.sampling_end_s:
        yield _each_at_most(run, "sampling_end_s", "time from end of sampling to end", "s", gap)


def _each_at_most(run: Run, field: str, what: str, unit: str, allowed: Legal) -> Finding:
    values = {mode.plan.number: getattr(mode.entry, field) for mode in run.modes}
    over = [n for n, value in values.items() if value is not None and not at_most(value, allowed)]
    limit = f"{plain(allowed)} {unit}"
    if over:
        text = f"The {what} of mode {listing(over)} is more than {limit}."
        return Finding("fail", text, allowed.clause)
    if None in values.values():
        return Finding("not_checked", f"{what} of each mode", allowed.clause)
    return Finding("pass", f"The {what} of each mode is at most {limit}.", allowed.clause)
