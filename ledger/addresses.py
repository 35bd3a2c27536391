"""The addresses of pages, at a tenth of the cost of `reverse`."""

from functools import cache
from uuid import UUID

from django.conf import settings
from django.urls import get_script_prefix, reverse

_ANY_ID = UUID(int=0)


def address(name: str, *ids: UUID) -> str:
    """`reverse(name, args=ids)`, for a route whose parameters are all ids."""
    first, *others = _parts(name, len(ids), get_script_prefix(), settings.ROOT_URLCONF)
    return first + "".join([f"{pk}{part}" for pk, part in zip(ids, others, strict=True)])


@cache
def _parts(name: str, count: int, prefix: str, urlconf: str) -> list[str]:
    return reverse(name, urlconf, [_ANY_ID] * count).split(str(_ANY_ID))
