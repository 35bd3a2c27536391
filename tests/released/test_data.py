"""A release's data folder and backup open on today's server, and the work that waited in them finishes.

Only commands, the API, pages and the table of jobs are used, so these tests hold wherever the code moves.
"""

import hashlib
import re
import shutil
import subprocess

import pytest
import requests

from tests.released.interface import printed_figures
from tests.support import main_job
from tests.support.installation import eventually

MAIN_PAGE = re.compile(r"((?:/[a-z-]+)+)/[0-9a-f-]{36}/")
PUT_OFF = "UPDATE ledger_job SET due_at = '2999-01-01 00:00:00'"
# Columns, indexes, constraints and triggers, without the names that Django makes up.
# Its own unused auth_group_permissions gets a longer id from its migration.
SCHEMA = {
    "sqlite": [
        "SELECT t.name, c.name, c.type, c.[notnull] FROM sqlite_master t, pragma_table_info(t.name) c",
        "SELECT t.name, k.[from], k.[table] FROM sqlite_master t, pragma_foreign_key_list(t.name) k",
        "SELECT t.name, i.[unique], i.partial, (SELECT group_concat(name) FROM pragma_index_info(i.name)) "
        "FROM sqlite_master t, pragma_index_list(t.name) i",
        "SELECT name FROM sqlite_master WHERE type = 'trigger'",
    ],
    "postgresql": [
        "SELECT table_name, column_name, data_type, character_maximum_length, is_nullable "
        "FROM information_schema.columns WHERE table_schema = 'public' AND table_name != 'auth_group_permissions'",
        "SELECT regexp_replace(indexdef, 'INDEX [^ ]+', 'INDEX') FROM pg_indexes WHERE schemaname = 'public'",
        "SELECT conrelid::regclass::text, pg_get_constraintdef(oid) FROM pg_constraint",
        "SELECT tgname FROM pg_trigger WHERE NOT tgisinternal",
    ],
}


def test_the_folder_opens_and_its_waiting_work_finishes(release, install):
    """With one page of each kind of case and one form of each kind. The next test has them all."""
    site, contents = install(), release.contents
    shutil.unpack_archive(release.path / "folder.tar.xz", site.data)
    forms = {key: each for key, each in contents["pending"].items() if each["urgent"] and "/pdf/" in each["template"]}
    put_off(site, contents["pending"].keys() - forms.keys())
    site.start("serve")
    new_document = "AFTER INSERT ON ledger_job WHEN NEW.queue = 'documents'"
    site.sql(f"CREATE TRIGGER put_off {new_document} BEGIN {PUT_OFF} WHERE id = NEW.id; END")
    by_kind = {found[1]: found[0] for found in map(MAIN_PAGE.fullmatch, contents["pages"]) if found}

    open_pages(site, {path: contents["pages"][path] for path in by_kind.values()})
    assert site.api("authority")("GET", "register/?q=Example+Power")["results"], "found by a trade name"
    finish_jobs(site, forms)
    finish_cases(site, contents["waiting"])

    assert_is_unchanged(site, contents)


@pytest.mark.deployed
@pytest.mark.parametrize("set_up", ["embedded", "postgresql"])
def test_the_backup_restores_with_every_page_and_document(release, install, set_up):
    site, contents = install(set_up).restore(release.path / "backup.zip"), release.contents
    new = install(set_up)
    new.succeed("migrate", "--data", new.data)
    assert schema_of(site) == schema_of(new), "The migrations and the models give different tables."
    pending = contents["pending"]
    if site.database:  # printing is the same with either database, so one document of each kind will do
        pending = dict({each["template"]: (key, each) for key, each in pending.items()}.values())
        put_off(site, contents["pending"].keys() - pending.keys())
    site.start("serve")

    open_pages(site, contents["pages"])
    finish_jobs(site, pending)
    for form in finish_cases(site, contents["waiting"]):
        main_job.issued_pdf(site, form)

    assert_is_unchanged(site, contents)


def put_off(site, documents):
    for key in documents:
        site.sql(f"{PUT_OFF} WHERE CAST(arguments AS text) LIKE '%{key}%'")


def schema_of(site):
    return {row for query in SCHEMA["postgresql" if site.database else "sqlite"] for row in site.sql(query)}


def finish_jobs(site, pending):
    for key, document in pending.items():
        assert_is_printed(site, key, document)
    eventually(lambda: has_done_what_is_due(site), seconds=300)


def open_pages(site, pages):
    sessions = {who: signed_in(site, who) for who in set(pages.values())}
    answers = {path: sessions[who].get(site.url + path, allow_redirects=False) for path, who in pages.items()}
    assert {path: answer.status_code for path, answer in answers.items() if answer.status_code != 200} == {}


def signed_in(site, who):
    session, url = requests.Session(), f"{site.url}/accounts/login/"
    token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', session.get(url).text)[1]
    form = {"login": site.users[who]["email"], "password": site.users[who]["password"], "csrfmiddlewaretoken": token}
    assert session.post(url, form, allow_redirects=False).status_code == 302
    return session


def assert_is_printed(site, key, document):
    """A template leaves a missing value blank, so the figures are compared with those that the release printed."""
    job = f"SELECT id FROM ledger_job WHERE state = 'done' AND CAST(arguments AS text) LIKE '%{key}%'"
    eventually(lambda: has_no_failed_job(site) and site.sql(job), seconds=300)
    pdf = site.api(document["reader"]).send("GET", f"documents/{key}/file/").content
    text = subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True, check=True).stdout.decode()
    assert document["reference"] in text
    assert set(document["figures"]) - set(printed_figures(text)) == set(), document["template"]


def has_no_failed_job(site):
    assert site.sql("SELECT task, error FROM ledger_job WHERE error != ''") == []
    return True


def has_done_what_is_due(site):
    """The release left a job of each of its tasks."""
    undone = site.sql("SELECT id FROM ledger_job WHERE state != 'done' AND due_at < '2999-01-01'")
    return has_no_failed_job(site) and not undone


def finish_cases(site, waiting):
    """Returns the documents of the new decisions."""
    officer = site.api("authority")

    def open_tests(case):
        tests = (f"tests/{test}/" for test in officer("GET", case)["tests"])
        return [test for test in tests if officer("GET", test)["state"] == "open"]

    def carry_out(test, record):
        site.api("engineer")("PUT", f"{test}record/", record)
        main_job.sign(site, test)

    (evaluated,), (ordered,) = open_tests(waiting["queued"]), open_tests(waiting["testing"])
    assert main_job.result_of(site, evaluated)["verdict"] == "pass"
    main_job.sign(site, evaluated)
    carry_out(ordered, waiting["record"])
    officer("POST", f"{waiting['extension']}accept/", {"retest": False})
    *granted, extended = (
        main_job.grant(site, waiting[case]) for case in ("queued", "testing", "decision", "extension")
    )
    first = int(granted[0]["number"])
    assert [(each["state"], int(each["number"])) for each in granted] == [("valid", first + n) for n in range(3)]
    assert extended["full_number"].endswith("*02")

    for test in open_tests(waiting["sample"]):
        carry_out(test, waiting["sample_record"])
    sample = officer("GET", waiting["sample"])
    # With three engines, k is 0.613: Directive 88/77/EEC, Annex I, 8.3.1.2.
    assert sample["statistics"]["NOx"]["k"] == 0.613 and sample["outcome"] == "conforms"
    return [approval["communications"][-1]["document"] for approval in (*granted, extended)]


def assert_is_unchanged(site, contents):
    engineer = site.api("engineer")
    for test, result in contents["results"].items():
        assert cut_to(result, engineer("GET", f"tests/{test}/")["result"]) == result
    for key, document in contents["issued"].items():
        pdf = site.api(document["reader"]).send("GET", f"documents/{key}/file/").content
        assert hashlib.sha256(pdf).hexdigest() == document["sha256"]
        assert document["sha256"] in requests.get(site.url + document["check"], timeout=60).text
    counted = "SELECT COUNT(*) FROM approvals_application WHERE authority_id IS NOT NULL GROUP BY authority_id"
    counted += " UNION ALL SELECT COUNT(*) FROM approvals_approval"
    assert sorted(site.sql("SELECT size FROM ledger_total")) == sorted(site.sql(counted))
    assert "Intact" in site.succeed("audit", "--data", site.data, "--head", contents["head"])
    assert "Traceback" not in site.output


def cut_to(released, today):
    """Today's answer without the fields that have been added since."""
    if isinstance(released, dict) and isinstance(today, dict):
        return {key: cut_to(released[key], value) for key, value in today.items() if key in released}
    if isinstance(released, list) and isinstance(today, list) and len(released) == len(today):
        return list(map(cut_to, released, today))
    return today
