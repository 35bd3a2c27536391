"""An application as the API shows it, with what only the decisions know of it."""

from typing import Any

from drf_spectacular.utils import extend_schema_field, extend_schema_serializer
from rest_framework import serializers

from approvals.applications.serializers import ApplicationDetailSerializer
from approvals.decisions.revisions import revision_obstacles
from approvals.models import Application, InformationPackage
from ledger.api.schema import ErrorSerializer


@extend_schema_serializer(component_name="ApplicationDetail")
class ExaminedApplicationSerializer(ApplicationDetailSerializer):
    package = serializers.SerializerMethodField(help_text="Once decided: the document of its information package.")
    revision_obstacles = serializers.SerializerMethodField(
        help_text="Why a complete modification cannot be a revision; empty if it can. Null once it is accepted."
    )

    def get_package(self, application: Application) -> str | None:
        package = InformationPackage.objects.filter(application=application).first()
        return str(package.document_id) if package else None

    @extend_schema_field(ErrorSerializer(many=True, allow_null=True))
    def get_revision_obstacles(self, application: Application) -> Any:
        found = revision_obstacles(application, self._member)
        return None if found is None else ErrorSerializer(found, many=True).data
