"""The production log of one engine type as a control chart for each limit."""

from dataclasses import dataclass

from django.db.models import QuerySet
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from approvals.conformity.models import ProductionTest
from approvals.conformity.production.stability import RUN_LENGTH, Signal, Stability, stability_of
from emissions.figures import at_most, limit_text, readable
from emissions.pollutants import unit_of
from reports.charts import Axis, Band, Layer, Limit, Line, Marker, Points, xy_chart

CHARTED_TESTS = 100


@dataclass(frozen=True)
class ChartWarning:
    position: int
    test: ProductionTest
    code: str
    message: str


@dataclass(frozen=True)
class ControlChart:
    pollutant: str
    limit: float
    tests: list[ProductionTest]
    values: list[float]
    stability: Stability | None

    @property
    def unit(self) -> str:
        return readable(unit_of(self.pollutant))

    @property
    def limit_text(self) -> str:
        return readable(limit_text(self.limit))

    @property
    def findings(self) -> list[ChartWarning]:
        words = {
            "over_limit": _("over the legal limit"),
            Signal.BEYOND_CONTROL_LIMIT: _("outside the control limits"),
            Signal.RUN: _("completes a run of %s on one side of the mean") % RUN_LENGTH,
        }
        codes: dict[int, str] = dict(self.stability.signals) if self.stability else {}
        codes |= {index: "over_limit" for index, value in enumerate(self.values) if not at_most(value, self.limit)}
        return [ChartWarning(index + 1, self.tests[index], code, words[code]) for index, code in sorted(codes.items())]

    @property
    def svg(self) -> SafeString:
        points = list(enumerate(self.values, start=1))
        layers: list[Layer] = [Points(_("Engine"), points), Line("", points)]
        if self.stability:
            mean = [(1, self.stability.centre), (len(points), self.stability.centre)]
            layers.append(Line(_("Mean"), mean, dashed=True))
            layers.append(Band(_("Control limits"), self.stability.lower, self.stability.upper))
        if not self.stability or self._limit_is_near(self.stability):
            layers.append(Limit(_("Limit %s") % self.limit_text, self.limit))
        layers += [Marker(str(each.position), *points[each.position - 1], alert=True) for each in self.findings]
        return xy_chart(
            _("Control chart for %s") % self.pollutant,
            Axis(_("Tests in order of date"), whole_numbers=True),
            Axis(self.pollutant, self.unit),
            layers,
            height=250,
        )

    def _limit_is_near(self, stability: Stability) -> bool:
        """A distant limit would flatten the chart to a line."""
        return self.limit - max(stability.upper, *self.values) <= 2 * (stability.upper - stability.lower)


def control_charts(log: QuerySet[ProductionTest], engine_code: str) -> list[ControlChart]:
    """Of the latest tests. Those judged by other limits, before an extension changed the band, are left out."""
    logged = log.filter(engine_code=engine_code, retraction=None)
    latest = list(logged.order_by("-tested_on", "-created_at")[:CHARTED_TESTS])
    if not latest:
        return []
    tests = [test for test in reversed(latest) if test.limits == latest[0].limits]
    charts = []
    for name, limit in latest[0].limits.items():
        values = [test.final[name] for test in tests]
        charts.append(ControlChart(name, limit, tests, values, stability_of(values)))
    return charts
