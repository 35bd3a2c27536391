"""An approval's life cycle: who may do what, from which state, and what must hold first."""

from dataclasses import replace
from datetime import date

from django.utils.translation import gettext_lazy as _

from accounts.models import Membership
from approvals.models import OPEN_STATES, Approval
from approvals.models import ApprovalState as State
from approvals.roles import holder, officer
from ledger.refusals import Refusal
from ledger.transitions import Transition

Step = Transition[Approval, Membership]


def has_no_open_extension(approval: Approval) -> Refusal | None:
    if approval.applications.filter(state__in=OPEN_STATES).exists():
        return Refusal("extension_open", _("An application for an extension is open already. Finish or cancel it."))
    return None


def has_its_file_here(approval: Approval) -> Refusal | None:
    if approval.application_id is None:
        return Refusal("no_information_document", _("This approval was imported. It needs a confirmed baseline first."))
    return None


def production_goes_on(approval: Approval) -> Refusal | None:
    if approval.notice_given_on:
        return Refusal(
            "notice_given",
            _("The holder has given notice that production has ceased."),
            approval.governing_law.clauses.discontinuation,
        )
    return None


def day_of_notice(approval: Approval) -> date | None:
    """Notice for each type that is still approved is notice for the whole."""
    given = dict(approval.endings.exclude(notice_given_on=None).values_list("engine_code", "notice_given_on"))
    days = [given.get(code) for code in approval.valid_engine_codes]
    return approval.notice_given_on or (max(filter(None, days)) if days and all(days) else None)


def holder_has_given_notice(approval: Approval) -> Refusal | None:
    """A holder without an account can only have given notice outside this application."""
    if approval.holder_id and not day_of_notice(approval):
        return Refusal(
            "no_notice",
            _("The holder has not given notice that production has ceased."),
            approval.governing_law.clauses.discontinuation,
        )
    return None


def has_no_package(approval: Approval) -> Refusal | None:
    if approval.packages.filter(application=approval.application_id).exists():
        return Refusal("has_package", _("This approval has its information package already."))
    return None


MODIFY = Step(
    "modify",
    label=_("Notify a modification"),
    source=State.VALID,
    by=holder,
    guards=[has_its_file_here, has_no_open_extension],
    confirm=_("Describe the modification. You get a draft, filled in from the approval, in which to make the changes."),
    needs_reason=True,
)
EXTEND = Step("extend", label=_("Extend"), source=State.VALID, by=None)
REVISE = Step("revise", label=_("Revise"), source=State.VALID, by=None)
COMPILE_PACKAGE = Step(
    "compile_package",
    label=_("Compile the information package"),
    source=State.values,
    by=officer,
    guards=[has_its_file_here, has_no_package],
)
CORRECT_ENTRY = Step("correct_entry", label=_("Correct the register entry"), source=State.values, by=None)
WITHDRAW = Step(
    "withdraw",
    label=_("Withdraw the approval"),
    source=State.VALID,
    target=State.WITHDRAWN,
    by=officer,
    confirm=_("This cannot be undone. The withdrawal is communicated, and any open extension is closed."),
    needs_reason=True,
)
GIVE_NOTICE = Step(
    "give_notice",
    label=_("Give notice that production has ceased"),
    source=State.VALID,
    by=holder,
    guards=[production_goes_on],
    confirm=_("The authority will then end the approval. This cannot be undone."),
)
DISCONTINUE = Step(
    "discontinue",
    label=_("Communicate the end of production"),
    source=State.VALID,
    target=State.DISCONTINUED,
    by=officer,
    guards=[holder_has_given_notice],
    confirm=_("This cannot be undone. The approval ends, and any open extension is closed."),
)
# For one type of a family, which leaves the approval valid.
GIVE_TYPE_NOTICE = replace(GIVE_NOTICE, name="give_type_notice")
DISCONTINUE_TYPE = replace(DISCONTINUE, name="discontinue_type", target=None, guards=())
WITHDRAW_TYPE = replace(WITHDRAW, name="withdraw_type", target=None)
