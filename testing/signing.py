"""From an evaluated record to a signed report, or to a voided test and its replacement."""

from collections.abc import Iterator, Mapping

from django.utils.translation import gettext as _

from accounts.models import Membership, Role
from ledger.refusals import Refusal, Refused
from reports.documents import request_document, set_standing
from reports.models import Standing
from testing import events
from testing.events import announce
from testing.lifecycle import SEND_BACK, SIGN, VOID, Step, submitting
from testing.models import Draft, Signature, TestResult, TestRun
from testing.orders import order_test, pass_readers_on
from testing.recording import for_a_repeat, working_copy
from testing.report_snapshot import TEMPLATE, report_snapshot

# The particulars that still hold when a test is repeated.
_OF_THE_ENGINE = ("customer", "received_on", "place")


def submit(test: TestRun, member: Membership) -> None:
    with submitting(test, member).perform(test, member):
        test.state_reason = ""
        if member.organisation_id == test.laboratory_id:
            Draft.objects.filter(test=test).delete()
        announce(test, member, "submitted", _("A test awaits signature"), [test.service], roles=[Role.SIGNATORY])


def send_back(test: TestRun, member: Membership, reason: str) -> None:
    with SEND_BACK.perform(test, member, reason=reason):
        test.state_reason = reason
        announce(test, member, "sent_back", _("A test was sent back"), [test.laboratory], roles=[Role.ENGINEER])


def sign(test: TestRun, member: Membership, attest: Mapping[str, str]) -> None:
    """Freeze the test and order its report. `attest` gives a reason for each check that had no data."""
    with SIGN.perform(test, member) as entry:
        result = test.result
        assert result is not None
        Refused.raise_for(_unattested(result, attest))
        attestations = {check: attest[check].strip() for check in result.unchecked}
        test.signature = Signature.objects.create(
            result=result, signer=member.user, signer_name=member.user.name, attestations=attestations
        )
        test.report = request_document(
            template=TEMPLATE,
            snapshot=report_snapshot(test, test.signature),
            title=_("Test report %s") % test.number,
            kind="test_report",
            issuer=test.service,
            case_id=test.case_id,
            reference=test.number,
        )
        pass_readers_on(test, test.report)
        entry.details |= {"verdict": result.verdict, "attestations": attestations}
        # Receivers read the row.
        test.save(update_fields=["signature", "report"])
        announce(test, member, "signed", _("A test was signed"), [test.service, test.laboratory])
        events.test_signed.send(TestRun, test=test, actor=member)


def void(test: TestRun, member: Membership, reason: str, step: Step = VOID) -> TestRun:
    """Set the test aside, and return the new one that takes its place."""
    with step.perform(test, member, reason=reason) as entry:
        test.state_reason = reason
        if test.report:
            set_standing(test.report, Standing.WITHDRAWN)
        replacement = order_test(
            case_id=test.case_id,
            service=test.service,
            authority=test.authority,
            manufacturer=test.manufacturer,
            readers=[],
            declared=test.declared,
            title=test.title,
            engine_code=test.engine_code,
            serial_number=test.serial_number,
            purpose=test.purpose,
            actor=member,
            replaces=test,
        )
        pass_readers_on(test, replacement)
        Draft.objects.create(test=replacement, record=for_a_repeat(working_copy(test).record))
        replacement.edition, replacement.cycle = test.edition, test.cycle
        replacement.particulars = {name: text for name, text in test.particulars.items() if name in _OF_THE_ENGINE}
        replacement.save(update_fields=["edition", "cycle", "particulars"])
        entry.details["replacement"] = replacement.number
        announce(test, member, "voided", _("A test was voided"), [test.service, test.laboratory, test.authority])
        events.test_voided.send(TestRun, test=test, replacement=replacement, actor=member)
    return replacement


def _unattested(result: TestResult, attest: Mapping[str, str]) -> Iterator[Refusal]:
    checks = {check["id"]: check for check in result.data["checks"] if check["status"] == "not_checked"}
    for name, check in checks.items():
        if not attest.get(name, "").strip():
            text = _("“%(title)s” (%(id)s) had no data to check. Say how you know that it is met.") % check
            yield Refusal("attestation_missing", text, clause=check["clause"] or None, attr=f"attest.{name}")
