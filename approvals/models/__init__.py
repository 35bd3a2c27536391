from approvals.models.applications import (
    DECIDED_STATES,
    OPEN_STATES,
    Application,
    ApplicationState,
    Comment,
    Draft,
    EngineRequest,
    EvidenceAcceptance,
    ListingMap,
    OrderedTest,
    Submission,
)
from approvals.models.baselines import EarlierFile, EarlierFileKind, EarlierResults
from approvals.models.decisions import GRANTING, Approval, ApprovalState, Communication, Outcome
from approvals.models.endings import Ending
from approvals.models.office import Proposal, Transmission
from approvals.models.packages import InformationPackage
