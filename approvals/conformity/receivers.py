"""What a signature, a voided test or a communication means for conformity. Each runs inside the sender's act."""

from typing import Any

from django.utils.translation import gettext as _

from accounts.models import Membership
from approvals.conformity.checks import sample_outcome
from approvals.conformity.corrective.acts import lapse
from approvals.conformity.models import OPEN_ACTION_STATES, OPEN_CHECK_STATES, NextInspection, SampledEngine
from approvals.conformity.supervision.schedule import schedule_first_inspections
from approvals.models import Approval, ApprovalState, Communication
from testing.models import TestRun


def after_signature(test: TestRun, actor: Membership, **_others: Any) -> None:
    if engine := SampledEngine.objects.filter(test=test).first():
        sample_outcome.follow_signature(engine.cop_check, actor)


def after_voiding(test: TestRun, replacement: TestRun, actor: Membership, **_others: Any) -> None:
    if engine := SampledEngine.objects.filter(test=test).first():
        sample_outcome.count_instead(engine, replacement, actor)


def after_communication(communication: Communication, actor: Membership, **_others: Any) -> None:
    approval = communication.approval
    if approval is None:
        return
    checks = approval.cop_checks.filter(state__in=OPEN_CHECK_STATES)
    actions = approval.corrective_actions.filter(state__in=OPEN_ACTION_STATES)
    if approval.state == ApprovalState.VALID:
        schedule_first_inspections(Approval.objects.filter(pk=approval.pk))
        checks = checks.filter(engine_code__in=approval.ended_code_list)
        actions = actions.filter(cop_check__engine_code__in=approval.ended_code_list)
        why = _("The approval has ended for this engine type.")
    else:
        NextInspection.objects.filter(approval=approval).delete()
        why = _("The approval has ended.")
    for check in checks:
        sample_outcome.end(check, actor, why)
    for action in actions:
        lapse(action, actor, why)
