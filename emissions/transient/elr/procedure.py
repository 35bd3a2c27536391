"""An ELR test from record and log to result."""

from emissions.checks import Checklist
from emissions.checks.checklist import Fault, Finding
from emissions.editions import Edition
from emissions.editions.r49_transient import (
    ANNEX_4,
    ELR_RULES,
    RANDOM_SPEED,
    SEQUENCE,
    ElrRules,
)
from emissions.figures import at_most, below, beyond, plain, significant
from emissions.intake_air import intake_air
from emissions.language import gettext as _
from emissions.legal import Bounds
from emissions.plausibility import Scrutiny
from emissions.plausibility.combustion import least_usual
from emissions.plausibility.entries import check_entries
from emissions.problems import RecordError, listing
from emissions.procedures import Log, Logs, Procedure
from emissions.result import Result, Status
from emissions.trace import Cells, Sheet
from emissions.trace.formula import routine
from emissions.transient.conditions import LOG_RATE, check_conditions, judged, note_unused
from emissions.transient.elr import formulas
from emissions.transient.elr.record import (
    SPEEDS,
    STEP_COUNTS,
    STEPS_PER_SPEED,
    ElrRecord,
    Opacimeter,
    elr_problems,
    narrow_elr,
    rules_of,
)
from emissions.transient.elr.sequence import check_sequence
from emissions.transient.elr.smoke import SmokeTrace, signals_of, smoke_trace
from emissions.transient.elr.steps import load_steps
from emissions.transient.log import CheckedLog, checked
from emissions.transient.record import missing_field
from emissions.verdict import conclude, limits_of

# Without after-treatment, a load step gives a darker puff than this.
_LEAST_SMOKE_PER_M = 0.03
# No load step's peak is less than this share of the highest.
_LOWEST_PEAK_SHARE = 1 / 12

_CUTOFF = routine(
    _("Cut-off frequency"),
    "f_c",
    "Hz",
    ANNEX_4 + "5.5.1.2",
    _("π / (10 × t_F), then f_c × (1 + (t − t_F) / t) until the rise time t is within 1 % of t_F"),
)
_RISE = routine(
    _("Rise time of the filter"),
    "t",
    "s",
    ANNEX_4 + "5.5.1.2",
    _("t_90 − t_10 of the filter's response to a unit step"),
)
_PEAK = routine(
    _("Peak of load step {}"),
    "Y_max,{}",
    "m⁻¹",
    ANNEX_4 + "5.5.2.2",
    _("the step's highest Y_i = Y_i−1 + E × (S_i + 2 × S_i−1 + S_i−2 − 4 × Y_i−2) + K × (Y_i−1 − Y_i−2)"),
)
_ENTERED_PEAK = routine(_("Peak of load step {}"), "Y_max,{}", "m⁻¹", ANNEX_4 + "5.5.2.2", _("as entered"))


def evaluate_elr(record: ElrRecord, edition: Edition, sheet: Sheet, log: Log | None) -> Result:
    cells, checklist, signals = sheet.entered(record), Checklist(), checked(log, record.log)
    limit = limits_of(record, edition)["smoke"]
    trace = smoke_trace(record, signals) if signals else None
    peaks = _filtered_peaks(sheet, cells, signals, trace) if signals and trace else _entered_peaks(sheet, record)
    sheet.values["peaks_per_m"] = [float(peak) for peak in peaks]
    if len(peaks) == STEP_COUNTS[1] and record.random_speed_rpm is None:
        raise RecordError(
            [missing_field(ElrRecord, "random_speed_rpm", _("{field} is missing: the test has a fourth cycle."))]
        )
    means = _smoke_by_speed(sheet, checklist, peaks, limit)
    smoke = sheet.beside("measured").calc("smoke", formulas.smoke_value, means["A"], means["B"], means["C"])
    _check_random_speed(sheet, checklist, cells, means, limit)
    _check_opacimeter(sheet, checklist, rules_of(record), cells.opacimeter or Opacimeter(), signals, limit)
    check_sequence(sheet, checklist, record, signals, trace.steps if trace else [])
    intake_air(sheet, edition, record.engine, cells.ambient)
    check_conditions(checklist, record, edition, sheet)
    scrutiny = Scrutiny(checklist, record, edition, sheet, {"smoke": smoke})
    _check_smoke_level(scrutiny, peaks, trace.signal if trace else "peaks_per_m")
    check_entries(scrutiny)
    if trace and record.peaks_per_m:
        note_unused(checklist, [_("The entered peaks are not used: those of the log are.")])
    return conclude(record, edition, sheet, {"smoke": smoke}, checklist.checks)


def _entered_peaks(sheet: Sheet, record: ElrRecord) -> list[float]:
    return [
        sheet.row("load_steps", "step", number).calc("peak_per_m", _ENTERED_PEAK, peak, of=str(number))
        for number, peak in enumerate(record.peaks_per_m or (), start=1)
    ]


def _filtered_peaks(sheet: Sheet, cells: Cells, log: CheckedLog, trace: SmokeTrace) -> list[float]:
    meter, design, calc = cells.opacimeter, trace.tries[-1], sheet.group("bessel").calc
    rate = calc("rate_hz", LOG_RATE, log.rate_hz)
    response = calc("response_s", formulas.filter_response_time, meter.physical_response_s, meter.electrical_response_s)
    cutoff = calc("cutoff_hz", _CUTOFF, design.cutoff_hz, response, rate)
    omega = calc("omega", formulas.omega, cutoff, rate)
    e = calc("e", formulas.bessel_e, omega, ELR_RULES.bessel_d)
    k = calc("k", formulas.bessel_k, e, omega, ELR_RULES.bessel_d)
    calc("rise_time_s", _RISE, design.rise_time_s, e, k)
    inputs, peaks = [e, k, *([] if trace.signal == "k_per_m" else [meter.path_length_m])], []
    for number, index in enumerate(trace.peaks, start=1):
        row = sheet.row("load_steps", "step", number)
        row.values["row"] = log.row(index)
        peaks.append(row.calc("peak_per_m", _PEAK, trace.filtered_per_m[index], *inputs, of=str(number)))
    return peaks


def _smoke_by_speed(sheet: Sheet, checklist: Checklist, peaks: list[float], limit: float) -> dict[str, float]:
    """The means; the spread is judged at A, B and C."""
    speeds, means, findings = sheet.group("speeds"), {}, []
    for name, first in zip(SPEEDS, range(0, len(peaks), STEPS_PER_SPEED), strict=False):
        own, calc = peaks[first : first + STEPS_PER_SPEED], speeds.group(name).calc
        means[name] = calc("smoke_per_m", formulas.mean_smoke, own, of=_("random") if name == "random" else name)
        if name == "random":
            break
        spread = calc("deviation_per_m", formulas.standard_deviation, own, means[name], of=name)
        bound = calc("deviation_bound_per_m", formulas.spread_bound, means[name], limit, of=name)
        text = _("At speed {speed} the peaks' standard deviation is {value} m⁻¹; less than {limit} m⁻¹ is allowed.")
        text = text.format(speed=name, value=beyond(spread, bound), limit=beyond(bound, spread))
        status: Status = "pass" if below(spread, bound) else "fail"
        findings.append(Finding(status, text, ANNEX_4 + "5.4.1", sheet.ids(spread, bound)))
    checklist.combine("smoke_spread", findings)
    return means


def _check_random_speed(
    sheet: Sheet, checklist: Checklist, cells: Cells, means: dict[str, float], limit: float
) -> None:
    speeds, chosen, clause = cells.engine.speeds_rpm, cells.random_speed_rpm, f"{RANDOM_SPEED} †"
    if "random" not in means or speeds is None or chosen is None:
        message = _("Not given: the three load steps at the random speed.")
        checklist.add("random_speed_smoke", "not_checked", message, clause, kind="limit")
        return
    inside = judged(sheet, _("random speed"), chosen, Bounds(speeds.A, speeds.C, SEQUENCE), "min⁻¹")
    checklist.combine("control_area", [inside])
    slower, faster = ("A", "B") if at_most(chosen, speeds.B) else ("B", "C")
    bound = sheet.calc("random_speed_bound_per_m", formulas.random_speed_bound, means[slower], means[faster], limit)
    message = _("At {speed} min⁻¹ the smoke value is {value} m⁻¹; speeds {slower} and {faster} allow {limit} m⁻¹.")
    value, most = beyond(means["random"], bound), beyond(bound, means["random"])
    message = message.format(speed=plain(chosen), value=value, slower=slower, faster=faster, limit=most)
    status: Status = "pass" if at_most(means["random"], bound) else "fail"
    checklist.add(
        "random_speed_smoke", status, message, clause, kind="limit", rests_on=sheet.ids(means["random"], bound)
    )


def _check_smoke_level(scrutiny: Scrutiny, peaks: list[float], field: str) -> None:
    smoke, least, faults = scrutiny.measured["smoke"], least_usual(scrutiny, "smoke", _LEAST_SMOKE_PER_M), []
    slip = _("Check that the opacimeter was measuring, and the unit of {field}: a fraction is not per cent.")
    treated, slip = scrutiny.record.engine.aftertreatment, slip.format(field=field)
    if not any(peaks) or (smoke < least and not treated):
        remark = _("The smoke value is {value} m⁻¹; without after-treatment it is hardly under {least} m⁻¹.")
        remark = remark.format(value=significant(smoke, 2), least=significant(least, 2))
        faults.append(Fault(None, f"{remark} {slip}", scrutiny.sheet.ids(smoke)))
    low = [number for number, peak in enumerate(peaks, start=1) if peak < _LOWEST_PEAK_SHARE * max(peaks)]
    if low and smoke >= least:
        remark = _("Next to no smoke beside the other load steps: {steps}.").format(steps=listing(low))
        faults.append(Fault(None, f"{remark} {slip}", scrutiny.sheet.ids(*(peaks[number - 1] for number in low))))
    scrutiny.report("emission_level", faults)


def _check_opacimeter(
    sheet: Sheet, checklist: Checklist, rules: ElrRules, meter: Cells, log: CheckedLog | None, limit: float
) -> None:
    most = limit * rules.drift_pct_of_limit / 100
    drift = Bounds(-most, most, rules.drift_pct_of_limit.clause)
    checklist.combine(
        "opacimeter_drift", [judged(sheet, _("opacimeter's zero drift"), meter.zero_drift_per_m, drift, "m⁻¹")]
    )
    rate = (
        sheet.for_check("rate_hz", rules.sampling_rate_hz.clause, LOG_RATE, log.rate_hz)
        if log
        else meter.sampling_rate_hz
    )
    checklist.combine(
        "sampling_rate", [judged(sheet, _("sampling rate of the smoke"), rate, rules.sampling_rate_hz, "Hz")]
    )
    checklist.combine(
        "opacimeter",
        [
            judged(sheet, _("physical response time"), meter.physical_response_s, rules.physical_response_s, "s"),
            judged(sheet, _("electrical response time"), meter.electrical_response_s, rules.electrical_response_s, "s"),
            judged(sheet, _("opacity read with a free beam"), meter.zero_check_pct, rules.zero_check_pct, "%"),
            judged(
                sheet,
                _("opacity read with a blocked beam"),
                meter.full_scale_check_pct,
                rules.full_scale_check_pct,
                "%",
            ),
        ],
    )


def _check_log(log: Log) -> None:
    signals_of(columns := CheckedLog(log))
    load_steps(columns, with_random_speed=False)


ELR = Procedure(
    ElrRecord,
    "The record of an ELR, with its smoke peaks or with a log sent to `tests/{id}/log/`.",
    elr_problems,
    evaluate_elr,
    narrow_elr,
    lambda _record: {"smoke"},
    logs=Logs(
        ("time_s", "step", "opacity_pct", "transmittance_pct", "k_per_m", "torque_nm", "speed_rpm"),
        ("time_s", "step", "opacity_pct", "k_per_m", "speed_rpm", "torque_nm"),
        _check_log,
        _(
            "Time and one smoke column are required. Without the load step (1 to 12, else 0), "
            "the steps are found from the torque."
        ),
    ),
)
