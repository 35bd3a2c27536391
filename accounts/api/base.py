"""The base of every signed-in REST route."""

import re
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any, TypeVar, cast

from django.db.models import Model, QuerySet
from django.http import Http404, HttpRequest
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import mixins, serializers
from rest_framework.decorators import action
from rest_framework.exceptions import APIException
from rest_framework.fields import empty
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer
from rest_framework.views import APIView
from rest_framework.viewsets import GenericViewSet

from accounts.models import ApiToken, Membership
from ledger.api import idempotency
from ledger.api.parsing import refuse_long_lists
from ledger.models import Subject
from ledger.refusals import ActError
from ledger.transitions import Transition

if TYPE_CHECKING:
    from rest_framework.decorators import ViewSetAction

M = TypeVar("M", bound=Model)
Route = Callable[[Callable[..., Any]], "ViewSetAction[Any]"]
SerializerClass = type[BaseSerializer[Any]]
Step = Transition[Any, Membership]

A_FILE = {(200, "application/octet-stream"): OpenApiTypes.BINARY}
TEMPLATE_TYPE = OpenApiParameter("type", enum=["xlsx", "csv"], default="xlsx")
# A proxy that compresses an answer makes its tag weak, or adds the coding: W/"4", "4-gzip".
_TAG = re.compile(r'(?:W/)?"?([0-9]+)(?:[-;+]+[a-z]+)*"?')


class FileNegotiation(DefaultContentNegotiation):
    """A file has one type whatever the client accepts; errors stay JSON."""

    def select_renderer(self, request: Request, renderers: Any, format_suffix: str | None = None) -> Any:
        return renderers[0], renderers[0].media_type


def post_route(request: Any = None, responses: Any = empty, detail: bool = True, **options: Any) -> Route:
    """An act under a row's address, with its description. By default it takes no body and answers with the row."""
    described = extend_schema(request=request, responses=responses)
    return lambda method: described(action(["post"], detail, **options)(method))


def get_route(responses: Any, parameters: Any = None, detail: bool = True, **options: Any) -> Route:
    """Something to read under a row's address, with its description. The list's filters do not apply to it."""
    described = extend_schema(responses=responses, parameters=parameters, filters=False)
    return lambda method: described(action(["get"], detail, **options)(method))


file_route = partial(get_route, content_negotiation_class=FileNegotiation)


def list_serializer(name: str, row: SerializerClass) -> SerializerClass:
    """The shape of a page, for a list that is not paged in the usual way."""
    fields = {"results": row(many=True), "next": serializers.URLField(allow_null=True)}
    return type(name, (serializers.Serializer,), fields)


def list_response(serializer: SerializerClass, rows: object, following: str | None = None) -> Response:
    return Response(serializer({"results": rows, "next": following}).data)


class MemberAPIView(APIView):
    # For a route that reads or makes a file without being sent one.
    is_slow = False

    @property
    def member(self) -> Membership:
        return cast(ApiToken, self.request.auth).membership

    def initialize_request(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Request:
        own = super().initialize_request(request, *args, **kwargs)
        own.__class__ = idempotency.RereadableRequest
        return own

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        if request.headers.get(idempotency.HEADER) and (post := getattr(self, "post", None)):
            answer = partial(self._whole_answer, post, request, *args, **kwargs)
            self.post = lambda *_, **__: idempotency.answer_once(request, self.member.pk, answer, self.is_slow)

    def _whole_answer(self, post: Callable[..., Response], request: Request, *args: Any, **kwargs: Any) -> Response:
        try:
            response = post(request, *args, **kwargs)
        except (ActError, APIException, Http404) as refusal:
            response = self.handle_exception(refusal)
        return self.finalize_response(request, response, *args, **kwargs)

    def valid_body(self, serializer: SerializerClass, **options: Any) -> Any:
        """The request's body as that serializer reads it, or a 400 with every bad field."""
        reader = serializer(data=self.request.data, context={"request": self.request, "view": self}, **options)
        refuse_long_lists(reader, self.request.data)
        reader.is_valid(raise_exception=True)
        return reader.validated_data

    def valid_query(self, serializer: SerializerClass) -> Any:
        reader = serializer(data=self.request.query_params)
        reader.is_valid(raise_exception=True)
        return reader.validated_data

    def expect_revision(self, subject: Subject) -> None:
        tags = [tag.strip() for tag in self.request.headers.get("If-Match", "*").split(",")]
        if "*" not in tags:
            subject.expected_revisions = [found[1] for found in map(_TAG.fullmatch, tags) if found]


class MemberViewSet(MemberAPIView, GenericViewSet[M]):
    """Of `queryset`, a member reaches only what is `visible()`: the rest answers 404."""

    lookup_value_converter = "uuid"
    _subject: Subject | None = None

    def visible(self) -> QuerySet[M]:
        return cast("QuerySet[M]", cast(Any, self.queryset).visible_to(self.member))

    def get_queryset(self) -> QuerySet[M]:
        return super().get_queryset().none() if getattr(self, "swagger_fake_view", False) else self.visible()

    def get_object(self) -> M:
        found = super().get_object()
        if isinstance(found, Subject):
            self._subject = found
            self.expect_revision(found)
        return found

    def object_for(self, step: Step) -> M:
        """The row, once the act is known to be this member's: that comes before any complaint about the body."""
        step.check(found := self.get_object(), self.member)
        return found

    def act_on(
        self, act: Callable[..., object], body: SerializerClass | None = None, step: Step | None = None
    ) -> Response:
        """Call `act(row, member, **body)` and answer with the row. A `step` is checked before the body is read."""
        row = self.object_for(step) if step else self.get_object()
        act(row, self.member, **(self.valid_body(body) if body else {}))
        return self.shown(row)

    def shown(self, row: M, status: int = 200) -> Response:
        """Read afresh, as the act may have added related rows."""
        return Response(self.get_serializer(self.visible().get(pk=row.pk)).data, status)

    def paged(self, rows: QuerySet[Any], serializer: SerializerClass) -> Response:
        return self.get_paginated_response(serializer(self.paginate_queryset(rows), many=True).data)

    def finalize_response(self, request: Request, response: Response, *args: Any, **kwargs: Any) -> Response:
        body = getattr(response, "data", None)
        if self._subject and isinstance(body, dict) and str(body.get("id")) == str(self._subject.pk):
            response["ETag"] = f'"{self._subject.revision}"'
        return super().finalize_response(request, response, *args, **kwargs)


class ReadableViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, MemberViewSet[M]):
    pass
