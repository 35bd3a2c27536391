from typing import Any

from django.conf import settings
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from accounts.countries import country_of
from accounts.models import (
    Accreditation,
    Activity,
    Designation,
    Event,
    Kind,
    Membership,
    Organisation,
    Role,
    all_regulations,
    regulation_choices,
)

_IDS = serializers.ListField(child=serializers.UUIDField())


class DesignationSerializer(serializers.ModelSerializer[Designation]):
    class Meta:
        model = Designation
        fields = ["authority", "activity"]
        read_only_fields = fields


class DesignateSerializer(serializers.Serializer[Any]):
    activity = serializers.ChoiceField(
        Activity.choices, required=False, help_text="`tests` by default. Name one to change a designation."
    )


class OrganisationSerializer(serializers.ModelSerializer[Organisation]):
    country = serializers.SerializerMethodField()
    regulations = serializers.SerializerMethodField(help_text="Those that an authority applies: `96`, `88/77`.")
    designated_services = serializers.SerializerMethodField(help_text="The services that an authority accepts.")
    designated_by = serializers.SerializerMethodField(help_text="The authorities that accept a service.")
    designations = DesignationSerializer(
        source="designations_held", many=True, read_only=True, help_text="What each of them accepts it for."
    )

    class Meta:
        model = Organisation
        fields = [
            "id", "kind", "name", "address", "city", "email", "time_zone", "country_number", "country", "regulations",
            "designated_services", "designated_by", "designations", "countersign",
        ]  # fmt: skip

    def get_country(self, organisation: Organisation) -> str | None:
        country = country_of(organisation.country_number)
        return country.name if country else None

    def get_regulations(self, organisation: Organisation) -> list[str]:
        return list(organisation.regulations) if organisation.kind == Kind.AUTHORITY else []

    @extend_schema_field(_IDS)
    def get_designated_services(self, organisation: Organisation) -> list[str]:
        return [str(each.service_id) for each in organisation.designations_made.all()]

    @extend_schema_field(_IDS)
    def get_designated_by(self, organisation: Organisation) -> list[str]:
        return [str(each.authority_id) for each in organisation.designations_held.all()]


class OrganisationDetailsSerializer(serializers.Serializer[Any]):
    address = serializers.CharField(max_length=1000)
    city = serializers.CharField(max_length=200, help_text="The place printed beside a signature.")
    email = serializers.EmailField(max_length=254, allow_blank=True)
    time_zone = serializers.CharField(max_length=60)
    regulations = serializers.ListField(child=serializers.ChoiceField(regulation_choices()), allow_empty=False)
    countersign = serializers.BooleanField(help_text="A second officer signs each grant, refusal and withdrawal.")

    def validate_regulations(self, chosen: list[str]) -> list[str]:
        return [each for each in all_regulations() if each in chosen]


class MeSerializer(serializers.ModelSerializer[Membership]):
    name = serializers.CharField(source="user.name")
    email = serializers.EmailField(source="user.email")
    roles = serializers.ListField(child=serializers.ChoiceField(Role.choices))
    organisation = OrganisationSerializer()

    class Meta:
        model = Membership
        fields = ["name", "email", "roles", "organisation"]


class AccreditationSerializer(serializers.ModelSerializer[Accreditation]):
    manufacturer_name = serializers.CharField(source="manufacturer.name")
    representative_name = serializers.CharField(source="representative.name")

    class Meta:
        model = Accreditation
        fields = ["id", "created_at", "manufacturer", "manufacturer_name", "representative", "representative_name"]


class AccreditSerializer(serializers.Serializer[Any]):
    representative = serializers.UUIDField(help_text="The id of its organisation, which it reads from `me/`.")


class EventSerializer(serializers.ModelSerializer[Event]):
    sequence = serializers.IntegerField(help_text="1, 2, 3… within your organisation.")
    url = serializers.SerializerMethodField(help_text="The page of the subject.")

    class Meta:
        model = Event
        fields = ["id", "sequence", "created_at", "kind", "headline", "detail", "subject_type", "subject_id", "url"]

    def get_url(self, event: Event) -> str:
        return settings.BASE_URL + event.path
