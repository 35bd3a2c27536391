"""Acts on a test for the app that ordered it. Each function joins the caller's act."""

from collections.abc import Iterable, Mapping
from typing import Any
from uuid import UUID

from accounts.audience import share, share_with_kind
from accounts.designations import designated_activity
from accounts.desk.acts import pause_targets, resume_targets
from accounts.models import Activity, Audience, Membership, Organisation
from accounts.references import next_reference
from ledger.audit import act, record
from ledger.models import Entity
from reports.documents import set_standing
from reports.models import Standing
from testing.lifecycle import RELY_ON, RESUME, SUPERSEDE, SUSPEND
from testing.models import Purpose, TestRun
from testing.search import index


def order_test(
    *,
    case_id: UUID,
    service: Organisation,
    authority: Organisation | None,
    readers: Iterable[Organisation],
    declared: Mapping[str, Any],
    title: str,
    engine_code: str,
    actor: Membership,
    purpose: str = Purpose.APPROVAL,
    serial_number: str = "",
    manufacturer: Organisation | None = None,
    replaces: TestRun | None = None,
) -> TestRun:
    """Open a test, bound for good to `declared`: the edition, level, cycle, engine and deterioration of its record."""
    with act(case_id):
        # Trials have a series of their own, or the gaps between its ordered tests would tell of them.
        number = next_reference("TR" if service == manufacturer else "T", manufacturer or service)
        activity = designated_activity(authority, service) if authority else ""
        test = TestRun.objects.create(
            case_id=case_id,
            number=number,
            title=title,
            engine_code=engine_code,
            serial_number=serial_number,
            service=service,
            laboratory=replaces.laboratory if replaces else service,
            manufacturer=manufacturer,
            witness=replaces.witness if replaces else None,
            designated_for=activity or (replaces.designated_for if replaces else Activity.TESTS),
            authority=authority,
            declared=dict(declared),
            purpose=purpose,
            edition=declared.get("edition", ""),
            cycle=declared.get("cycle", ""),
            replaces=replaces,
        )
        index(test)
        share(test, service, *([authority] if authority else []), *readers)
        record(actor, "order_test" if declared else "open_test", test, {"declared": declared, "purpose": purpose})
    return test


def suspend(test: TestRun, actor: Membership | None, reason: str) -> None:
    """Stop work on a test that is not signed yet; any other stays as it is."""
    with act(test.case_id):
        test.refresh_from_db()
        if SUSPEND.starts_from(test):
            with SUSPEND.perform(test, actor, reason=reason):
                test.state_reason = reason
                pause_targets(test)


def resume(test: TestRun, actor: Membership | None) -> None:
    """Reopen a suspended test; any other stays as it is."""
    with act(test.case_id):
        test.refresh_from_db()
        if RESUME.starts_from(test):
            with RESUME.perform(test, actor):
                test.state_reason = ""
                resume_targets(test)


def supersede(test: TestRun, actor: Membership | None, reason: str) -> None:
    """End a test whose declared data no longer hold; a voided or superseded one stays as it is."""
    with act(test.case_id):
        test.refresh_from_db()
        if SUPERSEDE.starts_from(test):
            with SUPERSEDE.perform(test, actor, reason=reason):
                test.state_reason = reason
                if test.report:
                    set_standing(test.report, Standing.SUPERSEDED)


def rely_on(test: TestRun, actor: Membership | None, decision: str) -> None:
    """Note that a decision rests on a signed test, which from then on cannot be voided."""
    with RELY_ON.perform(test, actor, decision=decision):
        test.relied_on = test.relied_on or decision


def share_test(test: TestRun, *organisations: Organisation) -> None:
    for subject in _with_report(test):
        share(subject, *organisations)


def share_test_with_kind(test: TestRun, kind: str) -> None:
    for subject in _with_report(test):
        share_with_kind(subject, kind)


def pass_readers_on(test: TestRun, subject: Entity) -> None:
    """Whoever reads the test also reads its report or its replacement."""
    for reader in Audience.objects.filter(subject_id=test.pk).select_related("organisation"):
        if reader.organisation:
            share(subject, reader.organisation)
        else:
            share_with_kind(subject, reader.kind)


def readers_of(test: TestRun) -> list[Organisation | None]:
    """Those to whom it was given by name."""
    return [each.organisation for each in Audience.objects.filter(subject_id=test.pk).select_related("organisation")]


def _with_report(test: TestRun) -> list[Entity]:
    if test.report is None:
        return [test]
    return [test, test.report, *(each.supersedes for each in test.issued_amendments.select_related("supersedes"))]
