"""Assigning work and noting things. Both go into the organisation's own trail, never into the case's."""

from collections.abc import Iterable
from datetime import date, timedelta
from typing import Any
from uuid import UUID

from django.core.files.uploadedfile import UploadedFile
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from accounts.models import Assignment, InternalNote, Kind, Membership
from accounts.notifications import notify
from ledger.audit import act, record
from ledger.files import store_file
from ledger.models import Subject
from ledger.queries import compiled, first, load
from ledger.refusals import BadInput, Refusal, TooLarge

LONGEST_NOTE = 4000
LARGEST_FILE = 25 * 2**20
_FURTHEST_TARGET = timedelta(days=3650)


def assignment_of(subject: Subject, member: Membership) -> Assignment:
    """An unsaved one if nothing is assigned yet."""
    found = _assignments(member, [subject.pk])
    load(found, "organisation", known=[member.organisation])
    return first(found) or Assignment(organisation=member.organisation, subject_id=subject.pk)


def assignments_of(subject_ids: Iterable[UUID], member: Membership) -> dict[UUID, Assignment]:
    found = _in_brief(member, list(subject_ids))
    load(found, "organisation", known=[member.organisation])
    load(found, "owner", known=_with_users(list({each.owner_id for each in found if each.owner_id})))
    return {each.subject_id: each for each in found}


def _of_subjects(member: Membership, subject_ids: list[UUID]) -> QuerySet[Assignment]:
    return Assignment.objects.filter(organisation=member.organisation_id, subject_id__in=subject_ids)


_assignments = compiled(_of_subjects)


@compiled
def _in_brief(member: Membership, subject_ids: list[UUID]) -> QuerySet[Assignment]:
    return _of_subjects(member, subject_ids).only("organisation", "subject_id", "owner", "target_on", "paused_on")


@compiled
def _with_users(ids: list[UUID]) -> QuerySet[Membership]:
    return Membership.objects.filter(pk__in=ids).select_related("user")


def owned_by(member: Membership) -> QuerySet[Assignment, Any]:
    """The ids of what is assigned to the member, for a filter."""
    return Assignment.objects.filter(owner=member.pk).values("subject_id")


def colleagues_of(member: Membership) -> QuerySet[Membership]:
    members = Membership.objects.filter(organisation=member.organisation_id, is_active=True)
    return members.select_related("user").order_by("user__name")


def assign(subject: Subject, member: Membership, **changes: Any) -> Assignment:
    """`changes` has `owner`, a membership's id, and `target_on`. None clears one, and one left out stays."""
    with act(member.organisation_id):
        subject.refresh_from_db()
        assignment = assignment_of(subject, member)
        earlier_owner = assignment.owner_id
        if "owner" in changes:
            assignment.owner = _colleague(member, changes["owner"])
        if "target_on" in changes and changes["target_on"] != assignment.due_on:
            assignment.target_on = _checked_target(changes["target_on"], assignment.today)
            waits = getattr(subject, "waits_for_applicant", False) and member.organisation.kind != Kind.MANUFACTURER
            assignment.paused_on = assignment.today if waits else None
        assignment.save()
        owner = assignment.owner
        record(member, "assign", subject, {"owner": owner.user.name if owner else "", "target": assignment.due_on})
        if owner and owner.pk != earlier_owner:
            headline, url = _("%s is assigned to you") % subject, subject.get_absolute_url()  # type: ignore[attr-defined]
            notify([member.organisation], "assigned", headline, subject=subject, url=url, actor=member, only=owner)
    return assignment


def _colleague(member: Membership, owner_id: UUID | None) -> Membership | None:
    owner = colleagues_of(member).filter(pk=owner_id).first() if owner_id else None
    if owner_id and owner is None:
        raise BadInput(Refusal("does_not_exist", _("Choose a member of your own organisation."), attr="owner"))
    return owner


def _checked_target(day: date | None, today: date) -> date | None:
    if day and not today <= day <= today + _FURTHEST_TARGET:
        raise BadInput(Refusal("invalid", _("Choose a day from today to ten years ahead."), attr="target_on"))
    return day


def pause_targets(subject: Subject) -> None:
    """The applicant has the case now, so the others' time stands still. Joins the caller's act."""
    running = Assignment.objects.filter(subject_id=subject.pk, paused_on=None).exclude(target_on=None)
    for assignment in running.exclude(organisation__kind=Kind.MANUFACTURER).select_related("organisation"):
        assignment.paused_on = assignment.today
        assignment.save()


def resume_targets(subject: Subject) -> None:
    paused = Assignment.objects.filter(subject_id=subject.pk).exclude(paused_on=None)
    for assignment in paused.select_related("organisation"):
        assignment.target_on, assignment.paused_on = assignment.due_on, None
        assignment.save()


def notes_on(subject: Subject, member: Membership) -> QuerySet[InternalNote]:
    return InternalNote.objects.visible_to(member).filter(subject_id=subject.pk).select_related("file")


def add_note(subject: Subject, member: Membership, text: str = "", file: UploadedFile | None = None) -> InternalNote:
    if not text and file is None:
        raise BadInput(Refusal("required", _("Write a note, or choose a file."), attr="text"))
    if file and (file.size or 0) > LARGEST_FILE:
        detail = _("A file may have %(size)d MiB at most.") % {"size": LARGEST_FILE // 2**20}
        raise TooLarge(Refusal("too_large", detail, attr="file"))
    with act(member.organisation_id):
        stored = store_file(file, file.name or "") if file else None
        note = InternalNote.objects.create(
            organisation=member.organisation, subject_id=subject.pk, author=member.user.name, text=text, file=stored
        )
        record(member, "add_note", subject, {"note": note.pk})
    return note
