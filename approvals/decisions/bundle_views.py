"""The pages and the `bundles/` routes on which an authority passes its decisions on."""

from functools import partial
from typing import Any
from uuid import UUID

import django_filters
from django import forms
from django.db.models import QuerySet
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import ReadableViewSet, file_route, post_route
from accounts.lists.cells import Calendar, link
from accounts.lists.columns import day_column, text_column
from accounts.lists.sorting import by
from accounts.lists.table import Column, WorkingTable
from accounts.models import Kind, Membership
from accounts.templatetags.parts import badge
from accounts.web import date_input, member_view, posted, reading_view, submit
from approvals.communications.bundles import Bundle, DetaClass, decisions_of, note_passed_on
from approvals.dates import day_at
from approvals.models import Transmission
from approvals.roles import officer
from ledger.addresses import address
from reports.models import Document, DocumentState


class PassedOnForm(forms.Form):
    recipient = forms.CharField(
        label=_("Passed on to"), max_length=200, help_text=_("Such as DETA, IMI or an authority's name.")
    )
    passed_on = forms.DateField(label=_("On"), widget=date_input())


@reading_view
def bundle_list(request: HttpRequest, member: Membership) -> HttpResponse:
    if member.organisation.kind != Kind.AUTHORITY:
        raise Http404
    rows, only_waiting = decisions_of(member).prefetch_related("transmissions"), "waiting" in request.GET
    rows = rows.filter(transmissions=None) if only_waiting else rows
    calendar = Calendar()

    def passed_on(document: Document) -> str:
        sent = (f"{each.recipient}, {calendar.day(each.passed_on)}" for each in document.transmissions.all())
        return "; ".join(sent) or badge("draft", _("Not yet"))

    columns = [
        text_column("decision", _("Decision"), "title", lambda row: link(address("bundle-detail", row.pk), row.title)),
        Column("passed", _("Passed on"), passed_on, look="standing"),
        day_column("issued", _("Issued"), "created_at", by()),
    ]
    context = {"table": WorkingTable(request, rows, columns, "-issued"), "only_waiting": only_waiting}
    return render(request, "approvals/bundles.html", context)


@member_view
def bundle_detail(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    bundle = Bundle(get_object_or_404(decisions_of(member), pk=pk))
    form = PassedOnForm(posted(request), initial={"passed_on": day_at(member.organisation)})
    if submit(request, form, partial(note_passed_on, bundle.document, member), _("It is recorded as passed on.")):
        return redirect(request.path)
    context = {
        "bundle": bundle,
        "is_ready": all(each.document.state == DocumentState.READY for each in bundle.files if each.document),
        "form": None if officer(bundle.subject, member) else form,
    }
    return render(request, "approvals/bundle.html", context)


@reading_view
def bundle_file(request: HttpRequest, member: Membership, pk: UUID) -> FileResponse:
    return Bundle(get_object_or_404(decisions_of(member), pk=pk)).zip()


class TransmissionSerializer(serializers.ModelSerializer[Transmission]):
    passed_on = serializers.DateField(required=False, help_text="By default, today.")

    class Meta:
        model = Transmission
        fields = ("recipient", "passed_on", "recorded_by", "created_at")
        read_only_fields = ("recorded_by",)


class BundledFileSerializer(serializers.Serializer[Any]):
    kind = serializers.ChoiceField(DetaClass.choices)
    title = serializers.CharField()
    document = serializers.UUIDField(source="document.pk", allow_null=True, help_text="Null for an uploaded file.")


class BundleSerializer(serializers.ModelSerializer[Document]):
    transmissions = TransmissionSerializer(many=True, help_text="Each time that it was passed on.")

    class Meta:
        model = Document
        fields: tuple[str, ...] = ("id", "case_id", "title", "reference", "created_at", "transmissions")


class BundleDetailSerializer(BundleSerializer):
    files = serializers.SerializerMethodField()

    class Meta(BundleSerializer.Meta):
        fields = (*BundleSerializer.Meta.fields, "files")

    @extend_schema_field(BundledFileSerializer(many=True))
    def get_files(self, document: Document) -> Any:
        return BundledFileSerializer(Bundle(document).files, many=True).data


class BundleFilter(django_filters.FilterSet):  # type: ignore[misc]
    waiting = django_filters.BooleanFilter("transmissions", "isnull", distinct=True, help_text="Not passed on yet.")


class BundleViewSet(ReadableViewSet[Document]):
    """Your authority's decisions, to pass on. The id is that of the form's document, or of a revision's package."""

    queryset = Document.objects.none()
    filterset_class = BundleFilter

    def visible(self) -> QuerySet[Document]:
        return decisions_of(self.member).prefetch_related("transmissions")

    def get_serializer_class(self) -> type[BundleSerializer]:
        return BundleSerializer if self.action == "list" else BundleDetailSerializer

    @file_route({(200, "application/zip"): OpenApiTypes.BINARY})
    def file(self, request: Request, pk: UUID) -> FileResponse:
        """A folder for each of DETA's classes, and `index.csv`. 409 until all its documents are ready."""
        return Bundle(self.get_object()).zip()

    @post_route(TransmissionSerializer, url_path="passed-on")
    def passed_on(self, request: Request, pk: UUID) -> Response:
        """An officer records to whom the bundle went, and when."""
        return self.act_on(note_passed_on, TransmissionSerializer)
