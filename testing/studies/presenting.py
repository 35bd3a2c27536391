"""A study's result, ready to print."""

import json
from collections.abc import Callable
from typing import Any

from django.utils.translation import gettext as _

from emissions.figures import plain, significant
from emissions.procedures import procedure_of
from emissions.studies.text import borrowing_note, with_other_unit
from emissions.transient.etc.setpoints import RATES_HZ
from reports.charts import Marker
from testing.entry.targets import speed_in_words
from testing.models import Study
from testing.origins import is_changed
from testing.presenting.charts import engine_map, trend_chart
from testing.record_paths import declaration_in, in_words, label_in
from testing.studies.kinds import KINDS


def cells_of(study: Study) -> list[dict[str, str]]:
    """Where each value stood in the file. Those changed by hand come first."""
    model, rows = KINDS[study.kind].model, []
    for place, origin in sorted(study.origins.items(), key=lambda pair: not is_changed(pair[1])):
        table = declaration_in(model, place.partition(".")[0])
        label = label_in(model, place)
        changed_to = (in_words(origin["changed_to"]) or _("Left out")) if is_changed(origin) else ""
        rows.append(
            {
                "label": f"{table.label}, {label}" if table and "." in place else label,
                "cell": origin["cell"],
                "value": in_words(origin["value"]),
                "changed_to": changed_to,
            }
        )
    return rows


def _set_points(study: Study) -> dict[str, Any]:
    sheet = study.result
    points = [
        Marker(_("Point %d") % row["point"], row["speed_rpm"], row["torque_nm"]) for row in sheet["control_points"]
    ]
    modes = [(mode["speed_rpm"], mode["torque_nm"]) for mode in sheet["modes"]]
    return {
        "modes": [{**mode, "speed": speed_in_words(mode["speed_name"])} for mode in sheet["modes"]],
        "speeds": [
            {
                "name": speed_in_words(name),
                "speed_rpm": speed,
                "measured_rpm": sheet["measured_speeds_rpm"].get(name),
                "max_torque_nm": sheet["max_torque_nm"][name],
            }
            for name, speed in sheet["speeds_rpm"].items()
        ],
        "rates_hz": RATES_HZ if procedure_of(sheet).reference_cycle else (),
        "chart": engine_map(_("Set points"), modes, sheet["control_area"], points, study.given.get("full_load") or ()),
    }


def _durability(study: Study) -> dict[str, Any]:
    result = study.result
    cycles = result.get("cycles") or {"": {**result, "source": ""}}
    return {"cycles": [_cycle_factors(name, found, result["period_h"]) for name, found in cycles.items()]}


def _cycle_factors(cycle: str, found: dict[str, Any], period_h: float) -> dict[str, Any]:
    factors = {name: value for name, value in found["deterioration"].items() if name != "kind"}
    is_additive = found["deterioration"]["kind"] == "additive"
    return {
        "name": cycle,
        "tested_h": found["trends"]["CO"]["points"][-1][0],
        "note": borrowing_note(cycle, found["source"]),
        "factors": {
            with_other_unit(name) if is_additive else name: significant(value) for name, value in factors.items()
        },
        "for_the_api": json.dumps(
            found["deterioration"] | {name: float(plain(each)) for name, each in factors.items()}
        ),
        "trends": [
            {
                "name": with_other_unit(name),
                "chart": trend_chart(name, trend, period_h),
                **{key: significant(trend[key]) for key in ("start", "end", "unfloored", "factor")},
            }
            for name, trend in found["trends"].items()
        ],
    }


def _equivalence(study: Study) -> dict[str, Any]:
    return {
        "pollutants": [
            {**found, "name": name, **{key: significant(found[key]) for key in ("candidate_mean", "reference_mean")}}
            for name, found in study.result["pollutants"].items()
        ]
    }


PRESENTERS: dict[str, Callable[[Study], dict[str, Any]]] = {
    "setpoints": _set_points,
    "durability": _durability,
    "equivalence": _equivalence,
}
