"""Downloading a document, and the public page that checks one."""

from dataclasses import dataclass
from uuid import UUID

from django import forms
from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.module_loading import import_string
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from accounts.models import Membership
from accounts.web import button_view, reading_view
from ledger.files import attachment, download
from reports import documents
from reports.documents import is_true_copy
from reports.models import Document, DocumentState
from reports.packages import PACKAGE
from reports.previews import first_page


@dataclass(frozen=True)
class PublicContext:
    """What a public document says, and how the approval that it concerns stands now. `tone` is an alert's."""

    what: str
    ends_something: bool
    approval: str
    state: str
    tone: str
    url: str


class CopyForm(forms.Form):
    copy = forms.FileField(
        label=_("Your copy (PDF)"),
        help_text=_("It is compared with the issued file and not kept."),
        widget=forms.FileInput(attrs={"accept": "application/pdf"}),
    )


@reading_view
def document_file(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    return download(documents.issued_file(_visible(member, pk)))


@reading_view
def document_preview(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    document = _visible(member, pk)
    if document.kind == PACKAGE:
        raise Http404  # it can be huge, and holds pages that others made
    return attachment(first_page(documents.issued_file(document)), "first-page.png", "image/png")


@reading_view
def document_link(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    return render(request, "reports/document_link.html", {"document": _visible(member, pk)})


@button_view
def document_retry(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    documents.retry(_visible(member, pk), member)
    return redirect("document-link", pk)


@csrf_exempt  # posting a copy changes nothing, and a visitor needs no cookie
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def document_check(request: HttpRequest, code: str) -> HttpResponse:
    document = Document.objects.filter(check_code=code.lower()).first()
    if document is None:
        response = render(request, "reports/check_unknown.html", status=404)
    else:
        issued = document.state == DocumentState.READY
        form = CopyForm(request.POST, request.FILES) if request.method == "POST" and issued else CopyForm()
        facts = document.source.public_facts if issued else {}
        # Only these reach the template, so that it cannot show more of a confidential document.
        context = {
            "standing": document.standing if issued else None,
            "context": import_string(settings.DOCUMENT_CONTEXT)(document) if facts else None,
            "sha256": document.sha256,
            "facts": facts.items(),
            "seal": document.issued.seal if facts else None,
            "form": form,
            "true_copy": is_true_copy(document, form.cleaned_data["copy"].chunks()) if form.is_valid() else None,
        }
        response = render(request, "reports/check.html", context)
    response["X-Robots-Tag"] = "noindex"
    return response


def _visible(member: Membership, pk: UUID) -> Document:
    return get_object_or_404(Document.objects.visible_to(member), pk=pk)
