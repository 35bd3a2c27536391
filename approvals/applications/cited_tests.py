"""Tests that were carried out elsewhere, for an imported approval. Forms cite them; they have no record here."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from approvals.information.declaration import Declaration, Engine, RequiredTest
from approvals.information.order_data import limits_for
from approvals.models import Application
from emissions.editions import get_edition
from emissions.pollutants import ALWAYS_MEASURED, in_order

Entered = Mapping[str, Any]


@dataclass(frozen=True)
class CitedTest:
    entered: Entered
    declaration: Declaration  # the baseline's
    engine: Engine
    requirement: str
    required: RequiredTest

    @property
    def engine_code(self) -> str:
        return self.engine.code

    @property
    def cycle(self) -> str:
        return self.required.cycle

    @property
    def number(self) -> str:
        return str(self.entered["report_number"])

    @property
    def report_date(self) -> date:
        return date.fromisoformat(self.entered["report_date"])

    @property
    def tested_on(self) -> date:
        return date.fromisoformat(self.entered["tested_on"])

    @property
    def is_whole(self) -> bool:
        """False if the draft's level has changed since, to one with more results."""
        further = self.declaration.law.further_results(self.declaration.level, self.cycle)
        return {*pollutants_of(self.declaration, self.cycle), *further} <= {*self.entered["measured"], *self.entered}

    @property
    def result_data(self) -> dict[str, Any]:
        """As much of a stored result as it takes to judge it. The declaration must be complete."""
        return {
            "edition": self.declaration.edition,
            "level": self.declaration.level or None,
            "measured": self.entered["measured"],
            "limits": limits_for(self.declaration, self.required.rating, self.cycle),
            "details": {},
            "checks": [],
        }


def placed(entered: Entered, declaration: Declaration) -> CitedTest | None:
    """None if the declaration has no such engine, or requires no such test of it."""
    engine = declaration.engine(entered["engine"])
    for requirement, required in declaration.tests_of(engine).items() if engine else ():
        speeds = (None, required.rating.values.get("rated_speed_rpm"))
        if engine and required.cycle == entered["cycle"] and entered.get("rated_speed_rpm") in speeds:
            return CitedTest(entered, declaration, engine, requirement, required)
    return None


def cited_in(tests: Sequence[Entered], declaration: Declaration) -> dict[tuple[str, str], CitedTest]:
    """By engine code and required test."""
    found = filter(None, (placed(each, declaration) for each in tests))
    return {(each.engine_code, each.requirement): each for each in found}


def cited_tests(application: Application) -> dict[tuple[str, str], CitedTest]:
    """Those that a submitted baseline states, or that a modification without a new test rests on."""
    results = application.rests_on
    if results is None:
        return {}
    return cited_in(results.tests, (application if application.is_baseline else results.application).declaration)


def drafted_tests(application: Application) -> list[Entered]:
    results = application.earlier_results.last()
    return list(results.tests) if results else []


def pollutants_of(declaration: Declaration, cycle: str) -> list[str]:
    """What a test on this cycle measures. A sum is worked out from its terms."""
    levels = [each for each in get_edition(declaration.edition).levels if (each.name or "") == declaration.level]
    limited = (name for level in levels for each in level.limits if each.cycle in (None, cycle) for name in each.values)
    return in_order({*ALWAYS_MEASURED, *limited} - {"HC+NOx"})
