"""Checks of a chemiluminescent NOx analyser: its converter, and quench by CO₂ and by water."""

from collections.abc import Iterator
from typing import ClassVar

from emissions.calibration.worksheet import Readings, Worksheet, deviation_pct, must_exceed, quantity
from emissions.figures import at_most, beyond
from emissions.formulas.air import saturation_pressure
from emissions.language import gettext as _
from emissions.problems import Problem
from emissions.record.fields import number

# Swapping a and b mirrors the efficiency about 100 %, so beyond this a converter under the law's 90 % would pass.
MOST_EFFICIENCY_PCT = 110


def converter_efficiency_pct(a: float, b: float, c: float, d: float) -> float:
    """R96 Annex 4, Appendix 2, 1.7.3.

    >>> converter_efficiency_pct(a=616, b=640, c=640, d=160)
    95.0
    """
    return (1 + (a - b) / (c - d)) * 100


def co2_quench_pct(a: float, b: float, c: float, d: float) -> float:
    """R96 Annex 4, Appendix 2, 1.9.2.1.

    >>> round(co2_quench_pct(a=10, b=5, c=392, d=800), 6)
    2.0
    """
    return (1 - c * a / (d * a - d * b)) * 100


def water_quench_pct(expected_ppm: float, wet_ppm: float, most_water_pct: float, water_pct: float) -> float:
    """R96 Annex 4, Appendix 2, 1.9.2.2.

    >>> round(water_quench_pct(970, 965.15, most_water_pct=9, water_pct=3), 6)
    1.5
    """
    return 100 * (expected_ppm - wet_ppm) / expected_ppm * most_water_pct / water_pct


class Converter(Readings):
    title: ClassVar[str] = _("NOx converter efficiency")

    span_ppm: float = quantity(_("Span gas alone, NO mode"), "ppm")
    c_ppm: float = quantity(_("c: oxygen added, NO mode"), "ppm")
    d_ppm: float = quantity(_("d: ozonator on, NO mode"), "ppm", ge=0)
    a_ppm: float = quantity(_("a: ozonator on, NOx mode"), "ppm", ge=0)
    b_ppm: float = quantity(_("b: ozonator off, NOx mode"), "ppm")
    final_ppm: float = quantity(_("Oxygen off again, NO mode"), "ppm")

    def problems(self) -> Iterator[Problem]:
        yield from must_exceed(self, "c_ppm", "d_ppm")
        if self.c_ppm > self.d_ppm:
            efficiency = converter_efficiency_pct(self.a_ppm, self.b_ppm, self.c_ppm, self.d_ppm)
            if not at_most(efficiency, MOST_EFFICIENCY_PCT):
                text = _("These readings give an efficiency of {value} %. Check whether a and b are swapped.")
                yield Problem("a_ppm", text.format(value=beyond(efficiency, MOST_EFFICIENCY_PCT)))

    def work_out(self, sheet: Worksheet) -> None:
        efficiency = converter_efficiency_pct(self.a_ppm, self.b_ppm, self.c_ppm, self.d_ppm)
        sheet.note("efficiency_pct", _("Converter efficiency"), efficiency, "%", "(1 + (a − b)/(c − d))·100")
        sheet.hold("efficiency_pct", _("The converter's efficiency"), efficiency, "%")
        if not sheet.breaks("efficiency_pct", efficiency):
            sheet.hold("good_efficiency_pct", _("The converter's efficiency"), efficiency, "%")
        sheet.doubt("plausible_pct", _("A converter makes no NOx, so check whether a and b are swapped."), efficiency)
        left = 100 * self.d_ppm / self.span_ppm
        sheet.hold("left_pct", _("The NO left with the ozonator on"), left, _("% of the span gas"))
        sheet.hold("return_pct", _("The change in the span reading"), deviation_pct(self.final_ppm, self.span_ppm), "%")


def _judge_quench(sheet: Worksheet, subject: str, quench: float) -> None:
    sheet.hold("quench_pct", subject, quench, "%")
    sheet.doubt("plausible_pct", _("Quench cannot raise a reading, so check the values."), quench)


class Co2Quench(Readings):
    title: ClassVar[str] = _("CO₂ quench")

    co2_range_pct: float = quantity(_("Full scale of the highest CO₂ range"), "%", le=100)
    a_pct: float = quantity(_("A: undiluted CO₂"), "%", le=100)
    b_pct: float = quantity(_("B: diluted CO₂"), "%", le=100)
    c_ppm: float = quantity(_("C: diluted NO"), "ppm")
    d_ppm: float = quantity(_("D: undiluted NO"), "ppm")

    def problems(self) -> Iterator[Problem]:
        yield from must_exceed(self, "a_pct", "b_pct")
        yield from must_exceed(self, "d_ppm", "c_ppm")

    def work_out(self, sheet: Worksheet) -> None:
        quench = co2_quench_pct(self.a_pct, self.b_pct, self.c_ppm, self.d_ppm)
        sheet.note("quench_pct", _("CO₂ quench"), quench, "%", "(1 − C·A/(D·A − D·B))·100")
        _judge_quench(sheet, _("The CO₂ quench"), quench)
        sheet.hold("span_pct", _("The CO₂ span gas"), 100 * self.a_pct / self.co2_range_pct, _("% of full scale"))


class WaterQuench(Readings):
    title: ClassVar[str] = _("Water quench")

    no_range_ppm: float = quantity(_("Full scale of the normal NO range"), "ppm")
    a_pct: float = quantity(_("A: undiluted CO₂ of the CO₂ quench check"), "%", le=100)
    d_ppm: float = quantity(_("D: dry NO span gas"), "ppm")
    c_ppm: float = quantity(_("C: NO after the bubbler"), "ppm")
    e_kpa: float = quantity(_("E: absolute operating pressure"), "kPa", ge=20, le=500)
    f_k: float = quantity(_("F: water temperature"), "K", ge=273, le=323)
    g_kpa: float | None = number(
        _("G: saturation vapour pressure at F"), "kPa", ge=0.5, le=13, description=_("Calculated when left out.")
    )

    def work_out(self, sheet: Worksheet) -> None:
        vapour = self.g_kpa or saturation_pressure(self.f_k)
        sheet.note("g_kpa", _("G: saturation vapour pressure"), vapour, "kPa", "" if self.g_kpa else "ASHRAE, at F")
        water = sheet.note("h_pct", _("H: water vapour in the mixture"), 100 * vapour / self.e_kpa, "%", "100·G/E")
        expected = sheet.note("de_ppm", _("De: expected NO"), self.d_ppm * (1 - water / 100), "ppm", "D·(1 − H/100)")
        ratio = sheet.requirement.constants["water_per_co2"]
        most_water = sheet.note("hm_pct", _("Hm: most water vapour in a test"), ratio * self.a_pct, "%", f"{ratio}·A")
        quench = water_quench_pct(expected, self.c_ppm, most_water, water)
        sheet.note("quench_pct", _("Water quench"), quench, "%", "100·(De − C)/De·Hm/H")
        _judge_quench(sheet, _("The water quench"), quench)
        sheet.hold("span_pct", _("The NO span gas"), 100 * self.d_ppm / self.no_range_ppm, _("% of full scale"))
