"""The approved engine that a production engine is compared with, and the tests that it takes."""

from typing import Any

from django.utils.translation import gettext as _

from approvals.applications.test_plan import plan_of
from approvals.information.declaration import Engine
from approvals.information.order_data import declared_data
from approvals.models import Application, Approval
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
    return {
        each.label: declared_data(declaration, each.rating, each.cycle)
        | _regeneration_factors(approval.application, engine, name, each.cycle)
        for name, each in declaration.tests_of(engine).items()
    }


def _regeneration_factors(application: Application, engine: Engine, requirement: str, cycle: str) -> dict[str, Any]:
    """Those of the type's approval test, or else of the parent's (2017/654 Annex II, 6.2.4)."""
    if engine.values.get("infrequent_regeneration", "none") == "none":
        return {}
    on_cycle = [each for each in plan_of(application) if each.cycle == cycle and each.signed_test]
    nearest = max(
        on_cycle, key=lambda each: (each.engine.code == engine.code, each.requirement == requirement), default=None
    )
    test = nearest.signed_test if nearest else None
    approved = test.version.record.get("regeneration") if test and test.version else None
    return {"regeneration": {key: value for key, value in approved.items() if key != "occurred"}} if approved else {}


def unknown_engine(engine_code: str, attr: str = "engine_code") -> Refusal:
    return Refusal("unknown_engine", _("The approval covers no engine “%s”.") % engine_code, attr=attr)
