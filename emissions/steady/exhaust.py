"""A point's air and exhaust flows, by each of the four methods."""

from emissions.formulas import flow
from emissions.steady.run import Flows, Run
from emissions.trace import Cells, Sheet


def flows_of(run: Run, sheet: Sheet, cells: Cells, humidity: float) -> Flows:
    method, fuel, calc = run.record.gas.exhaust_flow, cells.fuel_kg_h, sheet.calc
    if method == "air_fuel_volume":
        air_dry = calc("air_dry_kg_h", flow.dry_air_of_volume, cells.air_dry_m3_h)
        air_wet = calc("air_wet_kg_h", flow.wet_air, air_dry, humidity)
        exhaust = calc("exhaust_kg_h", flow.exhaust_mass, air_wet, fuel)
    else:
        if method == "air_fuel":
            air_wet = cells.air_kg_h
            exhaust = calc("exhaust_kg_h", flow.exhaust_mass, air_wet, fuel)
        else:
            exhaust = _measured_exhaust(run, sheet, cells, humidity)
            air_wet = calc("air_wet_kg_h", flow.wet_air_of_exhaust, exhaust, fuel)
        air_dry = calc("air_dry_kg_h", flow.dry_air, air_wet, humidity)
    fuel_air = calc("fuel_air_ratio", flow.fuel_air_ratio, fuel, air_dry)
    flows = Flows(fuel, air_wet, air_dry, exhaust, fuel_air)
    if method == "air_fuel_volume":
        _add_volumes(run, sheet, flows, cells.air_dry_m3_h, humidity)
    elif run.by_volume:
        _add_volumes(run, sheet, flows, calc("air_dry_m3_h", flow.dry_air_volume, air_dry), humidity)
    return flows


def _measured_exhaust(run: Run, sheet: Sheet, cells: Cells, humidity: float) -> float:
    if run.record.gas.exhaust_flow == "direct":
        return sheet.put("exhaust_kg_h", cells.exhaust_kg_h)
    carbon = sheet.calc("fuel_carbon_pct", flow.fuel_carbon_pct, run.fuel_h_to_c)
    factor = sheet.calc("carbon_factor", flow.carbon_factor, cells.co2_pct, cells.co_ppm, cells.hc_ppm)
    return sheet.calc("exhaust_kg_h", flow.exhaust_by_carbon_balance, cells.fuel_kg_h, carbon, factor, humidity)


def _add_volumes(run: Run, sheet: Sheet, flows: Flows, air_dry: float, humidity: float) -> None:
    constants, fuel = run.edition.constants, flows.fuel_kg_h
    air_wet = sheet.calc("air_wet_m3_h", flow.wet_air_volume, air_dry, humidity)
    flows.exhaust_dry_m3_h = sheet.calc(
        "exhaust_dry_m3_h", flow.dry_exhaust_volume, air_dry, constants.dry_volume_per_fuel, fuel
    )
    flows.exhaust_wet_m3_h = sheet.calc(
        "exhaust_wet_m3_h", flow.wet_exhaust_volume, air_wet, constants.wet_volume_per_fuel, fuel
    )
