"""The numbers that a check rests on, each led to its step of the trace."""

import re
from collections.abc import Mapping
from typing import Any

from emissions.figures import as_recorded, readable, significant, ten_digits
from testing.presenting.workings import Node, Trace, step

_NUMBER = re.compile(r"(?<![\w.])[-+\N{MINUS SIGN}]?\d+(?:\.(\d+))?(?!\w|\.\d)", re.ASCII)
# A smaller whole number is more likely a count or a bound than a rounded value.
_ROUNDED_FROM = 100


def with_steps(check: Mapping[str, Any], trace: Trace) -> dict[str, Any]:
    """`pieces` are the message, cut at each number that is plainly one step's value. `further` are the other steps."""
    message = check["message"]
    spans = {name: _span_of(trace[name], message) for name in check.get("rests_on", ()) if name in trace}
    found = list(spans.values())
    placed = {name: span for name, span in spans.items() if span and found.count(span) == 1}
    pieces, done = [], 0
    for name, (start, end) in sorted(placed.items(), key=lambda pair: pair[1]):
        pieces += [{"text": readable(message[done:start])}, {"text": message[start:end], "id": name}]
        done = end
    further = [_in_brief(name, trace[name]) for name in spans if name not in placed]
    return {**check, "pieces": [*pieces, {"text": readable(message[done:])}], "further": further}


def _span_of(node: Node, message: str) -> tuple[int, int] | None:
    """Where the message prints the value most exactly, unless it does so twice."""
    fitting = [(len(number[1] or ""), number.span()) for number in _NUMBER.finditer(message) if _prints(number, node)]
    most = max((decimals for decimals, _span in fitting), default=0)
    best = [span for decimals, span in fitting if decimals == most]
    return best[0] if len(best) == 1 else None


def _prints(number: re.Match[str], node: Node) -> bool:
    printed, value = float(number[0].replace("\N{MINUS SIGN}", "-")), ten_digits(node["value"])
    if number[1] is None and abs(printed) < _ROUNDED_FROM:
        return printed == value and printed not in (node.get("mode"), node.get("point"))
    return abs(printed - value) <= 0.5000001 * 10.0 ** -len(number[1] or "")


def _in_brief(name: str, node: Node) -> dict[str, Any]:
    text = (significant if node["kind"] == "calculated" else as_recorded)(node["value"])
    return step(name, node) | {"text": readable(text)}
