"""REST routes: the directory, designations, accreditations and the event feed."""

from django.db.models import QuerySet
from django_filters.rest_framework import ChoiceFilter, FilterSet, NumberFilter
from drf_spectacular.utils import extend_schema
from rest_framework.mixins import ListModelMixin
from rest_framework.request import Request
from rest_framework.response import Response

from accounts import accreditations, designations
from accounts.api.base import MemberAPIView, MemberViewSet, ReadableViewSet, post_route
from accounts.api.serializers import (
    AccreditationSerializer,
    AccreditSerializer,
    DesignateSerializer,
    EventSerializer,
    MeSerializer,
    OrganisationDetailsSerializer,
    OrganisationSerializer,
)
from accounts.event_feed import numbered_events
from accounts.models import Accreditation, Event, Kind, Organisation
from accounts.organisations import directory, update_organisation
from ledger.api import BySequence, OldestFirst


class DirectoryFilter(FilterSet):  # type: ignore[misc]
    kind = ChoiceFilter(choices=Kind.choices)


class FeedFilter(FilterSet):  # type: ignore[misc]
    after = NumberFilter("sequence", "gt", min_value=0, max_value=2**53, help_text="The last `sequence` you have read.")


class MeView(MemberAPIView):
    @extend_schema(responses=MeSerializer)
    def get(self, request: Request) -> Response:
        """The member and organisation that this token acts as."""
        return Response(MeSerializer(self.member).data)


class OwnOrganisationView(MemberAPIView):
    @extend_schema(request=OrganisationDetailsSerializer, responses=OrganisationSerializer)
    def patch(self, request: Request) -> Response:
        """As a manager, change your organisation's details, or how your authority works."""
        details = self.valid_body(OrganisationDetailsSerializer, partial=True)
        update_organisation(self.member, self.member.organisation, **details)
        return Response(OrganisationSerializer(self.member.organisation).data)


class OrganisationViewSet(ReadableViewSet[Organisation]):
    """The directory of authorities and technical services."""

    queryset = Organisation.objects.none()
    serializer_class = OrganisationSerializer
    filterset_class = DirectoryFilter
    pagination_class = OldestFirst

    def visible(self) -> QuerySet[Organisation]:
        return directory()

    @post_route(DesignateSerializer)
    def designate(self, request: Request, pk: str) -> Response:
        """As an authority, accept this technical service for tests of its own, for witnessing, or for both."""
        designations.designate(self.member, self.get_object(), **self.valid_body(DesignateSerializer))
        return self.retrieve(request)

    @post_route(url_path="end-designation")
    def end_designation(self, request: Request, pk: str) -> Response:
        """As an authority, take no further applications that name this technical service."""
        designations.end_designation(self.member, self.get_object())
        return self.retrieve(request)


class AccreditationViewSet(ListModelMixin, MemberViewSet[Accreditation]):
    """Who represents you, and whom you represent."""

    queryset = Accreditation.objects.none()
    serializer_class = AccreditationSerializer

    def visible(self) -> QuerySet[Accreditation]:
        return accreditations.accreditations_visible_to(self.member)

    @extend_schema(request=AccreditSerializer, responses={201: AccreditationSerializer})
    def create(self, request: Request) -> Response:
        """As a manufacturer's manager, let another organisation apply in your name."""
        tie = accreditations.accredit(self.member, self.valid_body(AccreditSerializer)["representative"])
        return Response(AccreditationSerializer(tie).data, status=201)

    def destroy(self, request: Request, pk: str) -> Response:
        """As a manager on either side, end the accreditation."""
        accreditations.end_accreditation(self.member, self.get_object())
        return Response(status=204)


class EventViewSet(ListModelMixin, MemberViewSet[Event]):
    """What your organisation was told, oldest first. Poll with `after` and you miss nothing."""

    queryset = Event.objects.none()
    serializer_class = EventSerializer
    filterset_class = FeedFilter
    pagination_class = BySequence

    def visible(self) -> QuerySet[Event]:
        return numbered_events(self.member.organisation_id)
