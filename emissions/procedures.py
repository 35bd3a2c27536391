"""Which code evaluates which cycle. A procedure is imported when its cycle is first met."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import Any

from emissions.editions import EDITIONS, Edition
from emissions.problems import Problem
from emissions.record import Record
from emissions.result import Result
from emissions.trace import Sheet

# The columns of a transient test's log by field name, as numpy arrays.
Log = Mapping[str, Any]

_STEADY = "emissions.steady.procedure:STEADY"
_PROCEDURES = {
    **{name: _STEADY for edition in EDITIONS.values() for name, cycle in edition.cycles.items() if cycle.modes},
    "ETC": "emissions.transient.procedures:ETC",
    "ELR": "emissions.transient.procedures:ELR",
}


@dataclass(frozen=True)
class Procedure:
    """A kind of test: its record and its calculation.

    `problems` finds what the model's types cannot. It gets the record as given, whatever is wrong
    with it, so that all faults are reported together.
    """

    model: type[Record]
    problems: Callable[[Mapping[str, Any], Edition], Iterable[Problem]]
    evaluate: Callable[[Any, Edition, Sheet, Log | None], Result]


def has_procedure(cycle: object) -> bool:
    return isinstance(cycle, str) and cycle in _PROCEDURES


@cache
def procedure_for(cycle: str) -> Procedure:
    module, _, name = _PROCEDURES[cycle].partition(":")
    procedure: Procedure = getattr(import_module(module), name)
    return procedure
