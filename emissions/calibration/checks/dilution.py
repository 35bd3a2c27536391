"""The dilution ratio of a partial-flow system against a tracer gas: R96 Annex 4, Appendix 2, 2.3."""

from collections.abc import Iterator
from typing import ClassVar, Literal

from emissions.calibration.worksheet import Readings, Worksheet, deviation_pct, quantity, reading, rows
from emissions.formulas.particulates import tracer_ratio
from emissions.language import gettext as _
from emissions.problems import Problem
from emissions.record.fields import Part, Text, item


class TracerPoint(Part):
    measured_ratio: float = quantity(_("Ratio that the system measured"), ge=1, le=10_000)
    raw: float = quantity(_("In the raw exhaust"))
    diluted: float = quantity(_("In the diluted exhaust"))
    air: float = reading(_("In the dilution air"), ge=-100)


class DilutionRatio(Readings):
    title: ClassVar[str] = _("Dilution ratio check")

    engine: Text = item(
        _("Engine installed"), required=True, min_length=1, description=_("Its type and serial number.")
    )
    tracer: Literal["CO2", "NOx"] = item(_("Tracer gas"), {"CO2": "CO₂"}, required=True)
    points: list[TracerPoint] = rows(_("Points"), description=_("With the engine running. All wet, and in one unit."))

    def problems(self) -> Iterator[Problem]:
        for index, point in enumerate(self.points):
            if not point.air < point.diluted < point.raw:
                text = _("Row {row}: the diluted concentration must lie between those of the air and the raw exhaust.")
                yield Problem(f"points.{index}.diluted", text.format(row=index + 1))

    def work_out(self, sheet: Worksheet) -> None:
        ratios = [tracer_ratio(point.raw, point.diluted, point.air) for point in self.points]
        measured = [point.measured_ratio for point in self.points]
        deviations = [(own, deviation_pct(own, ratio)) for own, ratio in zip(measured, ratios, strict=True)]
        sheet.hold_each("point_pct", _("deviation from the tracer's ratio"), deviations, "%", ": 1")
        sheet.hold("points", _("The number of different ratios"), len(set(measured)))
        sheet.columns |= {
            _("Ratio from the tracer"): [*ratios],
            _("Deviation (%)"): [value for __, value in deviations],
        }
