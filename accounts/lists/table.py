"""One page of a list, sorted and counted as its address asks. `parts/table.html` shows it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Any, NamedTuple
from urllib.parse import urlencode

from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _
from django_stubs_ext import StrOrPromise

from accounts.lists.cells import escaped
from accounts.lists.sorting import Sort

# Counting stops here unless the address asks for more, so that its cost does not grow with the table.
COUNTED = 1000
_PAGE_DIGITS = 7


@dataclass(frozen=True)
class Column:
    key: str
    label: StrOrPromise
    # What it returns is escaped, unless that is marked as safe.
    cell: Callable[[Any], object]
    sort: Sort | None = None
    _: KW_ONLY
    # Classes of `lists.css`: "standing" stays beside the first cell on a phone, where "labelled" repeats its heading.
    look: str = ""
    starts_descending: bool = False
    # Fetches at once what the cells of a page's rows need.
    prepare: Callable[[list[Any]], object] | None = None


class Heading(NamedTuple):
    label: StrOrPromise
    address: str
    look: str
    # The value of `aria-sort`, in the column that the rows are sorted by.
    direction: str


class WorkingTable:
    """`rows` is a list or a query set, already narrowed to what the member may see. Nothing else is read or counted.

    `sort` is a column's key, after a minus sign if it descends; without one, the rows stay in their order.
    `name` tells apart the tables of one page, and its links lead to the element of that id.
    `count` is a cheaper `count_of` for the same rows. It may give their whole number, however large.
    """

    def __init__(
        self,
        request: HttpRequest,
        rows: Any,
        columns: Sequence[Column],
        sort: str,
        *,
        size: int = 50,
        name: str = "",
        count: Callable[[int | None], int] | None = None,
    ) -> None:
        self.columns, self._query, self._size = columns, request.GET, size
        self._page_parameter, self.sort_parameter = name or "page", f"{name}-sort" if name else "sort"
        self._anchor = f"#{name}" if name else ""
        sorts = {column.key: column.sort for column in columns if column.sort}
        asked = self._query.get(self.sort_parameter, "")
        self.chosen_sort = asked if asked.removeprefix("-") in sorts else ""
        self.sort = self.chosen_sort or sort
        ordered = sorts[self.sort.removeprefix("-")](rows, self.sort.startswith("-")) if self.sort else rows

        page = self._query.get(self._page_parameter, "")
        self.number = max(1, int(page)) if page.isdecimal() and len(page) <= _PAGE_DIGITS else 1
        found = self._fetch(ordered)
        is_last, is_beyond = len(found) <= size, not found and self.number > 1
        most = None if is_beyond or self._query.get("count") == "all" else self._start + COUNTED
        if is_last and not is_beyond:
            self.total = self._start + len(found)
        else:
            self.total = count(most) if count else count_of(rows, most)
        self.is_capped = isinstance(rows, QuerySet) and most is not None and self.total == most + 1
        self.total -= self.is_capped
        if is_beyond:
            self.number = max(1, -(-self.total // size))
            found = self._fetch(ordered)
        self.rows, self._has_next = found[:size], len(found) > size

    def __iter__(self) -> Iterator[Any]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def _start(self) -> int:
        return (self.number - 1) * self._size

    def _fetch(self, ordered: Any) -> list[Any]:
        """One row more than a page holds, which shows whether another follows."""
        return list(ordered[self._start : self._start + self._size + 1])

    def _address(self, changes: dict[str, object]) -> str:
        kept = [(name, values) for name, values in self._query.lists() if name not in changes]
        return f"?{urlencode([*kept, *(each for each in changes.items() if each[1])], doseq=True)}{self._anchor}"

    @property
    def headings(self) -> Iterator[Heading]:
        first_page = 1 if self._page_parameter in self._query else None
        for column in self.columns:
            direction = {column.key: "ascending", f"-{column.key}": "descending"}.get(self.sort, "")
            descends = direction == "ascending" if direction else column.starts_descending
            changes: dict[str, object] = {
                self.sort_parameter: "-" * descends + column.key,
                self._page_parameter: first_page,
            }
            yield Heading(column.label, self._address(changes) if column.sort else "", column.look, direction)

    @property
    def summary(self) -> str:
        facts = {"first": self._start + 1, "last": self._start + len(self), "total": self.total}
        if self.is_capped:
            words = _("%(first)s–%(last)s of more than %(total)s")
        else:
            words = _("%(total)s in all") if self.total == len(self) else _("%(first)s–%(last)s of %(total)s")
        return words % {name: f"{number:,}" for name, number in facts.items()}

    @property
    def counting_address(self) -> str:
        return self._address({"count": "all"})

    @property
    def previous_address(self) -> str:
        return self._address({self._page_parameter: self.number - 1}) if self.number > 1 else ""

    @property
    def next_address(self) -> str:
        return self._address({self._page_parameter: self.number + 1}) if self._has_next else ""

    @cached_property
    def body(self) -> SafeString:
        """Joined here, as a template's loop over some 400 cells would cost more than the rest of the page."""
        for column in self.columns:
            if column.prepare:
                column.prepare(self.rows)
        first, *others = self.columns
        cells = [(f'<th scope="row" class="{first.look}">', first.cell, "</th>")]
        cells += [
            (f'<td class="{each.look}" data-label="{escaped(each.label)}">', each.cell, "</td>") for each in others
        ]
        lines = ("".join([f"{start}{escaped(cell(row))}{end}" for start, cell, end in cells]) for row in self.rows)
        return SafeString("".join(f"<tr>{line}</tr>\n" for line in lines))


def count_of(rows: Any, most: int | None) -> int:
    """A query's count goes one beyond `most`, and no further. Its order, if it has one, chooses the index."""
    if not isinstance(rows, QuerySet):
        return len(rows)
    return rows.count() if most is None else rows.values("pk")[: most + 1].count()
