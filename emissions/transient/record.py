"""What the records of both transient tests share."""

from collections.abc import Iterable, Iterator

from pydantic import BaseModel

from emissions.intake_air import missing_air
from emissions.language import gettext as _
from emissions.problems import Problem
from emissions.record import IntakeAir, Record
from emissions.record.draft import Draft, part_of
from emissions.record.fields import Text, declaration_at, item, number
from emissions.record.messages import named

WORST_READING = _("The reading furthest from the set point.")


class TransientRecord(Record):
    ambient: IntakeAir = item(_("Intake air"), required=True)
    fuel_temp_k: float | None = number(_("Fuel temperature"), "K", ge=100, le=450, description=WORST_READING)
    log: Text | None = item(_("Log file"), description=_("The name of the table that the test bed recorded."))
    log_map: Text | None = item(_("Channel map file"), description=_("Tells the log's columns and their units."))


def is_given(draft: Draft, path: str) -> bool:
    *parts, name = path.split(".")
    for part in parts:
        draft = part_of(draft, part)
    return draft.get(name) is not None


def missing(model: type[BaseModel], draft: Draft, paths: Iterable[str], sentence: str = "") -> Iterator[Problem]:
    """A problem for each of these dotted fields that the record leaves out."""
    for path in paths:
        if not is_given(draft, path):
            yield missing_field(model, path, sentence)


def missing_field(model: type[BaseModel], path: str, sentence: str = "") -> Problem:
    """`sentence` says why it is needed, and has a place for the `{field}`."""
    declared = declaration_at(model, path)
    assert declared is not None, path
    return Problem(path, (sentence or _("{field} is missing.")).format(field=named(declared, path)))


def ambient_problems(draft: Draft) -> Iterator[Problem]:
    if isinstance(draft.get("ambient"), dict):
        for name in missing_air(draft["ambient"], {}):
            yield missing_field(TransientRecord, f"ambient.{name}")
