from approvals.models.applications import (
    DECIDED_STATES,
    OPEN_STATES,
    Application,
    ApplicationState,
    Draft,
    Submission,
)
from approvals.models.decisions import Approval, ApprovalState, Communication, Outcome
from approvals.models.review import Comment, EngineRequest, OrderedTest
