"""The report's tables of auxiliaries, net power and dynamometer settings."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from emissions.editions import get_edition
from emissions.editions.levels import IDLE
from emissions.editions.stage_v import TEST_SPEED
from emissions.figures import plain, significant
from emissions.formulas.power import shaft_power
from emissions.stage_v.completeness import engine_of_draft
from emissions.stage_v.speeds import MappedEngine, interpolated
from emissions.trace import Sheet
from testing.record_paths import RecordData
from testing.stage_v.tables import FormTable, row, table

Details = Mapping[str, Any]

_MAX_POWER = "max_power"


def _titles() -> dict[str, str]:
    return {
        IDLE: _("Idle"),
        "intermediate": _("Intermediate"),
        _MAX_POWER: _("Max. power"),
        TEST_SPEED: _("100 % speed"),
    }


def _kw(value: float | None) -> str:
    return _("not recorded") if value is None else significant(value) if value else "0"


def _auxiliaries_kw(record: RecordData, engine: MappedEngine, name: str, speed_rpm: float) -> float | None:
    """As stated for the most loaded mode at that speed, else from the engine's curve of auxiliaries."""
    stated = {mode["mode"]: mode.get("aux_power_kw") for mode in record.get("modes", ())}
    plans = [plan for plan in get_edition(record["edition"]).cycles[record["cycle"]].modes if plan.speed == name]
    if plans and (own := stated[max(plans, key=lambda plan: plan.load_pct).number]) is not None:
        return float(own)
    if curve := engine.cells.aux_torque_nm:
        return shaft_power(speed_rpm, interpolated(curve, speed_rpm))
    # Auxiliaries that are stated mode by mode are not known at a speed without a mode.
    return None if any(stated.values()) and not plans else 0.0


def power_tables(record: RecordData) -> tuple[FormTable | None, FormTable | None, FormTable]:
    """Tables 1 to 3. The record has one signed total of the auxiliaries: a negative one is of those missing."""
    engine, titles = engine_of_draft(record), _titles()
    known = engine.speeds | ({} if engine.rated_nm else {_MAX_POWER: engine.curve.max_power_rpm})
    speeds = {name: known[name] for name in titles if name in known}
    net = {name: _auxiliaries_kw(record, engine, name, speed) for name, speed in speeds.items()}
    missing, fitted = ({name: kw and max(sign * kw, 0) for name, kw in net.items()} for sign in (-1, 1))

    def totals(label: str, values: Mapping[str, float | None]) -> FormTable | None:
        note = _("The record gives the net total of all auxiliaries, and does not name them.")
        cells = [_kw(value) for value in values.values()]
        return table("", [titles[name] for name in speeds], [row(label, cells)], note) if any(values.values()) else None

    loaded = [name for name in speeds if name != IDLE]
    mapped = {name: shaft_power(speeds[name], engine.curve.torque_at(speeds[name])) for name in loaded}
    if engine.rated_nm:
        measured = [_kw(None) for _name in loaded]
        whole, note = list(map(_kw, mapped.values())), _("A constant-speed engine is set from its declared net power.")
    else:
        measured, note = list(map(_kw, mapped.values())), _("The reference power is read from the full-load curve.")
        whole = [_kw(None if (aux := net[name]) is None else mapped[name] + aux) for name in loaded]
    rows = [
        row(_("Speed (min⁻¹)"), [significant(speeds[name]) for name in loaded]),
        row(_("Reference power measured at specified test speed, P_m,i (kW)"), measured),
        row(_("Total auxiliary power from Table 1, P_f,i (kW)"), [_kw(missing[name]) for name in loaded]),
        row(_("Total auxiliary power from Table 2, P_r,i (kW)"), [_kw(fitted[name]) for name in loaded]),
        row(_("Engine net power, P_i = P_m,i − P_f,i + P_r,i (kW)"), whole, strong=True),
    ]
    net_power = table("", [titles[name] for name in loaded], rows, note)
    return totals(_("Total, P_f,i (kW)"), missing), totals(_("Total, P_r,i (kW)"), fitted), net_power


def setting_table(record: RecordData, details: Details) -> FormTable:
    """Table 5, from the targets that the modes were checked against, or that the ramps run between."""
    cycle, engine, titles = get_edition(record["edition"]).cycles[record["cycle"]], engine_of_draft(record), _titles()
    settings: dict[tuple[str, float], float] = {}
    for plan, mode in zip(cycle.modes, details.get("modes", ()), strict=True):
        settings[plan.speed, plan.load_pct] = shaft_power(mode["target_speed_rpm"], mode.get("target_torque_nm", 0))
    for hold in cycle.rules.holds:
        speed, torque, _base = engine.setting(Sheet({}, tracing=False), hold.speed, hold.load_pct)
        settings[hold.speed, hold.load_pct] = shaft_power(speed, torque)
    names = [name for name in titles if any(speed == name for speed, _load in settings)]
    rows = [
        row(f"{plain(load)} %", [_kw(settings[name, load]) if (name, load) in settings else "–" for name in names])
        for load in sorted({load for _speed, load in settings})
    ]
    note = _("By load and engine speed, after adjustment for auxiliary power.")
    return table("", [titles[name] for name in names], rows, note)
