"""One mode or control point: its power, gas masses, particulates and particles, each by the hour."""

from dataclasses import dataclass
from math import nan
from typing import Any

from emissions.formulas import gases, power
from emissions.formulas import particulates as pt
from emissions.intake_air import intake_air
from emissions.plausibility.combustion import fuel_of_carbon_kg
from emissions.stage_v import formulas
from emissions.stage_v.gases import GasMethod
from emissions.stage_v.speeds import MappedEngine
from emissions.steady.gases import GAS_FIELDS
from emissions.steady.run import Flows, Point, Run
from emissions.trace import Cells, Sheet


@dataclass(slots=True)
class PointSample:
    """What a point put through the filter. The dilution ratios are None where the exhaust flow is not known."""

    net_kg: float
    diluted_kg_h: float
    primary_ratio: float | None
    ratio: float | None
    particles_per_h: float | None = None
    effective_weight: float | None = None


def measure_point(
    run: Run, engine: MappedEngine, method: GasMethod, sheet: Sheet, entry: Any, path: str
) -> tuple[Point, PointSample]:
    cells, calc = sheet.entered(entry, path), sheet.calc
    torque, measured_kw, counted_kw, aux_kw = _powers(engine, sheet, cells)
    air = intake_air(sheet, run.edition, run.record.engine, cells, run.cells.ambient)
    readings = method.without_drift(calc, {gas: getattr(cells, field) for gas, field in GAS_FIELDS.items()})
    humidity, flows, dilution = air.humidity_g_kg, None, None
    if method.setup.exhaust_flow:
        flows = method.flows(calc, lambda field: getattr(cells, field), readings, humidity)
    if flows and method.setup.sampling == "raw":
        wet, carrier = method.raw_wet(calc, readings, flows, humidity), flows.exhaust_kg_h
    else:
        (wet, dilution), carrier = (
            method.diluted(calc, readings, humidity, cells.dilution_humidity_g_kg),
            cells.total_kg_h,
        )
    nox_factor, masses = calc("nox_humidity_factor", formulas.nox_factor, humidity), {}
    for gas, coefficient in run.edition.constants.by_mass.items():
        if gas == "NOx":
            masses[gas] = calc("nox_g_h", gases.nox_mass_flow, coefficient, wet[gas], nox_factor, carrier)
        else:
            masses[gas] = calc(f"{gas.lower()}_g_h", gases.mass_flow, coefficient, wet[gas], carrier, of=gas)
    sample = _sample(run, sheet, cells, flows)
    if counter := run.cells.particles:
        factors = counter.calibration_factor, counter.reduction_factor
        sample.particles_per_h = calc(
            "pn_per_h", formulas.particle_flow, sample.diluted_kg_h, cells.particles_per_cm3, *factors
        )
    # A tunnel needs no air flow. The plausibility checks then have the fuel alone, if need be from its carbon.
    flows = flows or Flows(cells.fuel_kg_h or fuel_of_carbon_kg(masses, method.h_to_c), nan, nan, nan, nan)
    point = Point(entry, cells, sheet, air, flows, torque, measured_kw, counted_kw, aux_kw, dilution, masses)
    return point, sample


def _powers(engine: MappedEngine, sheet: Sheet, cells: Cells) -> tuple[float, float, float, float | None]:
    """The torque, the power on the dynamometer, the power that counts, and that of the auxiliaries."""
    if cells.torque_nm is None:
        torque = sheet.calc("torque_nm", power.torque_of_power, cells.power_kw, cells.speed_rpm)
    else:
        torque = sheet.put("torque_nm", cells.torque_nm)
    aux_kw = cells.aux_power_kw
    if aux_kw is None and (aux_nm := engine.auxiliaries_nm(sheet, cells.speed_rpm)) is not None:
        aux_kw = sheet.calc("aux_power_kw", formulas.auxiliary_power, cells.speed_rpm, aux_nm)
    key = "power_kw" if aux_kw is None else "measured_power_kw"
    if cells.power_kw is None:
        measured = sheet.calc(key, power.shaft_power, cells.speed_rpm, torque)
    else:
        measured = sheet.put(key, cells.power_kw)
    counted = measured if aux_kw is None else sheet.calc("power_kw", power.power_plus_auxiliaries, measured, aux_kw)
    return torque, measured, counted, aux_kw


def _sample(run: Run, sheet: Sheet, cells: Cells, flows: Flows | None) -> PointSample:
    calc, key = sheet.calc, "equivalent_flow_kg_h"
    if run.cells.particulates.dilution == "full_flow":
        diluted = sheet.put(key, cells.total_kg_h)
        primary = calc("dilution_ratio", pt.ratio_of_flows, diluted, flows.exhaust_kg_h) if flows else None
    else:
        assert flows is not None
        primary = calc("dilution_ratio", pt.flow_ratio, cells.total_kg_h, cells.dilution_air_kg_h)
        diluted = calc(key, pt.equivalent_flow, flows.exhaust_kg_h, primary)
    net, ratio = net_sample(sheet, cells), primary
    if primary and cells.secondary_air_kg is not None:
        ratio = calc("total_dilution_ratio", pt.ratio_with_secondary_air, primary, cells.sample_kg, net)
    return PointSample(net, diluted, primary, ratio)


def net_sample(sheet: Sheet, cells: Cells) -> float:
    if cells.secondary_air_kg is None:
        through_filter: float = cells.sample_kg
        return through_filter
    return sheet.calc("net_sample_kg", pt.sample_less_secondary_air, cells.sample_kg, cells.secondary_air_kg)


def filter_mass(sheet: Sheet, weights: Cells, buoyancy: Cells) -> float:
    if weights.filter_mg is not None:
        return sheet.put("filter_mg", weights.filter_mg)
    corrected = []
    for name, words in (("gross", formulas.GROSS), ("tare", formulas.TARE)):
        air = sheet.calc(f"{name}_air_kg_m3", pt.weighing_air_density, getattr(buoyancy, f"{name}_kpa"), of=words)
        inputs = getattr(weights, f"{name}_mg"), air, buoyancy.weight_density_kg_m3, buoyancy.filter_density_kg_m3
        corrected.append(sheet.calc(f"corrected_{name}_mg", pt.buoyancy_corrected, *inputs, of=words))
    return sheet.calc("filter_mg", pt.net_mass, *corrected)


def particulate_background(sheet: Sheet, particulates: Cells) -> float | None:
    if not (readings := particulates.background):
        return None
    masses, samples = [each.filter_mg for each in readings], [each.sample_kg for each in readings]
    return sheet.calc("background_mg_kg", pt.mean_background, masses, samples)


def dilution_factor(run: Run, point: Point) -> float:
    """With raw gases it comes from the tunnel's CO₂."""
    if point.dilution_factor is not None:
        return point.dilution_factor
    stoichiometric = run.edition.constants.stoichiometric["diesel"]
    return point.sheet.calc("dilution_factor", gases.dilution_factor_of_co2, stoichiometric, point.cells.dilute_co2_pct)


def own_filter(run: Run, point: Point, sample: PointSample, background: float | None) -> float:
    """The particulates in g/h of a point that has a filter of its own."""
    calc = point.sheet.calc
    inputs = filter_mass(point.sheet, point.cells, run.cells.particulates.buoyancy), sample.net_kg, sample.diluted_kg_h
    if background is None:
        return calc("pt_g_h", pt.mass_flow, *inputs)
    share = calc("dilution_air_share", pt.dilution_air_share, dilution_factor(run, point))
    return calc("pt_g_h", pt.mass_flow_less_background, *inputs, background, share)
