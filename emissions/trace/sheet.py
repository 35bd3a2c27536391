"""The worksheet that a calculation runs on.

A calculation names each step (`sheet.calc("exhaust_kg_h", exhaust_mass, air, fuel)`). The sheet
keeps the value for the result's details and, when tracing, a node that points at its inputs.
Without tracing all values are plain floats and a step costs little more than the call.
"""

from collections.abc import Callable, Mapping
from math import isfinite, nan
from typing import Any

from pydantic import BaseModel

from emissions.figures import plain
from emissions.language import gettext as _
from emissions.legal import Legal
from emissions.problems import Problem, RecordError, place_name
from emissions.record.fields import describe
from emissions.trace.formula import FORMULAS, FormulaFacts

Node = dict[str, Any]

# A part of a parsed record, or its tracing stand-in. Which optional fields are present was
# settled when the record was parsed, which a static type cannot know.
Cells = Any

_FAR_BEYOND = 1e9


class _Traced(float):
    __slots__ = ("id", "node")
    id: str
    node: Node


def _traced(value: float, node_id: str, node: Node) -> _Traced:
    traced = _Traced(value)
    traced.id, traced.node = node_id, node
    return traced


class Sheet:
    """The cycle's sheet, or the row of one mode or control point in it."""

    __slots__ = ("_paragraphs", "_prefix", "mode", "nodes", "point", "unconfirmed", "values")

    def __init__(self, paragraphs: Mapping[str, str], *, tracing: bool) -> None:
        self._paragraphs = paragraphs
        self._prefix = "details."
        self.mode: int | None = None
        self.point: int | None = None
        self.values: dict[str, Any] = {}
        self.nodes: dict[str, Node] | None = {} if tracing else None
        self.unconfirmed: dict[str, None] = {}

    def _child(self, prefix: str) -> "Sheet":
        child = Sheet(self._paragraphs, tracing=False)
        child._prefix, child.nodes, child.unconfirmed = prefix, self.nodes, self.unconfirmed
        return child

    def group(self, key: str) -> "Sheet":
        """A sheet whose values go into the object `key` of this one."""
        child = self._child(f"{self._prefix}{key}.")
        child.values = self.values.setdefault(key, {})
        return child

    def row(self, table: str, key: str, number: int) -> "Sheet":
        """A sheet that is the next row of the list `table`, told from the others by `key`."""
        child = self._child(f"{self._prefix}{table}.{number}.")
        child.values[key] = number
        child.mode = number if key == "mode" else None
        child.point = number if key == "point" else None
        self.values.setdefault(table, []).append(child.values)
        return child

    def beside(self, name: str) -> "Sheet":
        """A sheet for a top-level key of the result: `measured`, `final` or `limits`."""
        return self._child(f"{name}.")

    def entered(self, part: BaseModel, path: str = "") -> Cells:
        """A part of the record, such that a number read from it is traced to its cell."""
        if self.nodes is None:
            return part
        return _Entered(part, f"record.{path}." if path else "record.", self)

    def calc(self, key: str, function: Callable[..., float], *inputs: Any, of: str = "") -> float:
        """Apply a formula and keep the value under `key`; `of` fills `{}` in its label."""
        facts = FORMULAS[function]
        try:
            value = float(function(*inputs))
        except (ZeroDivisionError, OverflowError):
            value = nan
        if not isfinite(value) or (facts.positive and value <= 0):
            raise self._impossible(facts, value, of)
        self.values[key] = value
        if facts.unconfirmed:
            self.unconfirmed[facts.unconfirmed] = None
        if self.nodes is None:
            return value
        return self._keep(key, value, self._calculated(function, facts, value, inputs, of))

    def put(self, key: str, value: float, label: str = "", symbol: str = "", unit: str = "") -> float:
        """Keep an entered, legal or already calculated value under a name of its own."""
        self.values[key] = float(value)
        self.rests_on(getattr(value, "unconfirmed", ""))
        if self.nodes is None:
            return value
        source = self._source(value)
        if source is None:
            raise TypeError(f"{key} has no source; calculate it with a formula.")
        node = dict(source.node)
        if node["kind"] != "legal":
            node |= {"kind": "calculated", "formula": node["symbol"], "inputs": [source.id]}
            node["substituted"] = _number(value)
            node.pop("field", None)
            self.nodes.setdefault(source.id, source.node)
        node |= {"mode": self.mode, "point": self.point}
        node |= {"label": label or node["label"], "symbol": symbol or node["symbol"], "unit": unit or node["unit"]}
        return self._keep(key, value, node)

    def for_check(self, key: str, clause: str, function: Callable[..., float], *inputs: Any, of: str = "") -> float:
        """Apply a formula that only a check needs: the trace has it as `checks.KEY`, the details do not.

        It never refuses the record. What cannot be calculated is far beyond any tolerance.
        """
        try:
            value = float(function(*inputs))
        except (ZeroDivisionError, OverflowError):
            value = _FAR_BEYOND
        value = value if abs(value) < _FAR_BEYOND else _FAR_BEYOND
        if self.nodes is None:
            return value
        node_id = f"checks.{self._prefix.removeprefix('details.')}{key}"
        self.nodes[node_id] = self._calculated(function, FORMULAS[function], value, inputs, of) | {"clause": clause}
        return _traced(value, node_id, self.nodes[node_id])

    def ids(self, *steps: float | str) -> tuple[str, ...]:
        """For a check's `rests_on`: the trace ids of calculated or entered values, or of this sheet's keys."""
        if self.nodes is None:
            return ()
        found = []
        for step in steps:
            if isinstance(step, _Traced):
                self.nodes.setdefault(step.id, step.node)
                found.append(step.id)
            elif isinstance(step, str) and self._prefix + step in self.nodes:
                found.append(self._prefix + step)
        return tuple(dict.fromkeys(found))

    def rests_on(self, unconfirmed: str) -> None:
        """Note a † value that the result depends on; an empty text notes nothing."""
        if unconfirmed:
            self.unconfirmed[unconfirmed] = None

    def node(self, kind: str, label: str, symbol: str, unit: str, value: float) -> Node:
        return {
            "kind": kind,
            "label": label,
            "symbol": symbol,
            "unit": unit,
            "value": float(value),
            "clause": "",
            "mode": self.mode,
            "point": self.point,
            "unconfirmed": False,
        }

    def _keep(self, key: str, value: float, node: Node) -> _Traced:
        assert self.nodes is not None
        self.nodes[self._prefix + key] = node
        return _traced(value, self._prefix + key, node)

    def _source(self, value: object) -> _Traced | None:
        if isinstance(value, Legal):
            node = self.node("legal", value.label, value.symbol or plain(value), value.unit, value)
            node |= {"clause": value.clause, "unconfirmed": bool(value.unconfirmed)}
            node |= {"mode": None, "point": None}
            return _traced(value, f"law.{value.label}.{plain(value)}", node)
        return value if isinstance(value, _Traced) else None

    def _calculated(
        self, function: Callable[..., float], facts: FormulaFacts, value: float, inputs: tuple[Any, ...], of: str
    ) -> Node:
        from emissions.trace.expression import expression, in_symbols  # Only a trace needs `ast`.

        assert self.nodes is not None
        nodes, used = self.nodes, dict[str, None]()

        def symbol(item: object) -> str:
            source = self._source(item)
            if source is None:
                return _number(item)
            nodes.setdefault(source.id, source.node)
            used[source.id] = None
            return str(source.node["symbol"])

        def each(show: Callable[[object], str]) -> list[str | list[str]]:
            return [[show(x) for x in i] if isinstance(i, list) else show(i) for i in inputs]

        symbols = tuple(term if isinstance(term, str) else tuple(term) for term in each(symbol))
        label, own = facts.label.format(of), facts.symbol.format(of)
        return self.node("calculated", label, own, facts.unit, value) | {
            "clause": self._paragraphs.get(facts.topic, facts.topic),
            "unconfirmed": bool(facts.unconfirmed),
            "formula": facts.shown or in_symbols(function, symbols),
            "substituted": "" if facts.shown else expression(function, each(_number), expand=True),
            "inputs": list(used),
        }

    def _impossible(self, facts: FormulaFacts, value: float, of: str) -> RecordError:
        place = place_name(self.mode, self.point)
        if isfinite(value):
            sentence = _("{label} ({symbol}) comes out as {value}. Check the values it rests on, and their units.")
        else:
            sentence = _("{label} ({symbol}) cannot be calculated. Check the values it rests on, and their units.")
        sentence = sentence.format(label=facts.label.format(of), symbol=facts.symbol.format(of), value=f"{value:.4g}")
        message = f"{place}: {sentence}" if place else sentence
        path = self._prefix.split(".")[1] if place else ""
        return RecordError([Problem(path, message, self.mode, self.point)])


def _number(value: object) -> str:
    return f"{value:.7g}" if isinstance(value, int | float) else "…"


class _Entered:
    """Stands in for a part of the record and marks each number read with its cell."""

    def __init__(self, part: BaseModel, prefix: str, sheet: Sheet) -> None:
        self._part, self._prefix, self._sheet = part, prefix, sheet

    def __getattr__(self, name: str) -> Any:
        value = getattr(self._part, name)
        if name not in type(self._part).model_fields:
            return value
        field = describe(type(self._part))[name]
        cell = self._prefix + field.name
        if isinstance(value, BaseModel):
            return _Entered(value, f"{cell}.", self._sheet)
        if isinstance(value, list) and value and isinstance(value[0], BaseModel):
            return [_Entered(item, f"{cell}.{i}.", self._sheet) for i, item in enumerate(value)]
        if not isinstance(value, float):
            return value
        node = self._sheet.node("entered", field.label, field.symbol, field.unit, value)
        return _traced(value, cell, node | {"field": field.name})
