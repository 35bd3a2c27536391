"""An instrument's readings against a reference: the opacimeter's linearity, and the accuracy of meters and sensors."""

from collections.abc import Iterator
from typing import ClassVar

from emissions.calibration.worksheet import Readings, Worksheet, deviation_pct, quantity, reading, rows
from emissions.figures import at_most
from emissions.language import gettext as _
from emissions.problems import Problem
from emissions.record.fields import Part, Text, item, kelvin


class DensityFilter(Part):
    nominal_pct: float = quantity(_("Filter's nominal opacity"), "%", le=100)
    reading_pct: float = reading(_("Opacimeter's reading"), "%", ge=-10, le=110)


class Linearity(Readings):
    title: ClassVar[str] = _("Opacimeter linearity")

    points: list[DensityFilter] = rows(_("Neutral density filters"), description=_("About 10, 20 and 40 % opacity."))

    def work_out(self, sheet: Worksheet) -> None:
        deviations = [(point.nominal_pct, point.reading_pct - point.nominal_pct) for point in self.points]
        sheet.hold_each("opacity_pct", _("deviation"), deviations, _("% opacity"), "%")
        sheet.hold("points", _("The number of different filters"), len({point.nominal_pct for point in self.points}))
        sheet.columns[_("Deviation (% opacity)")] = [value for __, value in deviations]
        sheet.plot_deviations("opacity_pct", (_("Nominal opacity"), "%"), _("% opacity"), deviations)


def _compare(sheet: Worksheet, pairs: list[tuple[float, float]], unit: str, maximum: float | None = None) -> None:
    """Every tolerance of the edition must hold. A low part of the range may have its own, named `low_…`."""
    constants = sheet.requirement.constants
    low_end: float | None = constants.get("low_up_to")
    if maximum and "low_up_to_pct" in constants:
        low_end = maximum * constants["low_up_to_pct"] / 100
    sheet.columns[_("Deviation ({unit})").format(unit=unit)] = [found - true for true, found in pairs]
    low = [pair for pair in pairs if low_end is not None and at_most(pair[0], low_end)]
    for prefix, part in (("", [pair for pair in pairs if pair not in low]), ("low_", low)):
        for name, words, deviations in (
            ("absolute", unit, [(true, found - true) for true, found in part]),
            ("of_reading", _("% of reading"), [(true, deviation_pct(found, true)) for true, found in part if true > 0]),
            ("of_maximum", _("% of the maximum"), [(t, 100 * (found - t) / maximum) for t, found in part if maximum]),
        ):
            sheet.hold_each(prefix + name, _("deviation"), deviations, words, unit)
            sheet.plot_deviations(prefix + name, (_("Reference"), unit), words, deviations)


class Pair(Part):
    reference: float = quantity(_("Reference"), ge=0)
    reading: float = reading(_("Instrument's reading"))


class Comparison(Readings):
    title: ClassVar[str] = _("Accuracy")

    def problems(self) -> Iterator[Problem]:
        if not any(point.reference for point in getattr(self, "points", ())):
            yield Problem("points", _("Give at least one point above zero."))


class Meter(Comparison):
    """Speed, torque and flows. Their tolerances are shares, so any one unit will do."""

    unit: Text = item(_("Unit of all values"), required=True, min_length=1, max_length=20)
    maximum: float = quantity(
        _("Maximum value"),
        description=_("The least maximum of the engines tested with it, and at most its full scale."),
    )
    points: list[Pair] = rows(_("Points"))

    def work_out(self, sheet: Worksheet) -> None:
        _compare(sheet, [(point.reference, point.reading) for point in self.points], self.unit, self.maximum)


class TemperaturePair(Part):
    reference: float = kelvin(_("Reference"), le=1500, required=True)
    reading: float = kelvin(_("Instrument's reading"), le=1500, required=True)


class Thermometer(Comparison):
    points: list[TemperaturePair] = rows(_("Points"))

    def work_out(self, sheet: Worksheet) -> None:
        _compare(sheet, [(point.reference, point.reading) for point in self.points], "K")


class PressurePair(Part):
    reference: float = quantity(_("Reference"), "kPa", ge=0, le=200)
    reading: float = reading(_("Instrument's reading"), "kPa", ge=-10, le=200)


class Barometer(Comparison):
    points: list[PressurePair] = rows(_("Points"))

    def work_out(self, sheet: Worksheet) -> None:
        _compare(sheet, [(point.reference, point.reading) for point in self.points], "kPa")


class Gauge(Comparison):
    maximum: float = quantity(
        _("Maximum value"), "kPa", le=200, description=_("The least maximum of the engines tested.")
    )
    points: list[PressurePair] = rows(_("Points"), description=_("A depression is a positive number."))

    def work_out(self, sheet: Worksheet) -> None:
        _compare(sheet, [(point.reference, point.reading) for point in self.points], "kPa", self.maximum)


class HumidityPair(Part):
    reference: float = quantity(_("Reference"), "% RH", ge=0, le=100)
    reading: float = quantity(_("Instrument's reading"), "% RH", ge=0, le=110)


class Hygrometer(Comparison):
    points: list[HumidityPair] = rows(_("Points"))

    def work_out(self, sheet: Worksheet) -> None:
        _compare(sheet, [(point.reference, point.reading) for point in self.points], "% RH")
