"""Making a study: the file that it is read from, what was changed in its values by hand, and keeping the result."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.core import signing
from django.utils.translation import gettext as _

from accounts.models import Membership
from emissions import RecordError
from emissions.result import CALCULATOR_VERSION
from emissions.tables.studies import Taken
from ledger.audit import act, record
from ledger.files import read_file, store_file
from ledger.models import StoredFile
from ledger.refusals import BadInput, Refusal
from testing.models import Study
from testing.origins import is_changed, manual_changes, with_values
from testing.record_paths import RecordData
from testing.studies.kinds import StudyKind
from testing.uploads.table_files import as_bad_input


@dataclass(frozen=True)
class Source:
    file: StoredFile
    channels: Mapping[str, Any]
    taken: Taken

    def origins(self, given: RecordData) -> dict[str, dict[str, Any]]:
        """Each value's cell, with `changed_to` where `given` has another value."""
        read = {place: {"file": self.file.name, "cell": cell} for place, cell in self.taken.cells.items()}
        return manual_changes(with_values(read, self.taken.values), given)[1]


def receive(member: Membership, kind: StudyKind, content: bytes, name: str, channels: Mapping[str, Any]) -> Source:
    """Keep a file unchanged, if it reads without a fault."""
    with as_bad_input():
        taken = kind.read(content, name, channels)
    with act(member.organisation_id):
        file = store_file(content, name)
        record(member, "upload_file", file, {"name": file.name, "sha256": file.sha256})
    return Source(file, channels, taken)


def ticket_for(member: Membership, kind: StudyKind, file: StoredFile, channels: Mapping[str, Any]) -> str:
    """A form holds this between reading a file and calculating. It is good in one organisation only."""
    return signing.dumps([str(file.pk), channels], salt=_salt(member, kind), compress=True)


def redeem(member: Membership, kind: StudyKind, ticket: str) -> Source:
    try:
        key, channels = signing.loads(ticket, salt=_salt(member, kind))
    except signing.BadSignature:
        raise BadInput(Refusal("invalid", _("The form has lost its file. Read the file again."), attr="file")) from None
    return read_again(kind, StoredFile.objects.get(pk=key), channels)


def read_again(kind: StudyKind, file: StoredFile, channels: Mapping[str, Any]) -> Source:
    with as_bad_input():
        return Source(file, channels, kind.read(read_file(file), file.name, channels))


def _salt(member: Membership, kind: StudyKind) -> str:
    return f"study source {member.organisation_id} {kind.name}"


def make_study(
    member: Membership, kind: StudyKind, title: str, given: RecordData, source: Source | None = None, reason: str = ""
) -> Study:
    """Calculate, and keep input and result for the member's organisation. Changing a file's value needs a reason."""
    origins = source.origins(given) if source else {}
    changed = [origin["cell"] for origin in origins.values() if is_changed(origin)]
    try:
        result = kind.calculate(given)
    except RecordError as error:
        problems = source.taken.placed(error.problems) if source and not changed else error.problems
        raise BadInput(*(Refusal("invalid", each.message, attr=each.path) for each in problems)) from None
    if changed and not reason:
        cells = ", ".join(changed[:10]) + (", …" if changed[10:] else "")
        text = _("Give the reason for changing what the file has in %s.") % cells
        raise BadInput(Refusal("reason_required", text, attr="reason"))
    with act(member.organisation_id):
        study = Study.objects.create(
            organisation=member.organisation,
            kind=kind.name,
            title=title or str(kind.label),
            given=dict(given),
            result=result,
            calculator_version=CALCULATOR_VERSION,
            author_name=member.user.name,
            file=source.file if source else None,
            channels=dict(source.channels) if source else {},
            origins=origins,
            reason=reason if changed else "",
            reading_note=source.taken.note if source else "",
        )
        record(member, "calculate", study, {"kind": kind.name})
    return study


def make_study_from_file(
    member: Membership,
    kind: StudyKind,
    title: str,
    given: RecordData,
    content: bytes,
    name: str,
    channels: Mapping[str, Any],
) -> Study:
    """`given` has what the file does not."""
    source = receive(member, kind, content, name, channels)
    if twice := [key for key in source.taken.values if key in given]:
        text = _("The file gives this already. Leave it out.")
        raise BadInput(*(Refusal("invalid", text, attr=key) for key in twice))
    return make_study(member, kind, title, {**given, **source.taken.values}, source)
