"""Ending one type of a family alone, and naming the last engine produced (Regulation 2016/1628, Art. 30(3) to (5)).

`acts.withdraw` and `acts.discontinue` call these inside their steps.
"""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from datetime import date
from typing import Any

from django.utils.translation import gettext as _

from accounts.models import Membership
from approvals.dates import day_at, future_refusals
from approvals.models import Approval, ApprovalState, Ending
from approvals.serial_numbers import serial_refusals
from ledger.refusals import BadInput, Refusal, Refused


@dataclass(frozen=True)
class Extent:
    """What an ending covers, and its last engine. Without `engine_code` it is the whole approval."""

    engine_code: str = ""
    last_serial_number: str = ""
    last_produced_on: date | None = None

    @property
    def stated(self) -> dict[str, Any]:
        return {name: value for name, value in asdict(self).items() if value}

    def is_one_type_of(self, approval: Approval) -> bool:
        """The last type that is still approved ends the whole approval."""
        return bool(self.engine_code) and approval.valid_engine_codes != [self.engine_code]


def note_ending(approval: Approval, extent: Extent) -> Ending | None:
    """Store what is stated of the last engine. None if the law asks for none, or each type has its own."""
    if approval.governing_law.ending is None:
        detail = _("Under this law an approval ends as a whole, and names no last engine.")
        BadInput.raise_for(Refusal("whole_approval_only", detail, attr=name) for name in extent.stated)
        return None
    Refused.raise_for(type_has_ended(approval, extent.engine_code))
    BadInput.raise_for(_refusals(approval, extent))
    noted = set(approval.endings.values_list("engine_code", flat=True))
    if not extent.stated and noted and noted >= set(approval.valid_engine_codes):
        return None
    return Ending.objects.update_or_create(approval=approval, engine_code=extent.engine_code, defaults=extent.stated)[0]


def give_type_notice(approval: Approval, member: Membership, extent: Extent) -> None:
    ending = note_ending(approval, extent)
    assert ending
    if ending.notice_given_on:
        detail = _("The holder has given notice for this engine type already.")
        raise Refused(Refusal("notice_given", detail, approval.governing_law.clauses.discontinuation))
    BadInput.raise_for(_last_engine_is_named(ending))
    ending.notice_given_on = day_at(member.organisation)
    ending.save()


def end_type(approval: Approval, member: Membership, extent: Extent, state: ApprovalState) -> Ending:
    """A withdrawal does not wait for the holder to name its last engine."""
    ending = note_ending(approval, extent)
    assert ending
    if state == ApprovalState.DISCONTINUED:
        if approval.holder_id and not ending.notice_given_on:
            detail = _("The holder has not given notice that production of this engine type has ceased.")
            raise Refused(Refusal("no_notice", detail, approval.governing_law.clauses.discontinuation))
        BadInput.raise_for(_last_engine_is_named(ending))
    ending.state, ending.ended_on = state, day_at(member.organisation)
    ending.save()
    approval.ended_engine_codes = "\n".join([*approval.ended_code_list, ending.engine_code])
    return ending


def type_has_ended(approval: Approval, engine_code: str) -> Refusal | None:
    if engine_code not in approval.ended_code_list or (rule := approval.governing_law.ending) is None:
        return None
    detail = _("The approval has ended for engine type “%s”.") % engine_code
    return Refusal("type_ended", detail, rule.one_type, "engine_code")


def endings_known_to(approval: Approval, member: Membership) -> list[Ending]:
    """Others than the parties learn of a notice from its communication."""
    is_party = approval.has_party(member)
    return [each for each in approval.endings.all() if each.ended_on or is_party]


def _refusals(approval: Approval, extent: Extent) -> Iterator[Refusal]:
    if extent.engine_code and extent.engine_code not in approval.engine_code_list:
        detail = _("The approval covers no engine “%s”.") % extent.engine_code
        yield Refusal("unknown_engine", detail, attr="engine_code")
    if extent.last_serial_number:
        yield from serial_refusals(extent.last_serial_number, "last_serial_number")
    if extent.last_produced_on:
        yield from future_refusals(extent.last_produced_on, "last_produced_on")


def _last_engine_is_named(ending: Ending) -> Iterator[Refusal]:
    rule = ending.approval.governing_law.ending
    assert rule
    detail = _("State the identification number and the production date of the last engine produced.")
    for name in ("last_serial_number", "last_produced_on"):
        if not getattr(ending, name):
            yield Refusal("required", detail, rule.last_engine, name)
