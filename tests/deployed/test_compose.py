"""The Compose file's own commands, run natively, with files in an S3 server."""

import hashlib
import io
import json
import os
import re
import secrets
import shutil
import subprocess
from contextlib import ExitStack
from zipfile import ZipFile

import boto3
import pytest
import requests
import yaml
from botocore.exceptions import BotoCoreError, ClientError
from cryptography.fernet import Fernet

from tests.support import main_job
from tests.support.installation import ROOT, eventually, free_port
from tests.support.relay import Relay

COMPOSE = ROOT / "docker-compose.yml"
SERVICES = yaml.safe_load(COMPOSE.read_text())["services"]
SECRETS = {
    "TYPEMARK_SECRET_KEY": secrets.token_urlsafe(48),
    "TYPEMARK_ENCRYPTION_KEYS": Fernet.generate_key().decode(),
}


def program(name):
    return shutil.which(name) or pytest.skip(f"{name} is not installed.")


@pytest.fixture
def cleanup():
    with ExitStack() as stack:
        yield stack


def piped(site, words, given=b""):
    done = subprocess.run([*site.program, *words], cwd=site.folder, env=site.env, input=given, capture_output=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def start_s3_server(site):
    key, ports = secrets.token_hex(16), {name: free_port() for name in ("master", "volume", "filer", "s3")}
    identity = {"name": "test", "credentials": [{"accessKey": "test", "secretKey": key}], "actions": ["Admin"]}
    (site.folder / "s3.json").write_text(json.dumps({"identities": [identity]}))
    (site.folder / "s3").mkdir()
    options = ["-dir=s3", "-ip=127.0.0.1", "-ip.bind=127.0.0.1", "-s3", "-s3.config=s3.json", "-s3.port.iceberg=0"]
    options += [
        "-master.telemetry=false",
        "-master.volumeSizeLimitMB=64",
        "-volume.max=30",
        "-volume.minFreeSpace=10MiB",
    ]
    for name, port in ports.items():
        options += [f"-{name}.port={port}", f"-{name}.port.grpc={free_port()}"]
    site.spawn(program("weed"), "server", *options)
    endpoint = f"http://127.0.0.1:{ports['s3']}"
    site.env |= {"TYPEMARK_S3_BUCKET": "typemark", "TYPEMARK_S3_ENDPOINT": endpoint}
    site.env |= {"AWS_ACCESS_KEY_ID": "test", "AWS_SECRET_ACCESS_KEY": key, "AWS_EC2_METADATA_DISABLED": "true"}
    client = boto3.client("s3", "us-east-1", endpoint_url=endpoint, aws_access_key_id="test", aws_secret_access_key=key)

    def has_bucket():
        try:
            return client.create_bucket(Bucket="typemark")
        except (BotoCoreError, ClientError):
            return False

    eventually(has_bucket)
    return client


def test_compose_accepts_the_file_only_with_its_secrets(tmp_path):
    shutil.copy(COMPOSE, tmp_path)
    values = SECRETS | {"TYPEMARK_URL": "https://typemark.example.org", "POSTGRES_PASSWORD": "a", "REDIS_PASSWORD": "b"}

    def accepts(names):
        (tmp_path / ".env").write_text("".join(f"{name}={values[name]}\n" for name in names))
        command = [program("docker-compose"), "config", "-q"]
        return subprocess.run(command, cwd=tmp_path, env={"PATH": os.environ["PATH"]}).returncode == 0

    assert accepts(values)
    assert "migrate" not in SERVICES["restore"]["depends_on"] and SERVICES["restore"]["profiles"]
    assert [name for name in values if accepts(values.keys() - {name})] == []


@pytest.mark.parametrize("storage", ["volume", "s3"])
def test_the_commands_of_the_compose_file_do_the_main_job(install, seed, storage, cleanup):
    site = install("postgresql")
    bucket = start_s3_server(site) if storage == "s3" else None
    if bucket:
        relay = cleanup.enter_context(Relay(site.env["TYPEMARK_S3_ENDPOINT"]))
        site.env["TYPEMARK_S3_ENDPOINT"] = relay.url
    site.env |= SECRETS | {"TYPEMARK_URL": site.url, "TYPEMARK_DATA": str(site.data), "TYPEMARK_LOG_LEVEL": "info"}
    commands = {name: service["command"] for name, service in SERVICES.items() if "build" in service}
    native = {"0.0.0.0": "127.0.0.1", "8000": site.port}

    piped(site, commands.pop("restore"), seed.read_bytes())
    invitation = re.search(r"http\S+", site.succeed(*commands.pop("migrate")))[0]
    started = {}
    for name, words in commands.items():
        if bucket:  # as on machines of their own, which share no folder
            site.env["TYPEMARK_DATA"] = str(site.folder / name)
        started[name] = site.spawn(*site.program, *(native.get(word, word) for word in words))
    site.wait_for(started["web"])

    approval, pdf = main_job.walk(site)

    assert approval["full_number"] == "E4*96R02/00*0001*00"
    assert requests.get(f"{site.url}/readyz", timeout=30).status_code == 200
    assert requests.get(invitation, timeout=30).status_code == 200
    assert site.succeed(*SERVICES["scheduler"]["healthcheck"]["test"][2:]) == "No fault found.\n"
    assert "Intact" in site.audit()
    assert '"route": "/api/v1/applications/<uuid:pk>/grant/"' in site.output
    assert site.users["authority"]["token"] not in site.output and invitation.split("/")[-2] not in site.output
    if bucket:
        assert len(pdf) in [each["Size"] for each in bucket.list_objects_v2(Bucket="typemark")["Contents"]]
        assert not list(site.folder.glob("*/files/*"))
        backup = ZipFile(io.BytesIO(piped(site, ["backup", "-"])))
        assert backup.read(f"files/{hashlib.sha256(pdf).hexdigest()}") == pdf
        assert_work_waits_for_the_bucket(site, relay, approval["communications"][0]["document"])


def assert_work_waits_for_the_bucket(site, relay, document):
    authority, manufacturer = site.api("authority"), site.api("manufacturer")
    draft = manufacturer("POST", "applications/", main_job.application_body(site))["id"]
    application = main_job.awaiting_decision(site)
    relay.refuse()

    url, files = f"{manufacturer.base}applications/{draft}/attachments/", {"file": ("notes.txt", b"Notes")}
    upload = requests.post(url, files=files, headers=manufacturer.headers, timeout=60)
    for answer in (upload, authority.send("GET", f"documents/{document}/file/")):
        assert (answer.status_code, answer.json()["errors"][0]["code"]) == (503, "unavailable")
    assert authority("GET", f"documents/{document}/")["state"] == "ready"
    assert requests.get(f"{site.url}/readyz", timeout=30).json()["storage"] is False
    approval = main_job.grant(site, application)
    eventually(lambda: site.sql("SELECT id FROM ledger_job WHERE error LIKE 'Held up%' AND attempts = 0"))

    relay.resume()
    main_job.issued_pdf(site, approval["communications"][0]["document"])


def test_the_deployment_check_is_clean_behind_tls(seeded):
    site = seeded("postgresql")
    assert site.run("check", "--deploy", "--data", site.data).returncode == 1

    site.env |= SECRETS | {"TYPEMARK_URL": "https://typemark.example.org"}
    assert site.succeed("check", "--deploy", "--data", site.data) == "No fault found.\n"
