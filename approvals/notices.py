"""Who is told of each act, and what is wanted of them.

A headline goes out by e-mail, so it holds a reference and nothing of the engine. The detail stays with the parties.
"""

from collections.abc import Collection, Iterable

from django.utils.translation import gettext as _

from accounts.models import Membership, Organisation, Role
from accounts.notifications import notify
from accounts.organisations import authorities_applying
from approvals.models import Application, Approval, Communication, Proposal

AT_WORK = (Role.APPLICANT, Role.OFFICER, Role.ENGINEER, Role.SIGNATORY)


def about_approval(approval: Approval, remark: str = "") -> str:
    return f"{approval.family_name} · {approval.holder_name} · {approval}\n{remark}".strip()


def about(subject: Application | Approval, remark: str = "") -> str:
    if isinstance(subject, Approval):
        return about_approval(subject, remark)
    # Once others are parties, the draft's title is not theirs to read.
    names = [(subject.submission or subject.draft).title, subject.manufacturer.name]
    if subject.is_extension and subject.approval:
        names.append((_("revision of %s") if subject.is_revision else _("extension of %s")) % subject.approval.number)
    return f"{' · '.join(filter(None, names))}\n{remark}".strip()


def submitted(application: Application, actor: Membership) -> None:
    _tell(
        application,
        "application.submitted",
        _("Application %(reference)s was submitted"),
        actor,
        next_is=[application.authority],
        asking=_("Application %(reference)s was submitted and awaits your examination"),
    )


def accepted(application: Application, actor: Membership, *, has_test_to_do: bool) -> None:
    """Call it before the tests are ordered, so that it precedes whatever follows from them."""
    _tell(
        application,
        "application.accepted",
        _("Application %(reference)s was accepted"),
        actor,
        next_is=[application.technical_service] if has_test_to_do else [],
        asking=_("Application %(reference)s was accepted and awaits your test"),
    )


def returned(application: Application, actor: Membership) -> None:
    _tell(
        application,
        "application.returned",
        _("Application %(reference)s was returned for correction"),
        actor,
        application.state_reason,
        next_is=application.applicants,
        asking=_("Application %(reference)s was returned: correct it and submit it again"),
    )


def cancelled(application: Application, actor: Membership) -> None:
    _tell(application, "application.cancelled", _("Application %(reference)s was cancelled"), actor)


def ready_for_decision(application: Application, actor: Membership) -> None:
    _tell(
        application,
        "application.decision",
        _("Application %(reference)s awaits a decision"),
        actor,
        readers=[*application.applicants, application.authority],
        next_is=[application.authority],
        asking=_("Application %(reference)s awaits your decision"),
    )


def holder_linked(approval: Approval, actor: Membership) -> None:
    headline = _("Approval %(reference)s is linked to your account, and can be carried on here")
    _tell(approval, "approval.holder_linked", headline, actor, readers=approval.holders)


def baseline_confirmed(application: Application, actor: Membership) -> None:
    _tell(application, "application.baseline_confirmed", _("Baseline %(reference)s was confirmed"), actor)


def engine_called_for(application: Application, actor: Membership, engine_code: str, reason: str) -> None:
    _tell(
        application,
        "application.engine_called_for",
        _("Another test engine is called for in application %(reference)s"),
        actor,
        f"{engine_code}: {reason}",
        next_is=application.applicants,
        asking=_("Application %(reference)s: you are asked to provide another test engine"),
    )


def commented(application: Application, actor: Membership, text: str) -> None:
    _tell(
        application,
        "application.commented",
        _("Application %(reference)s has a new comment"),
        actor,
        f"{actor.organisation}: {text}",
        next_is=[] if application.is_applicant(actor) else application.applicants,
        asking=_("Application %(reference)s has a comment that awaits your answer"),
    )


def production_ceased(approval: Approval, actor: Membership, engine_code: str = "") -> None:
    """Without the number: it is public, and the notice is not yet."""
    _tell(
        approval,
        "approval.production_ceased",
        _("Notice was given that production under an approval has ceased"),
        actor,
        engine_code and _("Engine type %s") % engine_code,
        readers=[*approval.holders, approval.authority],
        next_is=[approval.authority],
        asking=_("Production under an approval has ceased: communicate its end"),
    )


def communicated(communication: Communication, subject: Application | Approval, actor: Membership) -> None:
    kind = "corrected" if communication.corrects else communication.kind
    _tell(subject, f"approval.{kind}", communication.document.title.replace("%", "%%"), actor, communication.reason)


def revised(approval: Approval, actor: Membership, description: str) -> None:
    """The other authorities are told of every amendment (Regulation 2016/1628, Article 29(3))."""
    applying = authorities_applying(approval.governing_law.regulation)
    headline = _("Approval revised: %s") % approval.revised_number
    readers = [*approval.parties, *applying]
    _tell(approval, "approval.revised", headline.replace("%", "%%"), actor, description, readers=readers)


def proposed(proposal: Proposal, actor: Membership) -> None:
    """For the authority alone, and without an approval's number, which is public."""
    headline = _("A decision awaits a second officer's countersignature")
    _tell(proposal.subject, "decision.proposed", headline, actor, str(proposal), readers=[proposal.authority])


def proposal_declined(proposal: Proposal, actor: Membership, reason: str) -> None:
    headline = _("A proposed decision was declined")
    _tell(proposal.subject, "decision.declined", headline, actor, reason, readers=[proposal.authority])


def _tell(
    subject: Application | Approval,
    kind: str,
    headline: str,
    actor: Membership,
    remark: str = "",
    *,
    readers: Iterable[Organisation | None] | None = None,
    next_is: Collection[Organisation | None] = (),
    asking: str = "",
) -> None:
    """By default to all parties. Those who are next get the headline that asks something of them."""
    others = [each for each in (subject.parties if readers is None else readers) if each not in next_is]
    for organisations, words in ((next_is, asking), (others, headline)):
        if organisations:
            notify(
                organisations,
                kind,
                words % {"reference": subject},
                subject=subject,
                url=subject.get_absolute_url(),
                detail=about(subject, remark),
                roles=AT_WORK,
                actor=actor,
            )
