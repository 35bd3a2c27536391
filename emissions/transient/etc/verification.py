"""Whether the engine ran the reference cycle, R49 Annex 4, 6.1.1, 7.4.6 and 7.6."""

from collections.abc import Callable

from emissions.checks.checklist import Finding
from emissions.editions.r49_transient import ANNEX_4, FULL_LOAD_DELETION_UNCONFIRMED, SCHEDULE_UNCONFIRMED
from emissions.figures import at_least, plain
from emissions.language import gettext as _
from emissions.legal import Legal
from emissions.trace.formula import routine
from emissions.transient.etc import formulas
from emissions.transient.etc.mapping import cycle_of
from emissions.transient.etc.record import EtcRecord, rules_of
from emissions.transient.etc.reference import CYCLE_S, EtcCycle
from emissions.transient.etc.run import Run
from emissions.transient.log import CheckedLog, Series
from emissions.transient.reference import ReferenceCycle, cycle_work_kwh
from emissions.transient.regression import Deletion, Pairs, pair_up
from emissions.transient.validation import Allowed, CycleValidator

_POSITIVE_WORK = "∫ 2π × n × max(M, 0) / 60000 dt / 3600, "
_N_LO = routine(
    _("Low speed"), "n_lo", "min⁻¹", ANNEX_4 + "4.1.1", _("the curve's lowest speed with 50 % of its maximum power")
)
_N_HI = routine(
    _("High speed"), "n_hi", "min⁻¹", ANNEX_4 + "4.1.1", _("the curve's highest speed with 70 % of its maximum power")
)
_MAX_TORQUE = routine(
    _("Maximum torque of the map"), "M_max", "N·m", ANNEX_4 + "6.1.3", _("the greatest torque of the curve")
)
_MAX_POWER = routine(
    _("Maximum power of the map"), "P_max", "kW", ANNEX_4 + "6.1.3", _("the greatest power along the curve")
)
_REFERENCE_WORK = routine(
    _("Reference cycle work"),
    "W_ref",
    "kWh",
    ANNEX_4 + "7.6.2",
    _POSITIVE_WORK + _("by trapezoids over the reference cycle"),
    positive=True,
    unconfirmed=SCHEDULE_UNCONFIRMED,
)
_WORK = routine(
    _("Actual cycle work"),
    "W_act",
    "kWh",
    ANNEX_4 + "7.6.2",
    _POSITIVE_WORK + _("by trapezoids over the shifted log"),
    positive=True,
)
# Ten significant digits of a speed or torque: feedback that equals its reference is never deleted.
_EQUAL_WITHIN = 1e-7


def _table_2(cycle: ReferenceCycle, feedback: Callable[[str], Series]) -> dict[str, Deletion]:
    """The points that 7.6.3 lets go."""
    plan, speed, torque = cycle.schedule, feedback("speed_rpm"), feedback("torque_nm")
    no_load, idle, of_torque = plan.torque_pct == 0, plan.speed_pct == 0, ("torque", ("torque", "power"))
    weak = (plan.torque_pct == 100) & (torque < cycle.torque_nm - _EQUAL_WITHIN)
    strong = no_load & ~idle & (torque > cycle.torque_nm + _EQUAL_WITHIN)
    fast = no_load & idle & (speed > cycle.speed_rpm + _EQUAL_WITHIN)
    return {
        "full_load": Deletion(weak, _("Full load, and torque below the reference †"), *of_torque),
        "no_load": Deletion(strong, _("No load away from idle, and torque above the reference"), *of_torque),
        "idle": Deletion(fast, _("Idle, and speed above the reference"), "speed", ("speed", "power")),
    }


def pairs_and_bounds(record: EtcRecord, cycle: ReferenceCycle, log: CheckedLog) -> tuple[Pairs, Allowed]:
    """The points to regress, and Table 1, whose shares are of the map's maxima."""
    maxima = {"speed": 0.0, "torque": cycle.max_torque_nm, "power": cycle.curve.max_power_kw}
    table = rules_of(record).validation.regressions
    allowed = {quantity: table[quantity].bounds(maximum, maximum) for quantity, maximum in maxima.items()}
    return pair_up(cycle, log, record.shift_s, _table_2 if record.point_deletions else None), allowed


def verify_cycle(run: Run) -> float:
    """Make the cycle's checks, and return the actual work."""
    record, sheet, log = run.record, run.sheet, run.log
    validator = CycleValidator(sheet, run.checklist, run.rules.validation)
    if log is None:
        validator.note_no_log()
        return sheet.put("work_kwh", run.cells.work_kwh)
    cycle, start_s, end_s = cycle_of(record), 1 + record.shift_s, CYCLE_S + record.shift_s
    log.cover(start_s, end_s, _("the cycle needs speed and torque"))
    reference_kwh = _trace_reference(run, cycle)
    shift, driven = sheet.put("shift_s", run.cells.shift_s), log.between(start_s, end_s)
    integral = cycle_work_kwh(log.time[driven], log["speed_rpm"][driven], log["torque_nm"][driven])
    work = sheet.calc("work_kwh", _WORK, integral, shift)
    run.overrule(_("Actual cycle work"), record.work_kwh, work, "kWh")
    validator.check_work(work, reference_kwh)
    followed = validator.check_regressions(*pairs_and_bounds(record, cycle, log), shift)
    if record.point_deletions:
        sheet.rests_on(FULL_LOAD_DELETION_UNCONFIRMED)
    validator.suggest_shift(cycle, log, shift, warn=not followed)
    validator.check_stall(log, driven, cycle.idle_rpm)
    run.checklist.combine(
        "mapping_range",
        [_mapping_range(cycle, run.rules.highest_mapping_speed)._replace(rests_on=sheet.ids("n_hi_rpm"))],
    )
    return work


def _trace_reference(run: Run, cycle: EtcCycle) -> float:
    sheet, engine = run.sheet, run.cells.engine
    low, high = (
        sheet.put(key, declared) if declared else sheet.calc(key, from_curve, value)
        for key, declared, from_curve, value in (
            ("n_lo_rpm", engine.n_lo_rpm, _N_LO, cycle.n_lo_rpm),
            ("n_hi_rpm", engine.n_hi_rpm, _N_HI, cycle.n_hi_rpm),
        )
    )
    reference = sheet.calc("reference_speed_rpm", formulas.reference_speed, low, high)
    sheet.calc("max_torque_nm", _MAX_TORQUE, cycle.max_torque_nm)
    sheet.calc("max_power_kw", _MAX_POWER, cycle.curve.max_power_kw)
    return sheet.calc("reference_work_kwh", _REFERENCE_WORK, cycle.work_kwh, reference, engine.idle_speed_rpm)


def _mapping_range(cycle: EtcCycle, highest: Legal) -> Finding:
    """Only a warning, since 6.1.4 lets the technical service approve another mapping."""
    (last_rpm, last_nm), wanted = cycle.curve.points[-1], highest * cycle.n_hi_rpm
    clause = highest.clause
    if at_least(last_rpm, wanted) or last_nm <= 0:
        text = _("The map runs up to {speed} min⁻¹, as far as is prescribed.")
        return Finding("pass", text.format(speed=plain(last_rpm)), clause)
    text = _("The map runs up to {speed} min⁻¹; it should reach {wanted:.0f} min⁻¹, or zero torque.")
    return Finding("warning", text.format(speed=plain(last_rpm), wanted=wanted), clause)
