from dataclasses import replace
from typing import Any

from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import Membership
from emissions import evaluate, parse_record
from emissions.procedures import procedure_of
from emissions.transient.record import is_given
from ledger.jobs import report_stage
from testing.addons import Addon, CycleHandler, Evaluation, Files, Panel
from testing.models import TestRun, TestState
from testing.record_paths import RecordData
from testing.run_logs import with_awaited_logs
from testing.transient.figures.whole import figures_of, without_further_charts
from testing.transient.gathered.acts import EDITION
from testing.transient.logs import cycles_with
from testing.transient.models import GatheredReport
from testing.uploads.logs import joined_logs


class TransientHandler(CycleHandler):
    result_template = "testing/transient/result.html"
    report_template = "testing/transient/report.html"

    @property
    def cycles(self) -> list[str]:
        return cycles_with(lambda procedure: procedure.logs)

    def entry_url(self, test: TestRun) -> str:
        return reverse("test-log", args=[test.pk])

    def check(self, record: RecordData, files: Files) -> None:
        """A record may name a log that is uploaded after it; reading the log is the worker's part."""
        procedure = procedure_of(record)
        if procedure.logs and procedure.logs.required:
            record = with_awaited_logs(record)
        parsed = parse_record(record)
        if not (procedure.logs and any(is_given(record, place) for place in procedure.logs.places)):
            evaluate(parsed, trace=False)
        elif procedure.reference_cycle:
            procedure.reference_cycle(record)

    def evaluate(self, record: RecordData, files: Files) -> Evaluation:
        report_stage(_("Reading the log"))
        joined = joined_logs(record, files)
        parsed, logs = parse_record(record), {run: each.log for run, each in joined.items()}
        report_stage(_("Calculating"))
        result = evaluate(parsed, log=logs.get("") or logs or None)
        result = replace(result, notes=(*result.notes, *(note for each in joined.values() for note in each.notes)))
        report_stage(_("Drawing the charts"))
        return Evaluation(result, figures_of(parsed, logs, result.as_dict()))

    def in_brief(self, figures: dict[str, Any]) -> dict[str, Any]:
        return without_further_charts(figures)


class GatheredReports(Addon):
    def panel(self, test: TestRun, member: Membership) -> Panel | None:
        if test.edition != EDITION or test.state != TestState.SIGNED or member.organisation_id != test.service_id:
            return None
        reports = GatheredReport.objects.visible_to(member).including(test).select_related("document")
        return Panel("testing/transient/gathered_panel.html", {"reports": reports})
