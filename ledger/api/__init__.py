"""What every REST route shares: errors, parsing, paging and their description."""

from rest_framework.pagination import CursorPagination


class NewestFirst(CursorPagination):
    """A cursor, so that a page costs the same at any depth and new rows shift nothing."""

    ordering = "-created_at"
    page_size = 100
    page_size_query_param = "page_size"
    max_page_size = 500


class OldestFirst(NewestFirst):
    ordering = "created_at"


class BySequence(NewestFirst):
    ordering = "sequence"
