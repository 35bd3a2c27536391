"""The drawings of one approval."""

import re
from collections.abc import Sequence

from django.utils.translation import gettext as _

from approvals.decisions.marks import mark_of
from approvals.laws import Law
from approvals.models import Approval
from ledger.refusals import BadInput, Refusal
from reports.marks import MIN_DIAMETER_MM, Drawing, MarkError, MarkLine, approval_mark, data_plate

MOST_OTHER_REGULATIONS = 8
_REGULATION = "96"
_SYMBOL_IN_A_RECTANGLE = "24"  # its corrected absorption coefficient
_OTHER = re.compile(r"([1-9]\d{0,2}H?)(?:\s*R\s*-?\s*|\s+)(\d{4,12})(?:\s+(\S{1,12}))?", re.ASCII | re.IGNORECASE)


def mark(approval: Approval, size: float | None = None, others: Sequence[str] = ()) -> Drawing:
    """Model A; Model B with `others`, which are the same country's approvals under other regulations (R96 4.5)."""
    if not others:
        return mark_of(approval, size)
    if approval.law != Law.R96:
        raise BadInput(Refusal("invalid", _("Only a mark under a UN regulation lists others."), "4.5", "others"))
    lines = [MarkLine(_REGULATION, approval.number, approval.band), *_other_lines(others)]
    try:
        return approval_mark(approval.country_number, lines, MIN_DIAMETER_MM if size is None else size)
    except MarkError as error:
        raise BadInput(Refusal("invalid", str(error), attr="size")) from error


def plate(approval: Approval, marking: Drawing, engine_code: str = "", serial_number: str = "") -> Drawing:
    """Without a serial number, its line stays blank for stamping."""
    codes = approval.engine_code_list
    engine_code = engine_code or approval.parent_engine or next(iter(codes), "")
    if engine_code not in codes:
        detail = _("The approval covers no engine “%s”.") % engine_code
        raise BadInput(Refusal("unknown_engine", detail, attr="engine_code"))
    engine = approval.application.declaration.engine(engine_code) if approval.application else None
    declared = engine.values if engine else {}
    rows = [(_("Family") if approval.law == Law.R96 else _("Description"), approval.family_name)]
    if power_kw := declared.get("net_power_kw"):
        rows.append((_("Net power"), f"{power_kw:g} kW"))
    rows.append((_("Serial number"), serial_number))
    try:
        trade_name = declared.get("trade_name") or declared.get("make") or approval.holder_name
        return data_plate(trade_name=trade_name, engine_code=engine_code, mark=marking, rows=rows)
    except MarkError as error:
        raise BadInput(Refusal("cannot_be_drawn", str(error))) from error


def _other_lines(others: Sequence[str]) -> list[MarkLine]:
    lines: dict[str, MarkLine] = {}
    problems = []
    for text in others[:MOST_OTHER_REGULATIONS]:
        if not (text.isprintable() and text.isascii() and (found := _OTHER.fullmatch(text.strip()))):
            problems.append(_("“%s” is not a regulation, number and symbol such as 24 R - 031628 1.30.") % text[:60])
        elif (regulation := found[1].upper()) in (_REGULATION, *lines):
            problems.append(_("Regulation No. %s is in the mark already.") % regulation)
        else:
            lines[regulation] = MarkLine(regulation, found[2], found[3] or "", regulation == _SYMBOL_IN_A_RECTANGLE)
    if len(others) > MOST_OTHER_REGULATIONS:
        problems.append(_("A mark takes at most %s other regulations.") % MOST_OTHER_REGULATIONS)
    if problems:
        raise BadInput(*(Refusal("invalid", problem, "4.5", "others") for problem in problems))
    return list(lines.values())
