"""A result's trace as tables, and any one of its numbers with what it rests on."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from emissions.figures import plain, significant
from emissions.problems import place_name
from testing.origins import Origins, is_changed, source_in_words

Node = Mapping[str, Any]
Trace = Mapping[str, Node]

DIGITS = 7


def step(node_id: str, node: Node) -> dict[str, Any]:
    # A value that the calculation only passes on has nothing to show as a formula.
    calculated = node["kind"] == "calculated" and node["formula"] != node["symbol"]
    value = float(f"{node['value']:.{DIGITS}g}") if node["kind"] == "calculated" else node["value"]
    return {
        "id": node_id,
        "kind": node["kind"],
        "label": node["label"],
        "symbol": node["symbol"],
        "unit": node["unit"],
        "where": place_name(node.get("mode"), node.get("point")),
        "text": significant(value, DIGITS) if calculated else plain(value),
        "formula": node["formula"] if calculated else "",
        "substituted": node["substituted"] if calculated else "",
        "clause": node["clause"],
        "unconfirmed": node["unconfirmed"],
    }


def explanation(trace: Trace, node_id: str, origins: Origins) -> dict[str, Any]:
    """One number with the numbers put into its formula. An entered one tells its place and its file cell."""

    def described(name: str) -> dict[str, Any]:
        found = step(name, trace[name])
        if found["kind"] == "entered":
            found["place"] = name.removeprefix("record.")
            if origin := origins.get(found["place"]):
                found |= {"source": source_in_words(origin), "changed": is_changed(origin)}
        return found

    return described(node_id) | {"inputs": [described(name) for name in trace[node_id].get("inputs", [])]}


def workings(trace: Trace) -> dict[str, Any]:
    """Every calculated number: a table with a column per mode or point, the cycle's steps, and the legal values."""
    tables = [
        _by_point(trace, "modes", _("Each mode")),
        _by_point(trace, "control_points", _("Each control point")),
    ]
    steps = [step(name, node) for name, node in trace.items() if not (node.get("mode") or node.get("point"))]
    return {
        "tables": [table for table in tables if table["rows"]],
        "cycle": [each for each in steps if each["kind"] == "calculated"],
        "legal": [each for each in steps if each["kind"] == "legal"],
    }


def _by_point(trace: Trace, table: str, title: str) -> dict[str, Any]:
    prefix = f"details.{table}."
    points: dict[int, str] = {}
    quantities: dict[str, dict[int, dict[str, Any]]] = {}
    for name, node in trace.items():
        if name.startswith(prefix):
            number, _dot, key = name.removeprefix(prefix).partition(".")
            points[int(number)] = place_name(node["mode"], node["point"])
            quantities.setdefault(key, {})[int(number)] = step(name, node)
    return {
        "title": title,
        "points": [points[number] for number in sorted(points)],
        "rows": [_row(steps, sorted(points)) for steps in quantities.values()],
    }


def _row(steps: Mapping[int, dict[str, Any]], numbers: list[int]) -> dict[str, Any]:
    first = next(iter(steps.values()))
    return {key: first[key] for key in ("label", "symbol", "unit")} | {
        # Modes may take different routes to one quantity, as when only some state their humidity.
        "formulas": list(dict.fromkeys(each["formula"] for each in steps.values() if each["formula"])),
        "clause": "; ".join(dict.fromkeys(each["clause"] for each in steps.values() if each["clause"])),
        "unconfirmed": any(each["unconfirmed"] for each in steps.values()),
        "cells": [{"id": steps[n]["id"], "text": steps[n]["text"]} if n in steps else None for n in numbers],
    }
