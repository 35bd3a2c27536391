"""A calibration's outcome, laid out for its page."""

from collections.abc import Iterator
from typing import Any

from django.utils.translation import gettext as _

from emissions.calibration.checks import CHECKS
from emissions.calibration.judging import Outcome
from emissions.figures import plain, significant
from emissions.record.fields import describe
from reports.charts import Axis, Layer, Limit, Line, Marker, Points, chart_data
from testing.instruments.models import Calibration
from testing.record_paths import in_words


def _number(value: float | None) -> str:
    return "" if value is None else significant(round(value, 12), 5)


def _charts(outcome: Outcome) -> Iterator[dict[str, Any]]:
    for plot in outcome["plots"]:
        layers: list[Layer] = [Limit(f"{limit:+g}", limit) for limit in plot["limits"]]
        if plot["line"]:
            layers.append(Line(_("Fitted"), plot["line"]))
        if plot["points"]:
            layers.append(Points(_("Measured") if plot["line"] else "", plot["points"]))
        layers += [Marker(significant(y, 3), x, y, alert=True) for x, y in plot["rejected"]]
        reach = 1.25 * max(map(abs, plot["limits"]), default=0)
        label, unit = plot["y"]
        y = Axis(label, unit, minimum=-reach or None, maximum=reach or None)
        yield chart_data(plot["title"], Axis(*plot["x"]), y, layers, outcome["sentence"], height=300)


def _readings(calibration: Calibration, columns: dict[str, list[float | None]]) -> dict[str, Any]:
    fields, given = describe(CHECKS[calibration.check_key]), calibration.readings
    facts = [
        (field.label, f"{in_words(value, field)} {field.unit}")
        for name, field in fields.items()
        if not field.part and (value := given.get(name, field.default)) is not None
    ]
    part = fields["points"].part if "points" in fields else None
    entered = list(describe(part).values()) if part else []
    return {
        "facts": facts,
        "headings": [*(f"{f.label} ({f.unit})" if f.unit else f.label for f in entered), *columns],
        "rows": [
            [*(in_words(point.get(f.name)) for f in entered), *(_number(values[index]) for values in columns.values())]
            for index, point in enumerate(given.get("points", []))
        ],
    }


def outcome_page(calibration: Calibration, edition: str | None = None) -> dict[str, Any]:
    """For one edition: the one asked for, else the first that gave the calibration its verdict."""
    if edition not in calibration.verdicts:
        edition = next(name for name in calibration.editions if calibration.verdicts[name] == calibration.verdict)
    page: dict[str, Any] = {"edition": edition, "verdict": calibration.verdicts[edition]}
    if outcome := calibration.outcomes.get(edition):
        page |= {
            "sentence": outcome["sentence"],
            "findings": outcome["findings"],
            "figures": [
                figure | {"value": plain(float(_number(figure["value"])))} for figure in outcome["figures"].values()
            ],
            "charts": list(_charts(outcome)),
            "readings": _readings(calibration, outcome["columns"]),
        }
    return page
