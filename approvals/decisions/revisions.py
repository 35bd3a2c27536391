"""A revision: a modification that needs no test and leaves the certificate as it is.

It keeps the number, and reissues the information package (Regulation 2016/1628, Articles 28(1) and 29).
"""

from collections.abc import Iterator
from copy import copy

from django.utils.text import Truncator
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, ngettext

from accounts.models import Membership
from approvals import notices
from approvals.applications import acts, guards, lifecycle, orders
from approvals.applications.parties import addressee
from approvals.communications.certificate_changes import certificate_changes
from approvals.communications.issuing import issue_information_document
from approvals.communications.packages import issue_package, retire_packages
from approvals.communications.signatures import signature
from approvals.decisions.numbers import last_amending_regulation
from approvals.information.values import checked_remark
from approvals.models import Application, ApplicationState, Submission
from approvals.roles import officer
from ledger.refusals import BadInput, Refusal
from reports.documents import set_standing
from reports.models import Standing

_LINES_QUOTED = 6
_LONGEST_QUOTE = 240


def can_be_a_revision(application: Application) -> Iterator[Refusal]:
    if tests_needed := list(guards.no_new_test_is_needed(application)):
        yield from tests_needed
        return
    assert application.approval
    clause = application.declaration.law.clauses.revision
    changes = list(certificate_changes(application.approval, application))
    for old, new in changes[:_LINES_QUOTED]:
        if old and new:
            words = _("The certificate would change from “%(old)s” to “%(new)s”.")
        else:
            words = _("The certificate would gain “%(new)s”.") if new else _("The certificate would lose “%(old)s”.")
        quoted = {"old": Truncator(old).chars(_LONGEST_QUOTE), "new": Truncator(new).chars(_LONGEST_QUOTE)}
        yield Refusal("extension_required", words % quoted, clause, "revision")
    if (more := len(changes) - _LINES_QUOTED) > 0:
        words = ngettext("%d more line of it would change.", "%d more lines of it would change.", more)
        yield Refusal("extension_required", words % more, clause, "revision")


ACCEPT_AS_REVISION = lifecycle.Step(
    "accept_as_revision",
    label=gettext_lazy("Accept as a revision"),
    source=ApplicationState.SUBMITTED,
    target=ApplicationState.DECISION,
    by=officer,
    guards=[can_be_a_revision],
    confirm=gettext_lazy(
        "You find that no test or inspection needs repeating. Granting it will keep the number and the certificate, "
        "and reissue the information package."
    ),
)


def accept(application: Application, member: Membership, *, retest: bool = True, revision: bool = False) -> None:
    if not revision:
        acts.accept(application, member, retest=retest)
        return
    if retest:
        raise BadInput(Refusal("invalid", _("A revision has no new test, so `retest` must be false."), attr="retest"))
    with ACCEPT_AS_REVISION.perform(application, member):
        application.is_revision = True
        notices.accepted(application, member, has_test_to_do=False)
        orders.carry_tests_over(application, member)


def revision_obstacles(application: Application, member: Membership) -> list[Refusal] | None:
    """Why the version that the member reads cannot be a revision. None if the question does not arise, or not yet."""
    if application.modifies_id is None:
        return None
    if application.state == ApplicationState.SUBMITTED:
        return ACCEPT_AS_REVISION.obstacles(application)
    is_own_draft = application.state == ApplicationState.DRAFT and application.is_applicant(member)
    if not is_own_draft or lifecycle.SUBMIT.obstacles(application):
        return None
    as_submitted, draft = copy(application), application.draft
    as_submitted.submission = Submission(body=draft.declaration.body_to_submit, attachments=draft.attachments)
    as_submitted.authority = addressee(draft.body, "authority")
    as_submitted.technical_service = addressee(draft.body, "technical_service")
    return ACCEPT_AS_REVISION.obstacles(as_submitted)


def is_still_a_revision(application: Application, amending_regulation: str) -> Iterator[Refusal]:
    """At the grant. An address may have changed since the acceptance."""
    approval, law = application.approval, application.declaration.law
    if not application.is_revision or approval is None:
        return
    if next(certificate_changes(approval, application), None):
        detail = _("The certificate would now change. Return the application, and accept it again as an extension.")
        yield Refusal("extension_required", detail, law.clauses.revision)
    if amending_regulation and amending_regulation != last_amending_regulation(law, approval):
        detail = _("A revision keeps the number. Naming another amending regulation takes an extension.")
        yield Refusal("extension_required", detail, law.clauses.revision, "amending_regulation")


def issue_revision(application: Application, member: Membership, remarks: str) -> None:
    """Joins the grant, once the approval has its new revision number."""
    approval = application.approval
    assert approval
    for form in approval.communications.exclude(application__state=ApplicationState.REFUSED):
        if form.information_document:
            set_standing(form.information_document, Standing.SUPERSEDED)
    retire_packages(approval, Standing.SUPERSEDED)
    information_document = issue_information_document(application, approval.revised_number)
    signed = {"signer": signature(member), "remarks": checked_remark(remarks, "remarks")}
    issue_package(application, information_document, approval, **signed)
    notices.revised(approval, member, application.declaration.body["description"])
