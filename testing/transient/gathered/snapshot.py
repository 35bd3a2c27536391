"""Everything that a gathered report prints, frozen when it is issued."""

from collections.abc import Sequence
from typing import Any

from accounts.models import Membership
from emissions.editions import get_edition
from testing.models import TestRun
from testing.report_snapshot import local_time, report_snapshot, service_as_printed

# The record and the calculation stay in each test's own report.
_TAKEN = (
    *("test", "particulars", "ordered_for", "voided_because", "signer", "signed_at", "outline", "history_warnings"),
    *("repeats", "charts", "sources", "cycle_template", "figures", "sections"),
)


def gathered_snapshot(
    tests: Sequence[TestRun], member: Membership, verdict: str, cycles: Sequence[str]
) -> dict[str, Any]:
    parts, service, first = [_part(test) for test in tests], member.organisation, tests[0]
    assert first.version is not None
    return {
        "engine_code": first.engine_code,
        "serial_number": next((test.serial_number for test in tests if test.serial_number), ""),
        "net_power_kw": first.version.record["engine"]["net_power_kw"],
        "edition_title": get_edition(first.edition).title,
        "level": first.version.record["level"],
        "purpose": first.get_purpose_display(),
        "verdict": str(verdict),
        "failed": [test.cycle for test in tests if not test.is_signed_pass],
        "left_out": [cycle for cycle in cycles if cycle not in {test.cycle for test in tests}],
        "service": service_as_printed(service),
        "signer": member.user.name,
        "signed_at": local_time(service),
        "parts": parts,
    }


def _part(test: TestRun) -> dict[str, Any]:
    assert test.signature is not None and test.report is not None
    own = report_snapshot(test, test.signature)
    return {key: own[key] for key in _TAKEN} | {"verify_url": test.report.verify_url}
