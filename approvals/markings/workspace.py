from accounts.models import Membership
from approvals.models import Approval
from approvals.panels import APPROVAL_PANELS, Panel


def panel(approval: Approval, member: Membership) -> dict[str, object] | None:
    return {} if member.organisation in approval.parties else None


APPROVAL_PANELS.append(Panel("markings/panel.html", panel, order=45))
