"""Captioned photographs of a test, which its report prints."""

from dataclasses import replace

from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from accounts.models import Membership, Role
from ledger.fields import UNPRINTABLE
from ledger.refusals import BadInput, Refusal, Refused
from reports.pictures import redrawn
from testing.lifecycle import Step
from testing.models import Photograph, TestRun, TestState

MOST = 12
LONGEST_CAPTION = 200
_LONGEST_SIDE = 1600


def _engineer_of_the_service(test: TestRun, member: Membership) -> Refusal | None:
    """The report is the service's, also of a witnessed test. A trial run has none."""
    if member.organisation_id == test.service_id and member.has_role(Role.ENGINEER) and not test.is_trial:
        return None
    return Refusal("not_the_engineer", _("Only a test engineer of the technical service can do this."))


ADD = Step("add_photograph", label=gettext_lazy("Add a photograph"), source=TestState.OPEN, by=_engineer_of_the_service)
REMOVE = replace(ADD, name="remove_photograph", label=gettext_lazy("Remove a photograph"))


def add_photograph(test: TestRun, member: Membership, file: UploadedFile, caption: str) -> Photograph:
    ADD.check(test, member)
    if UNPRINTABLE.search(caption):
        raise BadInput(Refusal("invalid", _("Remove the control characters."), attr="caption"))
    picture = redrawn(file, "file", longest_side=_LONGEST_SIDE, file_type="jpeg")
    with ADD.perform(test, member) as entry:
        if test.photographs.count() >= MOST:
            raise Refused(Refusal("too_many", _("A test has at most %d photographs. Remove one first.") % MOST))
        photograph = test.photographs.create(file=picture.store(), caption=caption)
        test.entered_by.add(member.user)
        entry.details |= {"caption": caption, "sha256": photograph.file.sha256}
    return photograph


def remove_photograph(test: TestRun, member: Membership, photograph: Photograph) -> None:
    """Its file stays stored, under the hash that the audit trail names."""
    with REMOVE.perform(test, member) as entry:
        entry.details |= {"caption": photograph.caption, "sha256": photograph.file.sha256}
        test.photographs.filter(pk=photograph.pk).delete()
        test.entered_by.add(member.user)
