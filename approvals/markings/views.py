"""The page and the routes that draw an approval's mark and data plate."""

from uuid import UUID

from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request

from accounts.api.base import FileNegotiation, MemberAPIView
from accounts.models import Membership
from accounts.web import reading_view, submit
from approvals.markings.forms import ArtworkForm
from approvals.models import Approval
from reports.marks import Drawing


@reading_view
def markings(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    approval = get_object_or_404(Approval.objects.of(member), pk=pk)
    form = ArtworkForm(request.GET, approval)
    drawings: dict[str, Drawing] = {}

    def draw(**_values: object) -> None:
        for kind in ("mark", "plate"):
            drawings[kind] = form.drawing(kind)

    submit(request, form, draw)
    return render(request, "markings/markings.html", {"approval": approval, "form": form, **drawings})


@reading_view
def artwork_file(request: HttpRequest, member: Membership, pk: UUID, kind: str, suffix: str) -> FileResponse:
    return ArtworkForm(request.GET, get_object_or_404(Approval.objects.of(member), pk=pk)).file(kind, suffix)


class ArtworkView(MemberAPIView):
    content_negotiation_class = FileNegotiation

    @extend_schema(
        parameters=[
            OpenApiParameter("size", float, description="The circle's diameter, or the letters' height, in mm."),
            OpenApiParameter("others", description="For Model B, separated by `;`: `24 R - 031628 1.30`."),
            OpenApiParameter("engine_code", description="On the plate; by default the parent engine's."),
            OpenApiParameter("serial_number", description="On the plate; by default blank, for stamping."),
        ],
        responses={(200, "image/svg+xml"): OpenApiTypes.BINARY, (200, "application/pdf"): OpenApiTypes.BINARY},
    )
    def get(self, request: Request, pk: str, kind: str, suffix: str) -> FileResponse:
        """The approval mark or the data plate, true to scale. For the parties to the approval."""
        approval = get_object_or_404(Approval.objects.of(self.member), pk=pk)
        return ArtworkForm(request.query_params, approval).file(kind, suffix)
