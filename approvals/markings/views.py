from uuid import UUID

from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from accounts.models import Membership
from accounts.web import attempt, member_view
from approvals.markings.forms import ArtworkForm
from approvals.models import Approval
from reports.marks import Drawing


@require_safe
@member_view
def markings(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    approval = get_object_or_404(Approval.objects.of(member), pk=pk)
    form = ArtworkForm(request.GET, approval)
    drawings: dict[str, Drawing] = {}

    def draw() -> None:
        for kind in ("mark", "plate"):
            drawings[kind] = form.drawing(kind)

    if form.is_valid():
        attempt(request, draw, form=form)
    return render(request, "markings/markings.html", {"approval": approval, "form": form, **drawings})


@require_safe
@member_view
def artwork_file(request: HttpRequest, member: Membership, pk: UUID, kind: str, suffix: str) -> FileResponse:
    return ArtworkForm(request.GET, get_object_or_404(Approval.objects.of(member), pk=pk)).file(kind, suffix)
