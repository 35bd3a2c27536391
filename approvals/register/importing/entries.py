"""Correcting an imported entry. It is read again like a row of a file, and the trail keeps what it said before."""

from collections.abc import Mapping

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from accounts.models import Membership, Organisation
from approvals.decisions.lifecycle import Step
from approvals.laws import LAWS
from approvals.models import Approval, ApprovalState
from approvals.register.columns import COLUMNS
from approvals.register.importing.plan import check_numbers
from approvals.register.importing.rows import Row, read_row
from approvals.register.indexing import index_afresh
from approvals.register.models import ImportedRow
from approvals.register.sequences import Sequence, counter_name, jumps_in
from approvals.roles import officer
from emissions.tables.cells import Cell
from ledger.audit import act
from ledger.models import locked_counter
from ledger.refusals import BadInput, Refusal, Refused

CORRECTABLE = [column for column in COLUMNS if column.key != "country_number"]
_STORED = (
    *(column.key for column in CORRECTABLE if column.key != "read_as"),
    *("search_number", "search_full_number", "short_number", "sequence"),
)
_SAID_BY_A_FORM = ("number", "full_number", "law", "state", "ended_on", "ended_engine_codes")


def is_as_imported(approval: Approval) -> Refusal | None:
    if approval.application_id or not ImportedRow.objects.filter(approval=approval).exists():
        return Refusal("not_imported", _("This entry follows from its file here. Correct its form, or extend it."))
    return None


CORRECT = Step(
    "correct_entry",
    label=_("Correct the entry"),
    source=ApprovalState.values,
    by=officer,
    guards=[is_as_imported],
    needs_reason=True,
)


def entries_in_doubt(authority: Organisation) -> QuerySet[Approval]:
    """Entries that came in before imports refused such numbers, and that no officer has explained since."""
    same = {name: OuterRef(name) for name in ("country_number", "law", "short_number")}
    has_twin = Exists(Approval.objects.filter(**same).exclude(pk=OuterRef("pk")))
    is_unexplained = Exists(ImportedRow.objects.filter(approval=OuterRef("pk"), read_as=""))
    unplaced = Approval.objects.filter(is_unexplained, authority=authority, sequence=None, application=None)
    return unplaced.filter(Q(short_number="") | has_twin).order_by("number")


def cells_of(approval: Approval) -> dict[str, Cell]:
    """The entry as a row of a file."""
    cells: dict[str, Cell] = {column.key: column.read(approval) for column in CORRECTABLE}
    cells["read_as"] = ImportedRow.objects.get(approval=approval).read_as
    return cells | {"full_number": "" if approval.full_number == approval.number else approval.full_number}


def correct_entry(
    approval: Approval, member: Membership, reason: str, changes: Mapping[str, Cell], jump_confirmed: bool = False
) -> None:
    """`changes` are by column. A fault that the entry had before does not stand in the way of mending another."""
    with act(approval.case_id):
        with CORRECT.perform(approval, member, reason=reason) as entry:
            # A grant holds the same lock, so none can take the number meanwhile.
            counters = {law: locked_counter(counter_name(approval.authority, law)) for law in LAWS}
            cells = cells_of(approval)
            before, row = _as_row(approval, cells), _as_row(approval, {**cells, **changes})
            is_renumbered = any(getattr(row.approval, key) != getattr(approval, key) for key in ("number", "law"))
            faults = [fault for fault in row.faults if is_renumbered or fault not in before.faults]
            BadInput.raise_for(Refusal("invalid", message, attr=key) for key, message in faults)
            changed = [key for key in _STORED if getattr(row.approval, key) != getattr(approval, key)]
            if not changed and row.read_as == before.read_as:
                raise BadInput(Refusal("nothing_corrected", gettext("Change at least one item.")))
            if approval.communications.exists():
                detail = gettext("A form that was issued here states this item.")
                Refused.raise_for(Refusal("on_a_form", detail, attr=key) for key in changed if key in _SAID_BY_A_FORM)

            counter, sequence = counters[row.approval.law], row.reading.sequence or 0
            if "short_number" in changed or "law" in changed:
                jumps = jumps_in(Sequence(row.approval.governing_law, counter.last + 1), [sequence])
                if not jump_confirmed:
                    Refused.raise_for(Refusal("sequence_jump", text, attr="jump_confirmed") for _at, text in jumps)
                counter.last = max(counter.last, sequence)
                counter.save()
            for key in changed:
                setattr(approval, key, getattr(row.approval, key))
            if row.read_as != before.read_as:
                entry.details["read_as"] = row.read_as
                ImportedRow.objects.filter(approval=approval).update(read_as=row.read_as)
        index_afresh(approval)


def _as_row(approval: Approval, cells: Mapping[str, Cell]) -> Row:
    row = read_row(0, cells, approval.authority, None)
    check_numbers([row], approval.authority, without=approval)
    return row
