"""The OpenAPI description, as tools other than Typemark read it."""

import hashlib
import importlib
import json
import os
import subprocess
import sys
from pathlib import Path

from tests.support import main_job
from tests.support.installation import ROOT, eventually

TOOLS = Path(sys.executable).parent
FILE_TYPES = ("application/pdf", "application/zip", "image/svg+xml")


def test_schemathesis_finds_no_server_error(site):
    approval, _ = main_job.walk(site)
    application, test = main_job.accepted(site)
    known = {"applications": application, "tests": test, "approvals": f"approvals/{approval['id']}/"}
    # With real ids, so that generated bodies reach the acts rather than a 404.
    overrides = "".join(
        f'[[operations]]\ninclude-path-regex = "^/api/v1/{noun}/"\n'
        f'parameters = {{ id = "{path.split("/")[1]}", approval_id = "{approval["id"]}" }}\n'
        for noun, path in known.items()
    )
    (site.folder / "schemathesis.toml").write_text(overrides)
    options = ["--checks=not_a_server_error,no_server_error_in_other_roles"]
    options += ["--phases=examples,fuzzing", "--seed=96", "--generation-database=none"]
    options += [f"--max-examples={os.environ.get('TYPEMARK_FUZZ_EXAMPLES', 6)}", "--suppress-health-check=all"]

    others = " ".join(site.users[who]["token"] for who in ("manufacturer", "signatory"))
    env = site.env | {"SCHEMATHESIS_HOOKS": "tests.deployed.other_roles", "OTHER_TOKENS": others}
    header = f"Authorization: Bearer {site.users['authority']['token']}"

    command = [TOOLS / "schemathesis", "run", f"{site.url}/api/v1/schema/", "--header", header, *options]
    done = subprocess.run(command, cwd=site.folder, env=env, capture_output=True, text=True)

    assert done.returncode == 0, done.stdout[-6000:] + site.output[-6000:]
    assert "traceback" not in site.output


def test_a_generated_client_completes_the_main_job(seeded, tmp_path, monkeypatch):
    site = seeded().start("serve")
    as_files = dict.fromkeys(FILE_TYPES, "application/octet-stream")
    config = {"post_hooks": [], "literal_enums": True, "content_type_overrides": as_files}
    (tmp_path / "generator.json").write_text(json.dumps(config))
    options = ["--path", ROOT / "docs" / "openapi.yaml", "--meta=none", "--config", tmp_path / "generator.json"]
    generate = [TOOLS / "openapi-python-client", "generate", *options, "--output-path", tmp_path / "generated"]
    subprocess.run([*generate, "--fail-on-warning"], check=True)
    monkeypatch.syspath_prepend(tmp_path)
    generated = importlib.import_module("generated")

    def call(who, operation, *ids, body=None):
        module = importlib.import_module(f"generated.api.{operation.split('_')[0]}.{operation}")
        client = generated.AuthenticatedClient(site.url, site.users[who]["token"])
        arguments = {} if body is None else {"body": body_class(module).from_dict(body)}
        answer = module.sync_detailed(*ids, client=client, **arguments)
        assert answer.status_code < 300, answer.content
        return answer.parsed

    def body_class(module):
        return next(kind for name, kind in vars(module).items() if name.endswith(("Request", "Body", "SteadyRecord")))

    application = call("manufacturer", "applications_create", body=main_job.application_body(site))
    call("manufacturer", "applications_submit_create", application.id)
    (test,) = call("authority", "applications_accept_create", application.id, body={}).tests
    call("engineer", "tests_record_update", test, body=main_job.RECORD)
    result = eventually(lambda: call("engineer", "tests_retrieve", test).to_dict()["result"])
    unchecked = {check["id"]: "Seen in the log." for check in result["checks"] if check["status"] == "not_checked"}
    call("engineer", "tests_submit_create", test)
    call("signatory", "tests_sign_create", test, body={"attest": unchecked})
    granted = call("authority", "applications_grant_create", application.id, body=main_job.VERIFIED)
    approval = call("manufacturer", "approvals_retrieve", granted.approval)

    assert approval.full_number == "E4*96R02/00*0001*00"
    form = approval.communications[0].document
    sha256 = eventually(lambda: call("manufacturer", "documents_retrieve", form).sha256)
    assert hashlib.sha256(call("manufacturer", "documents_file_retrieve", form).payload.read()).hexdigest() == sha256
