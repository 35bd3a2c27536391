"""From readings to gas masses. The same steps serve one mode, and every sample of a log at once."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

from emissions.editions import Edition
from emissions.formulas import flow, gases
from emissions.language import gettext as _
from emissions.stage_v import formulas
from emissions.steady.gases import GAS_FIELDS
from emissions.steady.run import Flows
from emissions.trace import Cells
from emissions.trace.formula import FORMULAS, variant

# A number, or a log's column.
Value = Any
Concentrations = dict[str, Value]
# `Sheet.calc`, or `untraced` for whole columns.
Calc = Callable[..., Value]

FLOW_FIELDS = {
    "air_fuel": ("air_kg_h", "fuel_kg_h"),
    "direct": ("exhaust_kg_h", "fuel_kg_h"),
    "carbon_balance": ("fuel_kg_h",),
    "air_lambda": ("air_kg_h",),
}


def untraced(key: str, function: Callable[..., Value], *inputs: Value, of: str = "") -> Value:
    return function(*inputs)


@cache
def _of_background(step: Callable[..., Value]) -> Callable[..., Value]:
    facts = FORMULAS[step]
    return variant(step, label=_("Background {}").format(facts.label), symbol=facts.symbol.replace("{}", "{}_d"))


class Diluted(NamedTuple):
    """The tunnel's concentrations, wet and less the background."""

    concentrations: Concentrations
    dilution_factor: float


@dataclass(frozen=True)
class GasMethod:
    """How one run measured its gases. Without `analysers`, no reading is corrected for drift."""

    edition: Edition
    setup: Cells
    analysers: Sequence[Cells]
    stated_h_to_c: float | None

    @property
    def h_to_c(self) -> float:
        return self.stated_h_to_c or self.edition.constants.default_h_to_c

    def without_drift(self, calc: Calc, readings: Mapping[str, Value], prefix: str = "") -> Concentrations:
        corrected = dict(readings)
        for each in self.analysers:
            if (gas := each.gas) in readings:
                step = formulas.drift_corrected_pct if gas == "CO2" else formulas.drift_corrected
                checks = each.span_gas, each.zero_before, each.zero_after, each.span_before, each.span_after
                key = prefix + GAS_FIELDS[gas].replace("_", "_no_drift_")
                corrected[gas] = calc(key, _of_background(step) if prefix else step, readings[gas], *checks, of=gas)
        return corrected

    def flows(self, calc: Calc, read: Callable[[str], Value], readings: Concentrations, humidity: float) -> Flows:
        """`read` gives a measured flow by its field."""
        method = self.setup.exhaust_flow
        if method == "air_lambda":
            air = read("air_kg_h")
            excess = calc(
                "excess_air", formulas.excess_air, self.h_to_c, readings["CO2"], readings["CO"], readings["HC"]
            )
            stoichiometric = calc("stoichiometric_air", formulas.stoichiometric_air, self.h_to_c)
            fuel = calc("fuel_kg_h", formulas.fuel_of_excess_air, air, stoichiometric, excess)
        else:
            air, fuel = read("air_kg_h") if method == "air_fuel" else None, read("fuel_kg_h")
        if air is not None:
            exhaust = calc("exhaust_kg_h", flow.exhaust_mass, air, fuel)
        else:
            exhaust = read("exhaust_kg_h") if method == "direct" else self._by_carbon(calc, fuel, readings, humidity)
            air = calc("air_wet_kg_h", flow.wet_air_of_exhaust, exhaust, fuel)
        dry = calc("air_dry_kg_h", flow.dry_air, air, humidity)
        return Flows(fuel, air, dry, exhaust, calc("fuel_air_ratio", flow.fuel_air_ratio, fuel, dry))

    def _by_carbon(self, calc: Calc, fuel: Value, readings: Concentrations, humidity: float) -> Value:
        carbon = calc("fuel_carbon_pct", formulas.fuel_carbon_pct, self.h_to_c)
        factor = calc("carbon_factor", formulas.carbon_factor, readings["CO2"], readings["CO"], readings["HC"])
        return calc("exhaust_kg_h", formulas.exhaust_by_carbon_balance, fuel, carbon, factor, humidity)

    def raw_wet(self, calc: Calc, readings: Concentrations, flows: Flows, humidity: float) -> Concentrations:
        if not self.setup.dry:
            return readings
        if self.setup.dry_to_wet == "co2":
            water = calc("intake_water", formulas.water_share, humidity)
            step, inputs = formulas.raw_wet_factor_of_co2, [self.h_to_c, readings["CO2"], readings["CO"], water]
            return self._made_wet(calc, readings, calc("dry_to_wet_factor", step, *inputs))
        carbon = calc("fuel_carbon_pct", formulas.fuel_carbon_pct, self.h_to_c)
        factor = calc("dry_to_wet_factor", formulas.raw_wet_factor, humidity, carbon, flows.fuel_air)
        return self._made_wet(calc, readings, factor)

    def diluted(self, calc: Calc, readings: Concentrations, intake_g_kg: float, dilution_g_kg: float | None) -> Diluted:
        stated, stoichiometric = self.setup.background, self.edition.constants.stoichiometric["diesel"]
        given = {gas: getattr(stated, field, None) for gas, field in GAS_FIELDS.items()}
        background = self.without_drift(calc, {gas: v for gas, v in given.items() if v is not None}, "background_")
        if self.stated_h_to_c:
            stoichiometric = calc("stoichiometric_factor", gases.stoichiometric_factor, self.stated_h_to_c)
        if self.setup.dry:
            air_g_kg = intake_g_kg if dilution_g_kg is None else dilution_g_kg
            carbon = readings["CO2"], readings["CO"], readings["HC"]
            as_read = calc("dilution_factor_as_measured", gases.dilution_factor_as_measured, stoichiometric, *carbon)
            mixed = calc("mixed_humidity_g_kg", formulas.mixed_humidity, air_g_kg, intake_g_kg, as_read)
            is_dry = "CO2" in self.setup.dry
            step = formulas.dilute_wet_factor_of_dry_co2 if is_dry else formulas.dilute_wet_factor_of_wet_co2
            water = calc("mixed_water", formulas.water_share, mixed)
            readings = self._made_wet(calc, readings, calc("dry_to_wet_factor", step, self.h_to_c, carbon[0], water))
            water = calc("dilution_water", formulas.water_share, air_g_kg)
            factor = calc("dilution_air_wet_factor", formulas.dilution_air_wet_factor, water)
            background = self._made_wet(calc, background, factor, "background_")
        carbon = readings["CO2"], readings["CO"], readings["HC"]
        dilution, net = calc("dilution_factor", gases.dilution_factor, stoichiometric, *carbon), dict(readings)
        for gas, value in background.items():
            less = gases.less_background_pct if gas == "CO2" else gases.less_background_ppm
            net[gas] = calc(GAS_FIELDS[gas].replace("_", "_corrected_"), less, readings[gas], value, dilution, of=gas)
        return Diluted(net, dilution)

    def _made_wet(self, calc: Calc, readings: Concentrations, factor: Value, prefix: str = "") -> Concentrations:
        wet = dict(readings)
        for gas in (gas for gas in readings if gas in self.setup.dry):
            step, key = gases.wet_pct if gas == "CO2" else gases.wet_ppm, prefix + GAS_FIELDS[gas].replace("_", "_wet_")
            wet[gas] = calc(key, _of_background(step) if prefix else step, factor, readings[gas], of=gas)
        return wet


def gas_method(edition: Edition, cells: Cells, run: Cells, *, corrected: bool) -> GasMethod:
    """`run` is the record itself, or one run of an NRTC, whose own analyser checks go before the record's."""
    analysers = (run.analysers or cells.analysers or ()) if corrected else ()
    return GasMethod(edition, run.gas, analysers, getattr(cells.fuel, "h_to_c", None))
