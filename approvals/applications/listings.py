"""Reading a family listing into a draft."""

import hashlib
from dataclasses import dataclass

from django.core.files.uploadedfile import UploadedFile
from django.http import FileResponse
from django.utils.translation import gettext as _

from accounts.models import Membership
from approvals.applications.drafting import new_attachment, save_draft
from approvals.applications.lifecycle import EDIT
from approvals.information.declaration import Declaration
from approvals.laws.body import shape_refusals
from approvals.listings.columns import template_rows
from approvals.listings.merging import Merged, merge
from approvals.listings.reading import read_listing
from approvals.models import Application, Draft
from emissions.tables.channels import Channels
from ledger.refusals import BadInput, Refusal, Refused, TooLarge
from testing.uploads.table_files import as_bad_input, blank_file

# The preview page carries the file in its form, so that nothing is stored before the applicant agrees.
LARGEST_LISTING = 3 * 2**20


@dataclass(frozen=True)
class ListingFile:
    """Pasted rows have no name, and like typed values are not kept."""

    content: bytes
    name: str = ""

    @classmethod
    def uploaded(cls, upload: UploadedFile) -> "ListingFile":
        return cls(upload.read(LARGEST_LISTING + 1), upload.name or "listing")

    def __post_init__(self) -> None:
        if len(self.content) > LARGEST_LISTING:
            detail = _("A listing may have %(size)d MiB at most.") % {"size": LARGEST_LISTING // 2**20}
            raise TooLarge(Refusal("too_large", detail, attr="file"))


def preview_listing(
    application: Application,
    member: Membership,
    file: ListingFile,
    channels: Channels,
    *,
    keep_others: bool,
    is_plain: bool = False,
) -> Merged:
    """What an import would make of the draft. With `is_plain`, faults speak of no map or field name."""
    EDIT.check(application, member)
    declaration = application.draft.declaration
    if declaration.cites_engine_approval:
        raise Refused(Refusal("no_engines", _("An application that cites an engine's approval lists no engines.")))
    with as_bad_input(is_plain=is_plain):
        listing = read_listing(file.content, file.name, channels, declaration)
    return _checked(merge(declaration, listing, keep_others=keep_others))


def import_listing(
    application: Application, member: Membership, file: ListingFile, channels: Channels, *, keep_others: bool
) -> Merged:
    """The file becomes an attachment, in place of earlier listings unless their engines stay."""
    listing = preview_listing(application, member, file, channels, keep_others=keep_others).listing
    with EDIT.perform(application, member):
        draft = Draft.objects.get(application=application)
        merged = _checked(merge(draft.declaration, listing, keep_others=keep_others))
        attachments = [each for each in draft.attachments if keep_others or not each.get("is_listing")]
        sha256 = hashlib.sha256(file.content).hexdigest()
        if file.name and not any(each["sha256"] == sha256 for each in attachments):
            attachments.append(new_attachment(attachments, file.content, file.name) | {"is_listing": True})
        save_draft(draft, merged.declaration.body, attachments)
    return merged


def template_file(declaration: Declaration, form: str | None) -> FileResponse:
    return blank_file(template_rows(declaration), "family", form, title=_("Engines"), headings=3)


def _checked(merged: Merged) -> Merged:
    """Sound cells can still make too many engines, or a minimum above its maximum."""
    if refusals := shape_refusals(merged.declaration.body):
        named = (f"{_item_at(each.attr or '', merged.declaration)}: {each.detail}" for each in refusals)
        raise BadInput(*(Refusal("invalid", text, attr="file") for text in named))
    return merged


def _item_at(path: str, declaration: Declaration) -> str:
    items = declaration.law.family_items
    match path.split("."):
        case ["family", "engines", index, key, *_part] if key in items:
            return f"{declaration.engines[int(index)].name}, {declaration.law.item_title(items[key])}"
        case ["family", "common", key, *_part] if key in items:
            return declaration.law.item_title(items[key])
    return _("Engines")
