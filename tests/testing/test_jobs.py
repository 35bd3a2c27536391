import pytest

from emissions.problems import refusal
from testing import recording
from testing.addons import HANDLERS, CycleHandler
from testing.jobs import evaluate_record
from testing.models import TestResult, TestRun
from tests.testing.helpers import measurements, ordered_test


def test_a_late_or_repeated_job_never_puts_an_old_result_on_a_new_record(cast):
    test, invalid = ordered_test(cast), measurements()
    invalid["modes"][0]["duration_s"] = 60
    old = recording.save_record(test, cast["engineer"], measurements())
    new = recording.save_record(test, cast["engineer"], invalid)

    evaluate_record(version_id=str(old.pk))
    assert TestRun.objects.get().is_being_evaluated
    for version in (new, old, new):
        evaluate_record(version_id=str(version.pk))

    assert TestRun.objects.get().verdict == "invalid"
    assert TestResult.objects.count() == 2


@pytest.fixture
def refusing_handler():
    class Refusing(CycleHandler):
        cycles = ("8-mode",)

        def evaluate(self, record, files):
            raise refusal("log", "The log ends at 900 s.")

    HANDLERS.append(Refusing())
    yield
    HANDLERS.pop()


def test_what_only_the_worker_finds_is_shown_on_the_test(cast, web, run_jobs, refusing_handler):
    test = ordered_test(cast)
    recording.save_record(test, cast["engineer"], measurements())
    run_jobs()

    assert "The log ends at 900 s." in web("engineer").get(test.get_absolute_url()).text
    assert not TestRun.objects.get().is_being_evaluated


def test_a_job_that_gives_up_ends_the_wait(cast):
    version = recording.save_record(ordered_test(cast), cast["engineer"], measurements())

    evaluate_record.on_failure(version_id=str(version.pk))

    assert "internal error" in TestRun.objects.get().problems[0]["message"]
