"""Links that choose which rows a table shows, each with their count. `parts/list_tabs.html` shows them."""

from typing import Any, NamedTuple

from django.db.models import QuerySet
from django_stubs_ext import StrOrPromise

from accounts.lists.table import COUNTED, count_of


class Tab(NamedTuple):
    label: StrOrPromise
    address: str
    size: str
    is_current: bool


def capped_count(rows: QuerySet[Any]) -> str:
    count = count_of(rows, COUNTED)
    return f"{COUNTED:,}+" if count > COUNTED else f"{count:,}"
