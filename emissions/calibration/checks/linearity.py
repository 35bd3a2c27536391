"""The linearity verification of Regulation (EU) 2017/654 Annex VI, 8.1.4."""

from collections.abc import Iterator
from typing import ClassVar, Literal

import numpy as np

from emissions.calibration.worksheet import Plot, Readings, Worksheet, quantity, reading, rows
from emissions.language import gettext as _
from emissions.problems import Problem
from emissions.record.fields import Part, Text, item
from emissions.transient.regression import least_squares


class Response(Part):
    reference: float = reading(_("Reference"))
    reading: float = reading(_("Instrument's reading"))


def _points() -> list[Response]:
    help_text = _("Means over 30 s that cover the range in use: ten with zero, or three for a pressure or temperature.")
    field: list[Response] = rows(_("Points"), 3, description=help_text)
    return field


def _verify(sheet: Worksheet, points: list[Response], unit: str, maximum: float | None = None) -> None:
    """Table 6.5. Its shares are of `maximum`, by default the highest reference value."""
    references, readings = [point.reference for point in points], [point.reading for point in points]
    fit, lowest, highest = least_squares(np.array(references), np.array(readings)), min(references), max(references)
    maximum, share = maximum or highest, _("% of the maximum")
    offset = abs(lowest * (fit.slope - 1) + fit.intercept)
    sheet.hold("slope", _("The slope"), fit.slope)
    sheet.hold("intercept_pct", _("The line's error at the lowest reference value"), 100 * offset / maximum, share)
    sheet.hold("see_pct", _("The standard error of estimate"), 100 * fit.se / maximum, share)
    sheet.hold("r2", "r²", fit.r2)
    sheet.hold("points", _("The number of different reference values"), len(set(references)))
    sheet.hold("zero_points", _("The number of points at zero"), references.count(0))
    sheet.note("slope", _("Slope a₁"), fit.slope, formula=_("least squares, reading on reference"))
    sheet.note("intercept", _("Intercept a₀"), fit.intercept, unit)
    sheet.note("offset", _("Error at the lowest reference value"), offset, unit, "|x_min·(a₁ − 1) + a₀|")
    sheet.note("see", _("Standard error of estimate"), fit.se, unit, "√(Σ(y − a₀ − a₁·x)²/(N − 2))")
    sheet.note("r2", "r²", fit.r2)
    sheet.note("maximum", _("Maximum value"), maximum, unit)
    deviations = [found - true for true, found in zip(references, readings, strict=True)]
    sheet.columns[_("Deviation ({unit})").format(unit=unit)] = [*deviations]
    x, ends = (_("Reference"), unit), [(end, fit.intercept + fit.slope * end) for end in (lowest, highest)]
    shares = [(true, 100 * off / maximum) for true, off in zip(references, deviations, strict=True)]
    sheet.plots += [
        Plot(_("Linearity"), x, (_("Reading"), unit), list(zip(references, readings, strict=True)), ends),
        Plot(_("Deviations"), x, (_("Deviation"), share), shares, [(at, 100 * (y - at) / maximum) for at, y in ends]),
    ]


class Verification(Readings):
    title: ClassVar[str] = _("Linearity verification")

    def problems(self) -> Iterator[Problem]:
        references = {round(point.reference, 6) for point in getattr(self, "points", ())}
        if len(references) < 3 or max(references) <= 0:
            yield Problem("points", _("Give three different reference values or more, the highest above zero."))


class MeterLine(Verification):
    unit: Text = item(
        _("Unit of all values"), required=True, min_length=1, max_length=20, description=_("Temperatures in K.")
    )
    points: list[Response] = _points()

    def work_out(self, sheet: Worksheet) -> None:
        _verify(sheet, self.points, self.unit)


class TorqueLine(Verification):
    maximum: float = quantity(
        _("Maximum value"), "N·m", description=_("The declared peak torque of the strongest engine to be tested.")
    )
    points: list[Response] = _points()

    def work_out(self, sheet: Worksheet) -> None:
        _verify(sheet, self.points, "N·m", self.maximum)


class BalanceLine(Verification):
    maximum: float = quantity(_("Maximum value"), "mg", le=5000, description=_("The typical mass of a filter."))
    points: list[Response] = _points()

    def work_out(self, sheet: Worksheet) -> None:
        _verify(sheet, self.points, "mg", self.maximum)


class AnalyserLine(Verification):
    full_scale: float = quantity(_("Full scale of the range"))
    unit: Literal["ppm", "ppm C1", "%"] = item(_("Unit of the concentrations"), required=True)
    points: list[Response] = _points()

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        for index, point in enumerate(self.points):
            if point.reference > self.full_scale:
                text = _("Row {row}: the reference lies above the full scale of the range.")
                yield Problem(f"points.{index}.reference", text.format(row=index + 1))

    def work_out(self, sheet: Worksheet) -> None:
        _verify(sheet, self.points, self.unit)
