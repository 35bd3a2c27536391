"""Engines pasted from a spreadsheet, one a row."""

import csv
import io
from typing import Any

from django.utils.translation import gettext as _

from approvals.editing.controls import number_or_text
from approvals.information.shape import ENGINE
from ledger.refusals import BadInput, Refusal

COLUMNS = 6


def with_pasted_engines(engines: list[dict[str, Any]], block: str) -> list[dict[str, Any]]:
    """A row whose code is there already updates that engine; any other adds one."""
    merged, faults = list(engines), []
    try:
        rows = list(csv.reader(io.StringIO(block, newline=""), delimiter="\t" if "\t" in block else ";"))
    except csv.Error:
        rows = [[block]]
    for number, row in enumerate(rows, 1):
        cells = [cell.strip() for cell in row]
        if not any(cells) or (number == 1 and len(rows) > 1 and _is_heading(cells)):
            continue
        if len(cells) != COLUMNS:
            faults.append(_("Row %(row)d has %(count)d cells instead of six.") % {"row": number, "count": len(cells)})
            continue
        pasted = _engine(cells)
        for path, fault in ENGINE.faults(pasted, ""):
            faults.append(_("Row %(row)d, %(item)s: %(fault)s") % {"row": number, "item": path, "fault": fault})
        index = next((at for at, each in enumerate(merged) if each.get("code") == pasted["code"]), len(merged))
        merged[index : index + 1] = [(merged[index] if index < len(merged) else {}) | pasted]
    if faults:
        raise BadInput(*(Refusal("invalid", fault, attr="block") for fault in faults))
    return merged


def _is_heading(cells: list[str]) -> bool:
    return len(cells) > 1 and all(cell and isinstance(number_or_text(cell), str) for cell in cells[1:])


def _engine(cells: list[str]) -> dict[str, Any]:
    power, cylinders, capacity, max_torque, rated = (number_or_text(cell) if cell else None for cell in cells[1:])
    return {
        "code": cells[0],
        "net_power_kw": power,
        "cylinders": cylinders,
        "capacity_cm3": capacity,
        "fuel_per_stroke_mm3": {"max_torque": max_torque, "rated": rated},
    }
