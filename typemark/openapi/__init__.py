"""What the OpenAPI description needs from all apps at once."""

from typing import Any, ClassVar

from django.conf import settings
from django.utils import translation
from drf_spectacular.generators import SchemaGenerator


class OncePerProcess(SchemaGenerator):
    """Keeps the description, which takes a second to make and which anyone may ask for."""

    _made: ClassVar[dict[str, Any]] = {}

    def get_schema(self, request: Any = None, public: bool = False) -> dict[str, Any]:
        if not self._made:
            with translation.override(settings.LANGUAGE_CODE):
                self._made.update(super().get_schema(public=True))  # type: ignore[no-untyped-call]
        return self._made
