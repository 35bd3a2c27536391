"""Checks of a flame ionisation detector and of its non-methane cutter."""

from typing import ClassVar

from emissions.calibration.worksheet import Readings, Worksheet, quantity
from emissions.language import gettext as _


def _response_factor(sheet: Worksheet, name: str, gas: str, found: float, cylinder: float) -> None:
    """R96 Annex 4, Appendix 2, 1.8.2, for an analyser calibrated on propane in air."""
    factor = sheet.note(
        name, _("Response factor for {gas}").format(gas=gas), found / cylinder, formula=_("reading/cylinder")
    )
    sheet.hold(name, _("The response factor for {gas}").format(gas=gas), factor)


class ResponseFactors(Readings):
    title: ClassVar[str] = _("Hydrocarbon response factors")

    methane_cylinder_ppm: float = quantity(_("Methane in the cylinder"), "ppm C1")
    methane_reading_ppm: float = quantity(_("Reading for methane"), "ppm C1")
    propylene_cylinder_ppm: float = quantity(
        _("Propylene in the cylinder"), "ppm C1", description=_("ppm by volume × 3.")
    )
    propylene_reading_ppm: float = quantity(_("Reading for propylene"), "ppm C1")
    toluene_cylinder_ppm: float = quantity(_("Toluene in the cylinder"), "ppm C1", description=_("ppm by volume × 7."))
    toluene_reading_ppm: float = quantity(_("Reading for toluene"), "ppm C1")

    def work_out(self, sheet: Worksheet) -> None:
        _response_factor(sheet, "methane", _("methane"), self.methane_reading_ppm, self.methane_cylinder_ppm)
        _response_factor(sheet, "propylene", _("propylene"), self.propylene_reading_ppm, self.propylene_cylinder_ppm)
        _response_factor(sheet, "toluene", _("toluene"), self.toluene_reading_ppm, self.toluene_cylinder_ppm)


class OxygenInterference(Readings):
    title: ClassVar[str] = _("Oxygen interference")

    cylinder_ppm: float = quantity(
        _("Propane in nitrogen, in the cylinder"), "ppm C1", description=_("ppm by volume × 3.")
    )
    reading_ppm: float = quantity(_("Reading for it"), "ppm C1")
    burner_oxygen_pct: float = quantity(
        _("Oxygen in the burner air"),
        "mol %",
        le=100,
        description=_("Repeat the check if this changes by more than 1."),
    )

    def work_out(self, sheet: Worksheet) -> None:
        _response_factor(sheet, "propane", _("propane in nitrogen"), self.reading_ppm, self.cylinder_ppm)


def cutter_efficiency(through_ppm: float, bypass_ppm: float) -> float:
    """CE_M and CE_E, R49 Annex 4, Appendix 3, 3.6.4.

    >>> cutter_efficiency(through_ppm=25, bypass_ppm=100)
    0.75
    """
    return 1 - through_ppm / bypass_ppm


class Cutter(Readings):
    title: ClassVar[str] = _("Cutter efficiencies")

    temp_k: float = quantity(_("Cutter temperature"), "K", ge=273, le=1200)
    methane_bypass_ppm: float = quantity(_("Methane, bypassing the cutter"), "ppm C1")
    methane_through_ppm: float = quantity(_("Methane, through the cutter"), "ppm C1", ge=0)
    ethane_bypass_ppm: float = quantity(_("Ethane, bypassing the cutter"), "ppm C1")
    ethane_through_ppm: float = quantity(_("Ethane, through the cutter"), "ppm C1", ge=0)

    def work_out(self, sheet: Worksheet) -> None:
        methane = cutter_efficiency(self.methane_through_ppm, self.methane_bypass_ppm)
        ethane = cutter_efficiency(self.ethane_through_ppm, self.ethane_bypass_ppm)
        sheet.note("methane_efficiency", _("Methane efficiency CE_M"), methane, formula=_("1 − through/bypassing"))
        sheet.note("ethane_efficiency", _("Ethane efficiency CE_E"), ethane, formula=_("1 − through/bypassing"))
        sheet.hold("separation", _("The ethane efficiency less the methane efficiency"), round(ethane - methane, 12))
        sheet.hold("temp_k", _("The cutter's temperature"), self.temp_k, "K")
