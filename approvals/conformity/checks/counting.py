"""A sequential sample's counts, from its signed tests, and their chart."""

from collections import defaultdict
from itertools import takewhile
from typing import Any

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from approvals.conformity.models import CopCheck
from emissions.figures import at_most
from emissions.studies.conformity_sampling import SamplingPlan
from reports.charts import Area, Axis, Layer, Line, Points, xy_chart
from testing.models import TestRun, TestState

Statistics = dict[str, dict[str, Any]]


def exceeded_in(test: TestRun) -> set[str]:
    """The pollutants over their limits. A test that is not signed has none."""
    if test.state != TestState.SIGNED or test.result is None:
        return set()
    final = test.result.data["final"]
    return {name for name, limit in test.result.data["limits"].items() if not at_most(final[name], limit)}


def count_sample(check: CopCheck) -> Statistics:
    """By pollutant, as stored with the check. An engine counts if it exceeds the limit in any of its tests.

    It waits for all those drawn before it, so that the order of signing cannot change the outcome.
    """
    assert check.rule.sequential
    tested = list(takewhile(lambda tests: all(t.state == TestState.SIGNED for t in tests), check.tests_by_engine()))
    if not tested:
        return {}
    limits = {name: limit for test in tested[0] if test.result for name, limit in test.result.data["limits"].items()}
    engines = [{name for test in tests for name in exceeded_in(test)} for tests in tested]
    return {
        name: {
            "limit": limits[name],
            "engines": counts[-1].engines,
            "over_limit": counts[-1].over_limit,
            "pass_number": counts[-1].numbers.passing,
            "fail_number": counts[-1].numbers.failing,
            "decision": counts[-1].decision,
            "counts": [count.over_limit for count in counts],
        }
        for name, counts in check.rule.sequential.counts(limits, engines, low_volume=check.is_low_volume).items()
    }


def count_chart(plan: SamplingPlan, statistics: Statistics) -> SafeString:
    """Pollutants with the same counts share a line, as they would hide each other."""
    alike: dict[tuple[int, ...], list[str]] = defaultdict(list)
    for name, each in statistics.items():
        alike[tuple(each["counts"])].append(name)
    last = min(max(plan.table), max(8, 3 + max(map(len, alike))))
    rows = [(size, numbers) for size, numbers in plan.table.items() if size <= last]
    passing = [(size, numbers.passing) for size, numbers in rows if numbers.passing is not None]
    failing = [(size, numbers.failing) for size, numbers in rows if numbers.failing is not None]
    top = 2 + max(count for _size, count in failing) // 2 * 2  # an even number, where the axis ends
    layers: list[Layer] = [
        Area(_("Pass, at or below"), [*passing, (last, 0)]),
        Area(_("Fail, at or above"), [*failing, (last, top), (failing[0][0], top)]),
    ]
    for counts, names in alike.items():
        points = list(enumerate(counts, start=1))
        layers += [Points(", ".join(names), points), Line("", points)]
    return xy_chart(
        _("Engines over each limit, against the pass and fail numbers"),
        Axis(_("Engines tested, in the order drawn"), minimum=1, whole_numbers=True),
        Axis(_("Engines over the limit"), minimum=0, whole_numbers=True),
        layers,
    )
