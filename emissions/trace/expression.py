"""Printing a formula from its function's source, so that a trace cannot differ from the code."""

import ast
import inspect
import textwrap
from collections.abc import Callable, Mapping, Sequence
from functools import cache, lru_cache
from typing import Any

from emissions.figures import plain

Term = str | list[str]

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_OPERATORS: dict[type[ast.operator], tuple[str, int]] = {
    ast.Add: (" + ", _SUM),
    ast.Sub: (" − ", _SUM),
    ast.Mult: (" × ", _PRODUCT),
    ast.Div: (" / ", _PRODUCT),
    ast.Pow: ("^", _POWER),
}


@cache
def _parsed(function: Callable[..., Any]) -> tuple[list[str], dict[str, ast.expr], ast.expr]:
    """The parameters, the local names and the returned expression."""
    definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    assert isinstance(definition, ast.FunctionDef)
    last = definition.body[-1]
    if not isinstance(last, ast.Return) or last.value is None:
        raise TypeError(f"{function.__name__} must end in a return, or say how it is `shown`.")
    local = {}
    for step in definition.body:
        match step:
            case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), _, ast.expr() as value):
                local[name] = value
    return [parameter.arg for parameter in definition.args.args], local, last.value


def expression(function: Callable[..., Any], terms: Sequence[Term], *, expand: bool) -> str:
    """The function's expression with `terms` for its arguments; `expand` writes sums out."""
    parameters, local, returned = _parsed(function)
    printer = _Printer(function.__globals__, local, expand)
    return printer.part(returned, dict(zip(parameters, terms, strict=False)), _SUM)


@lru_cache(maxsize=2048)
def in_symbols(function: Callable[..., Any], symbols: tuple[str | tuple[str, ...], ...]) -> str:
    """The same for every mode and run, so it is kept."""
    return expression(function, [each if isinstance(each, str) else list(each) for each in symbols], expand=False)


class _Printer:
    def __init__(self, constants: Mapping[str, Any], local: Mapping[str, ast.expr], expand: bool) -> None:
        self.constants, self.local, self.expand = constants, local, expand

    def part(self, node: ast.expr, terms: Mapping[str, Term], needed: int) -> str:
        text, binding = self._bound(node, terms)
        return f"({text})" if binding < needed else text

    def _bound(self, node: ast.expr, terms: Mapping[str, Term]) -> tuple[str, int]:
        """The text, and how tightly it binds."""
        match node:
            case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
                sign, binding = _OPERATORS[type(operator)]
                first = self.part(left, terms, _ATOM if binding == _POWER else binding)
                return first + sign + self.part(right, terms, binding + 1), binding
            case ast.UnaryOp(ast.USub(), operand):
                return "−" + self.part(operand, terms, _POWER), _PRODUCT
            case ast.Constant(int() | float() as number):
                return plain(number), _ATOM
            case ast.Name(name):
                return self._named(name, terms)
            case ast.Call(ast.Name("sum"), [summed]):
                return self._sum(summed, terms)
            case ast.Call(ast.Name("len"), [ast.Name(name)]) if name in terms:
                return (str(len(terms[name])) if self.expand else "n"), _ATOM
            case ast.Call(called, arguments):
                inner = ", ".join(self.part(argument, terms, _SUM) for argument in arguments)
                return f"{ast.unparse(called).rpartition('.')[2]}({inner})", _ATOM
        return ast.unparse(node), _ATOM

    def _named(self, name: str, terms: Mapping[str, Term]) -> tuple[str, int]:
        if name in terms:
            term = terms[name]
            text = term if isinstance(term, str) else ", ".join(dict.fromkeys(term))
            return text, _SUM if text.startswith("-") else _ATOM
        if name in self.local:
            return self._bound(self.local[name], terms)
        if name == "pi":
            return "π", _ATOM
        constant = self.constants.get(name)
        return plain(constant) if isinstance(constant, int | float) else name, _ATOM

    def _sum(self, summed: ast.expr, terms: Mapping[str, Term]) -> tuple[str, int]:
        element, names, sources = summed, [ast.unparse(summed)], [summed]
        if isinstance(summed, ast.GeneratorExp):
            loop = summed.generators[0]
            element = summed.elt
            names = [ast.unparse(name) for name in getattr(loop.target, "elts", [loop.target])]
            sources = getattr(loop.iter, "args", [loop.iter])
        columns = [terms[ast.unparse(source)] for source in sources]
        rows = [
            self.part(element, {**terms, **dict(zip(names, row, strict=True))}, _SUM)
            for row in zip(*columns, strict=True)
        ]
        if self.expand or (len(rows) > 1 and len(set(rows)) == len(rows)):
            return " + ".join(rows), _SUM
        return f"Σ({rows[0]})", _ATOM
