"""Whose act it is. Each function says why not, or returns None."""

from django.utils.translation import gettext_lazy as _

from accounts.models import Kind, Membership, Role
from approvals.models import Application, Approval
from ledger.refusals import Refusal

NOT_AN_APPLICANT = Refusal("not_the_applicant", _("Only an applicant of the manufacturer can do this."))
NOT_THE_OFFICER = Refusal("not_the_authority", _("Only an officer of the authority in charge can do this."))
NOT_AN_EXAMINER = Refusal("not_an_examiner", _("Only the authority or the technical service can do this."))
NOT_A_PARTY = Refusal("not_a_party", _("Only the parties to the application can do this."))


def any_applicant(member: Membership) -> Refusal | None:
    is_applicant = member.organisation.kind == Kind.MANUFACTURER and member.has_role(Role.APPLICANT)
    return None if is_applicant else NOT_AN_APPLICANT


def applicant(application: Application, member: Membership) -> Refusal | None:
    return any_applicant(member) if application.is_applicant(member) else NOT_AN_APPLICANT


def holder(approval: Approval, member: Membership) -> Refusal | None:
    is_holder = member.organisation_id in (approval.holder_id, approval.representative_id)
    return any_applicant(member) if is_holder else NOT_AN_APPLICANT


def officer(subject: Application | Approval, member: Membership) -> Refusal | None:
    in_charge = member.organisation_id == subject.authority_id and member.has_role(Role.OFFICER)
    return None if in_charge else NOT_THE_OFFICER


def examiner(application: Application, member: Membership) -> Refusal | None:
    in_service = member.organisation_id == application.technical_service_id
    if (in_service and member.has_role(Role.ENGINEER, Role.SIGNATORY)) or not officer(application, member):
        return None
    return NOT_AN_EXAMINER


def party(application: Application, member: Membership) -> Refusal | None:
    return NOT_A_PARTY if applicant(application, member) and examiner(application, member) else None
