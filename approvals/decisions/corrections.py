"""A correction supersedes a misprinted form. It changes words only: values and engines need an extension."""

from collections.abc import Mapping

from django.utils.translation import gettext

from accounts.models import Membership
from approvals.communications.issuing import issue
from approvals.communications.misprints import CORRECTABLE
from approvals.dates import written
from approvals.decisions.lifecycle import CORRECT_ENTRY
from approvals.information.items import LINE
from approvals.models import Approval, Communication
from approvals.roles import officer
from ledger.audit import act, record
from ledger.refusals import BadInput, NotYours, Refusal, Refused
from reports.documents import set_standing
from reports.models import Standing

MAY_BE_EMPTY = ("representative",)


def correct(misprinted: Communication, member: Membership, reason: str, wording: Mapping[str, str]) -> Communication:
    subject = misprinted.subject
    NotYours.raise_for(officer(subject, member))
    with act(misprinted.case_id):
        document = misprinted.document
        document.refresh_from_db()
        if document.standing != Standing.VALID:
            raise Refused(Refusal("not_in_force", gettext("A later form has taken this one's place.")))
        changes = _changes(document.snapshot, reason, wording)
        record(member, "correct", subject, {"reason": reason, **changes})
        set_standing(document, Standing.SUPERSEDED)
        correction = Communication(
            corrects=misprinted,
            **{
                name: getattr(misprinted, name)
                for name in ("case_id", "kind", "approval", "application", "law", "extension", "information_document")
            },
            reason=reason,
        )
        if changes.keys() & {"manufacturer", "trade_name"} and misprinted.approval:
            _correct_register(misprinted.approval, member, changes)
        note = {"of": written(misprinted.issued_on), "reason": reason}
        issue(correction, member, {**document.snapshot, **changes, "correction": note})
    return correction


def _changes(printed: Mapping[str, str], reason: str, wording: Mapping[str, str]) -> dict[str, str]:
    changes = {key: text.strip() for key, text in wording.items() if text.strip() != printed.get(key, "")}
    refusals = [] if reason.strip() else [Refusal("required", gettext("Give a reason."), attr="reason")]
    for key, text in changes.items():
        refusals += [Refusal("invalid", fault, attr=key) for _path, fault in CORRECTABLE[key][1].faults(text, key)]
        if not text and key not in MAY_BE_EMPTY:
            refusals.append(Refusal("required", gettext("This item cannot be left empty."), attr=key))
    if not changes:
        refusals.append(Refusal("nothing_corrected", gettext("Change the wording of at least one item.")))
    BadInput.raise_for(refusals)
    return changes


def _correct_register(approval: Approval, member: Membership, changes: Mapping[str, str]) -> None:
    with CORRECT_ENTRY.perform(approval, member):
        approval.trade_name = changes.get("trade_name", approval.trade_name)
        if "manufacturer" in changes:
            set_holder(approval, changes["manufacturer"])


def set_holder(approval: Approval, name_and_address: str) -> None:
    name, _line_end, approval.holder_address = name_and_address.partition("\n")
    approval.holder_name = name[: LINE.longest]
