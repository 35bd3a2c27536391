"""The register's pages."""

from typing import Any
from uuid import UUID

from django.core.paginator import Paginator
from django.db.models import F, Q
from django.http import Http404, HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from accounts.models import Kind, Membership
from accounts.web import member_view
from approvals.decisions.views import visible_approval
from approvals.laws import LAWS
from approvals.models import Approval, Communication
from approvals.register.archive import archive
from approvals.register.columns import export
from approvals.register.forms import PublicSearchForm, SearchForm
from approvals.register.publication import (
    listed_refusals,
    public_refusals,
    published_approval,
    published_refusal,
    publishing_laws,
)
from approvals.register.search import page_of, search, search_in_public
from approvals.register.sequences import not_a_registrar
from approvals.register.timeline import timeline

PAGE_SIZE = 25
_LISTED = (
    "law",
    "country_number",
    "number",
    "short_number",
    "full_number",
    "holder_name",
    "family_name",
    "band",
    "state",
    "ended_engine_codes",
)


@member_view
def register(request: HttpRequest, member: Membership) -> HttpResponseBase:
    form = SearchForm(request.GET)
    context: dict[str, Any] = {"form": form, "may_import": not_a_registrar(member) is None}
    if form.is_valid():
        rows = search(member, form.criteria()).only(*_LISTED, "granted_on", "created_at")
        context["page"] = page_of(rows, PAGE_SIZE, form.position)
    context["is_narrowed"] = any(value for name, value in request.GET.items() if name not in ("q", "cursor"))
    return render(request, "register/register.html", context)


@member_view
def download(request: HttpRequest, member: Membership, suffix: str) -> HttpResponseBase:
    return export(search(member, SearchForm(request.GET).criteria()), suffix)


@member_view
def history(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    approval = visible_approval(member, pk)
    return render(request, "register/timeline.html", {"approval": approval, "moments": timeline(approval, member)})


@member_view
def whole_file(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    return archive(visible_approval(member, pk), member)


@member_view
def communications(request: HttpRequest, member: Membership, sent: bool) -> HttpResponseBase:
    if member.organisation.kind != Kind.AUTHORITY:
        raise Http404
    ours = Q(authority=member.organisation_id) if sent else Q(dispatches__authority=member.organisation_id)
    rows = Communication.objects.filter(ours).order_by("-created_at")
    rows = rows.select_related("document", "authority", "approval", "application__manufacturer")
    rows = rows.annotate(submitted_title=F("application__submission__title")).prefetch_related("dispatches")
    page = Paginator(rows, PAGE_SIZE).get_page(request.GET.get("page"))
    return render(request, "register/communications.html", {"page": page, "sent": sent})


@require_safe
def public_register(request: HttpRequest) -> HttpResponseBase:
    form = PublicSearchForm(request.GET)
    context: dict[str, Any] = {"form": form, "laws": publishing_laws()}
    if form.is_valid() and (form.cleaned_data["q"] or form.cleaned_data["law"]):
        text, law = form.cleaned_data["q"], form.cleaned_data["law"]
        context["page"] = page_of(search_in_public(text, law), PAGE_SIZE, form.position)
        context["refusals"] = Paginator(listed_refusals(text), PAGE_SIZE).get_page(request.GET.get("refusals"))
        context["listed_law"] = LAWS.get(law)
    return render(request, "register/public_register.html", context)


@require_safe
def public_entry(request: HttpRequest, pk: UUID) -> HttpResponseBase:
    entry = get_object_or_404(Approval, pk=pk)
    return render(request, "register/public_entry.html", {"entry": entry, "published": published_approval(entry)})


@require_safe
def public_refusal(request: HttpRequest, pk: UUID) -> HttpResponseBase:
    refusal = get_object_or_404(public_refusals(), pk=pk)
    context = {"published": published_refusal(refusal), "approval": refusal.approval, "law": LAWS[refusal.law]}
    return render(request, "register/public_refusal.html", context)
