"""Stage V tests for the demo, from the simulated reference cases."""

from django.core.files.uploadedfile import SimpleUploadedFile

from accounts.demo import Cast, Story, Teller, at_once
from emissions.procedures import procedure_of, run_of
from emissions.validation.reference_cases import CASES
from testing import recording
from testing.demo import carry_out, run_today, simulated_record
from testing.jobs import evaluate_record
from testing.models import TestRun
from testing.record_paths import RecordData
from testing.transient.logs import attach_log
from testing.uploads.logs import Place


def evaluated(cast: Cast, name: str, title: str, engine: str) -> TestRun:
    test = recording.open_test(cast["engineer"], {}, title=f"{title} (simulated)", engine_code=engine)
    return evaluate(test, cast, run_today(simulated_record(name)))


def evaluate(test: TestRun, cast: Cast, record: RecordData) -> TestRun:
    """Enter a simulated Stage V record, with the logs that it names."""
    engineer, logs = cast["engineer"], procedure_of(record).logs
    if logs is None:
        return carry_out(test, cast, record, "evaluated")
    carry_out(test, cast, record, "draft")
    for run in logs.runs:
        file = CASES / "stage-v" / run_of(record, run)["log"]
        attach_log(test, engineer, SimpleUploadedFile(file.name, file.read_bytes()), place=Place(run))
        test.refresh_from_db()
    evaluate_record(version_id=str(test.version_id))
    test.refresh_from_db()
    return test


def populate(cast: Cast, tell: Teller = at_once) -> None:
    tell(20, _stage_v_engines(cast))


def _stage_v_engines(cast: Cast) -> Story:
    evaluated(cast, "d2-generator-full-flow", "Generating set, Stage V D2", "EX-VGEN")
    evaluated(cast, "rmc-d2-venturi-bags", "Pump engine, Stage V ramped D2", "EX-VPUMP")
    yield 2
    evaluated(cast, "g2-fails-only-with-deterioration", "Mower engine, Stage V G2", "EX-VMOW")
    evaluated(cast, "rmc-g2-invalid", "Mower engine, Stage V ramped G2", "EX-VMOW")
    yield 2
    evaluated(cast, "rmc-c1-lambda-sample-ratio", "Harvester engine, Stage V ramped C1", "EX-VHAR")
