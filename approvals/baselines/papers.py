"""Before a baseline: the earlier certificate and reports, and the holder's account."""

from contextlib import suppress
from uuid import UUID

from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from accounts.models import Kind, Membership, Organisation
from approvals import notices, roles
from approvals.applications.drafting import LARGEST_ATTACHMENT, MOST_ATTACHMENTS
from approvals.decisions.lifecycle import Step
from approvals.models import OPEN_STATES, Approval, ApprovalState, EarlierFile
from ledger.files import store_file
from ledger.refusals import BadInput, Refusal, Refused, TooLarge


def has_no_file_yet(approval: Approval) -> Refusal | None:
    return Refusal("has_its_file", _("This approval has its file here already.")) if approval.application_id else None


def has_no_open_baseline(approval: Approval) -> Refusal | None:
    if approval.applications.filter(state__in=OPEN_STATES).exists():
        return Refusal("baseline_open", _("The holder is entering a baseline. It must be finished or cancelled first."))
    return None


def officer_or_holder(approval: Approval, member: Membership) -> Refusal | None:
    if roles.officer(approval, member) and roles.holder(approval, member):
        return Refusal("not_a_party", _("Only an officer of the authority or an applicant of the holder can do this."))
    return None


ATTACH = Step(
    "attach_earlier_file", label=_("Attach"), source=ApprovalState.VALID, by=officer_or_holder, guards=[has_no_file_yet]
)
DETACH = Step(
    "detach_earlier_file", label=_("Remove"), source=ApprovalState.VALID, by=officer_or_holder, guards=[has_no_file_yet]
)
LINK_HOLDER = Step(
    "link_holder",
    label=_("Link the account"),
    source=ApprovalState.VALID,
    by=roles.officer,
    guards=[has_no_file_yet, has_no_open_baseline],
)


def attach_earlier_file(approval: Approval, member: Membership, kind: str, file: UploadedFile) -> EarlierFile:
    with ATTACH.perform(approval, member, kind=kind) as entry:
        if (file.size or 0) > LARGEST_ATTACHMENT:
            detail = gettext("An attachment may have %(size)d MiB at most.") % {"size": LARGEST_ATTACHMENT // 2**20}
            raise TooLarge(Refusal("too_large", detail, attr="file"))
        if approval.earlier_files.count() >= MOST_ATTACHMENTS:
            detail = gettext("An approval may have %d earlier documents at most.") % MOST_ATTACHMENTS
            raise BadInput(Refusal("too_many", detail, attr="file"))
        stored = store_file(file, file.name or "")
        entry.details["file"] = stored.name
        return approval.earlier_files.create(kind=kind, file=stored, organisation=member.organisation)


def detach_earlier_file(approval: Approval, member: Membership, earlier: EarlierFile) -> None:
    with DETACH.perform(approval, member, file=earlier.file.name, sha256=earlier.file.sha256):
        if earlier.organisation_id != member.organisation_id and roles.officer(approval, member):
            raise Refused(Refusal("not_yours", gettext("Only the authority can remove what another has attached.")))
        approval.earlier_files.filter(pk=earlier.pk).delete()


def link_holder(approval: Approval, member: Membership, holder: str) -> None:
    """`holder` is an account's id or whole name, since nobody is shown a list of manufacturers. Empty unlinks."""
    with LINK_HOLDER.perform(approval, member) as entry:
        account = _manufacturer(holder.strip()) if holder.strip() else None
        if account == approval.holder:
            return
        if approval.earlier_files.exclude(organisation=approval.authority).exists():
            detail = gettext("The present account has attached files, which the new one would read. Remove them first.")
            raise Refused(Refusal("files_of_another", detail, attr="holder"))
        approval.holder, approval.notice_given_on = account, None
        entry.details["account"] = account.name if account else ""
        if account:
            notices.holder_linked(approval, member)


def _manufacturer(id_or_name: str) -> Organisation:
    manufacturers = Organisation.objects.filter(kind=Kind.MANUFACTURER)
    found = [each for each in manufacturers if each.name.casefold() == id_or_name.casefold()]
    with suppress(ValueError):
        found = list(manufacturers.filter(pk=UUID(id_or_name)))
    if len(found) != 1:
        detail = gettext("No single manufacturer here has this name or id. Its organisation page shows both.")
        raise BadInput(Refusal("does_not_exist", detail, attr="holder"))
    return found[0]
