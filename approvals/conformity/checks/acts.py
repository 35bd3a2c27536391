"""What authority, holder and technical service do in a conformity check."""

from collections.abc import Iterator, Sequence
from itertools import product

from django.utils.translation import gettext as _

from accounts.designations import is_designated
from accounts.models import Membership, Organisation
from approvals.conformity import lifecycle, notices
from approvals.conformity.checks.sample_outcome import conclude, suspend_tests
from approvals.conformity.engines import approved_data, serial_key, serial_refusals, unknown_engine
from approvals.conformity.models import CheckState, CopCheck, SampledEngine
from approvals.models import Approval
from emissions.editions import get_edition
from ledger.audit import act, record
from ledger.models import next_number
from ledger.refusals import BadInput, Refusal, Refused
from testing.models import Purpose
from testing.orders import order_test

# The law sets no bound. This one keeps a slip of the clipboard from ordering thousands of tests.
LARGEST_SAMPLE = 1000


def take_engine(
    approval: Approval,
    member: Membership,
    serial_number: str,
    engine_code: str = "",
    technical_service: Organisation | None = None,
) -> CopCheck:
    """Open a check: by default on the parent engine's type, at the approval's technical service."""
    with lifecycle.beside(approval, lifecycle.TAKE_ENGINE, member):
        engine_code = engine_code or approval.parent_engine
        declared = approved_data(approval, engine_code)
        refusals = list(serial_refusals(serial_number, "serial_number"))
        if declared is None:
            refusals.append(unknown_engine(engine_code))
        BadInput.raise_for(refusals)
        service = technical_service or approval.technical_service
        if service is None or not is_designated(approval.authority, service):
            detail = _("Choose a technical service that your authority has designated.")
            raise Refused(Refusal("not_designated", detail, attr="technical_service"))
        check = CopCheck.objects.create(
            case_id=approval.case_id,
            number=f"COP-{next_number('cop-check'):06}",
            approval=approval,
            service=service,
            engine_code=engine_code,
            declared=declared,
        )
        record(member, "take_engine", check, {"serial_number": serial_number, "engine_code": engine_code})
        _order_tests(check, member, [serial_number.strip()], first_position=1)
        notices.about_check(check, "opened", member)
    return check


def enlarge(check: CopCheck, member: Membership, serial_numbers: Sequence[str]) -> None:
    """Propose the further engines. The engine originally taken stays in the sample and is not tested again."""
    with lifecycle.ENLARGE.perform(check, member):
        BadInput.raise_for(_sample_refusals(check, serial_numbers))
        check.proposed_serial_numbers = [serial.strip() for serial in serial_numbers]
        check.state_reason = ""
        notices.about_check(check, "sample_proposed", member)


def agree(check: CopCheck, member: Membership) -> None:
    with lifecycle.AGREE.perform(check, member):
        _order_tests(check, member, check.proposed_serial_numbers, first_position=2)
        notices.about_check(check, "sample_agreed", member)


def decline(check: CopCheck, member: Membership, reason: str) -> None:
    with lifecycle.DECLINE.perform(check, member, reason=reason):
        check.proposed_serial_numbers, check.state_reason = [], reason
        notices.about_check(check, "sample_declined", member)


def close(check: CopCheck, member: Membership) -> None:
    with lifecycle.CLOSE.perform(check, member):
        conclude(check, member)


def abandon(check: CopCheck, member: Membership, reason: str) -> None:
    """End a sample that is not agreed or not completed. The engines tested so far make no sample of the agreed size."""
    with act(check.case_id), lifecycle.abandoning(check).perform(check, member, reason=reason):
        check.state_reason = reason
        suspend_tests(check, member, reason)
        if check.state == CheckState.CANCELLED:
            notices.about_check(check, "cancelled", member)
        else:
            conclude(check, member)


def cancel(check: CopCheck, member: Membership, reason: str) -> None:
    with lifecycle.CANCEL.perform(check, member, reason=reason):
        check.state_reason = reason
        suspend_tests(check, member, reason)
        notices.about_check(check, "cancelled", member)


def _sample_refusals(check: CopCheck, serial_numbers: Sequence[str]) -> Iterator[Refusal]:
    clause, attr = check.approval.governing_law.conformity.sample, "serial_numbers"
    if not 1 <= len(serial_numbers) < LARGEST_SAMPLE:
        detail = _("Name at least one further engine, and at most %s.") % (LARGEST_SAMPLE - 1)
        yield Refusal("sample_size", detail, clause, attr)
        return
    taken = {serial_key(check.counted_tests()[0].serial_number)}
    for serial in serial_numbers:
        yield from serial_refusals(serial, attr)
        if (key := serial_key(serial)) in taken:
            yield Refusal("duplicate_serial", _("Engine “%s” is in the sample already.") % serial, clause, attr)
        elif key:
            taken.add(key)


def _order_tests(check: CopCheck, member: Membership, serial_numbers: Sequence[str], first_position: int) -> None:
    approval, declared = check.approval, check.declared
    cycles = list(get_edition(declared["edition"]).required_tests(declared.get("level"), declared["cycle"]).values())
    for (position, serial), (index, cycle) in product(enumerate(serial_numbers, first_position), enumerate(cycles)):
        test = order_test(
            case_id=check.case_id,
            service=check.service,
            authority=approval.authority,
            readers=approval.holders,
            declared=declared | {"cycle": cycle},
            title=f"{check.number}: {check.engine_code}, {serial}" + (f" ({cycle})" if len(cycles) > 1 else ""),
            engine_code=check.engine_code,
            serial_number=serial,
            purpose=Purpose.COP,
            actor=member,
        )
        SampledEngine.objects.create(cop_check=check, position=position, required_test=index, test=test)
