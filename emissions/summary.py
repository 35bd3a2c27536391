"""A result as plain text, for a terminal."""

from collections.abc import Iterator, Mapping, Sequence
from textwrap import fill
from typing import Any

from emissions.figures import against_limit, at_most, limit_text, margin_pct, readable, significant
from emissions.language import gettext as _
from emissions.problems import place_name
from emissions.procedures import run_title
from emissions.result import Result

WIDTH = 110
_VERDICTS = {"pass": _("PASS"), "fail": _("FAIL"), "invalid": _("INVALID")}
_STATUS_WORDS = {"fail": _("FAILED"), "warning": _("Warning"), "not_checked": _("Not checked")}
_BESIDE = {"co2_g_kwh": ("CO2", "g/kWh"), "nh3_ppm": ("NH3", "ppm"), "fuel_g_kwh": (_("Fuel consumption"), "g/kWh")}
_OF_A_RUN = (
    ("work_kwh", _("Actual work"), "kWh"),
    ("reference_work_kwh", _("Reference work"), "kWh"),
    ("suggested_shift_s", _("Suggested data shift"), "s"),
)
_SPEEDS = {"test": _("100 % speed"), "intermediate": _("Intermediate speed")}


def table(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    """Lines with the first column to the left and the others to the right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for first, *others in rows:
        cells = (cell.rjust(width) for cell, width in zip(others, widths[1:], strict=True))
        yield "  ".join(("", first.ljust(widths[0]), *cells)).rstrip()


def summary(name: str, result: Result) -> str:
    level = _("level {level}").format(level=result.level) if result.level else ""
    purpose = _("conformity of production") if result.purpose == "cop" else ""
    applied = ", ".join(filter(None, (result.edition, level, result.cycle, purpose)))
    lines = [f"{name}: {_VERDICTS[result.verdict]} ({applied})"]
    values = [("", _("Unit"), _("Measured"), _("Final"), _("Limit"), _("Margin")), *_values(result)]
    for rows in (values, list(_parts(result)), list(_figures(result.details))):
        lines += ["", *table([[readable(cell, raised=False) for cell in row] for row in rows])] if rows else []
    lines.append("")
    for status, word in _STATUS_WORDS.items():
        lines += (
            _wrapped(f"{word}: {check.title}. {readable(check.message, raised=False)} ({check.clause})")
            for check in result.checks
            if check.status == status
        )
    ids = {check.id for check in result.checks}
    passed = ids - {check.id for check in result.checks if check.status != "pass"}
    lines.append("  " + _("{passed} of {count} checks passed.").format(passed=len(passed), count=len(ids)))
    lines += (_wrapped("† " + _("Not confirmed: {value}.").format(value=what)) for what in result.unconfirmed)
    lines += (_wrapped(_("Note: {note}").format(note=note)) for note in result.notes)
    return "\n".join(lines) + "\n"


def printable(text: str) -> str:
    """A user's text must not steer the terminal."""
    return "".join(letter if letter.isprintable() else " " for letter in text)


def _wrapped(text: str) -> str:
    return fill(printable(text), WIDTH, initial_indent="  ", subsequent_indent="    ")


def _values(result: Result) -> Iterator[tuple[str, ...]]:
    for name, unit in result.units.items():
        measured, final, limit = (v.get(name) for v in (result.measured, result.final, result.limits))
        shown = "" if measured is None else against_limit(measured, limit)
        if final is None or limit is None:
            yield name, unit, shown, "", "", ""
            continue
        margin = f"{margin_pct(final, limit):.1f} %" if at_most(final, limit) else _("EXCEEDED")
        yield name, unit, shown, against_limit(final, limit), limit_text(limit), margin
    for key, (name, unit) in _BESIDE.items():
        if key in result.details:
            yield name, unit, significant(result.details[key]), "", "", ""


def _parts(result: Result) -> Iterator[tuple[str, ...]]:
    """By pollutant: each run, the regeneration factors and each control point."""
    details = result.details
    rows = {run_title(name): run["specific"] for name, run in details.get("runs", {}).items()}
    rows[_("Regeneration factor")] = details.get("regeneration_factors")
    rows |= {place_name(None, point["point"]): point for point in details.get("control_results", ())}
    if any(rows.values()):
        yield "", *result.measured
    for title, values in rows.items():
        if values:
            yield title, *(significant(values[name]) if name in values else "" for name in result.measured)


def _figures(details: Mapping[str, Any]) -> Iterator[tuple[str, ...]]:
    for key, label in _SPEEDS.items():
        if key in details.get("speeds_rpm", ()):
            yield label, significant(details["speeds_rpm"][key]), "min⁻¹"
    for name, run in (details.get("runs") or {"": details}).items():
        if "speeds_rpm" in details and "emitted" in run:
            for key, label, unit in _OF_A_RUN:
                yield f"{run_title(name)}: {label}" if name else label, f"{run[key]:.4g}", unit
