"""The file that a study was read from, and what was changed in its values by hand."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.core import signing
from django.utils.translation import gettext as _

from accounts.models import Membership
from emissions.tables.studies import Taken
from ledger.audit import act, record
from ledger.files import read_file, store_file
from ledger.models import StoredFile
from ledger.refusals import BadInput, Refusal
from testing.origins import manual_changes, with_values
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
