"""A result as plain text, for a terminal."""

from collections.abc import Iterator, Sequence
from textwrap import fill

from emissions.figures import against_limit, at_most, limit_text, margin_pct, significant
from emissions.language import gettext as _
from emissions.result import Result

WIDTH = 110
_VERDICTS = {"pass": _("PASS"), "fail": _("FAIL"), "invalid": _("INVALID")}
_STATUS_WORDS = {"fail": _("FAILED"), "warning": _("Warning"), "not_checked": _("Not checked")}
_BESIDE = {"co2_g_kwh": "CO2", "fuel_g_kwh": _("Fuel consumption")}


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
    lines += ["", *table([("", _("Unit"), _("Measured"), _("Final"), _("Limit"), _("Margin")), *_values(result)]), ""]
    for status, word in _STATUS_WORDS.items():
        lines += (
            _wrapped(f"{word}: {check.title}. {check.message} ({check.clause})")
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
    for key, name in _BESIDE.items():
        if key in result.details:
            yield name, "g/kWh", significant(result.details[key]), "", "", ""
