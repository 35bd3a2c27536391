"""The register's pages."""

from typing import Any
from uuid import UUID

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from accounts.models import Kind, Membership
from accounts.web import member_view
from approvals.decisions.views import visible_approval
from approvals.laws import LAWS
from approvals.models import Approval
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
from approvals.register.search import find, find_in_public, search
from approvals.register.sequences import not_a_registrar
from approvals.register.tables import PAGE_SIZE, communications_table, public_table, register_table
from approvals.register.timeline import timeline


@member_view
def register(request: HttpRequest, member: Membership) -> HttpResponseBase:
    form = SearchForm(request.GET)
    context: dict[str, Any] = {"form": form, "may_import": not_a_registrar(member) is None}
    is_narrowed = any(request.GET.get(name) for name in form.fields if name != "q")
    if form.is_valid():
        found = find(member, form.criteria()).beyond(form.position)
        context["table"] = register_table(request, found, member, is_whole=not (is_narrowed or form.cleaned_data["q"]))
    return render(request, "register/register.html", context | {"is_narrowed": is_narrowed})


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
    context = {"table": communications_table(request, member, sent), "sent": sent}
    return render(request, "register/communications.html", context)


@require_safe
def public_register(request: HttpRequest) -> HttpResponseBase:
    form = PublicSearchForm(request.GET)
    context: dict[str, Any] = {"form": form, "laws": publishing_laws()}
    if form.is_valid() and (form.cleaned_data["q"] or form.cleaned_data["law"]):
        text, law = form.cleaned_data["q"], form.cleaned_data["law"]
        context["table"] = public_table(request, find_in_public(text, law).beyond(form.position))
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
