"""Checks of the gas path: leaks, CO interference, and the certificate of a span gas."""

from collections.abc import Iterator
from typing import ClassVar, Literal

from emissions.calibration.worksheet import Readings, Worksheet, quantity, reading
from emissions.figures import below
from emissions.problems import Problem
from emissions.record.fields import item, number


class Leak(Readings):
    title: ClassVar[str] = "Leak test"

    in_use_l_min: float = quantity("Flow in use", "l/min", description="Analyser and bypass flows together.")
    leak_l_min: float = quantity("Flow with the probe plugged", "l/min", ge=0)

    def work_out(self, sheet: Worksheet) -> None:
        rate = sheet.note("leak_pct", "Leak rate", 100 * self.leak_l_min / self.in_use_l_min, "%", "100·plugged/in use")
        sheet.hold("leak_pct", "The leak rate", rate, "% of the flow in use")


class CoInterference(Readings):
    title: ClassVar[str] = "CO interference"

    full_scale_ppm: float = quantity("Full scale of the CO range", "ppm")
    co2_range_pct: float = quantity("Full scale of the highest CO₂ range", "%", le=100)
    co2_span_pct: float = quantity("CO₂ span gas, bubbled through water", "%", le=100)
    response_ppm: float = reading("Response of the CO analyser", "ppm")

    def work_out(self, sheet: Worksheet) -> None:
        share = 100 * self.response_ppm / self.full_scale_ppm
        sheet.note("response_pct", "Response", share, "% of full scale", "100·response/full scale")
        if below(self.full_scale_ppm, sheet.requirement.constants["low_range_ppm"]):
            sheet.hold("response_ppm", "The response to wet CO₂", self.response_ppm, "ppm")
        else:
            sheet.hold("response_pct", "The response to wet CO₂", share, "% of full scale")
        sheet.hold("span_pct", "The CO₂ span gas", 100 * self.co2_span_pct / self.co2_range_pct, "% of full scale")


COMPONENTS = {
    "CO": "CO",
    "CO2": "CO₂",
    "NO": "NO",
    "O2": "O₂",
    "C3H8": "Propane",
    "CH4": "Methane",
    "C2H6": "Ethane",
    "C3H6": "Propylene",
    "C7H8": "Toluene",
}


class GasCertificate(Readings):
    title: ClassVar[str] = "Gas certificate"

    component: Literal["CO", "CO2", "NO", "O2", "C3H8", "CH4", "C2H6", "C3H6", "C7H8"] = item(
        "Component", COMPONENTS, required=True
    )
    concentration: float = quantity("Nominal concentration, by volume", le=1e6)
    unit: Literal["ppm", "%"] = item("Unit of the concentration", required=True)
    tolerance_pct: float = quantity("Certified tolerance", "± % of the nominal value", le=100)
    no2_pct: float | None = number("NO₂ content", "% of the NO", ge=0, le=100, description="For NO alone.")

    def problems(self) -> Iterator[Problem]:
        if self.unit == "%" and self.concentration > 100:
            yield Problem("concentration", "A concentration cannot be more than 100 %. Is it in ppm?")
        if self.component == "NO" and self.no2_pct is None:
            yield Problem("no2_pct", "An NO gas needs its NO₂ content (no2_pct).")

    def work_out(self, sheet: Worksheet) -> None:
        sheet.hold("tolerance_pct", "The certified tolerance", self.tolerance_pct, "%")
        if self.component == "NO" and self.no2_pct is not None:
            sheet.hold("no2_pct", "The NO₂ content", self.no2_pct, "% of the NO")
