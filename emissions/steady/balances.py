"""Each operating point's balances: fuel against work, air against fuel, and carbon in against carbon out."""

from collections.abc import Iterator, Sequence

from emissions.checks.checklist import Fault
from emissions.editions.levels import IDLE
from emissions.figures import beyond, plain, significant
from emissions.formulas import flow
from emissions.language import gettext as _
from emissions.plausibility import Scrutiny
from emissions.plausibility.combustion import (
    AMBIENT_CO2_PCT,
    CARBON_SHARE,
    IMPOSSIBLE_FUEL_G_KWH,
    LEAST_FUEL_G_KWH,
    USUAL_FUEL_G_KWH,
)
from emissions.problems import Problem, RecordError, extent, listing
from emissions.steady.run import Point, Run
from emissions.trace import Sheet

CARBON_TOLERANCE_PCT = 12
# Idle flows are too small for the meters that full load needs, and a tunnel's CO₂ is then near the air's own.
_ROUGH_CARBON_RATIO = 2
_IMPOSSIBLE_CARBON_RATIO = 10
# Diesel fuel needs 14.5 kg of air a kilogram to burn, and a diesel engine always has more.
LEAST_AIR_PER_FUEL = 14
_IMPOSSIBLE_AIR_PER_FUEL = 3
_MOST_AIR_PER_FUEL = 700
# Friction costs no more fuel than this share of the net power would, and no less than the second.
_FRICTION_SHARE = (0.25, 0.005)
# A dynamometer at idle reads less than this share of the net power.
_IDLE_POWER_SHARE = 0.01

_FLOW_FIELDS: dict[str | None, str] = {
    "air_fuel": "air_kg_h",
    "direct": "exhaust_kg_h",
    "air_fuel_volume": "air_dry_m3_h",
    "carbon_balance": "co2_pct",
    "air_lambda": "air_kg_h",
    None: "total_kg_h",
}
# The diluted exhaust in kg that a kilogram of diesel fuel gives 1 % of CO₂.
_CO2_PCT_KG = 206.6


def refuse_the_impossible(run: Run) -> None:
    """Raise `RecordError` for each point that gives more work or carbon than its fuel holds, or has no air to burn."""
    problems = [
        Problem(f"{path}.{field}", message, point.sheet.mode, point.sheet.point)
        for path, point in _located(run)
        for field, message in _impossible(run, point)
    ]
    if problems:
        raise RecordError(problems)


def _located(run: Run) -> Iterator[tuple[str, Point]]:
    index = {entry.mode: index for index, entry in enumerate(run.record.modes if run.modes else ())}
    yield from ((f"modes.{index[mode.plan.number]}", mode.point) for mode in run.modes)
    yield from ((f"control_points.{index}", point) for index, point in enumerate(run.control_points))


def _impossible(run: Run, point: Point) -> Iterator[tuple[str, str]]:
    fuel_kg_h, power_kw = point.flows.fuel_kg_h, point.power_kw
    if 1000 * fuel_kg_h < IMPOSSIBLE_FUEL_G_KWH * power_kw and _delivers_power(run, power_kw):
        sentence = _("{place} gives {power} kW from {fuel} kg/h, which is more than the fuel's heat. Check {fields}.")
        yield _work_fields(point)[0], _about_work(sentence, point)
    elif point.flows.fuel_air * _IMPOSSIBLE_AIR_PER_FUEL > 1:
        yield _FLOW_FIELDS[run.record.gas.exhaust_flow], _too_little_air(run, point)
    elif (ratio := _carbon_recovered(run, point)) is not None and ratio > _IMPOSSIBLE_CARBON_RATIO:
        yield "co2_pct", _carbon_remark(run, point, ratio)


def check_balances(scrutiny: Scrutiny, run: Run, fuel_g_kwh: float | None) -> None:
    """`fuel_g_kwh` is the cycle's; None for control points that follow a logged cycle."""
    idle = {mode.plan.number for mode in run.modes if mode.plan.speed == IDLE}
    _check_carbon(scrutiny, run, idle)
    _check_fuel_against_work(scrutiny, run, idle, fuel_g_kwh)
    scrutiny.report("air_fuel_ratio", _air_faults(run))


def _delivers_power(run: Run, power_kw: float) -> bool:
    return power_kw > _IDLE_POWER_SHARE * run.record.engine.net_power_kw


def _work_fields(point: Point) -> list[str]:
    fields = ["torque_nm" if point.entry.power_kw is None else "power_kw", "speed_rpm", "fuel_kg_h"]
    return fields + (["aux_power_kw"] if point.entry.aux_power_kw else [])


def _about_work(sentence: str, point: Point) -> str:
    power, fuel, fields = significant(point.power_kw, 3), plain(point.flows.fuel_kg_h), listing(_work_fields(point))
    return sentence.format(place=point.name, power=power, fuel=fuel, fields=fields)


def _check_fuel_against_work(scrutiny: Scrutiny, run: Run, idle: set[int], fuel_g_kwh: float | None) -> None:
    (low, high), faults = USUAL_FUEL_G_KWH, []
    most_kw, least_kw = (share * run.record.engine.net_power_kw for share in _FRICTION_SHARE)
    for point in run.points:
        fuel_g_h, power_kw = 1000 * point.flows.fuel_kg_h, max(point.power_kw, 0)
        if point.sheet.mode in idle and _delivers_power(run, point.measured_power_kw):
            sentence = _("{place} is idle, but gives {power} kW. Check {fields}: one may be another mode's.")
        elif fuel_g_h < LEAST_FUEL_G_KWH * max(power_kw, least_kw):
            sentence = _("{place} burns too little for {power} kW, only {fuel} kg/h. Check the units of {fields}.")
        elif fuel_g_h > high * (power_kw + most_kw):
            sentence = _("{place} burns too much for {power} kW, {fuel} kg/h. Check the units of {fields}.")
        else:
            continue
        steps = point.sheet.ids(point.power_kw, point.flows.fuel_kg_h)
        faults.append(Fault(point.sheet.mode, _about_work(sentence, point), steps))
    if fuel_g_kwh is None:
        scrutiny.report("fuel_consumption", faults)
        return
    found, steps = significant(fuel_g_kwh, 3), run.sheet.ids(fuel_g_kwh)
    if not low <= fuel_g_kwh <= high:
        remark = _(
            "The weighted fuel consumption is {value} g/kWh, and {low} to {high} is usual. "
            "Check the units of fuel_kg_h and torque_nm."
        )
        faults.append(Fault(None, remark.format(value=found, low=low, high=high), steps))
    passed = _("The weighted fuel consumption is {value} g/kWh.").format(value=found)
    scrutiny.report("fuel_consumption", faults, passed, steps)


def _too_little_air(run: Run, point: Point) -> str:
    sentence = _(
        "{place} has {air} kg of air for a kilogram of fuel, too little to burn it. "
        "Check the units of fuel_kg_h and {field}."
    )
    air = beyond(1 / point.flows.fuel_air, LEAST_AIR_PER_FUEL)
    return sentence.format(place=point.name, air=air, field=_FLOW_FIELDS[run.record.gas.exhaust_flow])


def _air_faults(run: Run) -> Iterator[Fault]:
    """Too little air lowers every gas result, and without CO₂ nothing else shows it."""
    too_much = _(
        "{place} has more than {air} kg of air for a kilogram of fuel. Check the units of fuel_kg_h and {field}."
    )
    for point in run.points:
        fuel_air, field = point.flows.fuel_air, _FLOW_FIELDS[run.record.gas.exhaust_flow]
        if fuel_air * LEAST_AIR_PER_FUEL > 1 and run.record.engine.fuel == "diesel":
            yield Fault(point.sheet.mode, _too_little_air(run, point), point.sheet.ids(fuel_air))
        elif fuel_air * _MOST_AIR_PER_FUEL < 1:
            remark = too_much.format(place=point.name, air=_MOST_AIR_PER_FUEL, field=field)
            yield Fault(point.sheet.mode, remark, point.sheet.ids(fuel_air))


def _fuel_carbon_g_h(run: Run, point: Point) -> float:
    return 10 * flow.fuel_carbon_pct(run.fuel_h_to_c) * point.flows.fuel_kg_h


def _carbon_recovered(run: Run, point: Point) -> float | None:
    """The carbon in the exhaust over that in the fuel. None without CO₂, or where the exhaust flow comes from it."""
    co2_pct, masses, gas = point.entry.co2_pct, point.masses_g_h, run.record.gas
    if co2_pct is None or not point.flows.fuel_kg_h or gas.exhaust_flow in ("carbon_balance", "air_lambda"):
        return None
    carbon_g_h = sum(masses.get(name, 0) * share for name, share in CARBON_SHARE.items())
    if co2_pct and (gas.background is None or gas.background.co2_pct is None):
        carbon_g_h -= masses["CO2"] * CARBON_SHARE["CO2"] * AMBIENT_CO2_PCT / co2_pct
    return carbon_g_h / _fuel_carbon_g_h(run, point)


def _carbon_remark(run: Run, point: Point, ratio: float) -> str:
    sentence = _(
        "{place} exhaust carries {share} % of the fuel's carbon. "
        "Check fuel_kg_h, {flow} and co2_pct, and whether CO₂ was measured dry."
    )
    gas = run.record.gas
    total = "total_m3_h" if run.by_volume else "total_kg_h"
    field = total if gas.sampling == "dilute" else _FLOW_FIELDS[gas.exhaust_flow]
    return sentence.format(place=point.name, share=f"{100 * ratio:.0f}", flow=field)


def _roughly_one(ratio: float) -> bool:
    return 1 / _ROUGH_CARBON_RATIO <= ratio <= _ROUGH_CARBON_RATIO


def _check_carbon(scrutiny: Scrutiny, run: Run, idle: set[int]) -> None:
    faults, loaded = list(_tunnel_carbon_faults(run)), []
    for point in run.points:
        if (ratio := _carbon_recovered(run, point)) is None:
            continue
        if point.sheet.mode not in idle:
            loaded.append(ratio)
        if not (_roughly_one(ratio) if point.sheet.mode in idle else 100 * abs(ratio - 1) <= CARBON_TOLERANCE_PCT):
            steps = point.sheet.ids("co2_g_h", point.flows.fuel_kg_h)
            faults.append(Fault(point.sheet.mode, _carbon_remark(run, point, ratio), steps))
    passed = ""
    if loaded:
        shares = extent(f"{100 * min(loaded):.0f}", f"{100 * max(loaded):.0f}")
        passed = _("The exhaust carries {share} % of the fuel's carbon.").format(share=shares)
    scrutiny.report("carbon_balance", faults, passed)


def _tunnel_carbon_faults(run: Run) -> Iterator[Fault]:
    """The same balance in the particulate tunnel, where its CO₂ is given, and the air that dilutes it."""
    carried = _("{place} diluted exhaust carries {share} % of the fuel's carbon. Check dilute_co2_pct and the flows.")
    no_air = _("{place} dilution air has {value} of CO₂ ({field}), but air holds about {usual}.")
    for mode in run.modes if run.record.particulates else ():
        entry, point, values = mode.entry, mode.point, mode.point.sheet.values
        air_pct = getattr(entry, "dilution_air_co2_pct", None)
        flow_kg_h = values.get("equivalent_flow_kg_h") or flow.AIR_DENSITY_KG_M3 * values["equivalent_flow_m3_h"]
        if entry.dilute_co2_pct and entry.fuel_kg_h:
            excess_pct = entry.dilute_co2_pct - (AMBIENT_CO2_PCT if air_pct is None else air_pct)
            ratio = excess_pct * flow_kg_h / _CO2_PCT_KG / entry.fuel_kg_h
            if not _roughly_one(ratio):
                remark = carried.format(place=point.name, share=f"{100 * ratio:.0f}")
                yield Fault(entry.mode, remark, point.sheet.ids(point.cells.dilute_co2_pct))
        for field, usual in _co2_in_air(run, point):
            if not _roughly_one((value := getattr(point.cells, field)) / usual):
                remark = no_air.format(place=point.name, value=plain(value), field=field, usual=plain(usual))
                yield Fault(entry.mode, remark, point.sheet.ids(value))


def _co2_in_air(run: Run, point: Point) -> Iterator[tuple[str, float]]:
    """The field in which the method takes the dilution air's CO₂, with the usual value in that field's unit."""
    dilution = run.cells.particulates.dilution
    if dilution == "carbon_balance":
        yield "dilution_air_co2_pct", AMBIENT_CO2_PCT
    elif dilution == "tracer" and point.flows.fuel_kg_h:
        # A tracer is CO₂, in per cent or in ppm, if the raw exhaust has as much of it as the fuel gives.
        co2_pct = _CO2_PCT_KG * point.flows.fuel_kg_h / point.flows.exhaust_kg_h
        for per_pct in (1, 10_000):
            if _roughly_one(point.cells.tracer_raw / per_pct / co2_pct):
                yield "tracer_air", AMBIENT_CO2_PCT * per_pct


def check_cycle_carbon(scrutiny: Scrutiny, sheet: Sheet, carbon_kg: float, fields: Sequence[str]) -> None:
    """The fuel whose carbon a logged cycle emitted, against the sheet's `fuel_kg`. `fields` gave the two."""
    burnt_kg = sheet.values["fuel_kg"]
    if 100 * abs(carbon_kg - burnt_kg) > CARBON_TOLERANCE_PCT * carbon_kg:
        remark = _(
            "The exhaust carries the carbon of {carbon:.3g} kg of fuel, but {burnt:.3g} kg was burnt. Check {fields}."
        )
        remark = remark.format(carbon=carbon_kg, burnt=burnt_kg, fields=listing(fields))
        scrutiny.report("carbon_balance", [Fault(None, remark, sheet.ids("fuel_kg"))])
