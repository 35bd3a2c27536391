from approvals.conformity.models.checks import OPEN_CHECK_STATES, CheckOutcome, CheckState, CopCheck, SampledEngine
from approvals.conformity.models.corrective import OPEN_ACTION_STATES, ActionState, CorrectiveAction
from approvals.conformity.models.production import ProductionTest, Retraction
from approvals.conformity.models.supervision import ControlPlan, Inspection, NextInspection, PlanAcceptance

__all__ = [
    "OPEN_ACTION_STATES",
    "OPEN_CHECK_STATES",
    "ActionState",
    "CheckOutcome",
    "CheckState",
    "ControlPlan",
    "CopCheck",
    "CorrectiveAction",
    "Inspection",
    "NextInspection",
    "PlanAcceptance",
    "ProductionTest",
    "Retraction",
    "SampledEngine",
]
