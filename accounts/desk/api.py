"""The `assignment/` and `notes/` routes, the same under applications, approvals and tests."""

from typing import Any
from uuid import UUID

from django.http import FileResponse, Http404
from django.urls import URLPattern, path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.settings import api_settings

from accounts.api.base import A_FILE, FileNegotiation, MemberViewSet
from accounts.desk import acts
from accounts.models import Assignment, InternalNote
from ledger.files import download
from ledger.models import Subject


class ColleagueSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    name = serializers.CharField(source="user.name")


class AssignmentSerializer(serializers.Serializer[Any]):
    owner = serializers.UUIDField(
        source="owner_id", required=False, allow_null=True, help_text="The `id` of one of `colleagues`."
    )
    target_on = serializers.DateField(
        source="due_on", required=False, allow_null=True, help_text="It moves on while the applicant has the case."
    )
    paused_on = serializers.DateField(read_only=True, allow_null=True)
    colleagues = ColleagueSerializer(many=True, read_only=True)


class InternalNoteSerializer(serializers.Serializer[InternalNote]):
    id = serializers.UUIDField(read_only=True)
    text = serializers.CharField(max_length=acts.LONGEST_NOTE, required=False, allow_blank=True)
    file = serializers.FileField(required=False, write_only=True)
    file_name = serializers.CharField(
        source="file.name", read_only=True, allow_null=True, help_text="The file is at `notes/{id}/file/`."
    )
    author = serializers.CharField(read_only=True)
    created_at = serializers.DateTimeField(read_only=True)


class DeskViewSet(MemberViewSet[Subject]):
    serializer_class = AssignmentSerializer
    parser_classes = [*api_settings.DEFAULT_PARSER_CLASSES, MultiPartParser]  # type: ignore[list-item]

    def _shown(self, assignment: Assignment) -> Response:
        stated = {name: getattr(assignment, name) for name in ("owner_id", "due_on", "paused_on")}
        return Response(AssignmentSerializer({**stated, "colleagues": acts.colleagues_of(self.member)}).data)

    def assignment(self, request: Request, pk: UUID) -> Response:
        """Who in your organisation works on it, and by when. No other organisation sees this."""
        return self._shown(acts.assignment_of(self.get_object(), self.member))

    def assign(self, request: Request, pk: UUID) -> Response:
        """Set the owner or the target date. Null clears one, and one that is left out stays."""
        subject, names = self.get_object(), {"owner_id": "owner", "due_on": "target_on"}
        changes = {names[key]: value for key, value in self.valid_body(AssignmentSerializer).items()}
        return self._shown(acts.assign(subject, self.member, **changes))

    @extend_schema(responses=InternalNoteSerializer(many=True), filters=False)
    def notes(self, request: Request, pk: UUID) -> Response:
        """Your organisation's internal notes on it, newest first. No other organisation sees them."""
        return self.paged(acts.notes_on(self.get_object(), self.member), InternalNoteSerializer)

    @extend_schema(request=InternalNoteSerializer, responses={201: InternalNoteSerializer})
    def add_note(self, request: Request, pk: UUID) -> Response:
        """Add an internal note, with a file if the body is multipart."""
        note = acts.add_note(self.get_object(), self.member, **self.valid_body(InternalNoteSerializer))
        return Response(InternalNoteSerializer(note).data, status=201)


class NoteFileViewSet(MemberViewSet[InternalNote]):
    queryset = InternalNote.objects.all()
    content_negotiation_class = FileNegotiation

    @extend_schema(responses=A_FILE)
    def file(self, request: Request, pk: UUID) -> FileResponse:
        """The file of one of your organisation's internal notes."""
        if (stored := self.get_object().file) is None:
            raise Http404
        return download(stored)


def desk_routes(noun: str, model: type[Subject]) -> list[URLPattern]:
    """`noun` is the singular of the model's own route."""
    viewset: Any = type(f"{model.__name__}DeskViewSet", (DeskViewSet,), {"queryset": model._default_manager.all()})
    methods = {"assignment": {"get": "assignment", "patch": "assign"}, "notes": {"get": "notes", "post": "add_note"}}
    return [
        path(f"{noun}s/<uuid:pk>/{name}/", viewset.as_view(actions), name=f"api-{noun}-{name}")
        for name, actions in methods.items()
    ]
