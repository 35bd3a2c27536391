"""The audit entries of a case that a member may read. Those about others' drafts and extensions are left out."""

from typing import NamedTuple
from uuid import UUID

from django.apps import apps
from django.db.models import Q, QuerySet
from django.http import Http404

from accounts.models import Kind, Membership, Role
from approvals.applications.lifecycle import EDIT
from approvals.models import Application, Approval
from ledger.models import AuditEntry
from testing.models import TestRun


class Trail(NamedTuple):
    title: str
    entries: QuerySet[AuditEntry]


def trail_of(member: Membership, case_id: UUID) -> Trail:
    return Trail(_case_title(member, case_id), _readable_entries(member, case_id))


def _case_title(member: Membership, case_id: UUID) -> str:
    """What the member knows the case as. A case that is not theirs to see does not exist."""
    if case_id == member.organisation_id and member.has_role(Role.MANAGER):
        return member.organisation.name
    for visible in (
        Approval.objects.of(member),
        Application.objects.visible_to(member),
        TestRun.objects.visible_to(member),
    ):
        if subject := visible.filter(case_id=case_id).order_by("created_at").first():
            return str(subject)
    raise Http404


def _readable_entries(member: Membership, case_id: UUID) -> QuerySet[AuditEntry]:
    entries = AuditEntry.objects.filter(case_id=case_id).order_by("sequence")
    if case_id == member.organisation_id:
        return entries
    readable = Q(organisation_id=member.organisation_id)
    for label in entries.order_by().values_list("subject_type", flat=True).distinct():
        readable |= _about_visible_rows(member, label)
    if member.organisation.kind != Kind.MANUFACTURER:
        entries = entries.exclude(subject_type=Application._meta.label_lower, action=EDIT.name)
    return entries.filter(readable)


def _about_visible_rows(member: Membership, label: str) -> Q:
    model = apps.get_model(label)
    # Every authority reads an approval's entry, but only its parties learn of a pending extension or a notice.
    scope = Approval.objects.of if model is Approval else getattr(model._default_manager, "visible_to", None)
    return Q(subject_type=label, subject_id__in=scope(member).values("pk")) if scope else Q(pk=None)
