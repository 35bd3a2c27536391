"""A result's trace as tables, and any one of its numbers with what it rests on."""

import re
from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from emissions.figures import as_recorded, readable, significant
from emissions.problems import place_name
from emissions.procedures import run_title
from testing.origins import Origins, is_changed, source_in_words

Node = Mapping[str, Any]
Trace = Mapping[str, Node]

DIGITS = 7
_IN_A_RUN = re.compile(r"\w+\.runs\.(\w+)\.")


def _where(node_id: str, node: Node) -> str:
    run = _IN_A_RUN.match(node_id)
    return run_title(run[1]) if run else place_name(node.get("mode"), node.get("point"))


def step(node_id: str, node: Node) -> dict[str, Any]:
    # A value that the calculation only passes on has nothing to show as a formula.
    calculated = node["kind"] == "calculated" and node["formula"] != node["symbol"]
    value = float(f"{node['value']:.{DIGITS}g}") if node["kind"] == "calculated" else node["value"]
    return {
        "id": node_id,
        "kind": node["kind"],
        "label": node["label"],
        "symbol": node["symbol"],
        "unit": readable(node["unit"]),
        "where": _where(node_id, node),
        "text": readable(significant(value, DIGITS) if calculated else as_recorded(value)),
        "formula": node["formula"] if calculated else "",
        "substituted": readable(node["substituted"], in_formula=True) if calculated else "",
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
    """Every calculated number: tables by mode, run and point, the cycle's own steps, and the legal values."""
    tables = [
        _by_point(trace, _("Each mode"), "details.modes."),
        _by_point(trace, _("Each run"), "details.runs.", "checks.runs.") | {"is_narrow": True},
        _by_point(trace, _("Each control point"), "details.control_points.", "details.control_results."),
    ]
    steps = [step(name, node) for name, node in trace.items() if not _where(name, node)]
    return {
        "tables": [table for table in tables if table["rows"]],
        "cycle": [each for each in steps if each["kind"] == "calculated"],
        "legal": [each for each in steps if each["kind"] == "legal"],
    }


def _by_point(trace: Trace, title: str, *prefixes: str) -> dict[str, Any]:
    points: dict[str, str] = {}
    quantities: dict[str, dict[str, dict[str, Any]]] = {}
    for name, node in trace.items():
        if name.startswith(prefixes):
            *_table, point, key = name.split(".", 3)
            points[point] = _where(name, node)
            quantities.setdefault(key, {})[point] = step(name, node)
    order = sorted(points, key=lambda point: int(point) if point.isdigit() else 0)
    return {
        "title": title,
        "points": [points[point] for point in order],
        "rows": [_row(steps, order) for steps in quantities.values()],
    }


def _row(steps: Mapping[str, dict[str, Any]], numbers: list[str]) -> dict[str, Any]:
    first = next(iter(steps.values()))
    return {key: first[key] for key in ("label", "symbol", "unit")} | {
        # Modes may take different routes to one quantity, as when only some state their humidity.
        "formulas": list(dict.fromkeys(each["formula"] for each in steps.values() if each["formula"])),
        "clause": "; ".join(dict.fromkeys(each["clause"] for each in steps.values() if each["clause"])),
        "unconfirmed": any(each["unconfirmed"] for each in steps.values()),
        "cells": [{"id": steps[n]["id"], "text": steps[n]["text"]} if n in steps else None for n in numbers],
    }
