import hashlib
import json
import shutil
import signal
import sys
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest
from cryptography.fernet import Fernet

from tests.emissions.records import expected, path_of
from tests.support import main_job
from tests.support.crawling import links_in, visitor
from tests.support.installation import ROOT, eventually, kill


def rows_in(backup):
    with zipfile.ZipFile(backup) as archive:
        tables = [name for name in archive.namelist() if name.startswith("rows/")]
        return {name: sorted(archive.read(name).splitlines(), key=_by_id) for name in tables}


def _by_id(line):
    return str(next(iter(json.loads(line).values())))


def test_a_backup_taken_under_writes_restores_whole_into_postgresql(site, install):
    approval, pdf = main_job.walk(site)
    backup = site.folder / "backup.zip"
    with ThreadPoolExecutor(1) as pool:
        taking = pool.submit(site.succeed, "backup", "--data", site.data, backup)
        while not taking.done():
            main_job.accepted(site)
            time.sleep(0.5)
    assert "Wrote" in taking.result()
    kill(site.server)
    (lost,) = site.data.glob(f"files/*/{hashlib.sha256(pdf).hexdigest()}")
    lost.unlink()
    assert "put back: 1.\nIntact" in site.succeed("restore", "--lost-files", "--data", site.data, backup)

    moved = install("postgresql").restore(backup)
    # The documents of the applications above would only hold up the next walk's.
    moved.sql("UPDATE ledger_job SET due_at = '2999-01-01' WHERE queue = 'documents' AND state = 'waiting'")
    moved.start("serve")

    assert main_job.issued_pdf(moved, approval["communications"][0]["document"]) == pdf
    assert main_job.walk(moved)[0]["number"] == "020002"
    assert "Intact" in moved.audit()


def test_the_demo_goes_to_postgresql_and_back_without_a_changed_value(install):
    demo = install().start("demo")
    kill(demo.server)
    first, second, third = (demo.folder / f"{name}.zip" for name in ("first", "second", "third"))
    demo.succeed("backup", "--data", demo.data, first)

    there = install("postgresql").restore(first)
    there.succeed("backup", "--data", there.data, second)
    back = install().restore(second)
    back.succeed("backup", "--data", back.data, third)

    def parsed(backup):
        return {table: [json.loads(line) for line in lines] for table, lines in rows_in(backup).items()}

    assert parsed(first) == parsed(second) == parsed(third)
    assert back.audit() == demo.audit()
    assert back.start("demo").users == demo.users
    assert_has_the_nrtc_with_both_logs(back)


def assert_has_the_nrtc_with_both_logs(site):
    engineer, session = site.api("engineer"), visitor(site, "engineer")
    listed = engineer("GET", "tests/?cycle=NRTC&engine_code=EXV44-96&purpose=approval")["results"]
    test, name = f"tests/{listed[0]['id']}/", "example-parent-nrtc"
    assert engineer("GET", test)["result"]["measured"] == pytest.approx(expected(name)["measured"], rel=1e-4)
    page = session.get(f"{site.url}/{test}record/")
    files = {session.get(link).content for link in links_in(page.text, page.url) if "/sources/" in link}
    assert files >= {path_of(name).with_name(f"{name}-{run}.csv").read_bytes() for run in ("cold", "hot")}


def test_a_restore_overwrites_nothing_and_a_damaged_archive_leaves_nothing(install, seeded, seed):
    used = seeded("postgresql")
    again = used.run("restore", "--data", used.data, seed)
    elsewhere = used.run("restore", "--data", used.folder / "other", seed)
    assert (again.returncode, elsewhere.returncode) == (2, 2)
    assert "not an empty folder" in again.stderr and "database is not empty" in elsewhere.stderr

    empty = install()
    (cut := empty.folder / "cut.zip").write_bytes(seed.read_bytes()[:-100])
    refused = empty.run("restore", "--data", empty.data, cut)
    assert (refused.returncode, empty.data.exists()) == (2, False)
    assert "no whole Typemark backup" in refused.stderr


@pytest.mark.parametrize(("set_up", "ending"), [("embedded", signal.SIGKILL), ("postgresql", signal.SIGINT)])
def test_a_restore_that_is_cut_short_leaves_nothing_to_start_on_and_can_be_run_again(install, seed, set_up, ending):
    site = install(set_up)
    # A run in a shell's background ignores Ctrl+C, and would pass that on.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    restoring = site.spawn(*site.program, "restore", "--data", site.data, seed)
    if site.database:
        at_work = "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND query ~ '^(CREATE|ALTER)'"
        eventually(lambda: site.sql(at_work), pause=0.02)
    else:
        eventually((site.data / "typemark.sqlite3-wal").exists, pause=0.02)
    restoring.send_signal(ending)
    assert restoring.wait() != 0 and "Traceback" not in site.output

    for words in (["audit"], ["serve", "--port", site.port]):
        refused = site.run(*words, "--data", site.data)
        assert (refused.returncode, "has not finished" in refused.stderr) == (2, True), refused.stderr
    if site.database:
        assert not site.sql("SELECT 1 FROM pg_tables WHERE schemaname = 'public'")
    outcome = site.succeed("restore", "--data", site.data, seed)
    assert "Intact" in outcome and "Intact: 0" not in outcome

    if site.database:  # as if it had been killed just after its commit
        (site.data / "RESTORING").touch()
        assert site.succeed("restore", "--data", site.data, seed) == outcome


@pytest.mark.parametrize("set_up", ["embedded", "postgresql"])
def test_no_new_keys_are_made_for_a_database_in_use(seeded, set_up):
    site = seeded(set_up)
    shutil.rmtree(site.data / "secrets")

    for words in (["serve", "--port", site.port], ["backup", "backup.zip"]):
        refused = site.run(*words, "--data", site.data)
        assert (refused.returncode, "Put back secrets/encryption-keys" in refused.stderr) == (2, True), refused.stderr
    assert not (site.data / "secrets").exists()


def test_an_earlier_versions_folder_is_backed_up_as_it_is_and_audited_once_migrated(install, seeded):
    site = seeded()
    site.env["TYPEMARK_DATA"] = str(site.data)
    assert site.spawn(sys.executable, ROOT / "manage.py", "migrate", "testing", "0003").wait() == 0, site.output

    site.env["CELERY_BROKER_URL"] = f"redis://127.0.0.1:{site.port}/0"  # never reached
    for command in ("audit", "web", "worker", "scheduler"):
        refused = site.run(command)
        assert (refused.returncode, "First run: typemark migrate" in refused.stderr) == (2, True), refused.stderr
    site.succeed("backup", "--data", site.data, site.folder / "earlier.zip")
    site.succeed("migrate", "--data", site.data)
    assert "Intact" in site.audit()
    assert "Intact" in install().restore(site.folder / "earlier.zip").audit()


def test_audit_names_a_result_changed_around_the_guard(site):
    main_job.awaiting_decision(site)
    change = "UPDATE testing_testresult SET verdict = 'fail'"
    with pytest.raises(Exception, match="insert-only"):
        site.sql(change)

    site.sql("DROP TRIGGER testing_testresult_no_update" + (" ON testing_testresult" if site.database else ""))
    site.sql(change)

    audit = site.run("audit", "--data", site.data)
    assert audit.returncode == 1
    assert "testing.testresult" in audit.stderr and "was changed" in audit.stderr


def test_a_wrong_key_is_refused_and_after_a_rotation_the_old_one_is_not_needed(seeded):
    site = seeded().start("serve")
    main_job.walk(site)
    kill(site.server)
    old, new = (site.data / "secrets" / "encryption-keys").read_text(), Fernet.generate_key().decode()

    site.env["TYPEMARK_ENCRYPTION_KEYS"] = new
    assert "Nothing was changed" in site.run("rotate-keys", "--data", site.data).stderr
    assert "open none" in site.run("serve", "--data", site.data, "--port", site.port).stderr
    assert "do not open" in site.run("check", "--data", site.data).stdout
    taken = site.run("backup", "--data", site.data, "backup.zip")
    assert (taken.returncode, "do not open" in taken.stderr) == (1, True)
    site.env["TYPEMARK_KEYS_ARE_LOST"] = "true"
    kill(site.start("serve").server)
    del site.env["TYPEMARK_KEYS_ARE_LOST"]
    site.env["TYPEMARK_ENCRYPTION_KEYS"] = f"{new},{old}"
    site.succeed("rotate-keys", "--data", site.data)
    site.env["TYPEMARK_ENCRYPTION_KEYS"] = new

    assert main_job.walk(site.start("serve"))[0]["number"] == "020002"
