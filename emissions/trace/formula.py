"""Marking a plain function as a formula of the law."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from types import FunctionType
from typing import Any, TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., float])


@dataclass(frozen=True)
class FormulaFacts:
    label: str
    symbol: str
    unit: str
    topic: str
    positive: bool
    shown: str
    unconfirmed: str


FORMULAS: dict[Callable[..., Any], FormulaFacts] = {}


def formula(
    label: str, symbol: str, unit: str, topic: str, *, positive: bool = False, shown: str = "", unconfirmed: str = ""
) -> Callable[[Function], Function]:
    """Mark a function so that a `Sheet` can trace it. The function itself is unchanged.

    `topic` is a key of the edition's `paragraphs`, or a citation when only one text has the
    formula. `{}` in label and symbol stands for the pollutant. A `positive` formula refuses the
    record when it gives zero or less. The trace prints the function's own return expression;
    `shown` replaces it for a routine that is no single expression (a regression, a filter).
    """

    def mark(function: Function) -> Function:
        FORMULAS[function] = FormulaFacts(label, symbol, unit, topic, positive, shown, unconfirmed)
        return function

    return mark


def variant(function: Function, **facts: Any) -> Function:
    """The same arithmetic under another label, symbol, unit or topic, as for a volume in place of a mass."""
    twin = FunctionType(function.__code__, function.__globals__, function.__name__)
    FORMULAS[twin] = replace(FORMULAS[function], **facts)
    return cast("Function", twin)


def routine(
    label: str, symbol: str, unit: str, topic: str, shown: str, *, positive: bool = False, unconfirmed: str = ""
) -> Callable[..., float]:
    """A step for a number that comes from a whole column. It takes that number, then those it rests on."""

    @formula(label, symbol, unit, topic, positive=positive, shown=shown, unconfirmed=unconfirmed)
    def found(value: float, *_rests_on: float) -> float:
        """The number itself: `shown` says how it was found."""
        return value

    return found
