"""Checks of the particle number system: R49 Annex 4, Appendix 5, 2."""

from collections.abc import Iterator
from statistics import correlation, linear_regression
from typing import ClassVar

from emissions.calibration.worksheet import Plot, Readings, Worksheet, deviation_pct, quantity, rows
from emissions.problems import Problem
from emissions.record.fields import Part, number

_PER_CM3 = "cm⁻³"


class Count(Part):
    reference: float = quantity("Standard concentration", _PER_CM3)
    reading: float = quantity("Counter's reading", _PER_CM3, ge=0)


class Counter(Readings):
    title: ClassVar[str] = "Particle counter calibration"

    points: list[Count] = rows("Concentrations", 2)

    def problems(self) -> Iterator[Problem]:
        if len({point.reference for point in self.points}) < 2:
            yield Problem("points", "A regression needs two different standard concentrations or more.")

    def work_out(self, sheet: Worksheet) -> None:
        standards, counts = [p.reference for p in self.points], [p.reading for p in self.points]
        deviations = [(p.reference, deviation_pct(p.reading, p.reference)) for p in self.points]
        slope, intercept = linear_regression(standards, counts)
        r2 = correlation(standards, counts) ** 2 if len(set(counts)) > 1 else 0.0
        sheet.hold_each("point_pct", "deviation", deviations, "%", _PER_CM3)
        sheet.hold("r2", "R²", r2)
        sheet.hold("points", "The number of different concentrations", len(set(standards)))
        sheet.note("gradient", "Gradient", slope, formula="least squares, reading on standard")
        sheet.note("r2", "R²", r2, formula="square of Pearson's coefficient")
        sheet.columns["Deviation (%)"] = [value for _, value in deviations]
        x, line = ("Standard", _PER_CM3), [(n, intercept + slope * n) for n in (min(standards), max(standards))]
        sheet.plots.append(Plot("Linearity", x, ("Reading", _PER_CM3), list(zip(standards, counts, strict=True)), line))
        sheet.plot_deviations("point_pct", x, "%", deviations)


class DiluterSetting(Part):
    nominal: float = quantity("Nominal dilution ratio", ge=1, le=100_000)
    inlet_ppm: float = quantity("Gas at the inlet", "ppm")
    outlet_ppm: float = quantity("Gas at the outlet", "ppm")


class Diluter(Readings):
    title: ClassVar[str] = "Diluter calibration"

    points: list[DiluterSetting] = rows("Dilution ratios")

    def work_out(self, sheet: Worksheet) -> None:
        ratios = [point.inlet_ppm / point.outlet_ppm for point in self.points]
        deviations = [(p.nominal, deviation_pct(r, p.nominal)) for p, r in zip(self.points, ratios, strict=True)]
        sheet.hold_each("point_pct", "deviation of the ratio", deviations, "%", ": 1")
        sheet.hold("points", "The number of different ratios", len({point.nominal for point in self.points}))
        sheet.columns |= {"Measured ratio": [*ratios], "Deviation (%)": [value for _, value in deviations]}
        sheet.plot_deviations("point_pct", ("Nominal dilution ratio", ""), "%", deviations)


class Remover(Readings):
    title: ClassVar[str] = "Penetration and volatile removal"

    dilution: float = number(
        "Dilution ratio between the two counts", ge=1, le=100_000, required=True, description="1 if there is none."
    )
    upstream_30: float = quantity("Solid 30 nm particles upstream", _PER_CM3)
    downstream_30: float = quantity("Solid 30 nm particles downstream", _PER_CM3, ge=0)
    upstream_50: float = quantity("Solid 50 nm particles upstream", _PER_CM3)
    downstream_50: float = quantity("Solid 50 nm particles downstream", _PER_CM3, ge=0)
    upstream_100: float = quantity("Solid 100 nm particles upstream", _PER_CM3)
    downstream_100: float = quantity("Solid 100 nm particles downstream", _PER_CM3, ge=0)
    upstream_c40: float = quantity("30 nm C₄₀ particles upstream", _PER_CM3)
    downstream_c40: float = quantity("30 nm C₄₀ particles downstream", _PER_CM3, ge=0)

    def work_out(self, sheet: Worksheet) -> None:
        passing = "100·downstream·dilution/upstream"
        removed = 100 - 100 * self.downstream_c40 * self.dilution / self.upstream_c40
        sheet.note("removal_pct", "Reduction of C₄₀ particles", removed, "%", f"100 − {passing}")
        sheet.hold("removal_pct", "The reduction of C₄₀ particles", removed, "%")
        sheet.hold("volatile_per_cm3", "The C₄₀ concentration upstream", self.upstream_c40, _PER_CM3)
        for size, upstream, downstream in (
            (30, self.upstream_30, self.downstream_30),
            (50, self.upstream_50, self.downstream_50),
            (100, self.upstream_100, self.downstream_100),
        ):
            penetration = 100 * downstream * self.dilution / upstream
            sheet.note(f"penetration_{size}_pct", f"Penetration at {size} nm", penetration, "%", passing)
            sheet.hold("penetration_pct", f"The penetration at {size} nm", penetration, "%")
            sheet.hold("solid_per_cm3", f"The concentration of {size} nm particles upstream", upstream, _PER_CM3)
