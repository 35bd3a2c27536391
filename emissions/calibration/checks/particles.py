"""Checks of the particle number system: R49 Annex 4, Appendix 5, 2, and 2017/654 Annex VI, Appendix 1, 2.2."""

from collections.abc import Iterator
from statistics import correlation, fmean, linear_regression, pvariance
from typing import ClassVar, Literal

from emissions.calibration.worksheet import Plot, Readings, Worksheet, deviation_pct, quantity, reading, rows
from emissions.figures import plain
from emissions.language import gettext as _
from emissions.problems import Problem
from emissions.record.fields import Part, item, number

_PER_CM3 = "cm⁻³"
_PASSING = _("100·downstream·dilution/upstream")


class Count(Part):
    reference: float = quantity(_("Standard concentration"), _PER_CM3)
    reading: float = quantity(_("Counter's reading"), _PER_CM3, ge=0)


class Counter(Readings):
    title: ClassVar[str] = _("Particle counter calibration")

    points: list[Count] = rows(_("Concentrations"), 2)

    def problems(self) -> Iterator[Problem]:
        if len({point.reference for point in self.points}) < 2:
            yield Problem("points", _("A regression needs two different standard concentrations or more."))

    def work_out(self, sheet: Worksheet) -> None:
        deviations = [(p.reference, deviation_pct(p.reading, p.reference)) for p in self.points]
        sheet.hold_each("point_pct", _("deviation"), deviations, "%", _PER_CM3)
        self._judge_the_line(sheet)
        sheet.columns[_("Deviation (%)")] = [value for __, value in deviations]
        sheet.plot_deviations("point_pct", (_("Standard"), _PER_CM3), "%", deviations)

    def _judge_the_line(self, sheet: Worksheet, annual_gradient: float | None = None) -> None:
        standards, counts = [p.reference for p in self.points], [p.reading for p in self.points]
        slope, intercept = linear_regression(standards, counts)
        r2 = correlation(standards, counts) ** 2 if len(set(counts)) > 1 else 0.0
        if annual_gradient:
            change = deviation_pct(slope, annual_gradient)
            sheet.hold("gradient_pct", _("The gradient's deviation from that of the annual calibration"), change, "%")
        sheet.hold("r2", "R²", r2)
        sheet.hold("points", _("The number of different concentrations"), len(set(standards)))
        sheet.note("gradient", _("Gradient"), slope, formula=_("least squares, reading on standard"))
        sheet.note("r2", "R²", r2, formula=_("square of Pearson's coefficient"))
        x, line = (_("Standard"), _PER_CM3), [(n, intercept + slope * n) for n in (min(standards), max(standards))]
        sheet.plots.append(
            Plot(_("Linearity"), x, (_("Reading"), _PER_CM3), list(zip(standards, counts, strict=True)), line)
        )


class DailyCheck(Counter):
    """2.4. Its points are the test aerosol through a calibrated diluter."""

    title: ClassVar[str] = _("Daily check of the particle system")

    annual_gradient: float = quantity(_("Gradient of the annual calibration"), le=100)
    aerosol_nm: float = quantity(_("Particle size of the test aerosol"), "nm", le=10_000)
    undiluted_per_cm3: float = quantity(_("Reading for the undiluted aerosol"), _PER_CM3, ge=0)
    system_zero_per_cm3: float = quantity(_("Reading with a HEPA filter at the system's inlet"), _PER_CM3, ge=0)
    counter_zero_per_cm3: float = quantity(_("Reading with a HEPA filter at the counter's inlet"), _PER_CM3, ge=0)
    nominal_flow_l_min: float = quantity(_("Counter's nominal flow"), "l/min")
    flow_l_min: float = quantity(_("Counter's measured flow"), "l/min", ge=0)
    tube_temp_c: float = reading(_("Temperature of the evaporation tube"), "°C", ge=-50, le=1000)
    diluter_temp_c: float = reading(_("Temperature of the first diluter"), "°C", ge=-50, le=400)

    def work_out(self, sheet: Worksheet) -> None:
        self._judge_the_line(sheet, self.annual_gradient)
        sheet.hold("aerosol_nm", _("The aerosol's particle size"), self.aerosol_nm, "nm")
        sheet.hold(
            "system_zero", _("The whole system's reading with a HEPA filter"), self.system_zero_per_cm3, _PER_CM3
        )
        sheet.hold("counter_zero", _("The counter's reading with a HEPA filter"), self.counter_zero_per_cm3, _PER_CM3)
        sheet.hold("undiluted", _("The reading for the undiluted aerosol"), self.undiluted_per_cm3, _PER_CM3)
        flow = deviation_pct(self.flow_l_min, self.nominal_flow_l_min)
        sheet.hold("flow_pct", _("The flow's deviation from its nominal value"), flow, "%")
        sheet.hold("tube_temp_c", _("The evaporation tube's temperature"), self.tube_temp_c, "°C")
        sheet.hold("diluter_temp_c", _("The first diluter's temperature"), self.diluter_temp_c, "°C")


class DiluterSetting(Part):
    nominal: float = quantity(_("Nominal dilution ratio"), ge=1, le=100_000)
    inlet_ppm: float = quantity(_("Gas at the inlet"), "ppm")
    outlet_ppm: float = quantity(_("Gas at the outlet"), "ppm")


class Diluter(Readings):
    title: ClassVar[str] = _("Diluter calibration")

    points: list[DiluterSetting] = rows(_("Dilution ratios"))

    def work_out(self, sheet: Worksheet) -> None:
        ratios = [point.inlet_ppm / point.outlet_ppm for point in self.points]
        deviations = [(p.nominal, deviation_pct(r, p.nominal)) for p, r in zip(self.points, ratios, strict=True)]
        sheet.hold_each("point_pct", _("deviation of the ratio"), deviations, "%", ": 1")
        sheet.hold("points", _("The number of different ratios"), len({point.nominal for point in self.points}))
        sheet.columns |= {_("Measured ratio"): [*ratios], _("Deviation (%)"): [value for __, value in deviations]}
        sheet.plot_deviations("point_pct", (_("Nominal dilution ratio"), ""), "%", deviations)


class Remover(Readings):
    title: ClassVar[str] = _("Penetration and volatile removal")

    dilution: float = number(
        _("Dilution ratio between the two counts"),
        ge=1,
        le=100_000,
        required=True,
        description=_("1 if there is none."),
    )
    upstream_30: float = quantity(_("Solid 30 nm particles upstream"), _PER_CM3)
    downstream_30: float = quantity(_("Solid 30 nm particles downstream"), _PER_CM3, ge=0)
    upstream_50: float = quantity(_("Solid 50 nm particles upstream"), _PER_CM3)
    downstream_50: float = quantity(_("Solid 50 nm particles downstream"), _PER_CM3, ge=0)
    upstream_100: float = quantity(_("Solid 100 nm particles upstream"), _PER_CM3)
    downstream_100: float = quantity(_("Solid 100 nm particles downstream"), _PER_CM3, ge=0)
    upstream_c40: float = quantity(_("30 nm C₄₀ particles upstream"), _PER_CM3)
    downstream_c40: float = quantity(_("30 nm C₄₀ particles downstream"), _PER_CM3, ge=0)

    @property
    def _solid(self) -> list[tuple[int, float, float]]:
        """Size, upstream and downstream."""
        return [(nm, getattr(self, f"upstream_{nm}"), getattr(self, f"downstream_{nm}")) for nm in (30, 50, 100)]

    def _judge_removal(self, sheet: Worksheet) -> None:
        removed = 100 - 100 * self.downstream_c40 * self.dilution / self.upstream_c40
        sheet.note("removal_pct", _("Reduction of C₄₀ particles"), removed, "%", f"100 − {_PASSING}")
        sheet.hold("removal_pct", _("The reduction of C₄₀ particles"), removed, "%")
        sheet.hold("volatile_per_cm3", _("The C₄₀ concentration upstream"), self.upstream_c40, _PER_CM3)

    def work_out(self, sheet: Worksheet) -> None:
        self._judge_removal(sheet)
        for size, upstream, downstream in self._solid:
            penetration = 100 * downstream * self.dilution / upstream
            sheet.note(
                f"penetration_{size}_pct", _("Penetration at {size} nm").format(size=size), penetration, "%", _PASSING
            )
            sheet.hold("penetration_pct", _("The penetration at {size} nm").format(size=size), penetration, "%")
            sheet.doubt("plausible_pct", _("A remover makes no particles, so check the dilution ratio."), penetration)
            sheet.hold(
                "solid_per_cm3",
                _("The concentration of {size} nm particles upstream").format(size=size),
                upstream,
                _PER_CM3,
            )


class CountOrZero(Count):
    reference: float = quantity(_("Standard concentration"), _PER_CM3, ge=0)


class CounterThroughZero(Readings):
    """2017/654 Annex VI, Appendix 1, 2.2.1."""

    title: ClassVar[str] = _("Particle counter calibration, through zero")

    standard: Literal["electrometer", "counter"] = item(
        _("Standard"), {"electrometer": _("Aerosol electrometer"), "counter": _("Reference counter")}, required=True
    )
    efficiency_23_pct: float = quantity(_("Counting efficiency at 23 nm"), "%", ge=0, le=200)
    points: list[CountOrZero] = rows(
        _("Concentrations"), 2, description=_("With the zero point, and with no calibration factor applied.")
    )

    def problems(self) -> Iterator[Problem]:
        if len({round(point.reference, 6) for point in self.points}) < 2:
            yield Problem("points", _("A regression needs two different standard concentrations or more."))
        elif not any(point.reading for point in self.points if point.reference):
            yield Problem("points", _("The counter reads nothing at any concentration."))

    def work_out(self, sheet: Worksheet) -> None:
        standards, counts = [p.reference for p in self.points], [p.reading for p in self.points]
        pairs = list(zip(standards, counts, strict=True))
        deviations = [(true, deviation_pct(found, true)) for true, found in pairs if true]
        slope = linear_regression(standards, counts, proportional=True).slope
        spread = len(counts) * pvariance(counts)
        r2 = 1 - sum((found - slope * true) ** 2 for true, found in pairs) / spread if spread else 0.0
        sheet.hold_each("point_pct", _("deviation"), deviations, "%", _PER_CM3)
        sheet.hold("r2", "R²", r2)
        sheet.hold("points", _("The number of different concentrations"), len(set(standards)))
        sheet.hold("zero_points", _("The number of points at zero"), standards.count(0))
        if self.standard == "counter":
            low = sheet.requirement.constants["low_per_cm3"]
            subject = _("The number of concentrations below {low} cm⁻³").format(low=plain(low))
            sheet.hold("low_points", subject, sum(true < low for true in set(standards)))
        sheet.hold("efficiency_pct", _("The counting efficiency at 23 nm"), self.efficiency_23_pct, "%")
        sheet.note("gradient", _("Gradient"), slope, formula=_("least squares through the origin"))
        sheet.note("factor", _("Calibration factor"), 1 / slope, formula=_("1/gradient"))
        sheet.note("r2", "R²", r2)
        sheet.columns[_("Deviation (%)")] = [deviation_pct(found, true) if true else None for true, found in pairs]
        x, line = (_("Standard"), _PER_CM3), [(0.0, 0.0), (max(standards), slope * max(standards))]
        sheet.plots.append(Plot(_("Linearity"), x, (_("Reading"), _PER_CM3), pairs, line))
        sheet.plot_deviations("point_pct", x, "%", deviations)


class CounterFlow(Readings):
    title: ClassVar[str] = _("Flow into the particle counter")

    nominal_flow_l_min: float = quantity(_("Counter's nominal flow"), "l/min")
    flow_l_min: float = quantity(_("Counter's measured flow"), "l/min", ge=0)

    def work_out(self, sheet: Worksheet) -> None:
        flow = deviation_pct(self.flow_l_min, self.nominal_flow_l_min)
        sheet.hold("flow_pct", _("The flow's deviation from its nominal value"), flow, "%")


class CounterZero(Readings):
    title: ClassVar[str] = _("Zero check of the particle system")

    system_zero_per_cm3: float = quantity(_("Reading with a HEPA filter at the system's inlet"), _PER_CM3, ge=0)
    counter_zero_per_cm3: float = quantity(
        _("Reading with a HEPA filter at the counter's inlet"),
        _PER_CM3,
        ge=0,
        description=_("The higher of those before and after the ambient air."),
    )
    ambient_per_cm3: float = quantity(_("Counter's reading for ambient air"), _PER_CM3, ge=0)

    def work_out(self, sheet: Worksheet) -> None:
        system = _("The whole system's reading with a HEPA filter")
        sheet.hold("system_zero", system, self.system_zero_per_cm3, _PER_CM3)
        sheet.hold("counter_zero", _("The counter's reading with a HEPA filter"), self.counter_zero_per_cm3, _PER_CM3)
        sheet.hold("ambient", _("The reading for ambient air"), self.ambient_per_cm3, _PER_CM3)


class Reduction(Remover):
    """2017/654 Annex VI, Appendix 1, 2.2.2."""

    title: ClassVar[str] = _("Reduction factors and volatile removal")

    dilution: float = number(_("Dilution ratio during the C₄₀ count"), ge=1, le=100_000, required=True)
    primary_factor: float | None = number(
        _("Mean reduction factor of the primary calibration"),
        ge=1,
        le=1e6,
        description=_("Leave out if this is the primary calibration."),
    )

    def problems(self) -> Iterator[Problem]:
        for name in ("downstream_30", "downstream_50", "downstream_100"):
            if not getattr(self, name):
                yield Problem(name, _("A reduction factor needs a count above zero downstream."))

    def work_out(self, sheet: Worksheet) -> None:
        self._judge_removal(sheet)
        factors = {size: upstream / downstream for size, upstream, downstream in self._solid}
        for size, upstream, __ in self._solid:
            label = _("Reduction factor at {size} nm").format(size=size)
            sheet.note(f"factor_{size}", label, factors[size], formula=_("upstream/downstream"))
            subject = _("The {size} nm factor's deviation from that at 100 nm").format(size=size)
            sheet.hold(f"factor_{size}_pct", subject, deviation_pct(factors[size], factors[100]), "%")
            subject = _("The concentration of {size} nm particles upstream").format(size=size)
            sheet.hold("solid_per_cm3", subject, upstream, _PER_CM3)
        mean = sheet.note("factor", _("Mean reduction factor"), fmean(factors.values()))
        if self.primary_factor:
            subject = _("The mean factor's deviation from the primary calibration")
            sheet.hold("change_pct", subject, deviation_pct(mean, self.primary_factor), "%")
