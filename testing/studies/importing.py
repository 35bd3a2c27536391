"""Filling a study's form from a table file. Each importer returns the fields it read, and says what it took."""

from typing import Any

from django.utils.translation import gettext as _

from emissions.problems import refusal
from emissions.record.fields import describe
from emissions.studies.durability import DurabilityPoint
from emissions.tables import Field, read_curve, read_table
from testing.places import MOST_ROWS

Imported = tuple[dict[str, Any], str]

_HOURS = ("h", "time", "running hours", "operating hours", "service hours")


def full_load_curve(content: bytes, name: str) -> Imported:
    curve = read_curve(content, name)
    note = _("Read %(count)d points from the columns “%(speed)s” and “%(torque)s”.")
    words = {"count": len(curve.points), "speed": curve.speed_column, "torque": curve.torque_column}
    return {"full_load": [list(point) for point in curve.points]}, note % words


def durability_tests(content: bytes, name: str) -> Imported:
    fields = [
        Field(each.name, each.label, each.unit, required=True, aliases=_HOURS if each.name == "hours" else ())
        for each in describe(DurabilityPoint).values()
    ]
    tests = [entry.values for entry in read_table(content, name, fields=fields).records()]
    if len(tests) > MOST_ROWS:
        raise refusal("tests", _("The file has more than %d emission tests.") % MOST_ROWS)
    return {"tests": tests}, _("Read %d emission tests.") % len(tests)
