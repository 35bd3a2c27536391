"""One range of a gas analyser: its curves (R96 Annex 4, Appendix 2, 1.5.5) and its steadiness (Appendix 1, 1.4.1)."""

from collections.abc import Iterator
from statistics import stdev
from typing import ClassVar, Literal

import numpy as np
from numpy.polynomial import Polynomial

from emissions.calibration.kinds import FURTHER_CHECKS
from emissions.calibration.worksheet import Plot, Readings, Worksheet, deviation_pct, quantity, reading, rows
from emissions.figures import below, plain
from emissions.language import gettext as _
from emissions.problems import Problem
from emissions.record.fields import Part, item, number


class CurvePoint(Part):
    nominal: float = quantity(_("Nominal concentration"))
    reading: float = reading(_("Analyser response"))


class Curve(Readings):
    """The least-squares polynomial gives the concentration from the response. The zero is one of its points."""

    title: ClassVar[str] = _("Calibration curve")

    full_scale: float = quantity(_("Full scale of the range"))
    unit: Literal["ppm", "ppm C1", "%"] = item(_("Unit of the concentrations"), required=True)
    degree: int = number(
        _("Degree of the polynomial"), ge=1, le=6, default=1, description=_("1, a straight line, when left out.")
    )
    zero_reading: float = reading(_("Response to the zero gas"))
    points: list[CurvePoint] = rows(_("Calibration gases"), description=_("Without the zero gas."))

    def problems(self) -> Iterator[Problem]:
        responses = {round(value, 6) for value in (self.zero_reading, *(point.reading for point in self.points))}
        if len(responses) <= self.degree:
            text = _("A curve of degree {degree} needs {count} different responses, the zero included.")
            yield Problem("points", text.format(degree=self.degree, count=self.degree + 1))

    def work_out(self, sheet: Worksheet) -> None:
        measured = [(self.zero_reading, 0.0), *((point.reading, point.nominal) for point in self.points)]
        responses, nominals = np.array(measured).T
        curve = Polynomial.fit(responses, nominals, self.degree, full=True)[0]
        zero, *found = (float(value) for value in curve(responses))
        deviations = [(p.nominal, deviation_pct(value, p.nominal)) for p, value in zip(self.points, found, strict=True)]

        sheet.hold_each("point_pct", _("deviation of the curve"), deviations, "%", self.unit)
        sheet.hold("zero_pct", _("The curve's deviation at zero"), 100 * zero / self.full_scale, _("% of full scale"))
        self._judge_the_choice_of_gases(sheet)

        for power, coefficient in enumerate(curve.convert().coef):
            sheet.note(
                f"a{power}",
                _("Coefficient a{power}").format(power=power),
                float(coefficient),
                formula="c = Σ aₖ·responseᵏ",
            )
        sensitivity = float(np.polyfit(nominals, responses, 1)[0])
        sheet.note(
            "sensitivity",
            _("Sensitivity"),
            sensitivity,
            _("per {unit}").format(unit=self.unit),
            _("slope of response on concentration"),
        )
        sheet.columns[_("From the curve ({unit})").format(unit=self.unit)] = list(found)
        sheet.columns[_("Deviation (%)")] = [value for __, value in deviations]
        line = [(float(x), float(y)) for x, y in zip(*curve.linspace(41), strict=True)]
        sheet.plots.append(
            Plot(self.title, (_("Analyser response"), ""), (_("Concentration"), self.unit), measured, line)
        )
        sheet.plot_deviations("point_pct", (_("Nominal concentration"), self.unit), "%", deviations)

    def _judge_the_choice_of_gases(self, sheet: Worksheet) -> None:
        # The same gas twice is one point.
        shares = [100 * nominal / self.full_scale for nominal in {point.nominal for point in self.points}]
        sheet.hold("points", _("The number of different calibration gases"), len(shares))
        sheet.hold("highest_pct", _("The highest calibration gas"), max(shares), _("% of full scale"))
        constants = sheet.requirement.constants
        if self.degree > constants.get("free_degree", self.degree):
            spare = len(shares) - self.degree
            sheet.hold("spare_gases", _("The number of calibration gases less the degree"), spare)
            sheet.hold("spare_points", _("The number of points, zero included, less the degree"), spare + 1)
        if low_pct := constants.get("low_pct"):
            low, share = sum(below(share, low_pct) for share in shares), plain(low_pct)
            sheet.hold("low_points", _("The number of gases below {share} % of full scale").format(share=share), low)
            sheet.hold(
                "low_share_pct",
                _("The share of gases below {share} % of full scale").format(share=share),
                100 * low / len(shares),
                "%",
            )


class LowCurve(Curve):
    title: ClassVar[str] = FURTHER_CHECKS["low_curve"]


class Response(Part):
    reading: float = reading(_("Analyser response"))


class Performance(Readings):
    title: ClassVar[str] = FURTHER_CHECKS["performance"]

    full_scale: float = quantity(_("Full scale of the range"))
    unit: Literal["ppm", "ppm C1", "%"] = item(_("Unit of the concentrations"), required=True)
    noise: float = quantity(_("Greatest peak-to-peak response in 10 s"), ge=0, description=_("To zero and span gas."))
    zero_drift: float = reading(_("Change of the zero response in one hour"))
    span_drift: float = reading(_("Change of the span in one hour"), description=_("Span less zero response."))
    points: list[Response] = rows(_("Repeated responses to one gas"), at_least=2)

    def work_out(self, sheet: Worksheet) -> None:
        constants, unit = sheet.requirement.constants, _("% of full scale")
        spread = constants["deviations"] * stdev(point.reading for point in self.points)
        share = sheet.note("repeatability_pct", _("Repeatability"), 100 * spread / self.full_scale, unit, "2.5·s")
        is_low = self.unit != "%" and below(self.full_scale, constants["low_range_ppm"])
        sheet.hold("low_repeatability_pct" if is_low else "repeatability_pct", _("The repeatability"), share, unit)
        sheet.hold("points", _("The number of responses"), len(self.points))
        sheet.hold("noise_pct", _("The noise"), 100 * self.noise / self.full_scale, unit)
        sheet.hold("zero_drift_pct", _("The zero drift"), 100 * abs(self.zero_drift) / self.full_scale, unit)
        sheet.hold("span_drift_pct", _("The span drift"), 100 * abs(self.span_drift) / self.full_scale, unit)
