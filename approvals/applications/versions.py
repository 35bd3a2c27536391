"""Which versions of an application a member can read and compare."""

from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from accounts.models import Membership
from approvals.applications.parties import addressee_names
from approvals.information.comparison import Change, changes_between
from approvals.models import Application, ApplicationState, Draft, Submission
from ledger.queries import children

APPROVED = "approved"


@dataclass(frozen=True)
class Version:
    key: str
    label: str
    row: Draft | Submission


@dataclass(frozen=True)
class Comparison:
    old: Version
    new: Version
    changes: list[Change]


def versions_for(application: Application, member: Membership) -> list[Version]:
    """Oldest first: the approved version that an extension modifies, each submission, and the applicant's draft."""
    found = []
    if application.modifies and application.modifies.submission:
        found.append(Version(APPROVED, _("As approved"), application.modifies.submission))
    last = application.submission
    for submission in [last] if last and last.number == 1 else children(application, "submissions"):
        label = _("Submission %(number)d") % {"number": submission.number}
        found.append(Version(str(submission.number), label, submission))
    is_editable = application.state == ApplicationState.DRAFT
    if application.is_applicant(member) and (is_editable or application.submission is None):
        found.append(Version("draft", _("Draft"), application.draft))
    return found


def compare(old: Version, new: Version) -> Comparison:
    changes = changes_between(old.row.declaration, new.row.declaration, addressee_names())
    # The approved version's description is that of an earlier modification.
    across_versions = APPROVED in (old.key, new.key)
    return Comparison(old, new, [each for each in changes if not (across_versions and each.item == "description")])


def latest_comparisons(versions: list[Version]) -> list[Comparison]:
    """The newest version against the approved one, and against the one before it."""
    if len(versions) < 2:
        return []
    olds = [versions[0]] if versions[0].key == APPROVED and len(versions) > 2 else []
    return [compare(old, versions[-1]) for old in (*olds, versions[-2])]


def find_attachment(application: Application, member: Membership, attachment_id: object) -> dict[str, Any] | None:
    rows = [application.version_for(member), *(version.row for version in versions_for(application, member))]
    return next(
        (each for row in rows for each in application.files_for(member, row) if each["id"] == str(attachment_id)), None
    )
