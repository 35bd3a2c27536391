"""Gathering an engine's signed R49 tests into one report."""

import uuid
from collections.abc import Iterator, Sequence
from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from accounts.models import Kind, Membership, Role
from accounts.references import next_reference
from emissions.editions import get_edition
from ledger.audit import act, record
from ledger.refusals import NotYours, Refusal, Refused
from reports.documents import request_document, set_standing
from reports.models import Standing
from testing.models import TestRun, TestState, Verdict
from testing.transient.gathered.snapshot import gathered_snapshot
from testing.transient.models import GatheredReport

EDITION = "R49/04"


def cycles_of(level: str | None = None) -> list[str]:
    """Those of the tests that the level requires; without a level, all that a report can gather."""
    return [cycle for cycles in get_edition(EDITION).tests_of(level).values() for cycle in cycles]


def may_gather(member: Membership) -> bool:
    return member.organisation.kind == Kind.TECHNICAL_SERVICE and member.has_role(Role.SIGNATORY)


def check_may_gather(member: Membership) -> None:
    if not may_gather(member):
        raise NotYours(Refusal("not_a_signatory", _("Only a signatory of a technical service can issue this report.")))


def own_tests(member: Membership) -> QuerySet[TestRun]:
    return TestRun.objects.visible_to(member).filter(service=member.organisation_id)


def gather(member: Membership, tests: Sequence[TestRun]) -> GatheredReport:
    """`tests` are among `own_tests(member)`. Their results never change, so nothing but the number needs a lock."""
    check_may_gather(member)
    if refusals := list(_unfit(tests)) or list(_unlike(tests)):
        raise Refused(*refusals)
    cycles = cycles_of(_particulars(tests[0])["level"])
    tests, case_id = sorted(tests, key=lambda test: cycles.index(test.cycle)), uuid.uuid4()
    by_cycle = dict.fromkeys(map(str.lower, cycles)) | {test.cycle.lower(): test for test in tests}
    verdict = Verdict.PASS if all(test.is_signed_pass for test in tests) else Verdict.FAIL
    snapshot = gathered_snapshot(tests, member, verdict, cycles)
    with act(case_id):
        number = next_reference("R49", member.organisation)
        if earlier := GatheredReport.objects.filter(**by_cycle, document__standing=Standing.VALID).first():
            raise Refused(Refusal("already_gathered", _("Report %s already gathers these tests.") % earlier.number))
        document = request_document(
            template="testing/transient/gathered.html",
            snapshot=snapshot,
            title=_("Regulation No. 49 test report %s") % number,
            kind="test_report",
            issuer=member.organisation,
            case_id=case_id,
            reference=number,
        )
        report = GatheredReport.objects.create(
            number=number,
            service=member.organisation,
            engine_code=tests[0].engine_code,
            level=_particulars(tests[0])["level"],
            verdict=verdict,
            signer_name=member.user.name,
            document=document,
            **by_cycle,
        )
        record(member, "gather_tests", document, {"number": number, "tests": [test.number for test in tests]})
    return report


def follow_report(test: TestRun, **_others: Any) -> None:
    """A report that gathers the test falls with that test's own. After an amendment it can be gathered again."""
    for report in GatheredReport.objects.including(test).select_related("document"):
        set_standing(report.document, Standing.WITHDRAWN if test.retraction_id else Standing.SUPERSEDED)


def _unfit(tests: Sequence[TestRun]) -> Iterator[Refusal]:
    if len(tests) < 2:
        yield Refusal("too_few_tests", _("Choose at least two tests: a single one has its own report."))
    for test in tests:
        if test.edition != EDITION:
            yield Refusal("wrong_edition", _("%s is no test to Regulation No. 49.") % test.number)
        elif test.state != TestState.SIGNED:
            yield Refusal("not_signed", _("%s is not signed.") % test.number)
        elif test.retraction_id:
            yield Refusal("retracted", _("The report of %s has been retracted.") % test.number)
        elif not test.engine_code:
            yield Refusal("no_engine", _("%s does not name its engine.") % test.number)
    for cycle in cycles_of():
        if sum(test.cycle == cycle for test in tests) > 1:
            yield Refusal("cycle_twice", _("A report has one %s test at most.") % cycle)


def _particulars(test: TestRun) -> dict[str, Any]:
    assert test.version is not None
    engine = test.version.record["engine"]
    return {
        "engine_code": test.engine_code,
        "serial_number": test.serial_number or None,
        "level": test.version.record["level"],
        "purpose": test.get_purpose_display(),
        "fuel": engine.get("fuel", "diesel"),
        "net_power_kw": engine["net_power_kw"],
        "aspiration": engine["aspiration"],
    }


def _unlike(tests: Sequence[TestRun]) -> Iterator[Refusal]:
    names = {
        "engine_code": _("engine type"),
        "serial_number": _("serial number"),
        "level": _("row of limits"),
        "purpose": _("purpose"),
        "fuel": _("fuel"),
        "net_power_kw": _("net power"),
        "aspiration": _("aspiration"),
    }
    for key, name in names.items():
        stated = {test.number: value for test in tests if (value := _particulars(test)[key]) is not None}
        if len(set(stated.values())) > 1:
            values = "; ".join(f"{number}: {value}" for number, value in stated.items())
            text = _("The tests differ in their %(name)s (%(values)s).") % {"name": name, "values": values}
            yield Refusal("tests_differ", text)
