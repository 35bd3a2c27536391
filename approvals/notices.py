"""Who is told of each act. Headlines go out by e-mail, so they name a reference and nothing of the engine."""

from collections.abc import Iterable

from django.utils.translation import gettext as _

from accounts.models import Membership, Organisation, Role
from accounts.notifications import notify
from approvals.models import Application, Approval, Communication

AT_WORK = (Role.APPLICANT, Role.OFFICER, Role.ENGINEER, Role.SIGNATORY)


def _tell(
    organisations: Iterable[Organisation | None],
    kind: str,
    headline: str,
    subject: Application | Approval,
    actor: Membership,
    detail: str = "",
) -> None:
    notify(
        filter(None, organisations),
        kind,
        headline % {"reference": subject},
        subject=subject,
        url=subject.get_absolute_url(),
        detail=detail,
        roles=AT_WORK,
        actor=actor,
    )


def submitted(application: Application, actor: Membership) -> None:
    _tell(
        application.parties, "application.submitted", _("Application %(reference)s was submitted"), application, actor
    )


def accepted(application: Application, actor: Membership) -> None:
    _tell(application.parties, "application.accepted", _("Application %(reference)s was accepted"), application, actor)


def returned(application: Application, actor: Membership) -> None:
    headline = _("Application %(reference)s was returned for correction")
    _tell(application.parties, "application.returned", headline, application, actor, application.state_reason)


def cancelled(application: Application, actor: Membership) -> None:
    _tell(
        application.parties, "application.cancelled", _("Application %(reference)s was cancelled"), application, actor
    )


def ready_for_decision(application: Application, actor: Membership) -> None:
    headline = _("Application %(reference)s awaits a decision")
    _tell([*application.applicants, application.authority], "application.decision", headline, application, actor)


def engine_called_for(application: Application, actor: Membership, engine_code: str, reason: str) -> None:
    headline = _("Another test engine is called for in application %(reference)s")
    _tell(
        application.parties, "application.engine_called_for", headline, application, actor, f"{engine_code}: {reason}"
    )


def commented(application: Application, actor: Membership, text: str) -> None:
    headline = _("Application %(reference)s has a new comment")
    _tell(application.parties, "application.commented", headline, application, actor, text)


def production_ceased(approval: Approval, actor: Membership) -> None:
    headline = _("Production under approval %(reference)s has ceased")
    _tell([*approval.holders, approval.authority], "approval.production_ceased", headline, approval, actor)


def communicated(communication: Communication, subject: Application | Approval, actor: Membership) -> None:
    kind = "corrected" if communication.corrects else communication.kind
    headline = communication.document.title.replace("%", "%%")
    _tell(subject.parties, f"approval.{kind}", headline, subject, actor, communication.reason)
