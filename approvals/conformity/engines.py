"""The approved engine that a production engine is compared with, and the tests that it takes."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from approvals.information.order_data import declared_data
from approvals.models import Approval
from emissions.editions import get_edition
from emissions.studies.conformity_sampling import SamplingPlan
from emissions.studies.durability import durability_period_h
from ledger.refusals import Refusal


def describes_engines(approval: Approval) -> Refusal | None:
    if approval.application is None or not approval.application.declaration.engines:
        detail = _("This approval has no engine data here: it was imported, or cites another engine approval.")
        return Refusal("no_engine_data", detail)
    return None


def approved_data(approval: Approval, engine_code: str) -> dict[str, Any] | None:
    """Edition, level, cycle, engine and deterioration factors as last granted; None for an unknown code."""
    assert approval.application
    declaration = approval.application.declaration
    engine = declaration.engine(engine_code)
    return declared_data(declaration, engine) if engine else None


def required_tests(approval: Approval, engine_code: str) -> dict[str, dict[str, Any]]:
    """The declared data of each test that an engine of this approved type takes, by the test's name."""
    assert approval.application
    declaration = approval.application.declaration
    engine = declaration.engine(engine_code)
    assert engine
    return {cycle: declared_data(declaration, engine, cycle) for cycle in declaration.required_tests.values()}


def longest_running_in_h(plan: SamplingPlan, declared: Mapping[str, Any]) -> float:
    edition = get_edition(declared["edition"])
    assert edition.durability
    # A family takes the period of its sub-category, which may be longer than that of this engine's power.
    level = next(level for level in edition.levels if level.name == declared["level"])
    power_kw = max(declared["engine"]["net_power_kw"], level.band.low_kw if level.band else 0)
    is_constant = edition.cycles[declared["cycle"]].constant_speed
    return plan.longest_running_in_h(durability_period_h(edition.durability, power_kw, constant_speed=is_constant))


def unknown_engine(engine_code: str, attr: str = "engine_code") -> Refusal:
    return Refusal("unknown_engine", _("The approval covers no engine “%s”.") % engine_code, attr=attr)
