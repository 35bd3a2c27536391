"""The desk's panel on a case's page, and the page on which its forms are posted and corrected."""

from typing import Any
from uuid import UUID

from django import forms
from django.db.models import QuerySet
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import URLPattern, path, reverse
from django.utils.translation import gettext_lazy as _

from accounts.desk import acts
from accounts.models import Assignment, InternalNote, Membership
from accounts.web import date_input, member_view, reading_view, submit
from ledger.files import download
from ledger.models import Subject
from ledger.queries import compiled

_notes = compiled(acts.notes_on)


@compiled
def _colleagues(member: Membership) -> QuerySet[Membership, tuple[UUID, str]]:
    return acts.colleagues_of(member).values_list("pk", "user__name")


class AssignmentForm(forms.Form):
    owner = forms.TypedChoiceField(label=_("Owner"), required=False, coerce=UUID, empty_value=None)
    target_on = forms.DateField(label=_("Target date"), required=False, widget=date_input())

    def __init__(self, data: Any, assignment: Assignment, member: Membership) -> None:
        super().__init__(data, initial={"owner": assignment.owner_id, "target_on": assignment.due_on}, prefix="desk")
        colleagues = _colleagues(member)
        self.fields["owner"].choices = [("", _("Nobody")), *colleagues]  # type: ignore[attr-defined]


class NoteForm(forms.Form):
    prefix = "desk"
    text = forms.CharField(
        label=_("Internal note"), required=False, max_length=acts.LONGEST_NOTE, widget=forms.Textarea({"rows": 2})
    )
    file = forms.FileField(label=_("Internal file (optional)"), required=False)


def desk_of(subject: Subject, member: Membership, noun: str, request: HttpRequest | None = None) -> dict[str, Any]:
    """The panel's context. Given a request, the form whose button was pressed is bound."""
    assignment, pressed = acts.assignment_of(subject, member), request.POST.get("act") if request else None
    return {
        "subject": subject,
        "organisation": member.organisation,
        "desk_url": reverse(f"{noun}-desk", args=[subject.pk]),
        "assignment": assignment,
        "notes": _notes(subject, member),
        "assignment_form": AssignmentForm(
            request.POST if request and pressed == "assign" else None, assignment, member
        ),
        "note_form": NoteForm(request.POST, request.FILES) if request and pressed == "note" else NoteForm(),
    }


@member_view
def desk(request: HttpRequest, member: Membership, pk: UUID, model: Any, noun: str) -> HttpResponse:
    subject = get_object_or_404(model.objects.visible_to(member), pk=pk)
    context = desk_of(subject, member, noun, request)
    assigned = submit(request, context["assignment_form"], lambda **typed: acts.assign(subject, member, **typed))
    noted = submit(request, context["note_form"], lambda **typed: acts.add_note(subject, member, **typed))
    if assigned or noted:
        return redirect(f"{subject.get_absolute_url()}#desk")
    return render(request, "accounts/desk.html", context)


@reading_view
def note_file(request: HttpRequest, member: Membership, pk: UUID) -> FileResponse:
    if (stored := get_object_or_404(InternalNote.objects.visible_to(member), pk=pk).file) is None:
        raise Http404
    return download(stored)


def desk_page(noun: str, model: type[Subject]) -> URLPattern:
    return path(f"{noun}s/<uuid:pk>/desk/", desk, {"model": model, "noun": noun}, name=f"{noun}-desk")
