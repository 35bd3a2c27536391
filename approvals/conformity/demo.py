"""Conformity of production for the demo's approvals, and how two of them ended. Every figure is simulated."""

import random
from datetime import timedelta
from typing import Any

from django.utils import timezone

from accounts.demo import Cast, Story, Teller, at_once
from approvals.conformity.checks import acts as checks
from approvals.conformity.corrective import acts as corrective
from approvals.conformity.models import CopCheck, CorrectiveAction
from approvals.conformity.production.acts import Entry, log_tests
from approvals.conformity.supervision import acts as supervision
from approvals.decisions.acts import discontinue
from approvals.demo import bodies
from approvals.demo.steps import run_test
from approvals.information.example import example_body, stage_v_body
from approvals.models import Approval
from testing.demo import carry_out, run_today, simulated_record
from testing.models import TestState

CONTROL_PLAN = {
    "production_units": "Exampleton works, assembly line 2 (fictional).",
    "procedures": "Every engine has a hot test. One in 200 is run through the 8-mode cycle.",
    "equipment": "Two test beds with raw-gas analysers and a partial-flow dilution tunnel.",
    "retention_years": 10,
    "analysis": "A control chart for each limit, reviewed every month.",
    "reaction": "Dispatch stops, three further engines are tested, and the authority is told within two days.",
    "running_in": "Ten hours on the works' running-in schedule.",
}
_TYPICAL_G_KWH = {"CO": 1.35, "HC": 0.24, "NOx": 3.23, "PT": 0.18}


def record_with_nox(factor: float, name: str = "band-i-pass") -> dict[str, Any]:
    """A simulated record, by default the example engine's, with that many times its NOx."""
    record = simulated_record(name)
    for mode in record["modes"]:
        mode["nox_ppm"] = round(mode["nox_ppm"] * factor, 4)
    return record


def run_open_tests(check: CopCheck, cast: Cast, *nox_factors: float, record_name: str = "band-i-pass") -> None:
    """Carry out and sign as many of the check's open tests as there are factors."""
    waiting = (test for test in check.counted_tests() if test.state == TestState.OPEN)
    for factor, test in zip(nox_factors, waiting, strict=False):
        carry_out(test, cast, run_today(record_with_nox(factor, record_name)))
    check.refresh_from_db()


def populate(cast: Cast, tell: Teller = at_once) -> None:
    """Each story begins after its approval's grant in `approvals.demo`."""
    tell(205, _withdrawn(cast))
    tell(190, watched_family(cast))
    tell(140, _discontinued(cast))
    tell(75, _restored(cast))
    tell(22, _being_sampled(cast))
    tell(18, _counted(cast))
    tell(6, _checked_abroad(cast))


def watched_family(cast: Cast) -> Story:
    """The example family's NOx drifts: one check is saved by its sample, one fails, and the latest is undecided."""
    holder, officer, approval = cast["manufacturer"], cast["authority"], _approval_for(example_body())
    plan = supervision.file_plan(approval, holder, CONTROL_PLAN)
    yield 6
    supervision.accept_plan(plan, officer)
    yield 105
    saved_by_its_sample = checks.take_engine(approval, officer, "DEMO-1641")
    yield 7
    run_open_tests(saved_by_its_sample, cast, 1.14)
    yield 2
    checks.enlarge(saved_by_its_sample, holder, ["DEMO-1657", "DEMO-1663"])
    yield 1
    checks.agree(saved_by_its_sample, cast["engineer"])
    yield 8
    run_open_tests(saved_by_its_sample, cast, 1.02, 1.05)
    yield 32
    failed = checks.take_engine(approval, officer, "DEMO-1904")
    yield 7
    run_open_tests(failed, cast, 1.2)
    yield 10
    checks.close(failed, officer)
    yield 2
    undecided = checks.take_engine(approval, officer, "DEMO-1978")
    yield 7
    run_open_tests(undecided, cast, 1.16)
    yield 1
    log_tests(approval, holder, _drifting_production())
    yield 1
    supervision.reschedule(approval, officer, timezone.localdate() + timedelta(days=21), "NOx is drifting upwards.")


def _withdrawn(cast: Cast) -> Story:
    approval = Approval.objects.get(family_name=bodies.HARVESTERS)
    action = _finds_fault(approval, cast, "Production engines have another injection pump than the approved one.")
    yield 14
    corrective.report(action, cast["manufacturer"], "The approved pump is no longer made. We hold the new one equal.")
    yield 9
    corrective.withdraw(action, cast["authority"], "No test shows that the engines meet the limits with this pump.")


def _discontinued(cast: Cast) -> Story:
    """The end of production cancels an open check, and lets a corrective action lapse."""
    approval = _approval_for(bodies.generator_engine())
    _finds_fault(approval, cast, "The test bed for routine checks has been dismantled.")
    checks.take_engine(approval, cast["authority"], "DEMO-G-0733")
    yield 5
    discontinue(approval, cast["manufacturer"])
    yield 3
    discontinue(approval, cast["authority"])


def _restored(cast: Cast) -> Story:
    """The Supplement 1 engine: a fault that was mended, and later a sample that awaits the laboratory's consent."""
    holder, officer, approval = cast["manufacturer"], cast["authority"], _approval_for(bodies.orchard_engine())
    action = _finds_fault(approval, cast, "The works' NOx analyser is two months past its calibration.")
    yield 8
    corrective.report(action, holder, "The analyser is calibrated, and its due date is now in the works' calendar.")
    yield 4
    corrective.accept(action, officer)
    yield 49
    check = checks.take_engine(approval, officer, "DEMO-O-0412")
    yield 9
    run_open_tests(check, cast, 1.26, record_name=bodies.ORCHARD_RECORD)
    yield 3
    checks.enlarge(check, holder, ["DEMO-O-0418", "DEMO-O-0425"])


def _being_sampled(cast: Cast) -> Story:
    holder, approval = cast["manufacturer"], _approval_for(bodies.truck_engine())
    action = _finds_fault(approval, cast, "The injection timing is not recorded for the night shift's engines.")
    check = checks.take_engine(approval, cast["authority"], "DEMO-T-0088")
    yield 10
    run_open_tests(check, cast, 1.13, record_name=bodies.TRUCK_RECORD)
    yield 3
    checks.enlarge(check, holder, ["DEMO-T-0091", "DEMO-T-0095"])
    yield 2
    checks.agree(check, cast["engineer"])
    yield 4
    corrective.report(action, holder, "The line now stops until an engine's injection timing is recorded.")


def _counted(cast: Cast) -> Story:
    """A Stage V sample whose first engine has passed, and which needs two more before anything is decided."""
    check = checks.take_engine(_approval_for(stage_v_body()), cast["authority"], "DEMO-V-0214", running_in_hours=20)
    yield 8
    for test in check.counted_tests():
        run_test(test, cast)


def _checked_abroad(cast: Cast) -> Story:
    approval, officer = _approval_for(bodies.tractor_engine()), cast["other_authority"]
    visit = {"inspected_on": timezone.localdate(), "production_unit": "Mockford works", "records_presented": True}
    supervision.record_inspection(approval, officer, visit | {"satisfactory": True})
    yield 1
    checks.take_engine(approval, officer, "DEMO-F-5120")


def _approval_for(body: dict[str, Any]) -> Approval:
    return Approval.objects.filter(family_name=body["family"]["name"]).earliest("created_at")


def _finds_fault(approval: Approval, cast: Cast, findings: str) -> CorrectiveAction:
    visit = {"inspected_on": timezone.localdate(), "production_unit": "Exampleton works", "records_presented": True}
    supervision.record_inspection(approval, cast["authority"], visit | {"satisfactory": False, "findings": findings})
    return approval.corrective_actions.latest("created_at")


def _drifting_production(count: int = 20) -> list[Entry]:
    scatter, entries = random.Random(96), []
    for index in range(count):
        measured = {name: value * scatter.gauss(1, 0.015) for name, value in _TYPICAL_G_KWH.items()}
        measured["NOx"] += 0.05 * max(0, index - 14)
        day = timezone.localdate() - timedelta(days=3 * (count - index))
        entries.append(Entry(f"DEMO-{1800 + 11 * index}", day, {name: round(v, 3) for name, v in measured.items()}))
    return entries
