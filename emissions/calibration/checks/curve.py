"""Calibration curves of gas analysers: R96 Annex 4, Appendix 2, 1.5.5 and its counterparts."""

from collections.abc import Iterator
from typing import ClassVar, Literal

import numpy as np
from numpy.polynomial import Polynomial

from emissions.calibration.worksheet import Plot, Readings, Worksheet, deviation_pct, quantity, reading, rows
from emissions.figures import below, plain
from emissions.problems import Problem
from emissions.record.fields import Part, item, number


class CurvePoint(Part):
    nominal: float = quantity("Nominal concentration")
    reading: float = reading("Analyser response")


class Curve(Readings):
    """The least-squares polynomial gives the concentration from the response. The zero is one of its points."""

    title: ClassVar[str] = "Calibration curve"

    full_scale: float = quantity("Full scale of the range")
    unit: Literal["ppm", "ppm C1", "%"] = item("Unit of the concentrations", required=True)
    degree: int = number(
        "Degree of the polynomial", ge=1, le=6, default=1, description="1, a straight line, when left out."
    )
    zero_reading: float = reading("Response to the zero gas")
    points: list[CurvePoint] = rows("Calibration gases", description="Without the zero gas.")

    def problems(self) -> Iterator[Problem]:
        responses = {round(value, 6) for value in (self.zero_reading, *(point.reading for point in self.points))}
        if len(responses) <= self.degree:
            text = f"A curve of degree {self.degree} needs {self.degree + 1} different responses, the zero included."
            yield Problem("points", text)

    def work_out(self, sheet: Worksheet) -> None:
        measured = [(self.zero_reading, 0.0), *((point.reading, point.nominal) for point in self.points)]
        responses, nominals = np.array(measured).T
        curve = Polynomial.fit(responses, nominals, self.degree, full=True)[0]
        zero, *found = (float(value) for value in curve(responses))
        deviations = [(p.nominal, deviation_pct(value, p.nominal)) for p, value in zip(self.points, found, strict=True)]

        sheet.hold_each("point_pct", "deviation of the curve", deviations, "%", self.unit)
        sheet.hold("zero_pct", "The curve's deviation at zero", 100 * zero / self.full_scale, "% of full scale")
        self._judge_the_choice_of_gases(sheet)

        for power, coefficient in enumerate(curve.convert().coef):
            sheet.note(f"a{power}", f"Coefficient a{power}", float(coefficient), formula="c = Σ aₖ·responseᵏ")
        sensitivity = float(np.polyfit(nominals, responses, 1)[0])
        sheet.note("sensitivity", "Sensitivity", sensitivity, f"per {self.unit}", "slope of response on concentration")
        sheet.columns[f"From the curve ({self.unit})"] = list(found)
        sheet.columns["Deviation (%)"] = [value for _, value in deviations]
        line = [(float(x), float(y)) for x, y in zip(*curve.linspace(41), strict=True)]
        sheet.plots.append(Plot(self.title, ("Analyser response", ""), ("Concentration", self.unit), measured, line))
        sheet.plot_deviations("point_pct", ("Nominal concentration", self.unit), "%", deviations)

    def _judge_the_choice_of_gases(self, sheet: Worksheet) -> None:
        # The same gas twice is one point.
        shares = [100 * nominal / self.full_scale for nominal in {point.nominal for point in self.points}]
        sheet.hold("points", "The number of different calibration gases", len(shares))
        sheet.hold("highest_pct", "The highest calibration gas", max(shares), "% of full scale")
        constants = sheet.requirement.constants
        if self.degree > constants.get("free_degree", self.degree):
            spare = len(shares) - self.degree
            sheet.hold("spare_gases", "The number of calibration gases less the degree", spare)
            sheet.hold("spare_points", "The number of points, zero included, less the degree", spare + 1)
        if low_pct := constants.get("low_pct"):
            low, words = sum(below(share, low_pct) for share in shares), f"below {plain(low_pct)} % of full scale"
            sheet.hold("low_points", f"The number of gases {words}", low)
            sheet.hold("low_share_pct", f"The share of gases {words}", 100 * low / len(shares), "%")


class LowCurve(Curve):
    title: ClassVar[str] = "Calibration below 15 % of full scale"
