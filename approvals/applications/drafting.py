"""The applicant's acts on a draft."""

from collections.abc import Mapping, Sequence
from typing import Any
from uuid import UUID, uuid4

from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext as _

from accounts.models import Membership, Organisation
from accounts.references import next_reference
from approvals.applications.lifecycle import EDIT
from approvals.applications.parties import manufacturer_for, unknown_addressees
from approvals.laws import declare
from approvals.laws.body import CONFIDENTIAL_ITEMS, ITEMS, shape_refusals
from approvals.laws.moving import under_edition
from approvals.models import Application, Approval, Draft
from approvals.roles import any_applicant
from ledger.audit import act, record
from ledger.files import store_file
from ledger.refusals import BadInput, NotYours, Refusal, TooLarge
from reports.packages.drawings import read_drawing

LARGEST_ATTACHMENT = 25 * 2**20
MOST_ATTACHMENTS = 200

Attachments = Sequence[Mapping[str, Any]]


def create_application(member: Membership, body: Any, manufacturer_id: UUID | None = None) -> Application:
    NotYours.raise_for(any_applicant(member))
    _check(body)
    return open_draft(member, manufacturer_for(member, manufacturer_id), body)


def start_from(earlier: Application, member: Membership, edition: str = "") -> Application:
    """A new application with an earlier one's items and attachments, by default under the same edition."""
    NotYours.raise_for(any_applicant(member))
    version = earlier.version_for(member)
    body = {key: value for key, value in version.body.items() if key != "description"}
    if edition:
        _check({"edition": edition})
        body = under_edition(body, edition)
    return open_draft(member, earlier.manufacturer, body, version.attachments, confidential=version.confidential_files)


def open_draft(
    member: Membership,
    manufacturer: Organisation,
    body: Mapping[str, Any],
    attachments: Attachments = (),
    extends: Approval | None = None,
    confidential: Attachments = (),
) -> Application:
    case_id = extends.case_id if extends else uuid4()
    acting_for_another = member.organisation if member.organisation_id != manufacturer.pk else None
    with act(case_id):
        application = Application.objects.create(
            case_id=case_id,
            reference=next_reference("A", manufacturer),
            manufacturer=manufacturer,
            representative=acting_for_another,
            approval=extends,
            is_extension=bool(extends and extends.application_id),
            is_baseline=bool(extends and not extends.application_id),
            modifies=extends.application if extends else None,
        )
        save_draft(Draft(application=application, confidential_files=list(confidential)), body, attachments)
        record(member, "create", application)
    return application


def edit_draft(application: Application, member: Membership, changes: Any) -> None:
    """Replace the top-level keys given."""
    with EDIT.perform(application, member):
        _check(changes)
        draft = Draft.objects.get(application=application)
        save_draft(draft, {**draft.body, **changes}, draft.attachments)


def attach(application: Application, member: Membership, upload: UploadedFile, item: str = "") -> Mapping[str, Any]:
    """A file that the information package cannot show is kept all the same, with a `warning` that says why."""
    EDIT.check(application, member)
    if (upload.size or 0) > LARGEST_ATTACHMENT:
        detail = _("An attachment may have %(size)d MiB at most.") % {"size": LARGEST_ATTACHMENT // 2**20}
        raise TooLarge(Refusal("too_large", detail, attr="file"))
    reading = read_drawing(b"".join(upload.chunks()), upload.name or "")  # slow, so outside the transaction
    with EDIT.perform(application, member):
        draft = Draft.objects.get(application=application)
        if item and item not in ITEMS:
            raise BadInput(Refusal("invalid", _("There is no item of this name."), attr="item"))
        files = draft.confidential_files if item in CONFIDENTIAL_ITEMS else draft.attachments
        files.append(attachment := new_attachment(files, upload, upload.name or "", item))
        # A confidential file goes into no package, so it need not be readable as pages.
        if item not in CONFIDENTIAL_ITEMS and (warning := reading.warning(attachment["name"])):
            attachment["warning"] = warning
        save_draft(draft, draft.body, draft.attachments)
    return attachment


def new_attachment(others: Attachments, content: bytes | UploadedFile, name: str, item: str = "") -> dict[str, Any]:
    """Store the file, if there is room for it beside the others."""
    if len(others) >= MOST_ATTACHMENTS:
        detail = _("An application may have %(count)d attachments at most.") % {"count": MOST_ATTACHMENTS}
        raise BadInput(Refusal("too_many", detail, attr="file"))
    file = store_file(content, name)
    return {"id": str(file.pk), "item": item, "name": file.name, "size": file.size, "sha256": file.sha256}


def detach(application: Application, member: Membership, attachment_id: str) -> None:
    """Submissions that had the file keep it."""
    with EDIT.perform(application, member):
        draft = Draft.objects.get(application=application)
        draft.confidential_files = [each for each in draft.confidential_files if each["id"] != attachment_id]
        save_draft(draft, draft.body, [each for each in draft.attachments if each["id"] != attachment_id])


def _check(body: Any) -> None:
    refusals = shape_refusals(body)
    if isinstance(body, dict):
        refusals += unknown_addressees(body, set(body) - {refusal.attr for refusal in refusals})
    BadInput.raise_for(refusals)


def save_draft(draft: Draft, body: Mapping[str, Any], attachments: Attachments) -> None:
    declaration = declare(body)
    draft.body, draft.attachments, draft.title = dict(body), list(attachments), declaration.title
    draft.search_text = "\n".join([declaration.title, declaration.trade_name, *declaration.engine_codes]).casefold()
    draft.save()
