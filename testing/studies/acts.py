from accounts.models import Membership
from emissions import RecordError
from emissions.result import CALCULATOR_VERSION
from ledger.audit import act, record
from ledger.refusals import BadInput, Refusal
from testing.models import Study
from testing.places import RecordData
from testing.studies.kinds import StudyKind


def make_study(member: Membership, kind: StudyKind, title: str, given: RecordData) -> Study:
    """Calculate, and keep input and result for the member's organisation."""
    try:
        result = kind.calculate(given)
    except RecordError as error:
        raise BadInput(*(Refusal("invalid", each.message, attr=each.path) for each in error.problems)) from None
    with act(member.organisation_id):
        study = Study.objects.create(
            organisation=member.organisation,
            kind=kind.name,
            title=title or str(kind.label),
            given=dict(given),
            result=result,
            calculator_version=CALCULATOR_VERSION,
            author_name=member.user.name,
        )
        record(member, "calculate", study, {"kind": kind.name})
    return study
