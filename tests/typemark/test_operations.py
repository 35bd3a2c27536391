import errno
import json
import logging
import shutil

import pytest
from django.core.files.storage import default_storage
from django.test import Client, RequestFactory, override_settings
from django.urls import resolve

from accounts.models import User
from ledger.files import storage_path, store_file
from ledger.jobs import Queue, job
from ledger.jobs.progress import progress_of
from ledger.models import NO_CASE, AuditEntry, Job
from typemark import datafolder
from typemark.cli.main import CommandError
from typemark.logs import JsonFormatter
from typemark.runtime.startup import open_folder

faults = []


@job(queue=Queue.DOCUMENTS, max_attempts=1)
def fragile():
    if faults:
        raise faults.pop()


@pytest.fixture
def administrator(db):
    client = Client()
    client.force_login(User.objects.create(email="admin@example.org", name="Demo Admin", is_administrator=True))
    return client


def test_the_administrator_alone_sees_a_failed_job_and_runs_it_again(administrator, web, run_jobs):
    faults.append(ValueError("<no such font>"))
    row = fragile.enqueue(NO_CASE)
    run_jobs(reraise=False)
    retry = f"/administration/jobs/{row.pk}/retry/"

    assert "ValueError: &lt;no such font&gt;" in administrator.get("/administration/jobs/").text
    assert web("authority").post(retry).status_code == 404
    administrator.post(retry)
    run_jobs()

    assert Job.objects.get(pk=row.pk).state == "done"
    assert AuditEntry.objects.get(action="retry_job").actor_name == "Demo Admin"
    assert "Only a failed job" in administrator.post(retry, follow=True).text


def test_a_full_disk_costs_a_job_no_attempt(run_jobs):
    faults.append(OSError(errno.ENOSPC, "No space left on device"))
    row = fragile.enqueue(NO_CASE)
    run_jobs(reraise=False)
    row.refresh_from_db()
    assert (row.state, row.attempts) == ("waiting", 0)
    assert "Nothing is lost" in progress_of(row).words


def test_readiness_names_the_part_that_is_away(client, transactional_db, settings, tmp_path):
    def use_storage(folder):
        settings.STORAGES = settings.STORAGES | {
            "default": settings.STORAGES["default"] | {"OPTIONS": {"location": folder}}
        }

    use_storage(tmp_path / "files")
    assert client.get("/readyz").json() == {"status": "ok", "database": True, "queue": True, "storage": True}
    stored = [store_file(content, "drawing.txt") for content in (b"a", b"b", b"c")]
    default_storage.delete(storage_path(stored[0].sha256))
    assert client.get("/readyz").status_code == 200

    with override_settings(DATA_DIR=tmp_path):  # which has no keys
        assert client.get("/readyz").json()["storage"] is False

    shutil.rmtree(tmp_path / "files")
    store_file(b"a later one", "drawing.txt")
    answer = client.get("/readyz")
    assert (answer.status_code, answer.json()["storage"], answer.json()["database"]) == (503, False, True)


@pytest.mark.parametrize(
    ("path", "extra", "status", "code"),
    [
        ("/api/v1/no-such-route/", {}, 404, "not_found"),
        ("/api/v1/applications/not-an-id/", {}, 404, "not_found"),
        ("/api/v1/applications/?state=%00", {}, 400, "invalid"),
        ("/api/v1/applications/", {"CONTENT_LENGTH": str(2**30)}, 413, "too_large"),
    ],
)
def test_errors_outside_a_view_have_the_usual_shape(api, path, extra, status, code):
    answer = api("manufacturer").get(path, **extra)
    (error,) = answer.json()["errors"]
    assert (answer.status_code, error["code"], set(error)) == (status, code, {"code", "detail", "attr", "clause"})


def test_a_folder_that_has_lost_its_database_does_not_start_empty(tmp_path, monkeypatch):
    monkeypatch.delenv("DATABASE_URL", raising=False)
    (tmp_path / "files" / "ba").mkdir(parents=True)
    (tmp_path / "files" / "ba" / "ba78").touch()
    with pytest.raises(CommandError, match="holds stored files, but no typemark"):
        open_folder(tmp_path)


def test_the_child_of_a_running_process_makes_no_new_keys(tmp_path, monkeypatch):
    monkeypatch.setenv(datafolder.KEYS_ARE_MADE, str(tmp_path))
    with pytest.raises(FileNotFoundError):
        datafolder.generated_secret(tmp_path, datafolder.ENCRYPTION_KEYS, 32)


def test_a_json_body_past_the_limit_is_refused(api):
    assert api("manufacturer").post("/api/v1/applications/", {"name": "x" * 6 * 2**20}).status_code == 413


def test_a_log_line_holds_no_token_password_or_secret_address():
    request = RequestFactory().get("/join/s3cret-invitation/")
    request.resolver_match = resolve(request.path)
    message = f"{request.path} with tm_{'a' * 43} on redis://:hunter2@redis/0"

    line = JsonFormatter().format(logging.makeLogRecord({"msg": message, "levelname": "ERROR", "request": request}))

    assert json.loads(line)["message"] == "/join/<slug:secret>/ with tm_… on redis://:…@redis/0"


def test_a_browser_gets_no_blank_or_bare_error_page(web, settings):
    client = web("manufacturer")
    button = client.get("/administration/jobs/00000000-0000-0000-0000-000000000000/retry/")
    assert (button.status_code, button["Allow"], "use its button" in button.text) == (405, "POST", True)
    stranger = client.get("/", headers={"Host": "typemark.example.org"})
    assert (stranger.status_code, "TYPEMARK_HOSTS" in stranger.text) == (400, True)
    settings.DATA_UPLOAD_MAX_NUMBER_FIELDS = 1
    crowded = client.post("/tokens/", {"name": "a", "scope": "read", "days": 30})
    assert (crowded.status_code, "more than Typemark takes" in crowded.text) == (413, True)
