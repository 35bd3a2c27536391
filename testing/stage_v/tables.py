"""The tables of a Stage V result, as plain JSON for the page and the report. A cell's `id` names its step."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from django.utils.translation import gettext as _

from emissions.editions.stage_v import CONDITIONS, STAGE_V
from emissions.figures import against_limit, at_most, limit_text, plain, readable, significant
from emissions.pollutants import in_order, unit_of
from emissions.problems import place_name
from emissions.procedures import run_title
from testing.presenting.results import ResultData
from testing.presenting.workings import Trace
from testing.record_paths import RecordData

Cell = dict[str, Any]
FormTable = dict[str, Any]

SUM = "HC+NOx"
_OF_THE_TEST = ("speeds_rpm.test", "speeds_rpm.intermediate", "calculated_mts_rpm", "n_lo_rpm", "n_hi_rpm")
_OF_A_RUN = (
    *("work_kwh", "reference_work_kwh", "work_deviation_pct"),
    *(f"emitted.{name}" for name in ("CO", "HC", "NOx", "PT", "PN", "CO2")),
    *("nh3_ppm", "diluted_mass_kg", "dilution_factor", "nox_humidity_factor", "atmospheric_factor"),
)


def table(title: str, columns: Sequence[str], rows: Sequence[dict[str, Any]], note: str = "") -> FormTable:
    return {"title": title, "columns": list(columns), "rows": list(rows), "note": note}


def row(label: str, cells: Sequence[Cell | str], *, strong: bool = False) -> dict[str, Any]:
    cells = [{"text": cell} if isinstance(cell, str) else cell for cell in cells]
    return {"label": label, "cells": cells, "strong": strong}


def headings(names: Sequence[str]) -> list[str]:
    return [f"{name}\n({readable(unit_of(name))})" for name in names]


def result_tables(data: ResultData, record: RecordData, trace: Trace) -> list[FormTable]:
    """For the result page. Empty for another edition."""
    if data["edition"] != STAGE_V.name:
        return []
    names = in_order({*data["measured"], *data["limits"]})
    tables = [emission_table(data, record, trace, names), control_table(data, trace, names), run_table(data, trace)]
    return [each for each in (*tables, _speed_table(trace)) if each["rows"]]


def _cell(trace: Trace, name: str, limit: float | None = None) -> Cell:
    if name not in trace:
        return {"text": "–"}
    value = trace[name]["value"]
    return {"id": name, "text": readable(significant(value) if limit is None else against_limit(value, limit))}


def final_cells(data: ResultData, trace: Trace, names: Sequence[str]) -> list[Cell]:
    return [_cell(trace, f"final.{name}", data["limits"].get(name)) for name in names]


def emission_table(data: ResultData, record: RecordData, trace: Trace, names: Sequence[str]) -> FormTable:
    """From the measured to the final results, with the rows of Tables 6 and 9 of the report."""
    kinds = {"additive": _("additive"), "multiplicative": _("multiplicative"), "assigned": _("multiplicative")}
    regeneration, limits = record.get("regeneration"), data["limits"]
    occurred = _("with regeneration") if (regeneration or {}).get("occurred") else _("without regeneration")

    def results(label: str, prefix: str, sum_key: str = "measured") -> dict[str, Any]:
        steps = (f"details.hc_nox_sums.{sum_key}" if name == SUM else prefix + name for name in names)
        return row(label, [_cell(trace, step) for step in steps])

    if "runs" in data["details"]:
        rows = [
            results(_("Cold start"), "details.runs.cold.specific.", "cold"),
            results(_("Hot start test result %s") % occurred, "details.runs.hot.specific.", "hot"),
            results(_("Weighted test result"), "measured."),
        ]
        adjusted = _("Weighted test result with IRAFs")
    else:
        rows, adjusted = [results(_("Test result %s") % occurred, "measured.")], _("Test result with IRAFs")
    notes = []
    if regeneration:
        factors = [_cell(trace, f"details.regeneration_factors.{name}") for name in names]
        rows += [
            row(f"k_ru / k_rd, {kinds[regeneration['kind']]}", factors),
            results(adjusted, "details.with_regeneration.", "with_regeneration"),
        ]
        notes.append(_("IRAFs, k_ru and k_rd are the adjustment factors for infrequent regeneration."))
    else:
        notes.append(_("The record gives no adjustment factors for infrequent regeneration."))
    factors = [_deterioration(trace, name) for name in names]
    rows += [
        row(f"DF, {kinds[record['deterioration']['kind']]}", factors),
        row(_("Final test result with DF"), final_cells(data, trace, names), strong=True),
    ]
    least = 0 if record["deterioration"]["kind"] == "additive" else 1
    if any(trace[cell["id"]]["value"] < least for cell in factors if "id" in cell):
        notes.append(_("A deterioration factor under %d counts as that.") % least)
    if "PN" in limits:
        notes.append(_("The final PN is rounded to three significant figures."))
    return table(_("From measured to final results"), headings(names), rows, " ".join(notes))


def _deterioration(trace: Trace, pollutant: str) -> Cell:
    for name, node in trace.items():
        if node["symbol"] == f"DF_{pollutant}":
            return {"id": name, "text": readable(plain(node["value"]))}
    return {"text": "–"}


def _allowed_at(data: ResultData, point: Mapping[str, Any]) -> Iterator[tuple[str, float, float]]:
    """Each pollutant that is judged at a control point, with its result and the most that it may be."""
    found = data["details"]["control_results"][point["point"] - 1]
    for name, limit in data["limits"].items():
        if name != "PT" or point["particulates_judged"]:
            yield name, sum(found[term] for term in name.split("+")), CONDITIONS.control_factor * limit


def exceeded_at(data: ResultData, point: Mapping[str, Any]) -> list[str]:
    return [name for name, value, most in _allowed_at(data, point) if not at_most(value, most)]


def control_table(data: ResultData, trace: Trace, names: Sequence[str]) -> FormTable:
    rows, points = [], data["details"].get("control_points", ())
    most = {name: CONDITIONS.control_factor * limit for name, limit in data["limits"].items()}
    for point in points:
        own, found = (f"details.{part}.{point['point']}." for part in ("control_points", "control_results"))
        remarks = dict.fromkeys(exceeded_at(data, point), _("too high"))
        remarks |= {} if point["particulates_judged"] else {"PT": _("not judged")}
        results = [
            _cell(trace, f"{own}hc_nox_g_kwh" if name == SUM else found + name, most.get(name))
            | {"remark": remarks.get(name, "")}
            for name in names
        ]
        place = [_cell(trace, own + key) for key in ("speed_rpm", "load_pct")]
        rows.append(row(place_name(None, point["point"]), [*place, *results]))
    note = _("Allowed is %s times the limit. No factor is applied to a point†.") % plain(CONDITIONS.control_factor)
    if not all(point["particulates_judged"] for point in points):
        note += " " + _("Under 19 kW, particulates are not judged at high speed and low load (Annex V, 2.1.2).")
    if rows:
        rows.append(row(_("Allowed"), ["", "", *(readable(limit_text(most[n])) if n in most else "–" for n in names)]))
    return table(
        _("Control points"), [_("Engine speed") + "\n(min⁻¹)", _("Load") + "\n(%)", *headings(names)], rows, note
    )


def _steps(trace: Trace, prefixes: Sequence[str], keys: Sequence[str]) -> list[dict[str, Any]]:
    """A row for each key that the trace has, under that step's own label, and a cell for each prefix."""
    rows = []
    for key in keys:
        if node := next((trace[prefix + key] for prefix in prefixes if prefix + key in trace), None):
            label = f"{node['label']} ({node['unit']})" if node["unit"] else node["label"]
            rows.append(row(label, [_cell(trace, prefix + key) for prefix in prefixes]))
    return rows


def run_table(data: ResultData, trace: Trace) -> FormTable:
    details = data["details"]
    runs = {f"details.runs.{name}.": run_title(name) for name in details.get("runs", ())} or {"details.": _("Value")}
    rows = _steps(trace, list(runs), _OF_A_RUN) if "modes" not in details else []
    return table(_("The cycle in figures"), list(runs.values()), rows)


def _speed_table(trace: Trace) -> FormTable:
    return table(_("Test speeds"), [_("Value")], _steps(trace, ["details."], _OF_THE_TEST))
