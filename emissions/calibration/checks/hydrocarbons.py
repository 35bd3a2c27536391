"""Checks of a flame ionisation detector and of its non-methane cutter."""

from typing import ClassVar

from emissions.calibration.worksheet import Readings, Worksheet, quantity


def _response_factor(sheet: Worksheet, name: str, gas: str, found: float, cylinder: float) -> None:
    """R96 Annex 4, Appendix 2, 1.8.2, for an analyser calibrated on propane in air."""
    factor = sheet.note(name, f"Response factor for {gas}", found / cylinder, formula="reading/cylinder")
    sheet.hold(name, f"The response factor for {gas}", factor)


class ResponseFactors(Readings):
    title: ClassVar[str] = "Hydrocarbon response factors"

    methane_cylinder_ppm: float = quantity("Methane in the cylinder", "ppm C1")
    methane_reading_ppm: float = quantity("Reading for methane", "ppm C1")
    propylene_cylinder_ppm: float = quantity("Propylene in the cylinder", "ppm C1", description="ppm by volume × 3.")
    propylene_reading_ppm: float = quantity("Reading for propylene", "ppm C1")
    toluene_cylinder_ppm: float = quantity("Toluene in the cylinder", "ppm C1", description="ppm by volume × 7.")
    toluene_reading_ppm: float = quantity("Reading for toluene", "ppm C1")

    def work_out(self, sheet: Worksheet) -> None:
        _response_factor(sheet, "methane", "methane", self.methane_reading_ppm, self.methane_cylinder_ppm)
        _response_factor(sheet, "propylene", "propylene", self.propylene_reading_ppm, self.propylene_cylinder_ppm)
        _response_factor(sheet, "toluene", "toluene", self.toluene_reading_ppm, self.toluene_cylinder_ppm)


class OxygenInterference(Readings):
    title: ClassVar[str] = "Oxygen interference"

    cylinder_ppm: float = quantity("Propane in nitrogen, in the cylinder", "ppm C1", description="ppm by volume × 3.")
    reading_ppm: float = quantity("Reading for it", "ppm C1")
    burner_oxygen_pct: float = quantity(
        "Oxygen in the burner air", "mol %", le=100, description="Repeat the check if this changes by more than 1."
    )

    def work_out(self, sheet: Worksheet) -> None:
        _response_factor(sheet, "propane", "propane in nitrogen", self.reading_ppm, self.cylinder_ppm)


def cutter_efficiency(through_ppm: float, bypass_ppm: float) -> float:
    """CE_M and CE_E, R49 Annex 4, Appendix 3, 3.6.4.

    >>> cutter_efficiency(through_ppm=25, bypass_ppm=100)
    0.75
    """
    return 1 - through_ppm / bypass_ppm


class Cutter(Readings):
    title: ClassVar[str] = "Cutter efficiencies"

    temp_k: float = quantity("Cutter temperature", "K", ge=273, le=1200)
    methane_bypass_ppm: float = quantity("Methane, bypassing the cutter", "ppm C1")
    methane_through_ppm: float = quantity("Methane, through the cutter", "ppm C1", ge=0)
    ethane_bypass_ppm: float = quantity("Ethane, bypassing the cutter", "ppm C1")
    ethane_through_ppm: float = quantity("Ethane, through the cutter", "ppm C1", ge=0)

    def work_out(self, sheet: Worksheet) -> None:
        methane = cutter_efficiency(self.methane_through_ppm, self.methane_bypass_ppm)
        ethane = cutter_efficiency(self.ethane_through_ppm, self.ethane_bypass_ppm)
        sheet.note("methane_efficiency", "Methane efficiency CE_M", methane, formula="1 − through/bypassing")
        sheet.note("ethane_efficiency", "Ethane efficiency CE_E", ethane, formula="1 − through/bypassing")
        sheet.hold("separation", "The ethane efficiency less the methane efficiency", round(ethane - methane, 12))
        sheet.hold("temp_k", "The cutter's temperature", self.temp_k, "K")
