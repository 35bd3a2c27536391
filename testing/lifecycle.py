"""A test's life cycle: who may do what, from which state, and what must hold first."""

from collections.abc import Iterator
from dataclasses import replace

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from accounts.designations import designated_activity
from accounts.models import Activity, Membership, Role
from emissions.record.fields import has_begun
from ledger.refusals import Refusal
from ledger.transitions import Transition
from testing.addons import addons
from testing.models import Draft, TestRun, TestState, Verdict
from testing.record_paths import differences

Step = Transition[TestRun, Membership]


def _in_service(test: TestRun, member: Membership, *roles: str) -> bool:
    return member.organisation_id == test.service_id and member.has_role(*roles)


def unless_designated(test: TestRun, activity: Activity) -> Refusal | None:
    """Once a designation has ended, a test goes on under the one that it was ordered with."""
    if test.authority_id is None:
        return None
    if (designated_activity(test.authority_id, test.service_id) or test.designated_for) in (activity, Activity.BOTH):
        return None
    if activity == Activity.TESTS:
        return Refusal("must_be_witnessed", _("The service is designated to witness only, not to run tests itself."))
    return Refusal("may_not_witness", _("The authority has not designated the service to witness tests."))


def is_within_designation(test: TestRun) -> Refusal | None:
    return unless_designated(test, Activity.WITNESSES if test.is_witnessed else Activity.TESTS)


def engineer(test: TestRun, member: Membership) -> Refusal | None:
    if member.organisation_id == test.laboratory_id and member.has_role(Role.ENGINEER):
        return is_within_designation(test)
    return Refusal("not_the_engineer", _("Only a test engineer of the laboratory that runs the test can do this."))


def either_engineer(test: TestRun, member: Membership) -> Refusal | None:
    if test.is_staffed_by(member) and member.has_role(Role.ENGINEER):
        return None
    return Refusal("not_the_engineer", _("Only a test engineer of the test's laboratory or service can do this."))


def laboratory_staff(test: TestRun, member: Membership) -> Refusal | None:
    if _in_service(test, member, Role.ENGINEER, Role.SIGNATORY):
        return None
    return Refusal("not_the_service", _("Only an engineer or signatory of the technical service can do this."))


def second_person(test: TestRun, member: Membership) -> Refusal | None:
    if not _in_service(test, member, Role.SIGNATORY):
        return Refusal("not_a_signatory", _("Only a signatory of the technical service can sign."))
    if test.entered_by.filter(pk=member.user_id).exists():
        return Refusal("entered_the_data", _("You entered data of this test, so another signatory must sign it."))
    return None


def service_until_signed(test: TestRun, member: Membership) -> Refusal | None:
    if test.signature_id is None:
        return laboratory_staff(test, member)
    if member.organisation_id == test.authority_id and member.has_role(Role.OFFICER):
        return None
    return Refusal("not_the_authority", _("Only the authority that ordered a signed test can void it."))


def is_evaluated(test: TestRun) -> Iterator[Refusal]:
    if test.version_id is None:
        yield Refusal("no_record", _("Enter the test data and have them evaluated first."))
    elif test.problems:
        yield Refusal("not_evaluated", _("The record could not be evaluated. Correct it first."))
    elif test.result_id is None:
        yield Refusal("not_evaluated", _("The evaluation is not finished yet."))


def has_no_pending_changes(test: TestRun) -> Refusal | None:
    draft = Draft.objects.filter(test=test).first()
    if draft and test.version and differences(test.version.record, draft.record):
        return Refusal("pending_changes", _("The draft has changes that are not evaluated. Evaluate or discard it."))
    return None


def is_no_trial(test: TestRun) -> Refusal | None:
    return Refusal("trial_run", _("A trial run cannot be signed.")) if test.is_trial else None


def has_its_witness(test: TestRun) -> Refusal | None:
    if test.is_witnessed and test.witness_id is None:
        return Refusal("no_witness", _("Name the witness first."))
    return None


def is_valid(test: TestRun) -> Refusal | None:
    if test.verdict == Verdict.INVALID:
        return Refusal("invalid_test", _("An invalid test cannot be signed. Void it, and repeat the test."))
    return None


def meets_no_objection(test: TestRun) -> list[Refusal]:
    return [refusal for addon in addons() for refusal in addon.objections(test)] if test.result_id else []


def carries_no_decision(test: TestRun) -> Refusal | None:
    if test.relied_on:
        return Refusal("relied_on", gettext("A decision rests on this test: %s") % test.relied_on)
    return None


def has_no_future_date(test: TestRun) -> Refusal | None:
    """An earlier release evaluated such a record."""
    if test.tested_on and not has_begun(test.tested_on):
        return Refusal("future_date", _("The date of the test lies in the future. Correct the record."))
    return None


def signatory(test: TestRun, member: Membership) -> Refusal | None:
    if _in_service(test, member, Role.SIGNATORY):
        return None
    return Refusal("not_a_signatory", _("Only a signatory of the technical service can do this."))


def was_not_ordered(test: TestRun) -> Refusal | None:
    if test.declared:
        return Refusal("ordered", _("An authority ordered this test. It can be voided and repeated, but not closed."))
    return None


def is_not_retracted(test: TestRun) -> Refusal | None:
    return Refusal("retracted", _("The report has been retracted.")) if test.retraction_id else None


def has_a_pending_amendment(test: TestRun) -> Refusal | None:
    return None if test.pending_amendment_id else Refusal("no_amendment", _("No amendment awaits signature."))


DESCRIBE = Step("describe", label=_("Particulars"), source=TestState.OPEN, by=either_engineer)
ENTER = Step("enter_record", label=_("Enter test data"), source=TestState.OPEN, by=engineer)
SUBMIT = Step(
    "submit",
    label=_("Submit for signature"),
    source=TestState.OPEN,
    target=TestState.SUBMITTED,
    by=engineer,
    guards=[is_no_trial, is_evaluated, has_no_pending_changes],
)
# A manufacturer cannot keep a witnessed run from being signed, by holding it back or by leaving a draft.
CALL_IN = replace(SUBMIT, by=laboratory_staff, guards=[is_evaluated])
SEND_BACK = Step(
    "send_back",
    label=_("Send back"),
    source=TestState.SUBMITTED,
    target=TestState.OPEN,
    by=laboratory_staff,
    needs_reason=True,
)
SIGN = Step(
    "sign",
    label=_("Sign"),
    source=TestState.SUBMITTED,
    target=TestState.SIGNED,
    by=second_person,
    guards=[is_evaluated, is_valid, has_no_future_date, is_within_designation, has_its_witness, meets_no_objection],
)
VOID = Step(
    "void",
    label=_("Void"),
    source=[TestState.OPEN, TestState.SUBMITTED, TestState.SIGNED],
    target=TestState.VOIDED,
    by=service_until_signed,
    guards=[carries_no_decision],
    confirm=_("This cannot be undone. The test stays on file, and a new test takes its place."),
    needs_reason=True,
)
CLOSE = Step(
    "close",
    label=_("Close"),
    source=[TestState.OPEN, TestState.SUBMITTED],
    target=TestState.CLOSED,
    by=laboratory_staff,
    guards=[was_not_ordered],
    confirm=_(
        "For a test that was opened by mistake. This cannot be undone. It stays on file, and none takes its place."
    ),
    needs_reason=True,
)
AMEND = Step(
    "amend",
    label=_("Amend the report"),
    source=TestState.SIGNED,
    by=laboratory_staff,
    guards=[is_not_retracted],
    needs_reason=True,
)
SIGN_AMENDMENT = Step(
    "sign_amendment",
    label=_("Sign the amendment"),
    source=TestState.SIGNED,
    by=second_person,
    guards=[has_a_pending_amendment],
    confirm=_("The amended report supersedes the present one, and all who received that are told."),
)
DISCARD_AMENDMENT = Step(
    "discard_amendment",
    label=_("Discard the amendment"),
    source=TestState.SIGNED,
    by=laboratory_staff,
    guards=[has_a_pending_amendment],
)
RETRACT = Step(
    "retract",
    label=_("Retract the report"),
    source=TestState.SIGNED,
    by=signatory,
    guards=[is_not_retracted],
    confirm=_(
        "For a report whose measurements are in doubt. This cannot be undone, and all who received it are told. "
        "A failure stands all the same."
    ),
    needs_reason=True,
)
VOID_RETRACTED = replace(VOID, by=None)

# These follow from an act on whatever ordered the test.
SUSPEND = Step(
    "suspend", label=_("Suspend"), source=[TestState.OPEN, TestState.SUBMITTED], target=TestState.SUSPENDED, by=None
)
RESUME = Step("resume", label=_("Resume"), source=TestState.SUSPENDED, target=TestState.OPEN, by=None)
SUPERSEDE = Step(
    "supersede",
    label=_("Supersede"),
    source=[TestState.OPEN, TestState.SUBMITTED, TestState.SIGNED, TestState.SUSPENDED],
    target=TestState.SUPERSEDED,
    by=None,
    guards=[carries_no_decision],
)
RELY_ON = Step("rely_on", label=_("Rest a decision on it"), source=TestState.SIGNED, by=None)


def submitting(test: TestRun, member: Membership) -> Step:
    return CALL_IN if test.is_witnessed and member.organisation_id == test.service_id else SUBMIT
