"""The `applications/` routes. Each calls the act that the page calls."""

from collections.abc import Callable
from typing import Any
from uuid import UUID

import django_filters
from django.db.models import QuerySet
from django.http import FileResponse, Http404
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer

from accounts.api.base import A_FILE, ReadableViewSet, file_route, get_route, post_route
from approvals.applications import acts, drafting, lifecycle, listings
from approvals.applications import serializers as shapes
from approvals.applications.comments import add_comment
from approvals.applications.evidence import accept_evidence, checklist
from approvals.applications.study_factors import take_factors
from approvals.applications.versions import find_attachment, latest_comparisons, versions_for
from approvals.decisions import revisions
from approvals.decisions.deciding import grant, refuse
from approvals.decisions.proposal_api import DecidingRoutes
from approvals.decisions.serializers import ExaminedApplicationSerializer
from approvals.laws.body import BODY_PARTS
from approvals.listings.merging import Merged
from approvals.models import Application
from ledger.files import download
from ledger.models import StoredFile

# What a client read can be sent back as it is: the keys that only the server sets are passed over.
_READ_ONLY = set(ExaminedApplicationSerializer._declared_fields) - set(BODY_PARTS)
_ATTACHMENT = "attachments/<uuid:attachment_id>"


class ApplicationFilter(django_filters.FilterSet):  # type: ignore[misc]
    # Not a choice among approvals, whose error would tell which ones exist.
    approval = django_filters.UUIDFilter()

    class Meta:
        model = Application
        fields = ("state", "is_extension")


class ApplicationViewSet(DecidingRoutes[Application], ReadableViewSet[Application]):
    """Applications for an approval or an extension."""

    queryset = Application.objects.none()
    filterset_class = ApplicationFilter

    def visible(self) -> QuerySet[Application]:
        rows = Application.objects.visible_to(self.member).select_related("draft", "submission")
        if self.action != "list":
            return rows
        requests = "engine_requests__organisation"
        return rows.prefetch_related("ordered_tests", "communications", requests, f"approval__applications__{requests}")

    def get_serializer_class(self) -> type[BaseSerializer[Any]]:
        return shapes.ApplicationSerializer if self.action == "list" else ExaminedApplicationSerializer

    def shown(self, row: Application, status: int = 200) -> Response:
        row.refresh_from_db()
        return Response(self.get_serializer(row).data, status)

    def _body(self) -> Any:
        body = self.request.data
        return {key: value for key, value in body.items() if key not in _READ_ONLY} if isinstance(body, dict) else body

    @extend_schema(request=shapes.NewApplicationSerializer, responses={201: ExaminedApplicationSerializer})
    def create(self, request: Request) -> Response:
        """A draft, which may be incomplete. Its `problems` say what it still needs."""
        manufacturer = self.valid_body(shapes.OnBehalfSerializer).get("manufacturer")
        return self.shown(drafting.create_application(self.member, self._body(), manufacturer), 201)

    @extend_schema(request=shapes.BodySerializer)
    def partial_update(self, request: Request, pk: UUID) -> Response:
        """Replace the top-level keys given, in a draft only."""
        application = self.get_object()
        drafting.edit_draft(application, self.member, self._body())
        return self.shown(application)

    @post_route(shapes.CopySerializer, responses={201: ExaminedApplicationSerializer})
    def copy(self, request: Request, pk: UUID) -> Response:
        """Start a new application from this one. Under another law, its `problems` say what that still needs."""
        earlier = self.get_object()
        return self.shown(drafting.start_from(earlier, self.member, **self.valid_body(shapes.CopySerializer)), 201)

    @post_route(shapes.StudyChoiceSerializer)
    def study(self, request: Request, pk: UUID) -> Response:
        """Take a durability study's deterioration factors into a draft, and attach the study."""
        application = self.object_for(lifecycle.EDIT)
        take_factors(application, self.member, self.valid_body(shapes.StudyChoiceSerializer)["study"])
        return self.shown(application)

    @get_route(shapes.ChecklistSerializer)
    def evidence(self, request: Request, pk: UUID) -> Response:
        """The declarations and demonstrations that these engines need, and which of them the authority has accepted."""
        return Response(shapes.ChecklistSerializer({"evidence": checklist(self.get_object(), self.member)}).data)

    @extend_schema(request=shapes.EvidenceItemSerializer, responses=shapes.ChecklistSerializer)
    @evidence.mapping.post
    def accept_evidence(self, request: Request, pk: UUID) -> Response:
        """The authority accepts one item. To question it, comment on the item."""
        application = self.object_for(lifecycle.ACCEPT_EVIDENCE)
        accept_evidence(application, self.member, **self.valid_body(shapes.EvidenceItemSerializer))
        return Response(shapes.ChecklistSerializer({"evidence": checklist(application, self.member)}).data)

    @post_route()
    def submit(self, request: Request, pk: UUID) -> Response:
        """Hand the draft in. A 409 lists all that is missing or breaks a family rule."""
        return self.act_on(acts.submit)

    @post_route(shapes.AcceptSerializer)
    def accept(self, request: Request, pk: UUID) -> Response:
        """The authority accepts, which orders every test of the parent engine and of any additional one."""
        return self.act_on(revisions.accept, shapes.AcceptSerializer, lifecycle.ACCEPT)

    @post_route(shapes.DecisionReasonSerializer, url_path="return", url_name="return")
    def return_for_correction(self, request: Request, pk: UUID) -> Response:
        """The authority makes it a draft again. Open tests are suspended."""
        return self.act_on(acts.return_for_correction, shapes.DecisionReasonSerializer, lifecycle.RETURN)

    @post_route()
    def cancel(self, request: Request, pk: UUID) -> Response:
        """The applicant gives it up. Open tests are suspended."""
        return self.act_on(acts.cancel)

    @post_route(shapes.GrantSerializer)
    def grant(self, request: Request, pk: UUID) -> Response:
        """The authority grants the approval or its extension. Every test engine needs a signed pass."""
        return self.act_on(grant, shapes.GrantSerializer, lifecycle.GRANT)

    @post_route(shapes.RefusalSerializer)
    def refuse(self, request: Request, pk: UUID) -> Response:
        """The authority refuses, and the refusal is communicated."""
        return self.act_on(refuse, shapes.RefusalSerializer, lifecycle.REFUSE)

    @post_route(shapes.EngineRequestSerializer, url_path="test-engines")
    def test_engines(self, request: Request, pk: UUID) -> Response:
        """The authority or the technical service calls for an additional engine, or for another parent."""
        application = self.object_for(lifecycle.CALL_FOR_ENGINE)
        call = self.valid_body(shapes.EngineRequestSerializer)
        acts.call_for_engine(application, self.member, call["kind"], call["engine"], call["reason"])
        return self.shown(application)

    @get_route(shapes.SubmissionSerializer(many=True))
    def submissions(self, request: Request, pk: UUID) -> Response:
        """Every version that was submitted, newest first."""
        return self.paged(self.get_object().submissions.all(), shapes.SubmissionSerializer)

    @get_route(shapes.ComparisonsSerializer)
    def changes(self, request: Request, pk: UUID) -> Response:
        """The newest version that you can read, against the approved one and against the one before it."""
        comparisons = latest_comparisons(versions_for(self.get_object(), self.member))
        return Response(shapes.ComparisonsSerializer({"comparisons": comparisons}).data)

    @get_route(shapes.CommentSerializer(many=True))
    def comments(self, request: Request, pk: UUID) -> Response:
        """Comments and answers, newest first."""
        return self.paged(self.get_object().comments_for(self.member), shapes.CommentSerializer)

    @extend_schema(request=shapes.CommentSerializer, responses={201: shapes.CommentSerializer})
    @comments.mapping.post
    def comment(self, request: Request, pk: UUID) -> Response:
        """Comment on an item, or answer a comment."""
        application = self.object_for(lifecycle.COMMENT)
        comment = add_comment(application, self.member, **self.valid_body(shapes.CommentSerializer))
        return Response(shapes.CommentSerializer(comment).data, status=201)

    def _with_listing(self, act: Callable[..., Merged]) -> Response:
        application, sent = self.object_for(lifecycle.EDIT), self.valid_body(shapes.ListingUploadSerializer)
        file = listings.ListingFile.uploaded(sent["file"])
        merged = act(application, self.member, file, sent.get("map"), keep_others=sent["keep_others"])
        return Response(shapes.ListingSerializer(merged).data)

    @post_route(shapes.ListingUploadSerializer, responses=shapes.ListingSerializer, parser_classes=[MultiPartParser])
    def listing(self, request: Request, pk: UUID) -> Response:
        """Replace a draft's engines by those of a spreadsheet, which becomes an attachment."""
        return self._with_listing(listings.import_listing)

    @post_route(
        shapes.ListingUploadSerializer,
        responses=shapes.ListingSerializer,
        parser_classes=[MultiPartParser],
        url_path="listing/preview",
    )
    def listing_preview(self, request: Request, pk: UUID) -> Response:
        """What that spreadsheet would make of the draft. Nothing is kept."""
        return self._with_listing(listings.preview_listing)

    @file_route(
        A_FILE,
        parameters=[OpenApiParameter("type", enum=["xlsx", "csv"], description="A workbook by default.")],
        url_path="listing/template",
    )
    def listing_template(self, request: Request, pk: UUID) -> FileResponse:
        """An empty listing for the draft's cycle."""
        application = self.object_for(lifecycle.EDIT)
        return listings.template_file(application.draft.declaration, request.query_params.get("type"))

    @post_route(shapes.UploadSerializer, responses={201: shapes.AttachmentSerializer}, parser_classes=[MultiPartParser])
    def attachments(self, request: Request, pk: UUID) -> Response:
        """Attach a drawing or another file to a draft."""
        application = self.object_for(lifecycle.EDIT)
        upload = self.valid_body(shapes.UploadSerializer)
        return Response(drafting.attach(application, self.member, upload["file"], upload["item"]), status=201)

    @file_route(A_FILE, url_path=_ATTACHMENT)
    def attachment(self, request: Request, pk: UUID, attachment_id: UUID) -> FileResponse:
        """An attached file, as it was uploaded."""
        if not find_attachment(self.get_object(), self.member, attachment_id):
            raise Http404
        return download(StoredFile.objects.get(pk=attachment_id))

    @extend_schema(responses={204: None})
    @attachment.mapping.delete
    def detach(self, request: Request, pk: UUID, attachment_id: UUID) -> Response:
        """Take a file off the draft. Submissions that had it keep it."""
        drafting.detach(self.get_object(), self.member, str(attachment_id))
        return Response(status=204)
