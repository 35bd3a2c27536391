"""Adding engines to a check: their serial numbers, and the orders for their tests."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import Any

from django.utils.translation import gettext as _

from accounts.models import Membership
from approvals.conformity.models import CopCheck, SampledEngine
from approvals.serial_numbers import serial_key, serial_refusals
from ledger.refusals import Refusal
from testing.models import Purpose
from testing.orders import order_test

# R96 sets no bound. This one keeps a slip of the clipboard from ordering thousands of tests.
LARGEST_SAMPLE = 1000


def sample_refusals(check: CopCheck, serial_numbers: Sequence[str], attr: str = "serial_numbers") -> Iterator[Refusal]:
    """Why these engines cannot join those that the check has."""
    plan, taken = check.rule.sequential, {serial_key(tests[0].serial_number) for tests in check.tests_by_engine()}
    room = (max(plan.table) if plan else LARGEST_SAMPLE) - len(taken)
    if not 1 <= len(serial_numbers) <= room:
        detail = _("Name at least one further engine, and at most %s.") % room if room else _("The sample is full.")
        yield Refusal("sample_size", detail, check.rule.sample, attr)
        return
    for serial in serial_numbers:
        yield from serial_refusals(serial, attr)
        if (key := serial_key(serial)) in taken:
            detail = _("Engine “%s” is in the sample already.") % serial
            yield Refusal("duplicate_serial", detail, check.rule.sample, attr)
        elif key:
            taken.add(key)


def order_further_tests(check: CopCheck, member: Membership, serial_numbers: Sequence[str]) -> None:
    """Every engine takes the first one's tests, even if the approval has been extended meanwhile."""
    first = check.engines.filter(position=1, is_counted=True).select_related("test")
    order_tests(check, member, serial_numbers, {each.name: each.test.declared for each in first})


def order_tests(
    check: CopCheck, member: Membership, serial_numbers: Sequence[str], required: Mapping[str, Mapping[str, Any]]
) -> None:
    """`required` has the declared data of each test that an engine takes, by its name."""
    engines = enumerate((serial.strip() for serial in serial_numbers), len(check.tests_by_engine()) + 1)
    for (position, serial), (index, name) in product(engines, enumerate(required)):
        test = order_test(
            case_id=check.case_id,
            service=check.service,
            authority=check.approval.authority,
            manufacturer=check.approval.holder,
            readers=check.approval.holders,
            declared=required[name],
            title=f"{check.number}: {check.engine_code}, {serial}" + (f" ({name})" if len(required) > 1 else ""),
            engine_code=check.engine_code,
            serial_number=serial,
            purpose=Purpose.COP,
            actor=member,
        )
        SampledEngine.objects.create(cop_check=check, position=position, required_test=index, test_name=name, test=test)
