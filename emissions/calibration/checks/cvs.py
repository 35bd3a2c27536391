"""Checks of a constant volume sampler: R49 Annex 4, Appendix 2, 4 and 5."""

from collections.abc import Iterator
from math import sqrt
from statistics import fmean, linear_regression, stdev
from typing import ClassVar, Literal

from emissions.calibration.worksheet import Plot, Readings, Worksheet, deviation_pct, quantity, reading, rows
from emissions.problems import Problem
from emissions.record.fields import Part, item, kelvin

STANDARD_K = 273
STANDARD_KPA = 101.3
_STANDARD_FLOW = "Reference flow at 273 K and 101.3 kPa"


def pump_flow_m3_rev(flow_m3_min: float, speed_rpm: float, temp_k: float, inlet_kpa: float) -> float:
    """V_0, 4.2.1.

    >>> round(pump_flow_m3_rev(60, 1200, temp_k=300.3, inlet_kpa=101.3), 6)
    0.055
    """
    return flow_m3_min / speed_rpm * temp_k / STANDARD_K * STANDARD_KPA / inlet_kpa


def pump_correlation_s(speed_rpm: float, inlet_kpa: float, outlet_kpa: float) -> float:
    """X_0, 4.2.1, with the speed in revolutions a second.

    >>> round(pump_correlation_s(1200, inlet_kpa=96, outlet_kpa=100), 6)
    0.01
    """
    return 60 / speed_rpm * sqrt((outlet_kpa - inlet_kpa) / outlet_kpa)


def venturi_coefficient(flow_m3_min: float, temp_k: float, inlet_kpa: float) -> float:
    """K_v, 4.3.1, for a flow in m³/s: the form that the ETC's diluted mass takes.

    >>> venturi_coefficient(60, temp_k=289, inlet_kpa=100)
    0.17
    """
    return flow_m3_min / 60 * sqrt(temp_k) / inlet_kpa


class Setting(Part):
    flow_m3_min: float = quantity(_STANDARD_FLOW, "m³/min")
    temp_k: float = kelvin("Inlet temperature", required=True)
    inlet_kpa: float = quantity("Absolute inlet pressure", "kPa", ge=20, le=200)


class PumpSetting(Setting):
    outlet_kpa: float = quantity("Absolute outlet pressure", "kPa", ge=20, le=200)
    speed_rpm: float = quantity("Pump speed", "min⁻¹", ge=1, le=50_000)

    @property
    def x0(self) -> float:
        return pump_correlation_s(self.speed_rpm, self.inlet_kpa, self.outlet_kpa)


class Pump(Readings):
    title: ClassVar[str] = "PDP calibration"

    points: list[PumpSetting] = rows("Restriction settings", 3)

    def problems(self) -> Iterator[Problem]:
        reversed_ = [index for index, point in enumerate(self.points) if point.outlet_kpa < point.inlet_kpa]
        for index in reversed_:
            yield Problem(f"points.{index}.outlet_kpa", f"Row {index + 1}: the outlet pressure is below the inlet's.")
        if not reversed_ and len({round(point.x0, 12) for point in self.points}) < 3:
            yield Problem("points", "A line can be checked with three different restriction settings or more.")

    def work_out(self, sheet: Worksheet) -> None:
        x0 = [point.x0 for point in self.points]
        v0 = [pump_flow_m3_rev(p.flow_m3_min, p.speed_rpm, p.temp_k, p.inlet_kpa) for p in self.points]
        slope, intercept = linear_regression(x0, v0)
        deviations = [deviation_pct(intercept + slope * x, v) for x, v in zip(x0, v0, strict=True)]
        by_pressure = [(point.inlet_kpa, value) for point, value in zip(self.points, deviations, strict=True)]
        sheet.hold_each("point_pct", "deviation of the line", by_pressure, "%", "kPa")
        sheet.hold("points", "The number of different settings", len(set(x0)))
        sheet.note("d0", "Intercept D₀", intercept, "m³/rev", "V₀ = D₀ − m·X₀")
        sheet.note("m", "Slope m", -slope, "m³/s", "X₀ = √(Δp/p_outlet)/n, n in rev/s")
        sheet.columns |= {"X₀ (s/rev)": [*x0], "V₀ (m³/rev)": [*v0], "Deviation (%)": [*deviations]}
        line = [(x, intercept + slope * x) for x in (min(x0), max(x0))]
        sheet.plots.append(Plot("Pump flow", ("X₀", "s/rev"), ("V₀", "m³/rev"), list(zip(x0, v0, strict=True)), line))
        sheet.plot_deviations("point_pct", ("Inlet pressure", "kPa"), "%", by_pressure)


class VenturiSetting(Setting):
    unchoked: bool = item("Outside critical flow", default=False)


class Venturi(Readings):
    title: ClassVar[str] = "CFV calibration"

    points: list[VenturiSetting] = rows("Restriction settings", 2)

    def problems(self) -> Iterator[Problem]:
        critical = [point.inlet_kpa for point in self.points if not point.unchoked]
        if len(critical) < 2:
            yield Problem("points", "A standard deviation needs two settings in critical flow or more.")
            return
        # Flow unchokes as the inlet pressure falls, so an awkward point from the middle cannot be set aside.
        for index, point in enumerate(self.points):
            if point.unchoked and point.inlet_kpa >= min(critical):
                text = f"Row {index + 1}: only settings below every critical inlet pressure can be unchoked."
                yield Problem(f"points.{index}.unchoked", text)

    def work_out(self, sheet: Worksheet) -> None:
        found = [(p.inlet_kpa, venturi_coefficient(p.flow_m3_min, p.temp_k, p.inlet_kpa)) for p in self.points]
        critical = [pair for pair, point in zip(found, self.points, strict=True) if not point.unchoked]
        values = [kv for _, kv in critical]
        mean = sheet.note("kv", "Mean K_v", fmean(values), "m³·√K/(s·kPa)", "Q_s·√T/p_A, Q_s in m³/s")
        spread = sheet.note("spread_pct", "Standard deviation", 100 * stdev(values) / mean, "% of the mean", "n − 1")
        sheet.hold("spread_pct", "The standard deviation of K_v", spread, "% of its mean")
        deviations = [(pressure, deviation_pct(mean, kv)) for pressure, kv in critical]
        sheet.hold_each("point_pct", "deviation of the mean K_v", deviations, "%", "kPa")
        pressures = {pressure for pressure, _ in critical}
        sheet.hold("points", "The number of different settings in critical flow", len(pressures))
        sheet.columns["K_v"] = [kv for _, kv in found]
        line = [(min(pressures), mean), (max(pressures), mean)]
        sheet.plots.append(Plot("Venturi coefficient", ("Inlet pressure", "kPa"), ("K_v", ""), found, line))


class Recovery(Readings):
    title: ClassVar[str] = "Propane check"

    gas: Literal["propane", "co"] = item("Gas injected", {"propane": "Propane", "co": "CO"}, default="propane")
    injected_g: float = quantity("Mass injected", "g", description="By weighing, or from the critical flow orifice.")
    diluted_kg: float = quantity("Mass through the sampler", "kg")
    sample_ppm: float = quantity("Concentration in the sample", "ppm", description="Propane as C1.")
    background_ppm: float = reading("Concentration in the dilution air", "ppm", ge=-100)

    def work_out(self, sheet: Worksheet) -> None:
        factor = sheet.requirement.constants.get(self.gas)
        if factor is None:
            return
        recovered = factor * (self.sample_ppm - self.background_ppm) * self.diluted_kg
        sheet.note("recovered_g", "Mass found", recovered, "g", f"{factor}·(sample − dilution air)·diluted mass")
        error = deviation_pct(recovered, self.injected_g)
        sheet.note("error_pct", "Difference", error, "%", "100·(found − injected)/injected")
        sheet.hold("error_pct", "The difference between the mass found and the mass injected", error, "%")
