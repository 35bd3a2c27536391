"""Checks of the gas path: leaks, CO interference, and the certificate of a span gas."""

from collections.abc import Iterator
from typing import ClassVar, Literal

from emissions.calibration.worksheet import Readings, Worksheet, quantity, reading
from emissions.figures import below
from emissions.language import gettext as _
from emissions.problems import Problem
from emissions.record.fields import item, number


class Leak(Readings):
    title: ClassVar[str] = _("Leak test")

    in_use_l_min: float = quantity(_("Flow in use"), "l/min", description=_("Analyser and bypass flows together."))
    leak_l_min: float = quantity(_("Flow with the probe plugged"), "l/min", ge=0)

    def work_out(self, sheet: Worksheet) -> None:
        rate = sheet.note(
            "leak_pct", _("Leak rate"), 100 * self.leak_l_min / self.in_use_l_min, "%", _("100·plugged/in use")
        )
        sheet.hold("leak_pct", _("The leak rate"), rate, _("% of the flow in use"))


class CoInterference(Readings):
    title: ClassVar[str] = _("CO interference")

    full_scale_ppm: float = quantity(_("Full scale of the CO range"), "ppm")
    co2_range_pct: float = quantity(_("Full scale of the highest CO₂ range"), "%", le=100)
    co2_span_pct: float = quantity(_("CO₂ span gas, bubbled through water"), "%", le=100)
    response_ppm: float = reading(_("Response of the CO analyser"), "ppm")

    def work_out(self, sheet: Worksheet) -> None:
        share = 100 * self.response_ppm / self.full_scale_ppm
        sheet.note("response_pct", _("Response"), share, _("% of full scale"), _("100·response/full scale"))
        if below(self.full_scale_ppm, sheet.requirement.constants["low_range_ppm"]):
            sheet.hold("response_ppm", _("The response to wet CO₂"), self.response_ppm, "ppm")
        else:
            sheet.hold("response_pct", _("The response to wet CO₂"), share, _("% of full scale"))
        sheet.hold(
            "span_pct", _("The CO₂ span gas"), 100 * self.co2_span_pct / self.co2_range_pct, _("% of full scale")
        )


COMPONENTS = {
    "CO": "CO",
    "CO2": "CO₂",
    "NO": "NO",
    "NO2": "NO₂",
    "NH3": "NH₃",
    "O2": "O₂",
    "C3H8": _("Propane"),
    "CH4": _("Methane"),
    "C2H6": _("Ethane"),
    "C3H6": _("Propylene"),
    "C7H8": _("Toluene"),
}
# The gases for which an edition may have a tolerance of their own.
_OWN_TOLERANCES = {"NH3": "ammonia_pct"} | dict.fromkeys(("C2H6", "C3H6", "C7H8"), "rare_tolerance_pct")


class GasCertificate(Readings):
    title: ClassVar[str] = _("Gas certificate")

    component: Literal["CO", "CO2", "NO", "NO2", "NH3", "O2", "C3H8", "CH4", "C2H6", "C3H6", "C7H8"] = item(
        _("Component"), COMPONENTS, required=True
    )
    concentration: float = quantity(_("Nominal concentration, by volume"), le=1e6)
    unit: Literal["ppm", "%"] = item(_("Unit of the concentration"), required=True)
    tolerance_pct: float = quantity(_("Certified tolerance"), _("± % of the nominal value"), le=100)
    no2_pct: float | None = number(_("NO₂ content"), _("% of the NO"), ge=0, le=100, description=_("For NO alone."))

    def problems(self) -> Iterator[Problem]:
        if self.unit == "%" and self.concentration > 100:
            yield Problem("concentration", _("A concentration cannot be more than 100 %. Is it in ppm?"))
        if self.component == "NO" and self.no2_pct is None:
            yield Problem("no2_pct", _("An NO gas needs its NO₂ content."))

    def work_out(self, sheet: Worksheet) -> None:
        own = _OWN_TOLERANCES.get(self.component, "")
        sheet.hold(own if sheet.has(own) else "tolerance_pct", _("The certified tolerance"), self.tolerance_pct, "%")
        if self.component == "NO" and self.no2_pct is not None:
            sheet.hold("no2_pct", _("The NO₂ content"), self.no2_pct, _("% of the NO"))
