"""The dry run: what an import would do, and all that stands in its way."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from django.utils.translation import gettext as _

from accounts.models import Kind, Organisation
from approvals.models import Approval, normalise_number
from approvals.register.columns import COLUMNS
from approvals.register.importing.cells import order_shown_by, text_of
from approvals.register.importing.rows import DATES, REQUIRED, Row, read_row
from approvals.register.numbers import short_form
from approvals.register.sequences import Sequence as NumberSequence
from approvals.register.sequences import sequences_of
from approvals.register.terms import words_of
from ledger.refusals import BadInput, Refusal

MOST_ROWS = 10_000
HEADINGS_WITHIN_ROWS = 30

Grid = Sequence[Sequence[object]]

_HEADING = {column.key: column.heading for column in COLUMNS}
_KEY_OF = {
    "".join(words_of(name)): column.key for column in COLUMNS for name in (column.key, column.heading, *column.aliases)
}


@dataclass(frozen=True)
class Plan:
    authority: Organisation
    rows: list[Row]
    unread_columns: list[str]

    @property
    def count(self) -> int:
        return len(self.rows)

    @property
    def faults(self) -> list[Refusal]:
        return [_placed("invalid", row, *fault) for row in self.rows for fault in row.faults]

    @property
    def remarks(self) -> list[Refusal]:
        return [_placed("remark", row, *remark) for row in self.rows for remark in row.remarks]

    @property
    def linked_holders(self) -> list[str]:
        return sorted({row.approval.holder.name for row in self.rows if row.approval.holder})

    @property
    def sequences(self) -> list[NumberSequence]:
        """Where the numbering would continue."""
        found = [(row.approval.law, (row.approval.sequence or 0) + 1) for row in self.rows]
        return [
            NumberSequence(law, max([now, *(after for other, after in found if other == law)]))
            for law, now in sequences_of(self.authority)
        ]


def make_plan(grid: Grid, authority: Organisation, date_order: str) -> Plan:
    top, keys = _headings(grid)
    filled = [(number, cells) for number, cells in enumerate(grid[top + 1 :], top + 2) if any(map(text_of, cells))]
    if not 0 < len(filled) <= MOST_ROWS:
        text = _("The file has %(rows)d approvals. One import takes from 1 to %(most)d.")
        raise _bad_file(text % {"rows": len(filled), "most": MOST_ROWS})
    table = [(number, {key: cell for key, cell in zip(keys, cells, strict=False) if key}) for number, cells in filled]
    order = date_order or order_shown_by(cells.get(key) for _number, cells in table for key in DATES)
    rows = [read_row(number, cells, authority, order) for number, cells in table]
    _link_holders(rows)
    check_numbers(rows, authority)
    unread = [text for cell, key in zip(grid[top], keys, strict=True) if not key and (text := text_of(cell))]
    return Plan(authority, rows, unread)


def check_numbers(rows: list[Row], authority: Organisation) -> None:
    """No number twice in a country (R96 4.2), also not once in its short and once in its full spelling."""
    existing = Approval.objects.filter(country_number=authority.country_number or 0).order_by()
    numbers: dict[tuple[str, str], str] = {}
    sequences: dict[tuple[str, int | None], str] = {}
    where = _("the register")
    for law, sequence, *spellings in existing.values_list("law", "sequence", "number", "full_number").iterator():
        numbers |= dict.fromkeys(_identities(law, spellings), where)
        sequences[law, sequence] = where
    for row in rows:
        approval, where = row.approval, _("row %d") % row.number
        own = _identities(approval.law, [approval.number, approval.full_number])
        if twin := next((numbers[key] for key in own if key in numbers), None):
            text = _("%(number)s is already in %(where)s. Give one row for each approval, with its last extension.")
            row.faults.append(("number", text % {"number": approval.number[:100], "where": twin}))
        elif approval.sequence is not None and (other := sequences.get((approval.law, approval.sequence))):
            text = _("Sequence number %(number)d is also in %(where)s. Make sure that these are two approvals.")
            row.remarks.append(("number", text % {"number": approval.sequence, "where": other}))
            approval.sequence = None
        numbers |= {key: where for key in own if key not in numbers}
        sequences.setdefault((approval.law, approval.sequence), where)


def _identities(law: str, spellings: list[str]) -> list[tuple[str, str]]:
    keys = [key for spelling in spellings for key in (normalise_number(spelling), short_form(spelling, law))]
    return [(law, key) for key in keys if key]


def _headings(grid: Grid) -> tuple[int, list[str | None]]:
    """The row that names the most columns, since a title may stand above it."""
    candidates = [
        [_KEY_OF.get("".join(words_of(text_of(cell)))) for cell in row] for row in grid[:HEADINGS_WITHIN_ROWS]
    ]
    keys = max(candidates, key=lambda row: len(set(row) - {None}), default=[])
    if problems := list(_heading_problems(keys)):
        raise _bad_file(*problems)
    return candidates.index(keys), keys


def _heading_problems(keys: list[str | None]) -> Iterator[str]:
    for key, heading in _HEADING.items():
        if key in REQUIRED and key not in keys:
            yield _("No column is headed “%s”.") % heading
        elif keys.count(key) > 1:
            yield _("Several columns could be “%s”. Rename all but one.") % heading


def _link_holders(rows: list[Row]) -> None:
    makers = {each.name.casefold(): each for each in Organisation.objects.filter(kind=Kind.MANUFACTURER)}
    for row in rows:
        row.approval.holder = makers.get(row.approval.holder_name.casefold())


def _placed(code: str, row: Row, key: str, message: str) -> Refusal:
    place = {"row": row.number, "column": _HEADING[key], "message": message}
    return Refusal(code, _("Row %(row)d, %(column)s: %(message)s") % place, attr=f"rows.{row.number}.{key}")


def _bad_file(*messages: str) -> BadInput:
    return BadInput(*(Refusal("invalid", message, attr="file") for message in messages))
