"""From the readings of a check to each edition's verdict."""

import json
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from emissions.calibration.checks import CHECKS
from emissions.calibration.schedules import SCHEDULES, requirement
from emissions.calibration.worksheet import Readings, Worksheet
from emissions.language import gettext as _
from emissions.problems import Problem, RecordError, refusal
from emissions.record.fields import declaration_at, describe
from emissions.record.messages import quoted, validated

Outcome = dict[str, Any]


def parse_readings(check: str, data: Mapping[str, Any]) -> Readings:
    """Raises `RecordError` with every problem."""
    try:
        readings = validated(CHECKS[check], data)
    except RecordError as error:
        raise RecordError(_reworded(CHECKS[check], data, problem) for problem in error.problems) from None
    if problems := list(readings.problems()):
        raise RecordError(problems)
    return readings


def _reworded(model: type[Readings], data: Mapping[str, Any], problem: Problem) -> Problem:
    message, keys = problem.message, [key for key in problem.path.split(".") if not key.isdigit()]
    if declaration_at(model, ".".join(keys)) is None:
        text = _("{key} is not a field of this check. Its fields are: {fields}.")
        rows = describe(model)["points"].part if len(keys) > 1 and "points" in describe(model) else None
        message = text.format(key=quoted(problem.field), fields=", ".join(describe(rows or model)))
    match problem.path.split("."):
        case ["points"] if "points" in describe(model) and not data.get("points"):
            message = _("Give the rows of “{table}” (points).").format(table=describe(model)["points"].label)
        case ["points", row, name] if row.isdigit():
            message = _("Row {row}: {fault}").format(row=int(row) + 1, fault=message.replace(problem.path, name))
    return replace(problem, message=message)


def judge(kind: str, check: str, data: Mapping[str, Any]) -> dict[str, Outcome]:
    """The outcome under each edition that has thresholds for this check of this kind of instrument.

    >>> found = judge("sampling_system", "leak", {"in_use_l_min": 10, "leak_l_min": 0.03})
    >>> found["R96/02"]["sentence"]
    'Passed. The leak rate is 0.3 % of the flow in use; at most 0.5 % of the flow in use is allowed.'
    >>> found["R96/00"]["verdict"]
    'fail'
    """
    readings, outcomes = parse_readings(check, data), {}
    try:
        for edition in SCHEDULES:
            if asked := requirement(kind, check, edition):
                sheet = Worksheet(asked)
                if asked.thresholds:
                    readings.work_out(sheet)
                if outcome := sheet.outcome():
                    outcomes[edition] = outcome
        plain: dict[str, Outcome] = json.loads(json.dumps(outcomes, allow_nan=False))
    except (ArithmeticError, ValueError):
        raise refusal("", _("These readings give no finite result. Check them and their units.")) from None
    return plain
