"""A point's gaseous mass flows, from raw or diluted exhaust."""

from emissions.formulas import gases
from emissions.steady.run import Point, Run

GAS_FIELDS = {"CO": "co_ppm", "HC": "hc_ppm", "NOx": "nox_ppm", "CO2": "co2_pct"}

Concentrations = dict[str, float]


def add_gas_masses(run: Run, point: Point) -> None:
    readings = {gas: value for gas, name in GAS_FIELDS.items() if (value := getattr(point.cells, name)) is not None}
    constants, flows, gas_setup = run.edition.constants, point.flows, run.record.gas
    flow: dict[str, float | None]
    if gas_setup.sampling == "dilute":
        readings, by_volume = _diluted(run, point, readings), run.by_volume
        total = point.cells.total_m3_h if by_volume else point.cells.total_kg_h
        flow = dict.fromkeys(readings, total)
    elif by_volume := gas_setup.exhaust_flow == "air_fuel_volume":
        flow = {gas: flows.exhaust_dry_m3_h if gas in gas_setup.dry else flows.exhaust_wet_m3_h for gas in readings}
    else:
        if any(gas in readings for gas in gas_setup.dry):
            readings = _made_wet(run, point, readings, _raw_wet_factor(run, point, readings))
        flow = dict.fromkeys(readings, flows.exhaust_kg_h)
    coefficients = constants.by_volume if by_volume else constants.by_mass
    nox_factor, calc = _nox_factor(run, point), point.sheet.calc
    for gas, value in readings.items():
        key, coefficient = f"{gas.lower()}_g_h", coefficients[gas]
        if gas == "NOx":
            mass = calc(key, gases.nox_mass_flow, coefficient, value, nox_factor, flow[gas])
        else:
            mass = calc(key, gases.mass_flow, coefficient, value, flow[gas], of=gas)
        point.masses_g_h[gas] = mass


def _h_to_c(run: Run) -> float:
    return run.edition.constants.fixed_h_to_c or run.fuel_h_to_c


def _raw_wet_factor(run: Run, point: Point, readings: Concentrations) -> float:
    variant = run.edition.methods.dry_to_wet[run.record.gas.dry_to_wet]
    flows, calc, key = point.flows, point.sheet.calc, "dry_to_wet_factor"
    if variant == "fuel_air_ratio":
        return calc(key, gases.raw_wet_factor_directive, flows.fuel_air)
    water = calc("intake_water", gases.intake_water, point.air.humidity_g_kg)
    if variant == "co2":
        co, co2 = readings["CO"], readings["CO2"]
        return calc(key, gases.raw_wet_factor_of_co2, _h_to_c(run), co, co2, water)
    fuel = calc("fuel_factor", gases.fuel_specific_factor, flows.fuel_kg_h, flows.air_wet_kg_h)
    return calc(key, gases.raw_wet_factor, fuel, flows.fuel_air, water)


def _made_wet(run: Run, point: Point, readings: Concentrations, factor: float, prefix: str = "") -> Concentrations:
    wet = dict(readings)
    for gas, value in readings.items():
        if gas in run.record.gas.dry:
            function = gases.wet_pct if gas == "CO2" else gases.wet_ppm
            key = prefix + GAS_FIELDS[gas].replace("_", "_wet_")
            name = f"{gas}_d" if prefix else gas
            wet[gas] = point.sheet.calc(key, function, factor, value, of=name)
    return wet


def _stoichiometric_factor(run: Run, point: Point) -> float:
    fuel = run.record.fuel
    if run.edition.formulas.stoichiometric_from_fuel and fuel and fuel.h_to_c:
        return point.sheet.calc("stoichiometric_factor", gases.stoichiometric_factor, run.fuel_h_to_c)
    return run.edition.constants.stoichiometric[run.record.engine.fuel]


def _diluted(run: Run, point: Point, readings: Concentrations) -> Concentrations:
    """The tunnel's concentrations, wet and less the background."""
    calc, stoichiometric = point.sheet.calc, _stoichiometric_factor(run, point)
    stated = run.cells.gas.background
    background = {
        gas: value
        for gas, name in GAS_FIELDS.items()
        if stated is not None and (value := getattr(stated, name)) is not None
    }
    if dry := run.record.gas.dry:
        water = _dilution_water(run, point, readings, stoichiometric)
        variant = gases.dilute_wet_factor_of_dry_co2 if "CO2" in dry else gases.dilute_wet_factor_of_wet_co2
        factor = calc("dry_to_wet_factor", variant, _h_to_c(run), readings["CO2"], water)
        readings = _made_wet(run, point, readings, factor)
        if background:
            factor = calc("dilution_air_wet_factor", gases.dilution_air_wet_factor, water)
            background = _made_wet(run, point, background, factor, "background_")
    carbon = readings["CO2"], readings["CO"], readings["HC"]
    dilution = calc("dilution_factor", gases.dilution_factor, stoichiometric, *carbon)
    point.dilution_factor = dilution
    corrected = dict(readings)
    for gas, value in background.items():
        function = gases.less_background_pct if gas == "CO2" else gases.less_background_ppm
        key = GAS_FIELDS[gas].replace("_", "_corrected_")
        corrected[gas] = calc(key, function, readings[gas], value, dilution, of=gas)
    return corrected


def _dilution_water(run: Run, point: Point, readings: Concentrations, stoichiometric: float) -> float:
    calc, intake = point.sheet.calc, point.air.humidity_g_kg
    stated = point.cells.dilution_humidity_g_kg
    humidity = intake if stated is None else stated
    if not run.edition.formulas.dilution_water_is_mixed:
        return calc("dilution_water", gases.dilution_water, humidity)
    # The wet values need this factor, so its dilution factor takes the values as measured.
    carbon = readings["CO2"], readings["CO"], readings["HC"]
    dilution = calc("dilution_factor_as_measured", gases.dilution_factor_as_measured, stoichiometric, *carbon)
    return calc("dilution_water", gases.dilution_water_mixed, humidity, intake, dilution)


def wet_tracer(run: Run, point: Point) -> list[float]:
    """The tracer gas in the raw exhaust, the diluted exhaust and the dilution air, each made wet if read dry."""
    setup, cells = run.cells.particulates, point.cells
    readings = {"raw": cells.tracer_raw, "dilute": cells.tracer_dilute, "air": cells.tracer_air}
    dry = setup.tracer_dry or ()
    if not dry:
        return list(readings.values())
    calc, factors = point.sheet.calc, {}
    if "raw" in dry:
        factors["raw"] = _raw_wet_factor(run, point, {"CO": cells.co_ppm, "CO2": cells.co2_pct})
    if "dilute" in dry or "air" in dry:
        is_co2 = setup.tracer_gas == "CO2"
        co2 = cells.tracer_dilute if is_co2 else cells.dilute_co2_pct
        water = _dilution_water(run, point, {"CO2": co2, "CO": 0.0, "HC": 0.0}, _stoichiometric_factor(run, point))
        factors["air"] = calc("dilution_air_wet_factor", gases.dilution_air_wet_factor, water)
        if "dilute" in dry:
            variant = gases.dilute_wet_factor_of_dry_co2 if is_co2 else gases.dilute_wet_factor_of_wet_co2
            factors["dilute"] = calc("dilute_wet_factor", variant, _h_to_c(run), co2, water)
    symbols = {"raw": "conc_E", "dilute": "conc_D", "air": "conc_A"}
    return [
        calc(f"tracer_{place}_wet", gases.wet_tracer, factors[place], value, of=symbols[place])
        if place in dry
        else value
        for place, value in readings.items()
    ]


def _nox_factor(run: Run, point: Point) -> float:
    formulas, air, calc = run.edition.formulas, point.air, point.sheet.calc
    key = "nox_humidity_factor"
    if run.record.gas.nox_correction == "intercooler":
        charge_air = point.cells.charge_air_temp_k, run.cells.engine.charge_air_temp_k
        return calc(key, gases.nox_factor_intercooled, air.humidity_g_kg, air.temp_k, *charge_air)
    assert formulas.nox_a and formulas.nox_b and formulas.nox_factor
    a = calc("nox_coefficient_a", formulas.nox_a, point.flows.fuel_air)
    b = calc("nox_coefficient_b", formulas.nox_b, point.flows.fuel_air)
    return calc(key, formulas.nox_factor, a, air.humidity_g_kg, b, air.temp_k)
