"""Conformity of production for one of the demo's approvals. Every figure is simulated."""

import random
from collections.abc import Mapping
from datetime import timedelta
from typing import Any

from django.utils import timezone

from accounts.models import Membership
from approvals.conformity.checks import acts as checks
from approvals.conformity.models import CopCheck
from approvals.conformity.production.acts import Entry, log_tests
from approvals.conformity.supervision import acts as supervision
from approvals.information.example import example_body
from approvals.models import Approval, ApprovalState
from testing.demo import carry_out, simulated_record
from testing.models import TestState

Cast = Mapping[str, Membership]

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


def record_with_nox(factor: float) -> dict[str, Any]:
    """The example engine's simulated record, with that many times its NOx."""
    record = simulated_record()
    for mode in record["modes"]:
        mode["nox_ppm"] = round(mode["nox_ppm"] * factor, 4)
    return record


def run_open_tests(check: CopCheck, cast: Cast, *nox_factors: float) -> None:
    """Carry out and sign as many of the check's open tests as there are factors."""
    waiting = (test for test in check.counted_tests() if test.state == TestState.OPEN)
    for factor, test in zip(nox_factors, waiting, strict=False):
        carry_out(test, cast, record_with_nox(factor))
    check.refresh_from_db()


def populate(cast: Cast) -> None:
    holder, officer = cast["manufacturer"], cast["authority"]
    approval = Approval.objects.filter(
        holder=holder.organisation,
        authority=officer.organisation,
        state=ApprovalState.VALID,
        family_name=example_body()["family"]["name"],
    ).earliest("created_at")
    supervision.accept_plan(supervision.file_plan(approval, holder, CONTROL_PLAN), officer)
    log_tests(approval, holder, _drifting_production())
    supervision.reschedule(approval, officer, timezone.localdate() + timedelta(days=21), "NOx is drifting upwards.")

    saved_by_its_sample = checks.take_engine(approval, officer, "DEMO-2041")
    run_open_tests(saved_by_its_sample, cast, 1.14)
    checks.enlarge(saved_by_its_sample, holder, ["DEMO-2057", "DEMO-2063"])
    checks.agree(saved_by_its_sample, cast["engineer"])
    run_open_tests(saved_by_its_sample, cast, 1.02, 1.05)

    failed = checks.take_engine(approval, officer, "DEMO-2190")
    run_open_tests(failed, cast, 1.2)
    checks.close(failed, officer)

    run_open_tests(checks.take_engine(approval, officer, "DEMO-2244"), cast, 1.16)


def _drifting_production(count: int = 20) -> list[Entry]:
    scatter, entries = random.Random(96), []
    for index in range(count):
        measured = {name: value * scatter.gauss(1, 0.015) for name, value in _TYPICAL_G_KWH.items()}
        measured["NOx"] += 0.05 * max(0, index - 14)
        day = timezone.localdate() - timedelta(days=3 * (count - index))
        entries.append(Entry(f"DEMO-{1800 + 11 * index}", day, {name: round(v, 3) for name, v in measured.items()}))
    return entries
