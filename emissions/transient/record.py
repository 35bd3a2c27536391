"""What the records of both transient tests share."""

from collections.abc import Iterable, Iterator

from pydantic import BaseModel

from emissions.intake_air import missing_air
from emissions.problems import Problem
from emissions.record import IntakeAir, Record
from emissions.record.draft import Draft, part_of
from emissions.record.fields import Text, declaration_at, item, number
from emissions.record.messages import named

WORST_READING = "The reading furthest from the set point."


class TransientRecord(Record):
    ambient: IntakeAir = item("Intake air", required=True)
    fuel_temp_k: float | None = number("Fuel temperature", "K", ge=100, le=450, description=WORST_READING)
    log: Text | None = item("Log file", description="The name of the table that the test bed recorded.")
    log_map: Text | None = item("Channel map file", description="Tells the log's columns and their units.")


def is_given(draft: Draft, path: str) -> bool:
    *parts, name = path.split(".")
    for part in parts:
        draft = part_of(draft, part)
    return draft.get(name) is not None


def missing(model: type[BaseModel], draft: Draft, paths: Iterable[str], why: str = "") -> Iterator[Problem]:
    """A problem for each of these dotted fields that the record leaves out."""
    for path in paths:
        if not is_given(draft, path):
            yield missing_field(model, path, why)


def missing_field(model: type[BaseModel], path: str, why: str = "") -> Problem:
    declared = declaration_at(model, path)
    assert declared is not None, path
    return Problem(path, f"{named(declared, path)} is missing{why}.")


def ambient_problems(draft: Draft) -> Iterator[Problem]:
    if isinstance(draft.get("ambient"), dict):
        for name in missing_air(draft["ambient"], {}):
            yield missing_field(TransientRecord, f"ambient.{name}")
