"""Evaluating a record in a worker."""

from django.utils.translation import gettext as _

from emissions import RecordError
from ledger.audit import act, record
from ledger.jobs import Queue, job, report_stage
from ledger.jobs.progress import Progress, cause_of, job_of, progress_of
from testing.addons import handler_for
from testing.events import announce
from testing.models import RecordVersion, TestResult, TestRun, Verdict, Workings

_VERDICTS_TOLD = 5


def _give_up(version_id: str) -> None:
    version = RecordVersion.objects.select_related("test").get(pk=version_id)
    row = job_of(evaluate_record, version.test.case_id, version_id=version_id)
    advice = _("Evaluate the record again, or tell the administrator, who finds the details under Jobs.")
    _note_problems(version, [{"path": "", "message": f"{cause_of(row)} {advice}" if row else advice}])


@job(queue=Queue.CALCULATIONS, on_failure=_give_up, max_attempts=3)
def evaluate_record(version_id: str) -> None:
    """Every version gets its result, also one that was replaced while it waited."""
    version = RecordVersion.objects.select_related("test").get(pk=version_id)
    if TestResult.objects.filter(version=version).exists():
        return
    report_stage(_("Calculating"))
    try:
        evaluation = handler_for(version.record["cycle"]).evaluate(version.record, version.files)
    except RecordError as error:
        _note_problems(version, [{"path": each.path, "message": each.message} for each in error.problems])
        return
    data = evaluation.result.as_dict()
    trace = data.pop("trace", {})
    data["unconfirmed_limits"] = [name for name in data["limits"] if trace.get(f"limits.{name}", {}).get("unconfirmed")]
    report_stage(_("Storing the result"))
    with act(version.test.case_id):
        if TestResult.objects.filter(version=version).exists():
            return
        result = TestResult.objects.create(version=version, verdict=data["verdict"], data=data)
        Workings.objects.create(result=result, trace=trace, figures=evaluation.figures)
        record(None, "evaluate", version.test, {"version": version.number, "verdict": result.verdict})
        # The revision stays: a result is no edit, and must not make the engineer's next request stale.
        current = TestRun.objects.filter(pk=version.test_id, version=version)
        current.update(result=result, verdict=result.verdict, problems=[])
        if version.test.is_witnessed:
            _tell_the_service(version)


def _tell_the_service(version: RecordVersion) -> None:
    test = version.test
    evaluated = test.versions.filter(number__lte=version.number, result__isnull=False).defer("record", "origins")
    note = " → ".join(map(version_in_words, list(evaluated)[-_VERDICTS_TOLD:]))
    announce(test, None, "run_evaluated", _("A witnessed run was evaluated"), [test.service], note=note)


def version_in_words(version: RecordVersion) -> str:
    verdict = TestResult.objects.filter(version=version).values_list("verdict", flat=True).first()
    label = Verdict(verdict).label if verdict else _("No result")
    return _("Version %(number)d: %(verdict)s") % {"number": version.number, "verdict": label}


def evaluation_progress(test: TestRun) -> Progress | None:
    row = job_of(evaluate_record, test.case_id, version_id=str(test.version_id))
    return progress_of(row) if row else None


def _note_problems(version: RecordVersion, problems: list[dict[str, str]]) -> None:
    with act(version.test.case_id):
        if TestRun.objects.filter(pk=version.test_id, version=version, result=None).update(problems=problems):
            record(None, "evaluation_failed", version.test, {"version": version.number, "problems": problems})
