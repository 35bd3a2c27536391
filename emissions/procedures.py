"""The kinds of test. Each cycle of an edition names its procedure, which is imported when it is first needed."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cache
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Any, NamedTuple

from pydantic import BaseModel

from emissions.editions import EDITIONS, Cycle, Edition, default_editions, find_cycle
from emissions.language import gettext as _
from emissions.problems import Problem, RecordError
from emissions.record import Record
from emissions.record.draft import Draft, part_of, text_in
from emissions.result import Result
from emissions.trace import Sheet

if TYPE_CHECKING:
    from emissions.setpoints.control_area import Spot
    from emissions.setpoints.sheet import SetpointRequest, SetpointSheet
    from emissions.steady.form import Form
    from emissions.steady.targets import Target
    from emissions.transient.reference import ReferenceCycle

# The columns of a transient test's log by field name, as numpy arrays.
Log = Mapping[str, Any]


class Logs(NamedTuple):
    """The logs that a kind of test takes."""

    columns: tuple[str, ...]
    blank_columns: tuple[str, ...]
    # Raises `RecordError` for a log that no record could be evaluated with.
    check: Callable[[Log], None]
    # What a log must hold, for the upload page.
    advice: str
    # The dotted fields of the record that name one log each. A log's channel map is named by `<field>_map`.
    places: tuple[str, ...] = ("log",)
    # False where a record may give the cycle's totals in place of a log.
    required: bool = False
    # Whether a run may have `further_logs`.
    joins_files: bool = False
    # Raises `RecordError` for a log that does not span the draft's cycle, where `check` cannot know its length.
    check_span: Callable[[Draft, Log], None] | None = None

    def check_for(self, draft: Draft, log: Log) -> None:
        self.check(log)
        if self.check_span:
            self.check_span(draft, log)

    @property
    def runs(self) -> tuple[str, ...]:
        """The run of each place; "" for a test that is one run."""
        return tuple(place.removesuffix("log").removeprefix("runs.").rstrip(".") for place in self.places)


def run_of(draft: Draft, run: str) -> Draft:
    """The part of the record that holds a run's log, gases and sampling."""
    return part_of(part_of(draft, "runs"), run) if run else draft


def with_run(draft: Draft, run: str, changes: Mapping[str, Any]) -> dict[str, Any]:
    """A copy with these keys of the run replaced. None takes a key out."""
    part = {
        key: value for key, value in {**run_of(draft, run), **changes}.items() if changes.get(key, True) is not None
    }
    return {**draft, "runs": {**part_of(draft, "runs"), run: part}} if run else part


def run_title(run: str) -> str:
    return {"cold": _("Cold run"), "hot": _("Hot run")}.get(run, run)


@contextmanager
def in_run(run: str) -> Iterator[None]:
    """A problem says which run it is in."""
    try:
        yield
    except RecordError as error:
        if not run:
            raise
        raise RecordError(
            replace(each, path=f"runs.{run}.{each.path}".rstrip("."), message=f"{run_title(run)}: {each.message}")
            for each in error.problems
        ) from None


def with_its_run(problem: Problem) -> Problem:
    """A problem of the record says which run it is in, since every run has the same fields."""
    keys = problem.path.split(".")
    if keys[0] != "runs" or len(keys) < 3:
        return problem
    return replace(problem, message=f"{run_title(keys[1])}: {problem.message}")


class Grid(NamedTuple):
    """A table of the record, such as its modes: a row's model, and by column "required", "optional" or "rare"."""

    model: type[BaseModel]
    columns: Callable[[Draft, Edition | None, str], Mapping[str, str]]


class Setter(NamedTuple):
    """How a kind of test makes its own set-point sheet, where the modes of the usual one do not serve."""

    # The fields of `SetpointRequest` that a cycle takes, and the levels that run it.
    fields: Callable[[Cycle], set[str]]
    levels: Callable[[Edition, Cycle], list[str]]
    sheet: Callable[["SetpointRequest", Edition, Cycle], "SetpointSheet"]
    # The start of a record with these set points.
    draft: Callable[["SetpointRequest", Edition, Cycle], Draft]
    # The control points that a seed gives for a record.
    draw: Callable[[Draft, int], list["Spot"]]


@dataclass(frozen=True, eq=False)
class Procedure:
    """A kind of test. A function that takes a draft gets the record as given, whatever is wrong with it."""

    # Its class name and `description` are those of the record's OpenAPI schema.
    model: type[Record]
    description: str
    # What the model's types cannot find, so that all faults are reported together.
    problems: Callable[[Draft, Edition], Iterable[Problem]]
    evaluate: Callable[[Any, Edition, Sheet, Log | None], Result]
    # Narrows the entry form down to the fields that the choices so far call for.
    narrow_form: Callable[["Form", Draft, Edition, Cycle | None], None]
    # What decides which instruments the test needs: see `emissions.calibration.kinds`.
    circumstances: Callable[[Draft], set[str]]
    grids: Mapping[str, Grid] = field(default_factory=dict)
    targets: Callable[[Draft, Edition, Cycle], list["Target"]] | None = None
    logs: Logs | None = None
    reference_cycle: Callable[[Draft], "ReferenceCycle"] | None = None
    setter: Setter | None = None
    # Runs `typemark setpoints` with its arguments and the curve, in place of the sheet of modes.
    print_setpoints: Callable[[Any, Any], int] | None = None
    refused_setpoint_options: tuple[str, ...] = ()


imported: Callable[[str], Any] = cache(resolve_name)


def procedure_for(cycle: Cycle | None) -> Procedure:
    """Without a cycle, that of a steady-state test, the most common kind."""
    procedure: Procedure = imported(cycle.procedure if cycle else Cycle.procedure)
    return procedure


def procedure_of(draft: Draft) -> Procedure:
    """By the record's edition and cycle. While the edition is missing or wrong, the cycle alone decides."""
    name = text_in(draft, "cycle")
    cycle = find_cycle(draft.get("edition"), name)
    if cycle is None and (edition := default_editions().get(name)):
        cycle = edition.cycles[name]
    return procedure_for(cycle)


def all_procedures() -> list[tuple[str, Procedure]]:
    """Each cycle's name and procedure; first those without a log, then those with a reference cycle."""
    found = {(name, procedure_for(cycle)): None for each in EDITIONS.values() for name, cycle in each.cycles.items()}
    return sorted(found, key=lambda pair: (pair[1].logs is not None, pair[1].reference_cycle is None))
