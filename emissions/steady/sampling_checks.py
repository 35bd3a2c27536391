"""Whether the particulates were sampled as prescribed."""

from collections.abc import Iterator
from functools import cache

from emissions.checks.checklist import Checklist, Fault, Finding, not_given_for
from emissions.checks.rules import missing, value_at
from emissions.editions.levels import IDLE
from emissions.figures import at_least, at_most, beyond, plain, significant, ten_digits
from emissions.formulas import deviations
from emissions.language import gettext as _
from emissions.language import ngettext
from emissions.legal import Bounds, Legal
from emissions.problems import listing
from emissions.steady.particulates import Sample
from emissions.steady.run import ModeRun, Run
from emissions.steady.running_checks import check_each_mode


def check_sampling(checklist: Checklist, run: Run, samples: list[Sample]) -> None:
    tolerances, setup = run.edition.tolerances, run.cells.particulates
    check_sampling_time(checklist, run)
    if setup.filters == "single":
        check_effective_weighting(checklist, run, samples)
    if tolerances.dilution_ratio:
        _check_dilution_ratio(checklist, run, samples, tolerances.dilution_ratio)
    if tolerances.dilution_flow_pct:
        flows = [sample.flow for sample in samples]
        what = _("diluted exhaust flow"), "V_EDFW" if run.by_volume else "G_EDFW"
        _check_even(checklist, run, "dilution_flow", what, flows, tolerances.dilution_flow_pct)
    allowed = tolerances.sample_proportion_pct
    if allowed and setup.dilution == "full_flow" and setup.filters == "single":
        _check_sample_proportion(checklist, run, samples, allowed)
    assert tolerances.filter_temp_k
    hottest = Bounds(None, tolerances.filter_temp_k, tolerances.filter_temp_k.clause)
    twice_diluted = any(mode.entry.secondary_air_kg for mode in run.modes) and setup.dilution == "full_flow"
    bounds = (twice_diluted and tolerances.double_diluted_temp_k) or hottest
    reading = (_("filter temperature"), "K")
    check_each_mode(checklist, run, "filter_temperature", "filter_temp_k", reading, lambda mode: bounds)
    checklist.combine("background_drift", list(_background_findings(run)))


@cache
def _at_least(seconds: float, clause: str) -> Bounds:
    return Bounds(ten_digits(seconds), None, clause)


def check_sampling_time(checklist: Checklist, run: Run, for_control_points: Bounds | None = None) -> None:
    tolerances, setup = run.edition.tolerances, run.cells.particulates
    needs_long = setup.filters == "multiple" or not setup.bypass
    fixed = (needs_long and tolerances.long_sampling_s) or tolerances.sampling_s

    def least(mode: ModeRun) -> Bounds:
        if per_weight := tolerances.sampling_s_per_weight:
            return _at_least(per_weight * mode.plan.weight, per_weight.clause)
        assert fixed
        return _at_least(fixed, fixed.clause)

    check_each_mode(checklist, run, "sampling_time", "sampling_s", (_("sampling time"), "s"), least, for_control_points)


def check_effective_weighting(checklist: Checklist, run: Run, samples: list[Sample]) -> None:
    tolerances = run.edition.tolerances
    faults, offs, clause = [], [], tolerances.effective_weight.clause
    for sample in samples:
        plan, sheet, effective = sample.mode.plan, sample.mode.point.sheet, sample.effective_weight
        assert effective is not None
        allowed = tolerances.idle_effective_weight if plan.speed == IDLE else tolerances.effective_weight
        offs.append(off := sheet.for_check("weight_off", clause, deviations.weight_off, effective, plan.weight))
        if not at_most(off, allowed):
            message = _(
                "Mode {mode} has an effective weighting factor of {effective}, "
                "{off} off {weight}; {allowed} is allowed."
            ).format(
                mode=plan.number,
                effective=f"{effective:.4f}",
                off=beyond(off, allowed, 2),
                weight=f"{plan.weight:.3g}",
                allowed=plain(allowed),
            )
            faults.append(Fault(plan.number, message, sheet.ids(off, effective)))
    worst = max(offs)
    passed = _("Every effective weighting factor is within its tolerance, at most {off} off.").format(
        off=f"{worst:.4f}"
    )
    checklist.by_mode("effective_weighting", clause, faults, passed, passed_on=run.sheet.ids(worst))


def _check_dilution_ratio(checklist: Checklist, run: Run, samples: list[Sample], least: Legal) -> None:
    sentence, need = _("Mode {mode} dilution ratio is {ratio}; it must be at least {least}."), plain(least)
    faults = [
        Fault(number, sentence.format(mode=number, ratio=beyond(ratio, least), least=need), run.sheet.ids(ratio))
        for number, ratio in ((s.mode.plan.number, s.dilution_ratio) for s in samples)
        if not at_least(ratio, least)
    ]
    lowest = min(sample.dilution_ratio for sample in samples)
    passed = _("The lowest dilution ratio is {ratio}; it must be at least {least}.").format(
        ratio=significant(lowest, 3), least=need
    )
    checklist.by_mode("dilution_ratio", least.clause, faults, passed, passed_on=run.sheet.ids(lowest))


def _check_even(
    checklist: Checklist, run: Run, check_id: str, what: tuple[str, str], values: list[float], allowed: Legal
) -> None:
    """Each mode's value against the plain mean of all. `what` is its name and symbol."""
    faults, offs, clause, (name, symbol) = [], [], allowed.clause, what
    mean = run.sheet.for_check(f"{check_id}_mean", clause, deviations.plain_mean, values, of=symbol)
    for mode, value in zip(run.modes, values, strict=True):
        number, sheet = mode.plan.number, mode.point.sheet
        offs.append(off := sheet.for_check(f"{check_id}_off_pct", clause, deviations.off_mean, value, mean, of=symbol))
        if not at_most(off, allowed):
            message = _("Mode {mode} {quantity} is {off} % off the mean of all modes; {allowed} % is allowed.").format(
                mode=number, quantity=name, off=beyond(off, allowed, 2), allowed=plain(allowed)
            )
            faults.append(Fault(number, message, sheet.ids(off)))
    passed = _("The {quantity} is at most {off} % off the mean of all modes; {allowed} % is allowed.").format(
        quantity=name, off=f"{max(offs):.1f}", allowed=plain(allowed)
    )
    checklist.by_mode(check_id, clause, faults, passed, passed_on=run.sheet.ids(max(offs)))


def _check_sample_proportion(checklist: Checklist, run: Run, samples: list[Sample], allowed: Legal) -> None:
    if absent := [mode.plan.number for mode in run.modes if mode.entry.sampling_s is None]:
        message = not_given_for(_("sampling time"), absent, len(run.modes))
        checklist.add("sample_proportion", "not_checked", message, allowed.clause)
        return
    shares = []
    for sample in samples:
        point, key = sample.mode.point, "sample_proportion"
        inputs = sample.amount, point.cells.sampling_s, sample.flow
        shares.append(point.sheet.for_check(key, allowed.clause, deviations.sample_proportion, *inputs))
    what = _("ratio of sample flow to tunnel flow"), "r_SAM"
    _check_even(checklist, run, "sample_proportion", what, shares, allowed)


def _background_findings(run: Run) -> Iterator[Finding]:
    record, tolerances, setup = run.record, run.edition.tolerances, run.cells.particulates
    least = tolerances.unfiltered_backgrounds
    if least and setup.background and value_at(record, "dilution_air.filtered") is False:
        count = len(setup.background)
        text = _("Unfiltered dilution air needs {least} background samples; it has {count}.").format(
            least=plain(least), count=count
        )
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
        return Finding("not_checked", _("dilution air {gas} before and after").format(gas=name), allowed.clause)
    if before is None or after is None:
        return missing(paths[after is None], allowed.clause)
    drift = abs(after - before)
    text = _("The dilution air's {gas} changed by {drift} ppm; {allowed} is allowed.").format(
        gas=name, drift=plain(drift), allowed=plain(allowed)
    )
    return Finding("pass" if at_most(drift, allowed) else "fail", text, allowed.clause)


def sampling_system_findings(run: Run) -> Iterator[Finding]:
    """The sampling system's requirements that are stated mode by mode."""
    tolerances, setup = run.edition.tolerances, run.record.particulates
    if setup is None:
        return
    swing = tolerances.sample_proportion_pct
    if swing and setup.dilution != "full_flow" and setup.filters in tolerances.steady_sample_filters:
        yield _each_at_most(run, "sample_flow_deviation_pct", _("swing of the sample flow"), "%", swing)
    if gap := tolerances.sampling_end_s:
        yield _each_at_most(run, "sampling_end_s", _("time from end of sampling to end"), "s", gap)


def _each_at_most(run: Run, field: str, what: str, unit: str, allowed: Legal) -> Finding:
    values = {mode.plan.number: getattr(mode.entry, field) for mode in run.modes}
    over = [n for n, value in values.items() if value is not None and not at_most(value, allowed)]
    limit = f"{plain(allowed)} {unit}"
    if over:
        text = ngettext(
            "The {quantity} of mode {modes} is more than {limit}.",
            "The {quantity} of modes {modes} is more than {limit}.",
            len(over),
        ).format(quantity=what, modes=listing(over), limit=limit)
        return Finding("fail", text, allowed.clause)
    if None in values.values():
        return Finding("not_checked", _("{quantity} of each mode").format(quantity=what), allowed.clause)
    text = _("The {quantity} of each mode is at most {limit}.").format(quantity=what, limit=limit)
    return Finding("pass", text, allowed.clause)
