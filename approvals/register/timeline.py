"""What happened to an approval, as far as a member may know it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, datetime, time

from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from accounts.models import Membership
from approvals.communications.packages import packages_for
from approvals.conformity.models import CopCheck, CorrectiveAction, Inspection
from approvals.models import Application, Approval, Communication
from approvals.register.models import Dispatch, ImportedRow
from approvals.trail.wording import sentence
from ledger.models import AuditEntry
from reports.models import Document
from testing.models import TestRun

# The audit entries that it shows. Decisions come from their communications, and the rest is detail.
_MILESTONES = {
    "application": (
        *("submit", "accept", "accept_without_test", "accept_as_revision"),
        *("return", "call_for_engine", "confirm_baseline", "cancel", "close"),
    ),
    "testrun": ("order_test", "sign", "void", "supersede"),
    "copcheck": ("take_engine", "fail_first_engine", "agree", "conform", "fail_sample", "close", "abandon", "cancel"),
    "correctiveaction": ("open_corrective_action",),
    "approval": ("give_notice",),
}


@dataclass(frozen=True)
class Moment:
    at: datetime
    kind: str
    title: StrOrPromise
    by: str = ""
    reason: str = ""
    url: str = ""
    document: Document | None = None
    told: list[Dispatch] = field(default_factory=list)
    # False for a date from an earlier register.
    has_time: bool = True


def timeline(approval: Approval, member: Membership) -> list[Moment]:
    """Oldest first."""
    moments = [
        *_imported(approval),
        *_acts(approval, member),
        *_communications(approval, member),
        *_revisions(approval, member),
        *_inspections(approval, member),
    ]
    return sorted(moments, key=lambda moment: moment.at)


def _acts(approval: Approval, member: Membership) -> Iterator[Moment]:
    readable: list[Approval | Application | TestRun | CopCheck | CorrectiveAction] = [
        *([approval] if approval.notice_known_to(member) else []),  # the notice is its only milestone
        *Application.objects.visible_to(member).filter(case_id=approval.case_id),
        *TestRun.objects.visible_to(member).filter(case_id=approval.case_id),
        *CopCheck.objects.visible_to(member).filter(approval=approval),
        *CorrectiveAction.objects.visible_to(member).filter(approval=approval),
    ]
    subjects = {subject.pk: subject for subject in readable}
    actions = {action for of_model in _MILESTONES.values() for action in of_model}
    entries = AuditEntry.objects.filter(case_id=approval.case_id, subject_id__in=subjects, action__in=actions)
    for entry in entries.order_by("sequence"):
        subject, model = subjects[entry.subject_id], entry.subject_type.partition(".")[2]
        if entry.action in _MILESTONES[model]:
            yield Moment(
                entry.created_at,
                f"{model.removesuffix('run')}.{entry.action}",
                sentence(entry),
                by=entry.organisation_name,
                reason=entry.details.get("reason", ""),
                url=subject.get_absolute_url(),
            )


def _communications(approval: Approval, member: Membership) -> Iterator[Moment]:
    readable = Communication.objects.visible_to(member).filter(approval=approval)
    for each in readable.select_related("document", "authority").prefetch_related("dispatches"):
        yield Moment(
            each.created_at,
            f"communication.{'corrected' if each.corrects_id else each.kind}",
            each.document.title,
            by=each.authority.name,
            reason=each.reason,
            document=each.document,
            told=list(each.dispatches.all()),
        )


def _revisions(approval: Approval, member: Membership) -> Iterator[Moment]:
    for each in packages_for(approval, member):
        if each.revision:
            title, url = _("Approval revised: %s") % each.document.reference, each.application.get_absolute_url()
            yield Moment(each.created_at, "approval.revised", title, approval.authority.name, each.description, url)


def _inspections(approval: Approval, member: Membership) -> Iterator[Moment]:
    for each in Inspection.objects.visible_to(member).filter(approval=approval):
        title = _("%s: satisfactory") if each.satisfactory else _("%s: not satisfactory")
        yield Moment(each.created_at, "inspection.recorded", title % each, approval.authority.name)


def _imported(approval: Approval) -> Iterator[Moment]:
    origin = ImportedRow.objects.filter(approval=approval).select_related("source").first()
    if origin is None:
        return
    by = approval.authority.name
    earlier: list[tuple[date | None, str, StrOrPromise]] = [
        (approval.granted_on, "granted", _("Approval granted")),
        (extended_elsewhere_on(approval), "extended", _("Approval last extended")),
    ]
    if not approval.communications.filter(kind=approval.state).exists():
        earlier.append((approval.ended_on, approval.state, approval.get_state_display()))
    for day, kind, title in earlier:
        if day:
            yield Moment(_start_of(day), f"register.{kind}", title, by, has_time=False)
    yield Moment(origin.source.updated_at, "register.imported", _("Brought in from the earlier register"), by)


def extended_elsewhere_on(approval: Approval) -> date | None:
    """The date that the entry had before any extension here."""
    first = AuditEntry.objects.filter(subject_id=approval.pk, action="extend").order_by("sequence").first()
    if first is None:
        return approval.extended_on
    before = first.changes.get("extended_on", [None])[0]
    return date.fromisoformat(before) if before else None


def _start_of(day: date) -> datetime:
    return timezone.make_aware(datetime.combine(day, time()))
