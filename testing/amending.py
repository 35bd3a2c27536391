"""Amending and retracting a signed report (ISO/IEC 17025, 7.8.8). Measured values are never amended."""

from typing import Any

from django.utils.translation import gettext as _

from accounts.models import Membership, Organisation, Role
from ledger.refusals import BadInput, NotYours, Refusal
from reports.documents import request_document, set_standing
from reports.models import Standing
from testing import events, signing
from testing.events import announce
from testing.lifecycle import AMEND, DISCARD_AMENDMENT, RETRACT, SIGN_AMENDMENT, VOID_RETRACTED
from testing.models import Amendment, IssuedAmendment, Retraction, TestRun
from testing.orders import pass_readers_on, readers_of
from testing.particulars import PARTICULARS, apply_changes, changes_to
from testing.report_snapshot import local_time, report_snapshot


def amend(test: TestRun, member: Membership, reason: str, **stated: Any) -> None:
    """Propose changed particulars, in place of any that still wait. The report stands until another person signs."""
    with AMEND.perform(test, member, reason=reason) as entry:
        if not (changes := changes_to(test, stated)):
            raise BadInput(Refusal("nothing_changed", _("Change at least one of the particulars.")))
        test.pending_amendment = Amendment.objects.create(
            test=test, reason=reason, changes=changes, author=member.user, author_name=member.user.name
        )
        entry.details["particulars"] = changes
        headline = _("An amendment awaits signature")
        announce(test, member, "amendment_submitted", headline, [test.service], roles=[Role.SIGNATORY])


def discard_amendment(test: TestRun, member: Membership) -> None:
    with DISCARD_AMENDMENT.perform(test, member):
        test.pending_amendment = None


def sign_amendment(test: TestRun, member: Membership) -> None:
    with SIGN_AMENDMENT.perform(test, member) as entry:
        amendment, superseded = test.pending_amendment, test.report
        assert amendment and superseded
        if amendment.author_id == member.user_id:
            raise NotYours(Refusal("own_amendment", _("You wrote this amendment, so another signatory must sign it.")))
        snapshot = amended_snapshot(test, member.user.name, local_time(member.organisation))
        number = len(snapshot["amendments"])
        test.report = request_document(
            template=superseded.source.template,
            snapshot=snapshot,
            title=_("Amendment %(number)d to test report %(test)s") % {"number": number, "test": test.number},
            kind=superseded.kind,
            issuer=test.service,
            case_id=test.case_id,
            reference=_("%(test)s, amendment %(number)d") % {"number": number, "test": test.number},
        )
        IssuedAmendment.objects.create(
            test=test,
            amendment=amendment,
            number=number,
            signer=member.user,
            signer_name=member.user.name,
            report=test.report,
            supersedes=superseded,
        )
        test.pending_amendment, entry.details["amendment"] = None, number
        pass_readers_on(test, test.report)
        set_standing(superseded, Standing.SUPERSEDED)
        announce(test, member, "amended", _("A test report was amended"), _recipients(test))
        events.report_amended.send(TestRun, test=test, actor=member)


def amended_snapshot(test: TestRun, signer: str, signed_at: str) -> dict[str, Any]:
    """Applies the pending amendment to the test, and returns the snapshot of the report that says so."""
    amendment, report, signature = test.pending_amendment, test.report, test.signature
    assert amendment and report and signature
    before = report_snapshot(test, signature)
    apply_changes(test, amendment.changes)
    earlier, changes = report.snapshot.get("amendments", []), amendment.changes.items()
    printed = {
        "number": len(earlier) + 1,
        "reason": amendment.reason,
        "changes": [
            {"key": key, "label": str(PARTICULARS[key].label), "old": old, "new": new} for key, (old, new) in changes
        ],
        "author": amendment.author_name,
        "signer": signer,
        "signed_at": signed_at,
    }
    return {**_altered(report.snapshot, before, report_snapshot(test, signature)), "amendments": [*earlier, printed]}


def _altered(printed: Any, before: Any, after: Any) -> Any:
    """Only what differs between `before` and `after` is taken anew, so that nothing can change unmarked."""
    parts = printed, before, after
    if before == after:
        return printed
    if all(isinstance(each, dict) for each in parts):
        differing = (key for key in after if after[key] != before.get(key))
        kept = {key: value for key, value in printed.items() if key in after or key not in before}
        return kept | {key: _altered(printed.get(key), before.get(key), after[key]) for key in differing}
    if all(isinstance(each, list) and len(each) == len(after) for each in parts):
        return list(map(_altered, *parts))
    return after


def retract(test: TestRun, member: Membership, reason: str) -> None:
    """The service no longer stands by its report.

    An ordered pass on which nothing rests yet is voided and repeated. Any other test stays signed: a failure must
    not vanish, and what becomes of a decision is for the authority to say.
    """
    with RETRACT.perform(test, member, reason=reason):
        assert test.report
        is_repeated = test.is_signed_pass and bool(test.declared) and not test.relied_on
        test.retraction = Retraction.objects.create(test=test, reason=reason, author_name=member.user.name)
        test.pending_amendment = None
        test.save(update_fields=["retraction", "pending_amendment"])
        set_standing(test.report, Standing.WITHDRAWN)
        headline = (
            _("A decision rests on a retracted test report") if test.relied_on else _("A test report was retracted")
        )
        announce(test, member, "retracted", headline, _recipients(test))
        events.report_retracted.send(TestRun, test=test, actor=member)
        if is_repeated:
            signing.void(test, member, reason, VOID_RETRACTED)


def _recipients(test: TestRun) -> list[Organisation | None]:
    return [test.service, test.authority, *readers_of(test)]
