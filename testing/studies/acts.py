from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from accounts.models import Membership
from emissions import RecordError
from emissions.result import CALCULATOR_VERSION
from ledger.audit import act, record
from ledger.refusals import BadInput, Refusal
from testing.models import Study
from testing.origins import is_changed
from testing.record_paths import RecordData
from testing.studies.kinds import StudyKind
from testing.studies.sources import Source, receive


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
