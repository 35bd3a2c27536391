"""The dry run: what an import would do, and all that stands in its way."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from accounts.models import Kind, Organisation
from approvals.information.law import ApprovalNumber, Law, normalise_number
from approvals.laws import LAWS
from approvals.models import Approval
from approvals.register.columns import COLUMNS
from approvals.register.importing.register_file import RegisterFile
from approvals.register.importing.rows import DATES, Row, is_day_first, read_row
from approvals.register.sequences import Sequence, jumps_in, sequences_of
from ledger.refusals import Refusal

_HEADING = {column.key: column.heading for column in COLUMNS}


@dataclass(frozen=True)
class Plan:
    authority: Organisation
    rows: list[Row]
    sheet: RegisterFile

    @property
    def count(self) -> int:
        return len(self.rows)

    @property
    def faults(self) -> list[Refusal]:
        return [self._placed("invalid", row, *fault) for row in self.rows for fault in row.faults]

    @property
    def remarks(self) -> list[Refusal]:
        return [self._placed("remark", row, *remark) for row in self.rows for remark in row.remarks]

    @property
    def linked_holders(self) -> list[str]:
        return sorted({row.approval.holder.name for row in self.rows if row.approval.holder})

    @property
    def sequences(self) -> list[Sequence]:
        """Where the numbering would continue."""
        return [
            Sequence(law, max([now, *(sequence + 1 for sequence in self._rows_under(law))]))
            for law, now in sequences_of(self.authority)
        ]

    @property
    def jumps(self) -> list[Refusal]:
        """Where the numbering would leap, which the officer must confirm."""
        found = []
        for now in sequences_of(self.authority):
            rows = self._rows_under(now.law)
            found += [self._placed("sequence_jump", rows[at], "number", text) for at, text in jumps_in(now, rows)]
        return found

    def _rows_under(self, law: Law) -> dict[int, Row]:
        """By sequence number."""
        return {row.reading.sequence: row for row in self.rows if row.reading.sequence and row.approval.law == law.key}

    def _placed(self, code: str, row: Row, key: str, message: str) -> Refusal:
        cell = self.sheet.address(row.number, key)
        column = f"{_HEADING[key]} ({cell})" if cell else _HEADING[key]
        text = _("Row %(row)d, %(column)s: %(message)s") % {"row": row.number, "column": column, "message": message}
        return Refusal(code, text, attr=f"rows.{row.number}.{key}")


def make_plan(sheet: RegisterFile, authority: Organisation, date_order: str, readings: Mapping[str, str]) -> Plan:
    """The officer's `readings`, by row, go before the file's own column."""
    day_first = is_day_first(date_order, (cells.get(key) for cells in sheet.rows.values() for key in DATES))
    rows = [
        read_row(number, {**cells, "read_as": readings.get(str(number)) or cells.get("read_as")}, authority, day_first)
        for number, cells in sheet.rows.items()
    ]
    _link_holders(rows)
    check_numbers(rows, authority)
    return Plan(authority, rows, sheet)


def numbers_held(authority: Organisation, without: Approval | None = None) -> list[tuple[Any, ...]]:
    existing = Approval.objects.filter(country_number=authority.country_number or 0).order_by()
    existing = existing.exclude(pk=without.pk) if without else existing
    return list(existing.values_list("law", "sequence", "short_number", "number", "full_number"))


def check_numbers(rows: list[Row], authority: Organisation, without: Approval | None = None) -> None:
    """No number twice in a country (R96 4.2), however it is spelt. `without` is an entry that is being corrected."""
    numbers: dict[tuple[object, ...], str] = {}
    sequences: dict[tuple[str, int | None], str] = {}
    where = _("the register")
    for law, sequence, short, *spellings in numbers_held(authority, without):
        numbers |= dict.fromkeys(_identities(law, LAWS[law].read_number(short), spellings), where)
        sequences[law, sequence] = where
    for row in rows:
        approval, where = row.approval, _("row %d") % row.number
        own = _identities(approval.law, row.reading, [approval.number, approval.full_number])
        other = sequences.get((approval.law, approval.sequence)) if approval.sequence else None
        if twin := next((numbers[key] for key in own if key in numbers), None):
            text = _("%(number)s is already in %(where)s. Give one row for each approval, with its last extension.")
            row.faults.append(("number", text % {"number": approval.number[:100], "where": twin}))
        elif other:
            text = _("Sequence number %(number)d is also in %(where)s. Make sure that these are two approvals.")
            row.remarks.append(("number", text % {"number": approval.sequence, "where": other}))
        if other:
            approval.sequence = None
        numbers |= {key: where for key in own if key not in numbers}
        sequences.setdefault((approval.law, approval.sequence), where)


def _identities(law: str, read: ApprovalNumber, spellings: list[str]) -> list[tuple[object, ...]]:
    as_written: list[tuple[object, ...]] = [(law, key) for key in map(normalise_number, spellings) if key]
    return [*as_written, (law, read.series, read.sequence)] if read.short else as_written


def _link_holders(rows: list[Row]) -> None:
    makers = {each.name.casefold(): each for each in Organisation.objects.filter(kind=Kind.MANUFACTURER)}
    for row in rows:
        row.approval.holder = makers.get(row.approval.holder_name.casefold())
