"""The base of every signed-in REST route."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar, cast

from django.db.models import Model, QuerySet
from django.http import Http404
from rest_framework.exceptions import APIException
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer
from rest_framework.views import APIView
from rest_framework.viewsets import GenericViewSet

from accounts.models import ApiToken, Membership
from ledger.api import idempotency
from ledger.models import Subject
from ledger.refusals import ActError

M = TypeVar("M", bound=Model)


class MemberAPIView(APIView):
    @property
    def member(self) -> Membership:
        return cast(ApiToken, self.request.auth).membership

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        if request.headers.get(idempotency.HEADER) and (post := getattr(self, "post", None)):
            answer = partial(self._whole_answer, post, request, *args, **kwargs)
            self.post = lambda *_, **__: idempotency.answer_once(request, self.member.pk, answer)

    def _whole_answer(self, post: Callable[..., Response], request: Request, *args: Any, **kwargs: Any) -> Response:
        try:
            response = post(request, *args, **kwargs)
        except (ActError, APIException, Http404) as refusal:
            response = self.handle_exception(refusal)
        return self.finalize_response(request, response, *args, **kwargs)

    def valid_body(self, serializer: type[BaseSerializer[Any]], **options: Any) -> Any:
        """The request's body as that serializer reads it, or a 400 with every bad field."""
        reader = serializer(data=self.request.data, context={"request": self.request, "view": self}, **options)
        reader.is_valid(raise_exception=True)
        return reader.validated_data


class MemberViewSet(MemberAPIView, GenericViewSet[M]):
    """Set `queryset = Model.objects.none()` for the schema, and give `visible()`: the rest answers 404."""

    lookup_value_converter = "uuid"
    _subject: Subject | None = None

    def visible(self) -> QuerySet[M]:
        raise NotImplementedError

    def get_queryset(self) -> QuerySet[M]:
        return super().get_queryset() if getattr(self, "swagger_fake_view", False) else self.visible()

    def get_object(self) -> M:
        found = super().get_object()
        if isinstance(found, Subject):
            self._subject = found
            if (tag := self.request.headers.get("If-Match", "*").strip()) != "*":
                found.expected_revision = tag.removeprefix("W/").strip('"')
        return found

    def finalize_response(self, request: Request, response: Response, *args: Any, **kwargs: Any) -> Response:
        body = getattr(response, "data", None)
        if self._subject and isinstance(body, dict) and str(body.get("id")) == str(self._subject.pk):
            response["ETag"] = f'"{self._subject.revision}"'
        return super().finalize_response(request, response, *args, **kwargs)
