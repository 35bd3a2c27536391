"""The gases' masses over the cycle, R49 Annex 4, 7.7.2 and 7.7.3."""

from emissions.formulas import gases
from emissions.language import gettext as _
from emissions.problems import RecordError
from emissions.tables.units import basis_faults
from emissions.transient.etc import formulas
from emissions.transient.etc.run import Run, mean_of, neither_entered_nor_logged
from emissions.transient.tunnel import Tunnel

Concentrations = dict[str, float]

_THROUGH_CUTTER = "HC_w/cutter"
_FIELDS = {"CO": "co_ppm", "CO2": "co2_pct", "HC": "hc_ppm", "NOx": "nox_ppm", "CH4": "ch4_ppm"}
_COLUMNS = _FIELDS | {_THROUGH_CUTTER: "cutter_hc_ppm"}


def gas_masses(run: Run, tunnel: Tunnel | None, humidity: float, diluted_kg: float) -> tuple[dict[str, float], float]:
    """Grams by pollutant, and the dilution factor."""
    calc, fuel = run.sheet.calc, run.record.engine.fuel
    readings = _readings(run, tunnel)
    background = {gas: getattr(run.cells.gas.background, _FIELDS[gas]) for gas in _FIELDS if gas != "CO2"}
    if run.record.gas.dry:
        readings, background = _made_wet(run, readings, background, humidity)
    if fuel == "ng":
        readings["NMHC"] = _nmhc(run, readings)
        inputs = background["HC"], background["CH4"]
        background["NMHC"] = calc(
            "background_nmhc_ppm", formulas.nmhc_by_difference, *inputs, of=", " + _("background")
        )
    carbon = readings["CO2"], readings["CO"], readings.get("NMHC", readings["HC"])
    dilution = calc("dilution_factor", gases.dilution_factor, _stoichiometric_factor(run), *carbon)
    variant = formulas.nox_factor_diesel if fuel == "diesel" else formulas.nox_factor_gas_engine
    nox_factor = calc("nox_humidity_factor", variant, humidity)
    masses = {}
    for gas, coefficient in run.rules.mass_coefficients[fuel].items():
        key = gas.lower()
        net = calc(f"{key}_corrected_ppm", gases.less_background_ppm, readings[gas], background[gas], dilution, of=gas)
        if gas == "NOx":
            masses[gas] = calc("nox_g", formulas.nox_mass, coefficient, net, nox_factor, diluted_kg)
        else:
            masses[gas] = calc(f"{key}_g", formulas.gas_mass, coefficient, net, diluted_kg, of=gas)
    return masses, dilution


def _readings(run: Run, tunnel: Tunnel | None) -> Concentrations:
    """The means over the cycle, as measured."""
    gas, readings, problems = run.cells.gas, {}, []
    sources = {
        name: (f"gas.average.{field}", getattr(gas.average, field, None))
        for name, field in _FIELDS.items()
        if name != "CH4" or run.record.engine.fuel == "ng"
    }
    if gas.cutter is not None:
        sources[_THROUGH_CUTTER] = ("gas.cutter.hc_ppm", gas.cutter.hc_ppm)
    for name, (path, entered) in sources.items():
        if (mean := mean_of(run, tunnel, _COLUMNS[name], name, entered)) is None:
            problems.append(neither_entered_nor_logged(path, _COLUMNS[name]))
        else:
            readings[name] = mean
    if run.log and run.log.bases:
        problems += basis_faults({"gas": {"dry": run.record.gas.dry}}, run.log.bases)
    if problems:
        raise RecordError(problems)
    return readings


def _made_wet(
    run: Run, readings: Concentrations, background: Concentrations, intake_humidity: float
) -> tuple[Concentrations, Concentrations]:
    """R49 Annex 4, 4.5.2."""
    calc, dry, stated = run.sheet.calc, set[str](run.record.gas.dry), run.cells.gas.dilution_humidity_g_kg
    if "HC" in dry:
        dry.add(_THROUGH_CUTTER)
    water = calc("dilution_water", gases.dilution_water, intake_humidity if stated is None else stated)
    h_to_c = getattr(run.cells.fuel, "h_to_c", None) or run.edition.constants.default_h_to_c
    variant = gases.dilute_wet_factor_of_dry_co2 if "CO2" in dry else gases.dilute_wet_factor_of_wet_co2
    factor = calc("dry_to_wet_factor", variant, h_to_c, readings["CO2"], water)
    air_factor = calc("dilution_air_wet_factor", gases.dilution_air_wet_factor, water)
    readings, background = dict(readings), dict(background)
    for gas in [gas for gas in readings if gas in dry]:
        key = f"wet_{_COLUMNS[gas]}"
        readings[gas] = calc(key, gases.wet_pct if gas == "CO2" else gases.wet_ppm, factor, readings[gas], of=gas)
        if gas in background:
            background[gas] = calc(f"background_{key}", gases.wet_ppm, air_factor, background[gas], of=f"{gas}_d")
    return readings, background


def _nmhc(run: Run, readings: Concentrations) -> float:
    if (cutter := run.cells.gas.cutter) is None:
        return run.sheet.calc("nmhc_ppm", formulas.nmhc_by_difference, readings["HC"], readings["CH4"])
    inputs = readings["HC"], readings[_THROUGH_CUTTER], cutter.methane_efficiency, cutter.ethane_efficiency
    return run.sheet.calc("nmhc_ppm", formulas.nmhc_by_cutter, *inputs)


def _stoichiometric_factor(run: Run) -> float:
    if h_to_c := getattr(run.cells.fuel, "h_to_c", None):
        return run.sheet.calc("stoichiometric_factor", gases.stoichiometric_factor, h_to_c)
    return run.sheet.put("stoichiometric_factor", run.edition.constants.stoichiometric[run.record.engine.fuel])
