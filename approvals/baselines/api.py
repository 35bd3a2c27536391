"""The routes by which an imported approval is carried on. Each calls the act that the page calls."""

from typing import Any
from uuid import UUID

from django.http import FileResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import A_FILE, MemberViewSet, file_route, get_route, list_response, list_serializer, post_route
from approvals.applications import lifecycle
from approvals.baselines import acts, papers
from approvals.baselines.presenting import earlier_files_of, points_to_compare, shown_tests
from approvals.decisions.api import VisibleApprovals
from approvals.decisions.serializers import ExaminedApplicationSerializer
from approvals.information.values import LONGEST_REMARK
from approvals.models import Application, EarlierFile, EarlierFileKind
from ledger.files import download

_FILE = "earlier-files/<uuid:file_id>"


class EarlierFileSerializer(serializers.ModelSerializer[EarlierFile]):
    name = serializers.CharField(source="file.name")
    sha256 = serializers.CharField(source="file.sha256")

    class Meta:
        model = EarlierFile
        fields = read_only_fields = ("id", "kind", "name", "sha256", "organisation", "created_at")


EarlierFilesSerializer = list_serializer("EarlierFilesSerializer", EarlierFileSerializer)


class EarlierUploadSerializer(serializers.Serializer[Any]):
    kind = serializers.ChoiceField(EarlierFileKind.choices)
    file = serializers.FileField()


class HolderLinkSerializer(serializers.Serializer[Any]):
    holder = serializers.CharField(allow_blank=True, max_length=300, help_text="Its id or whole name. Empty unlinks.")


class EarlierTestSerializer(serializers.Serializer[Any]):
    engine = serializers.CharField(max_length=200, help_text="Its code.")
    cycle = serializers.CharField(required=False, max_length=20, help_text="By default the application's.")
    rated_speed_rpm = serializers.FloatField(required=False, help_text="For an engine with several constant speeds.")
    serial_number = serializers.CharField(required=False, allow_blank=True, max_length=100)
    technical_service = serializers.CharField(max_length=1000, help_text="Its name and address, as forms print them.")
    report_number = serializers.CharField(max_length=100)
    report_date = serializers.DateField()
    tested_on = serializers.DateField()
    full_flow = serializers.BooleanField(default=False, help_text="Particulates were sampled by full-flow dilution.")
    measured = serializers.DictField(
        child=serializers.FloatField(),
        help_text="`CO`, `HC`, `NOx` and `PT` in g/kWh, and `PN` per kWh where limited; before deterioration.",
    )
    co2_g_kwh = serializers.FloatField(required=False, help_text="Stage V.")
    work_kwh = serializers.FloatField(required=False, help_text="Stage V: the hot NRTC of NRE-v-5 and NRE-v-6.")
    co2_g = serializers.FloatField(required=False, help_text="The same.")


class EarlierTestsSerializer(serializers.Serializer[Any]):
    tests = serializers.ListField(child=EarlierTestSerializer(), max_length=100)


class CitedTestSerializer(EarlierTestSerializer):
    final = serializers.DictField(child=serializers.FloatField(), help_text="Empty while the draft is incomplete.")
    limits = serializers.DictField(child=serializers.FloatField())


class CitedTestsSerializer(serializers.Serializer[Any]):
    tests = CitedTestSerializer(many=True)
    to_compare = serializers.ListField(
        child=serializers.CharField(), help_text="For the officer: what the register cannot vouch for."
    )


class ConfirmationSerializer(serializers.Serializer[Any]):
    compared = serializers.BooleanField(default=False, help_text="Must be true: it agrees with the earlier papers.")
    parent_reason = serializers.CharField(
        default="", allow_blank=True, max_length=LONGEST_REMARK, help_text="If the rule gives another parent engine."
    )


class CarryingOnViewSet(VisibleApprovals):
    @post_route(HolderLinkSerializer)
    def holder(self, request: Request, pk: UUID) -> Response:
        """An officer links an imported approval to its holder's account."""
        return self.act_on(papers.link_holder, HolderLinkSerializer, papers.LINK_HOLDER)

    @post_route(responses={201: ExaminedApplicationSerializer})
    def baseline(self, request: Request, pk: UUID) -> Response:
        """The holder of an imported approval gets a draft in which to describe it. It is submitted like any other."""
        draft = acts.start_baseline(self.get_object(), self.member)
        return Response(ExaminedApplicationSerializer(draft, context=self.get_serializer_context()).data, status=201)

    @extend_schema(operation_id="approvals_earlier_files_list")
    @get_route(EarlierFilesSerializer, url_path="earlier-files", parser_classes=[MultiPartParser])
    def earlier_files(self, request: Request, pk: UUID) -> Response:
        """The certificate and reports of an imported approval."""
        return list_response(EarlierFilesSerializer, earlier_files_of(self.get_object(), self.member))

    @extend_schema(request=EarlierUploadSerializer, responses={201: EarlierFileSerializer})
    @earlier_files.mapping.post
    def attach(self, request: Request, pk: UUID) -> Response:
        """An officer or the holder attaches one, until the baseline is confirmed."""
        approval = self.object_for(papers.ATTACH)
        attached = papers.attach_earlier_file(approval, self.member, **self.valid_body(EarlierUploadSerializer))
        return Response(EarlierFileSerializer(attached).data, status=201)

    def _file(self, file_id: UUID) -> EarlierFile:
        return get_object_or_404(EarlierFile.objects.visible_to(self.member), approval=self.get_object(), pk=file_id)

    @file_route(A_FILE, url_path=_FILE)
    def earlier_file(self, request: Request, pk: UUID, file_id: UUID) -> FileResponse:
        """The file, as it was uploaded."""
        return download(self._file(file_id).file)

    @extend_schema(responses={204: None})
    @earlier_file.mapping.delete
    def detach(self, request: Request, pk: UUID, file_id: UUID) -> Response:
        """Take it off again, until the baseline is confirmed."""
        papers.detach_earlier_file(self.get_object(), self.member, self._file(file_id))
        return Response(status=204)


class BaselineViewSet(MemberViewSet[Application]):
    queryset = Application.objects.all()
    serializer_class = ExaminedApplicationSerializer

    @get_route(CitedTestsSerializer, url_path="earlier-results")
    def earlier_results(self, request: Request, pk: UUID) -> Response:
        """The tests of an earlier approval that this baseline states, or that this modification rests on."""
        return self._results_of(self.get_object())

    def _results_of(self, application: Application) -> Response:
        tests = [
            {**each.test.entered, "final": each.final, "limits": each.limits}
            for each in shown_tests(application, self.member)
        ]
        is_theirs = acts.CONFIRM.starts_from(application) and not acts.CONFIRM.not_theirs(application, self.member)
        points = points_to_compare(application, self.member) if application.is_baseline and is_theirs else []
        return Response(CitedTestsSerializer({"tests": tests, "to_compare": points}).data)

    @extend_schema(request=EarlierTestsSerializer, responses=CitedTestsSerializer)
    @earlier_results.mapping.put
    def enter_results(self, request: Request, pk: UUID) -> Response:
        """Replace the approved results of a baseline that is a draft."""
        application = self.object_for(lifecycle.EDIT)
        acts.enter_results(application, self.member, **self.valid_body(EarlierTestsSerializer))
        return self._results_of(application)

    @post_route(ConfirmationSerializer)
    def confirm(self, request: Request, pk: UUID) -> Response:
        """An officer confirms a submitted baseline. The approval can then be extended, revised and sampled."""
        return self.act_on(acts.confirm_baseline, ConfirmationSerializer, acts.CONFIRM)
