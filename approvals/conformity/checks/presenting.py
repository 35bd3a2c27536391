"""A check's figures, as its page prints them."""

from typing import Any

from approvals.conformity.models import CopCheck
from approvals.figures import figures_of
from emissions.figures import against_limit, at_most, limit_text, significant
from testing.models import TestState


def sample_table(check: CopCheck) -> dict[str, Any]:
    """Only a signed test shows its values: no other counts."""
    rows: list[dict[str, Any]] = []
    limits = {}
    for engine in check.engines.select_related("test__result"):
        test, figures = engine.test, []
        if test.state == TestState.SIGNED and test.result:
            limits = test.result.data["limits"]
            figures = figures_of(test.result.data["final"], limits)
        rows.append({"engine": engine, "test": test, "figures": figures})
    return {
        "rows": rows,
        "limits": {name: limit_text(limit) for name, limit in limits.items()},
        "size": sum(row["engine"].is_counted for row in rows),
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
