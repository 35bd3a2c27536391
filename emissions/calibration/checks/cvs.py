"""Checks of a constant volume sampler: R49 Annex 4, Appendix 2, 4 and 5."""

from collections.abc import Iterator, Mapping, Sequence
from math import sqrt
from statistics import fmean, linear_regression, stdev
from typing import Any, ClassVar, Literal

from emissions.calibration.worksheet import Plot, Readings, Worksheet, deviation_pct, quantity, reading, rows
from emissions.figures import at_least, at_most, plain, significant
from emissions.language import gettext as _
from emissions.problems import Problem
from emissions.record.draft import Draft, number_in, part_of
from emissions.record.fields import Part, item, kelvin

STANDARD_K = 273
STANDARD_KPA = 101.3
_STANDARD_FLOW = _("Reference flow at 273 K and 101.3 kPa")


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
    temp_k: float = kelvin(_("Inlet temperature"), required=True)
    inlet_kpa: float = quantity(_("Absolute inlet pressure"), "kPa", ge=20, le=200)


class PumpSetting(Setting):
    outlet_kpa: float = quantity(_("Absolute outlet pressure"), "kPa", ge=20, le=200)
    speed_rpm: float = quantity(_("Pump speed"), "min⁻¹", ge=1, le=50_000)

    @property
    def x0(self) -> float:
        return pump_correlation_s(self.speed_rpm, self.inlet_kpa, self.outlet_kpa)

    @property
    def v0(self) -> float:
        return pump_flow_m3_rev(self.flow_m3_min, self.speed_rpm, self.temp_k, self.inlet_kpa)


class Pump(Readings):
    title: ClassVar[str] = _("PDP calibration")

    points: list[PumpSetting] = rows(_("Restriction settings"), 3)

    def problems(self) -> Iterator[Problem]:
        reversed_ = [index for index, point in enumerate(self.points) if point.outlet_kpa < point.inlet_kpa]
        for index in reversed_:
            yield Problem(
                f"points.{index}.outlet_kpa",
                _("Row {row}: the outlet pressure is below the inlet's.").format(row=index + 1),
            )
        if not reversed_ and len({round(point.x0, 12) for point in self.points}) < 3:
            yield Problem("points", _("A line can be checked with three different restriction settings or more."))

    def work_out(self, sheet: Worksheet) -> None:
        x0 = [point.x0 for point in self.points]
        v0 = [point.v0 for point in self.points]
        slope, intercept = linear_regression(x0, v0)
        deviations = [deviation_pct(intercept + slope * x, v) for x, v in zip(x0, v0, strict=True)]
        by_pressure = [(point.inlet_kpa, value) for point, value in zip(self.points, deviations, strict=True)]
        sheet.hold_each("point_pct", _("deviation of the line"), by_pressure, "%", "kPa")
        sheet.hold("points", _("The number of different settings"), len(set(x0)))
        sheet.note("d0", _("Intercept D₀"), intercept, "m³/rev", "V₀ = D₀ − m·X₀")
        sheet.note("m", _("Slope m"), -slope, "m³/s", "X₀ = √(Δp/p_outlet)/n, n in rev/s")
        sheet.columns |= {"X₀ (s/rev)": [*x0], "V₀ (m³/rev)": [*v0], _("Deviation (%)"): [*deviations]}
        line = [(x, intercept + slope * x) for x in (min(x0), max(x0))]
        sheet.plots.append(
            Plot(_("Pump flow"), ("X₀", "s/rev"), ("V₀", "m³/rev"), list(zip(x0, v0, strict=True)), line)
        )
        sheet.plot_deviations("point_pct", (_("Inlet pressure"), "kPa"), "%", by_pressure)

    def calibrated_values(self) -> list[float]:
        return [point.v0 for point in self.points]


class VenturiSetting(Setting):
    unchoked: bool = item(_("Outside critical flow"), default=False)

    @property
    def kv(self) -> float:
        return venturi_coefficient(self.flow_m3_min, self.temp_k, self.inlet_kpa)


class Venturi(Readings):
    title: ClassVar[str] = _("CFV calibration")

    points: list[VenturiSetting] = rows(_("Restriction settings"), 2)

    def problems(self) -> Iterator[Problem]:
        critical = [point.inlet_kpa for point in self.points if not point.unchoked]
        if len(critical) < 2:
            yield Problem("points", _("A standard deviation needs two settings in critical flow or more."))
            return
        # Flow unchokes as the inlet pressure falls, so an awkward point from the middle cannot be set aside.
        for index, point in enumerate(self.points):
            if point.unchoked and point.inlet_kpa >= min(critical):
                text = _("Row {row}: only settings below every critical inlet pressure can be unchoked.")
                yield Problem(f"points.{index}.unchoked", text.format(row=index + 1))

    def work_out(self, sheet: Worksheet) -> None:
        found = [(point.inlet_kpa, point.kv) for point in self.points]
        critical = [pair for pair, point in zip(found, self.points, strict=True) if not point.unchoked]
        values = [kv for __, kv in critical]
        mean = sheet.note("kv", _("Mean K_v"), fmean(values), "m³·√K/(s·kPa)", "Q_s·√T/p_A, Q_s in m³/s")
        spread = sheet.note(
            "spread_pct", _("Standard deviation"), 100 * stdev(values) / mean, _("% of the mean"), "n − 1"
        )
        sheet.hold("spread_pct", _("The standard deviation of K_v"), spread, _("% of its mean"))
        deviations = [(pressure, deviation_pct(mean, kv)) for pressure, kv in critical]
        sheet.hold_each("point_pct", _("deviation of the mean K_v"), deviations, "%", "kPa")
        pressures = {pressure for pressure, __ in critical}
        sheet.hold("points", _("The number of different settings in critical flow"), len(pressures))
        sheet.columns["K_v"] = [kv for __, kv in found]
        line = [(min(pressures), mean), (max(pressures), mean)]
        sheet.plots.append(Plot(_("Venturi coefficient"), (_("Inlet pressure"), "kPa"), ("K_v", ""), found, line))

    def calibrated_values(self) -> list[float]:
        return [point.kv for point in self.points if not point.unchoked]


class Recovery(Readings):
    title: ClassVar[str] = _("Propane check")

    gas: Literal["propane", "co"] = item(_("Gas injected"), {"propane": _("Propane"), "co": "CO"}, default="propane")
    injected_g: float = quantity(
        _("Mass injected"), "g", description=_("By weighing, or from the critical flow orifice.")
    )
    diluted_kg: float = quantity(_("Mass through the sampler"), "kg")
    sample_ppm: float = quantity(_("Concentration in the sample"), "ppm", description=_("Propane as C1."))
    background_ppm: float = reading(_("Concentration in the dilution air"), "ppm", ge=-100)

    def work_out(self, sheet: Worksheet) -> None:
        factor = sheet.requirement.constants.get(self.gas)
        if factor is None:
            return
        recovered = factor * (self.sample_ppm - self.background_ppm) * self.diluted_kg
        sheet.note(
            "recovered_g",
            _("Mass found"),
            recovered,
            "g",
            _("{factor}·(sample − dilution air)·diluted mass").format(factor=factor),
        )
        error = deviation_pct(recovered, self.injected_g)
        sheet.note("error_pct", _("Difference"), error, "%", _("100·(found − injected)/injected"))
        sheet.hold("error_pct", _("The difference between the mass found and the mass injected"), error, "%")


# By check: its readings, the record's field, and the symbol.
SAMPLERS: dict[str, tuple[type[Pump] | type[Venturi], str, str]] = {
    "pdp": (Pump, "v0_m3_rev", "V₀"),
    "cfv": (Venturi, "kv", "K_v"),
}
# What the pump's line may miss its points by. It also covers a rounded value.
_MARGIN = 0.005


def discrepancy(record: Draft, check: str, calibrations: Sequence[Mapping[str, Any]]) -> str:
    """`calibrations` are the readings of each such sampler in the cell; one that fits is enough."""
    model, field, symbol = SAMPLERS[check]
    given = number_in(part_of(record, "cvs"), field)
    values = (model.model_validate(dict(readings)).calibrated_values() for readings in calibrations)
    spans = [(min(each), max(each)) for each in values]
    if given is None or not spans:
        return ""
    if any(at_least(given, low * (1 - _MARGIN)) and at_most(given, high * (1 + _MARGIN)) for low, high in spans):
        return ""
    text = _("The record's {symbol} is {given}, but the sampler's calibration gave {found}. Every mass rests on it.")
    found = "; ".join(f"{significant(low)} – {significant(high)}" for low, high in spans)
    return text.format(symbol=symbol, given=plain(given), found=found)
