"""Checking an installation against an approval. It reads only what the approval's form prints."""

from django.utils.translation import gettext as _

from approvals.information.installation import Installation, InstallationCheck, check_installation
from approvals.models import Approval
from ledger.refusals import BadInput, Refusal, Refused


def has_installation_limits(approval: Approval) -> bool:
    return approval.application_id is not None and not approval.is_vehicle


def check_against(approval: Approval, engine_code: str, installation: Installation) -> list[InstallationCheck]:
    """With no `engine_code`, an approval of one engine type means that one."""
    if approval.application is None or not has_installation_limits(approval):
        raise Refused(Refusal("no_installation_limits", _("This approval states no limits for an installation.")))
    declaration = approval.application.declaration
    only = declaration.engines[0] if len(declaration.engines) == 1 and not engine_code else None
    engine = only or declaration.engine(engine_code)
    if engine is None:
        raise BadInput(Refusal("invalid", _("Name one of the approved engines."), attr="engine"))
    speeds = declaration.absorbed_power_speeds
    limits = {
        **engine.values,
        "max_absorbed_power_kw": {at: engine.values["max_absorbed_power_kw"][at] for at in speeds},
    }
    return check_installation(declaration.law, installation, limits)
