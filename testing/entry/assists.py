"""What the product can fill into a draft for the engineer. Each assist returns the part of the form that it changed."""

from collections.abc import Callable
from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from accounts.models import Membership
from emissions import entry
from emissions.pollutants import ALWAYS_MEASURED
from emissions.procedures import procedure_of
from emissions.record.draft import part_of, rows_of
from emissions.setpoints.control_area import new_seed
from ledger import audit
from ledger.refusals import Refusal, Refused
from testing.models import TestRun, TestState, Verdict
from testing.record_paths import RecordData
from testing.recording import Editor, save_draft, with_method_of

_OFFERED = 10

Assist = Callable[[TestRun, Membership, RecordData, str, Editor], str]


def offered(test: TestRun, record: RecordData) -> dict[str, Any]:
    return {
        "methods": [] if test.version_id else _shortlist(_evaluated_alike(test, record)),
        "cycles": _shortlist(_further_cycles(test, record)),
        "draw": bool(entry.control_point_columns(record)) and record.get("control_point_seed") is None,
    }


def copy_method(test: TestRun, member: Membership, record: RecordData, source: str, editor: Editor) -> str:
    other = _chosen(_evaluated_alike(test, record), source)
    assert other.version is not None
    save_draft(test, member, with_method_of(other.version.record, record), editor=editor)
    return "part-runs.cold.gas" if "runs" in other.version.record else "part-gas"


def draw_control_points(test: TestRun, member: Membership, record: RecordData, source: str, editor: Editor) -> str:
    drawn = {**record, "control_point_seed": new_seed()}
    if not entry.control_point_targets(drawn):
        if procedure_of(record).setter:
            text = _("Enter the level and the engine's data first: they bound the control area.")
            raise Refused(Refusal("no_control_area", text, attr="engine.net_power_kw"))
        text = _("Enter the speeds A, B and C with their maximum torques first: they bound the control area.")
        raise Refused(Refusal("no_control_area", text, attr="engine.speeds_rpm.A"))
    with audit.act(test.case_id):
        save_draft(test, member, drawn, editor=editor)
        # Every draw is in the trail, so that drawing until the points suit would show.
        audit.record(member, "draw_control_points", test, {"seed": drawn["control_point_seed"]})
    return "control_points.1.speed_rpm"


def add_cycle(test: TestRun, member: Membership, record: RecordData, source: str, editor: Editor) -> str:
    """Take another test's measured values as a further cycle. Like imported values, they change only with a reason."""
    other = _chosen(_further_cycles(test, record), source)
    assert other.version is not None and other.result is not None
    regeneration = part_of(record, "regeneration")
    cycles = [row for _index, row in rows_of(regeneration, "cycles")]
    if other.version.record.get("regeneration"):
        raise Refused(Refusal("several_cycles", _("%s is itself a mean of several cycles.") % other.number))
    if any(cycle.get("name") == other.number for cycle in cycles):
        raise Refused(Refusal("cycle_twice", _("%s is already among the cycles.") % other.number))
    measured = {name: value for name, value in other.result.data["measured"].items() if name in ALWAYS_MEASURED}
    place = f"regeneration.cycles.{len(cycles)}"
    save_draft(
        test,
        member,
        {**record, "regeneration": {**regeneration, "cycles": [*cycles, {"name": other.number, **measured}]}},
        origins={f"{place}.{name}": {"file": str(other.version), "cell": name} for name in measured},
        editor=editor,
    )
    return f"{place}.weight"


ASSISTS: dict[str | None, Assist] = {"method": copy_method, "draw": draw_control_points, "cycle": add_cycle}


def _evaluated_alike(test: TestRun, record: RecordData) -> QuerySet[TestRun]:
    alike = TestRun.objects.filter(
        laboratory=test.laboratory_id, edition=str(record.get("edition")), cycle=str(record.get("cycle"))
    )
    return alike.exclude(result=None).exclude(pk=test.pk).order_by("-created_at")


def _further_cycles(test: TestRun, record: RecordData) -> QuerySet[TestRun]:
    """Only those of the same service, so that neither a trial nor a run that another witnessed becomes evidence."""
    valid = _evaluated_alike(test, record).filter(
        service=test.service_id, engine_code=test.engine_code, serial_number__in=["", test.serial_number]
    )
    return valid.exclude(verdict=Verdict.INVALID).exclude(state__in=[TestState.VOIDED, TestState.SUPERSEDED])


def _shortlist(tests: QuerySet[TestRun]) -> list[TestRun]:
    return list(tests.only("number", "title")[:_OFFERED])


def _chosen(tests: QuerySet[TestRun], source: str) -> TestRun:
    found = next((test for test in tests[:_OFFERED] if str(test.pk) == source), None)
    if found is None:
        raise Refused(Refusal("not_offered", _("That test is no longer among those offered. Choose another.")))
    return found
