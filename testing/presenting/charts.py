"""The charts of steady-state results and studies, beyond the one of the limits."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from django.utils.translation import gettext as _

from emissions.editions import get_edition
from emissions.figures import at_most
from emissions.pollutants import unit_of
from emissions.setpoints.control_area import area_of_result
from reports.charts import Area, Axis, Layer, Limit, Line, Marker, Points, chart_data
from testing.presenting.results import ResultData
from testing.record_paths import RecordData
from testing.stage_v.tables import exceeded_at

Pairs = Sequence[Sequence[float]]


def result_charts(data: ResultData, record: RecordData) -> list[dict[str, Any]]:
    if "control_area" in data["details"]:
        return [{"heading": _("Control area"), "data": _area_with_points(data, record)}]
    if get_edition(data["edition"]).tolerances.nox_control_pct is None:
        return []
    found = area_of_result(data)
    if found is None:
        return []
    area, spots = found
    excess = {row["point"]: row.get("nox_difference_pct") for row in data["details"].get("control_points", ())}
    allowed = get_edition(data["edition"]).tolerances.nox_control_pct or 0
    fine = {number for number, pct in excess.items() if pct is not None and at_most(pct, allowed)}
    points = [
        Marker(_point_label(number, excess[number]), speed, torque, alert=number not in fine)
        for number, speed, torque in spots
    ]
    modes = [(spot.speed_rpm, spot.torque_nm) for spot in area.modes]
    return [{"heading": _("NOx control area"), "data": engine_map(_("NOx control area"), modes, area.outline, points)}]


def _area_with_points(data: ResultData, record: RecordData) -> dict[str, Any]:
    """Of a result that states its own area, and judges every pollutant in it."""
    details, points = data["details"], []
    for point in details["control_points"]:
        over = exceeded_at(data, point)
        label = _("Point %(number)d: %(names)s too high") if over else _("Point %(number)d")
        label %= {"number": point["point"], "names": ", ".join(over)}
        points.append(Marker(label, point["speed_rpm"], point["torque_nm"], alert=bool(over)))
    modes = [(mode["target_speed_rpm"], mode["torque_nm"]) for mode in details.get("modes", ())]
    curve, carve_out = record["engine"].get("full_load") or (), details.get("particulates_carve_out", ())
    return engine_map(_("Control area"), modes, details["control_area"], points, curve, carve_out)


def _point_label(number: int, excess_pct: float | None) -> str:
    if excess_pct is None:
        return _("Point %d: outside") % number
    return _("Point %(number)d: NOx %(excess)+.1f %%") % {"number": number, "excess": excess_pct}


def engine_map(
    title: str, modes: Pairs, area: Pairs, points: Iterable[Marker], full_load: Pairs = (), carve_out: Pairs = ()
) -> dict[str, Any]:
    layers: list[Layer] = [Area(_("Control area"), area)] if area else []
    if carve_out:
        layers.append(Area(_("Particulates not judged"), carve_out))
    if full_load:
        layers.append(Line(_("Full load"), full_load))
    layers += [Points(_("Modes"), modes), *points] if modes else points
    return chart_data(title, x=Axis(_("Speed"), "min⁻¹"), y=Axis(_("Torque"), "N·m", minimum=0), layers=layers)


def trend_chart(pollutant: str, trend: Mapping[str, Any], period_h: float) -> dict[str, Any]:
    def on_line(hours: float) -> tuple[float, float]:
        return hours, trend["start"] + trend["slope_per_h"] * hours

    tested_h = trend["points"][-1][0]
    layers: list[Layer] = [Line(_("Least-squares line"), [on_line(0), on_line(tested_h)])]
    if tested_h < period_h:
        layers.append(Line(_("Extrapolated"), [on_line(tested_h), on_line(period_h)], dashed=True))
    layers += [Points(_("Emission tests"), trend["points"]), Limit(_("Durability period"), period_h, vertical=True)]
    title = _("%s over the durability period") % pollutant
    return chart_data(
        title, x=Axis(_("Hours of use"), "h"), y=Axis(pollutant, unit_of(pollutant)), layers=layers, height=280
    )
