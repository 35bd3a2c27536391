"""The library's two entry points: read a record, and evaluate it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from emissions.editions import find_cycle, find_edition, get_edition
from emissions.language import gettext as _
from emissions.problems import MOST_PROBLEMS, Problem, RecordError, refusal
from emissions.procedures import Log, procedure_for, procedure_of, with_its_run
from emissions.record import Record
from emissions.record.declared import declared_problems
from emissions.record.fields import has_begun
from emissions.record.messages import built, refuse_oversize
from emissions.result import Result
from emissions.trace import Sheet


def parse_record(data: Mapping[str, Any]) -> Record:
    """Check a record for form and completeness. Raises `RecordError` with what is wrong."""
    if not isinstance(data, Mapping):
        raise refusal("", _("A test record is one JSON object."))
    procedure = procedure_of(data)
    refuse_oversize(procedure.model, data)
    record = None
    problems: list[Problem] = []
    try:
        record = built(procedure.model, data)
    except RecordError as error:
        if len(problems := error.problems) == MOST_PROBLEMS:
            raise RecordError(map(with_its_run, problems)) from None
    further = declared_problems(data)
    edition = find_edition(data.get("edition"))
    if edition and find_cycle(edition.name, data.get("cycle")):
        further += procedure.problems(data, edition)
    if record and record.date and not has_begun(record.date):
        further.append(
            Problem("date", _("The date of the test (date), {day}, lies in the future.").format(day=record.date))
        )
    named = {problem.path for problem in problems}
    problems += [problem for problem in further if problem.path not in named]
    if problems or record is None:
        raise RecordError(sorted(map(with_its_run, problems), key=lambda p: (p.point or 0, p.mode or 0)))
    return record


def evaluate(record: Record | Mapping[str, Any], *, trace: bool = True, log: Log | None = None) -> Result:
    """Calculate a test's result and check its validity.

    No file is ever opened here: `emissions.sources` reads the tables that a record names.
    `trace=False` leaves out the formula behind each number, which is many times faster.
    Raises `RecordError` for a record that is incomplete or physically impossible.
    """
    if not isinstance(record, Record):
        record = parse_record(record)
    edition = get_edition(record.edition)
    sheet = Sheet(edition.paragraphs, tracing=trace)
    result = procedure_for(edition.cycles[record.cycle]).evaluate(record, edition, sheet, log)
    return replace(result, notes=tuple(record.reading_notes)) if record.reading_notes else result
