"""A check's figures, as its page prints them."""

from typing import Any

from approvals.conformity.checks.sample_outcome import column_name
from approvals.conformity.models import CopCheck
from approvals.pages import figures_of
from emissions.figures import against_limit, at_most, limit_text, significant
from testing.models import TestState


def sample_table(check: CopCheck) -> dict[str, Any]:
    """Only a signed test shows its values: no other counts."""
    engines, limits, signed = list(check.engines.select_related("test__result")), dict[str, str](), {}
    several = any(engine.required_test for engine in engines)
    for test in (engine.test for engine in engines):
        if test.state == TestState.SIGNED and test.result:
            figures = figures_of(test.result.data["final"], test.result.data["limits"])
            signed[test.pk] = {column_name(each.pollutant, test.cycle, several=several): each for each in figures}
            limits |= {name: each.limit for name, each in signed[test.pk].items()}
    return {
        "rows": [
            {"engine": each, "test": each.test, "figures": [signed.get(each.test_id, {}).get(name) for name in limits]}
            for each in engines
        ],
        "limits": limits,
        "size": len({engine.position for engine in engines if engine.is_counted}),
    }


def statistic_rows(check: CopCheck) -> list[dict[str, Any]]:
    return [
        {
            "pollutant": name,
            "mean": significant(each["mean"]),
            "s": significant(each["s"], 3),
            "k": significant(each["k"], 3),
            "value": against_limit(each["value"], each["limit"]),
            "limit": limit_text(each["limit"]),
            "conforms": at_most(each["value"], each["limit"]),
        }
        for name, each in check.statistics.items()
    ]
