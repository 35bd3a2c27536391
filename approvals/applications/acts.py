"""Handing an application in, and the acts of its examination. Decisions are in `approvals.decisions`."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from accounts.desk.acts import pause_targets, resume_targets
from accounts.models import Membership
from approvals import notices
from approvals.applications import lifecycle, orders
from approvals.applications.lists import applications_total
from approvals.applications.parties import addressee
from approvals.applications.test_plan import failed_result, plan_of, selection_of
from approvals.information.order_data import identity
from approvals.information.parent import choose_parent
from approvals.information.values import checked_remark
from approvals.models import Application, ApplicationState, Draft, EngineRequest, OrderedTest, Submission
from ledger.audit import add_to_total
from ledger.refusals import BadInput, Refusal
from testing.orders import share_test


def submit(application: Application, member: Membership) -> None:
    with lifecycle.SUBMIT.perform(application, member):
        draft = Draft.objects.get(application=application)
        application.representative = application.named_representative
        application.submission = Submission.objects.create(
            application=application,
            number=application.submissions.count() + 1,
            submitted_by=str(member),
            body=draft.declaration.body_to_submit,
            attachments=draft.attachments,
            confidential_files=draft.confidential_files,
            title=draft.title,
            search_text=draft.search_text,
        )
        former, application.authority = application.authority_id, addressee(draft.body, "authority")
        for authority, change in ((former, -1), (application.authority_id, 1)):
            if authority:
                add_to_total(applications_total(authority), change)
        application.technical_service = addressee(draft.body, "technical_service")
        application.state_reason = ""
        application.rests_on = application.earlier_results.last()  # only a baseline has any
        orders.retire_outdated_tests(application, member, resubmitted=True)
        # Turning to another authority hides no earlier test from it.
        for link in OrderedTest.objects.filter(application=application).select_related("test__report"):
            share_test(link.test, *application.parties)
        resume_targets(application)
        notices.submitted(application, member)


def accept(application: Application, member: Membership, *, retest: bool = True) -> None:
    if retest:
        with lifecycle.ACCEPT.perform(application, member):
            has_test_to_do = not all(planned.signed_test for planned in plan_of(application))
            notices.accepted(application, member, has_test_to_do=has_test_to_do)
            orders.order_missing_tests(application, member)
    else:
        with lifecycle.ACCEPT_WITHOUT_TEST.perform(application, member):
            notices.accepted(application, member, has_test_to_do=False)
            orders.carry_tests_over(application, member)


def return_for_correction(application: Application, member: Membership, reason: str) -> None:
    with lifecycle.RETURN.perform(application, member, reason=reason):
        application.state_reason, application.is_revision = checked_remark(reason), False
        orders.suspend_open_tests(application, member, _("The application was returned for correction."))
        pause_targets(application)
        notices.returned(application, member)


def cancel(application: Application, member: Membership) -> None:
    with lifecycle.CANCEL.perform(application, member):
        application.state_reason = ""
        orders.suspend_open_tests(application, member, _("The application was cancelled."))
        notices.cancelled(application, member)


def call_for_engine(application: Application, member: Membership, kind: str, engine_code: str, reason: str) -> None:
    """Have another engine of the family tested, besides the parent or in its place."""

    def can_be_called(application: Application) -> Iterator[Refusal]:
        selection = selection_of(application)
        engine = application.declaration.engine(engine_code)
        if engine is None:
            raise BadInput(Refusal("invalid", _("The family has no engine with this code."), attr="engine"))
        if engine is selection.parent.engine or (
            kind == EngineRequest.Place.ADDITIONAL and engine in selection.engines
        ):
            yield Refusal("already_a_test_engine", _("This engine is to be tested already."), attr="engine")
        of_parent = [each.link for each in plan_of(application) if each.link and selection.parent.is_for(each.engine)]
        if kind == EngineRequest.Place.ALTERNATIVE and any(failed_result(link.test) for link in of_parent):
            detail = _("A parent engine that has failed cannot be exchanged for another.")
            yield Refusal("parent_failed", detail, application.declaration.law.clauses.signed_pass)

    step = lifecycle.also(lifecycle.CALL_FOR_ENGINE, can_be_called)
    with step.perform(application, member, reason=reason, kind=kind, engine=engine_code):
        by_rule = choose_parent(application.declaration).engine
        EngineRequest.objects.create(
            application=application,
            kind=kind,
            engine_code=engine_code,
            parent_by_rule=identity(by_rule) if by_rule else {},
            reason=checked_remark(reason),
            organisation=member.organisation,
        )
        orders.retire_outdated_tests(application, member, resubmitted=False)
        if application.state != ApplicationState.SUBMITTED:
            orders.order_missing_tests(application, member)
        application.is_revision = False  # a further test makes it an extension
        notices.engine_called_for(application, member, engine_code, reason)
