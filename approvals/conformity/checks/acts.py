"""What authority, holder and technical service do in a conformity check."""

from collections.abc import Iterator, Sequence

from django.utils.translation import gettext as _

from accounts.designations import designated_activity, is_designated
from accounts.models import Activity, Membership, Organisation
from accounts.references import next_reference
from approvals.conformity import lifecycle, notices
from approvals.conformity.checks import steps
from approvals.conformity.checks.ordering import order_further_tests, order_tests, sample_refusals
from approvals.conformity.checks.sample_outcome import conclude, follow_count, suspend_tests
from approvals.conformity.checks.steps import step_for
from approvals.conformity.engines import approved_data, required_tests, unknown_engine
from approvals.conformity.models import CheckState, CopCheck
from approvals.decisions.endings import type_has_ended
from approvals.models import Approval
from emissions.figures import plain
from ledger.audit import act, record
from ledger.refusals import BadInput, Refusal, Refused


def take_engine(
    approval: Approval,
    member: Membership,
    serial_number: str = "",
    engine_code: str = "",
    technical_service: Organisation | None = None,
    *,
    serial_numbers: Sequence[str] = (),
    yearly_sales: int | None = None,
    running_in_hours: float | None = None,
    reference_fuel: bool = False,
) -> CopCheck:
    """Open a check: by default on the parent engine's type, at the approval's technical service.

    The keywords are for sequential sampling. `serial_numbers` are in the order drawn, after any `serial_number`.
    """
    with lifecycle.beside(approval, lifecycle.TAKE_ENGINE, member):
        engine_code = engine_code or approval.default_engine
        Refused.raise_for(type_has_ended(approval, engine_code))
        check = CopCheck(
            case_id=approval.case_id,
            approval=approval,
            engine_code=engine_code,
            declared=approved_data(approval, engine_code),
            yearly_sales=yearly_sales,
            running_in_hours=running_in_hours,
            reference_fuel=reference_fuel,
        )
        drawn = [serial_number, *serial_numbers] if serial_number or not serial_numbers else serial_numbers
        BadInput.raise_for(
            sample_refusals(check, drawn, "serial_numbers" if serial_numbers else "serial_number"),
            _terms_refusals(check, len(drawn)) if check.declared else unknown_engine(engine_code),
        )
        service = technical_service or approval.technical_service
        if service is None or not is_designated(approval.authority, service):
            detail = _("Choose a technical service that your authority has designated.")
            raise Refused(Refusal("not_designated", detail, attr="technical_service"))
        if approval.holder is None and designated_activity(approval.authority, service) == Activity.WITNESSES:
            detail = _("The holder has no account here, so choose a service that is designated to run tests itself.")
            raise Refused(Refusal("not_designated", detail, attr="technical_service"))
        check.number, check.service = next_reference("COP", approval.holder or approval.authority), service
        if check.rule.sequential and not check.is_low_volume:
            check.state = CheckState.SAMPLING
        check.save()
        terms = {name: getattr(check, name) for name in ("engine_code", *_stated_terms(check))}
        record(member, "take_engine", check, {"serial_number": ", ".join(drawn), **terms})
        order_tests(check, member, drawn, required_tests(approval, engine_code))
        notices.about_check(check, "opened", member)
    return check


def enlarge(check: CopCheck, member: Membership, serial_numbers: Sequence[str]) -> None:
    """The holder proposes further engines. Those that the authority draws for a sequential sample need no agreement."""
    step = steps.enlarging(check, member)
    with step.perform(check, member):
        BadInput.raise_for(sample_refusals(check, serial_numbers))
        check.state_reason = ""
        if step is steps.DRAW:
            check.proposed_serial_numbers = []
            order_further_tests(check, member, serial_numbers)
        else:
            check.proposed_serial_numbers = [serial.strip() for serial in serial_numbers]
        notices.about_check(check, "engines_drawn" if step is steps.DRAW else "sample_proposed", member)


def agree(check: CopCheck, member: Membership) -> None:
    with step_for(check, steps.AGREE).perform(check, member):
        order_further_tests(check, member, check.proposed_serial_numbers)
        notices.about_check(check, "sample_agreed", member)


def decline(check: CopCheck, member: Membership, reason: str) -> None:
    with act(check.case_id):
        with step_for(check, steps.DECLINE).perform(check, member, reason=reason):
            check.proposed_serial_numbers, check.state_reason = [], reason
            notices.about_check(check, "sample_declined", member)
        if check.rule.sequential:
            follow_count(check, member)


def close(check: CopCheck, member: Membership) -> None:
    with step_for(check, steps.CLOSE).perform(check, member):
        check.state_reason = ""
        conclude(check, member)


def stop(check: CopCheck, member: Membership) -> None:
    """The holder ends a sequential sample that has no decision, and so fails it."""
    with steps.STOP.perform(check, member):
        check.state_reason = ""
        conclude(check, member)


def abandon(check: CopCheck, member: Membership, reason: str) -> None:
    """End a sample that is not agreed or not completed. The engines tested so far make no sample of the agreed size."""
    with act(check.case_id), step_for(check, steps.ABANDON).perform(check, member, reason=reason):
        check.state_reason = reason
        suspend_tests(check, member, reason)
        if check.state == CheckState.CANCELLED:
            notices.about_check(check, "cancelled", member)
        else:
            conclude(check, member)


def cancel(check: CopCheck, member: Membership, reason: str) -> None:
    with step_for(check, steps.CANCEL).perform(check, member, reason=reason):
        check.state_reason = reason
        suspend_tests(check, member, reason)
        notices.about_check(check, "cancelled", member)


def _stated_terms(check: CopCheck) -> list[str]:
    stated = [name for name in ("yearly_sales", "running_in_hours") if getattr(check, name) is not None]
    return [*stated, "reference_fuel"] if check.reference_fuel else stated


def _terms_refusals(check: CopCheck, engines: int) -> Iterator[Refusal]:
    plan = check.rule.sequential
    if engines > 1 and (plan is None or check.is_low_volume):
        clause = plan.low_volume.clause if plan else check.rule.first_engine
        yield Refusal("sample_size", _("This check starts with one engine."), clause, "serial_numbers")
    if plan is None:
        for name in _stated_terms(check):
            yield Refusal("not_sequential", _("This approval's law does not provide for this."), attr=name)
        return
    assert check.approval.application
    most = plan.longest_running_in_h(check.approval.application.declaration.durability_period_h or 0)
    if not 0 <= (check.running_in_hours or 0) <= most:
        detail = _("An engine of this type may be run in for 0 to %s hours.") % plain(most)
        yield Refusal("running_in_too_long", detail, plan.running_in_h.clause, "running_in_hours")
