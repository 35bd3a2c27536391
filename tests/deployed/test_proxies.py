"""Both web servers, reached directly and through nginx and Caddy as `examples/proxies` sets them up."""

import grp
import hashlib
import json
import os
import pwd
import re
import shutil
import socket
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import cache, partial
from itertools import repeat

import pytest
import requests

from tests.support.installation import ROOT, Installation, eventually, free_port, is_listening
from tests.support.main_job import application_body

# Without a port, so that no link can have taken it from a request. Nothing is sent to it.
ADDRESS = "https://localhost"
PROXIES = ["nginx", "caddy"]
MIB = 2**20


def _example(name, site, port):
    text = (ROOT / "examples" / "proxies" / name).read_text()
    for own, ours in {
        "127.0.0.1:8000": f"127.0.0.1:{site.port}",
        "/etc/ssl/typemark": site.folder,
        "listen 80": f"listen 127.0.0.1:{free_port()}",
        "listen 443": f"listen 127.0.0.1:{port}",
        "typemark.example.org {": f"localhost:{port} {{",
        "typemark.example.org": "localhost",
    }.items():
        text = text.replace(own, str(ours))
    return text


def _nginx(site, port):
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    folders = "".join(f"{kind}_temp_path {site.folder}/{kind};" for kind in kinds)
    user = f"user {pwd.getpwuid(os.getuid()).pw_name} {grp.getgrgid(os.getgid()).gr_name};"
    frame = f"{user} daemon off; master_process off; pid {site.folder}/nginx.pid; events {{}}"
    servers = _example("nginx.conf", site, port)
    (config := site.folder / "nginx.conf").write_text(f"{frame} http {{ access_log off; {folders}\n{servers} }}")
    return "nginx", "-e", "stderr", "-p", site.folder, "-c", config


def _caddy(site, port):
    frame = "{\nadmin off\nauto_https off\ndefault_bind 127.0.0.1\n}\n"
    (config := site.folder / "Caddyfile").write_text(frame + _example("Caddyfile", site, port))
    return "env", f"XDG_DATA_HOME={site.folder}", f"XDG_CONFIG_HOME={site.folder}", "caddy", "run", "--config", config


class Door:
    """One way to a running installation."""

    def __init__(self, site, url, headers=None):
        self.site, self.url, self.headers = site, url, headers or {}

    def send(self, method, path, headers=None, **options):
        options |= {"verify": str(self.site.folder / "certificate.pem"), "allow_redirects": False, "timeout": 60}
        return requests.request(method, self.url + path, headers=self.headers | (headers or {}), **options)

    def api(self, method, path, headers=None, **options):
        return self.send(method, f"/api/v1/{path}", self.site.api("manufacturer").headers | (headers or {}), **options)

    def draft(self):
        return f"applications/{self.api('POST', 'applications/', json=application_body(self.site)).json()['id']}/"


@pytest.fixture(scope="module")
def doors(tmp_path_factory, restored_seed):
    """Each is started by the first test that needs it, and serves the rest."""
    with (
        closing(Installation(tmp_path_factory.mktemp("embedded"))) as embedded,
        closing(Installation(tmp_path_factory.mktemp("gunicorn"))) as site,
    ):

        @cache
        def door(name):
            if name == "embedded":
                return Door(embedded.copy(restored_seed("embedded")).start("serve"), embedded.url)
            if name == "gunicorn":
                site.copy(restored_seed("embedded")).start_redis()
                site.env["TYPEMARK_URL"] = ADDRESS
                return Door(site.start("web"), site.url, {"X-Forwarded-Proto": "https"})
            if not shutil.which(name):
                pytest.skip(f"Install {name}.")
            door("gunicorn")
            proxy = site.spawn(*{"nginx": _nginx, "caddy": _caddy}[name](site, port := free_port()))
            eventually(lambda: proxy.poll() is not None or is_listening(port), pause=0.05)
            assert proxy.poll() is None, site.output
            return Door(site, f"https://localhost:{port}")

        certificate = "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost"
        files = ["-keyout", site.folder / "key.pem", "-out", site.folder / "certificate.pem"]
        subprocess.run(["openssl", *certificate.split(), *files], check=True, capture_output=True)
        yield door


@pytest.fixture(params=["embedded", "gunicorn", *PROXIES])
def door(request, doors):
    return doors(request.param)


def in_chunks(headers=None, **content):
    """The arguments with which `requests` sends that content without a length."""
    whole = requests.Request("POST", ADDRESS, **content).prepare()
    body = whole.body.encode() if isinstance(whole.body, str) else whole.body
    step = len(body) // 3 + 1
    chunks = (body[start : start + step] for start in range(0, len(body), step))
    return {"data": chunks, "headers": {"Content-Type": whole.headers["Content-Type"], **(headers or {})}}


def test_json_and_a_large_upload_arrive_in_chunks(door):
    draft, content = door.draft(), b"Fictional notes.\n" * 150_000

    changed = door.api("PATCH", draft, **in_chunks(json={"level": "J"}))
    attached = door.api("POST", f"{draft}attachments/", **in_chunks(files={"file": ("notes.txt", content)}))
    too_large = door.api("PATCH", draft, **in_chunks(json={"level": "K" * 5 * MIB}))

    assert changed.json()["level"] == door.api("GET", draft).json()["level"] == "J"
    assert attached.json()["sha256"] == hashlib.sha256(content).hexdigest()
    assert (too_large.status_code, too_large.json()["errors"][0]["code"]) == (413, "too_large")


def test_a_form_arrives_in_chunks(door):
    page, user = door.send("GET", "/accounts/login/"), door.site.users["manufacturer"]
    token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', page.text)[1]
    form = {"csrfmiddlewaretoken": token, "login": user["email"], "password": user["password"]}
    headers = {
        "Origin": door.site.env.get("TYPEMARK_URL", door.url),
        "Cookie": f"csrftoken={page.cookies['csrftoken']}",
    }

    answer = door.send("POST", "/accounts/login/", **in_chunks(headers, data=form))

    assert (answer.status_code, answer.headers.get("Location")) == (302, "/")


def test_chunks_beyond_the_limit_are_refused(doors):
    answer = doors("gunicorn").api("POST", "applications/", data=repeat(b" " * MIB, 257))

    assert (answer.status_code, answer.json()["errors"][0]["detail"]) == (413, "A request may have 256 MiB at most.")


@pytest.mark.parametrize("ending", ["", "no size\r\n"], ids=["cut off", "damaged"])
def test_broken_chunks_do_not_pass_for_a_body(doors, ending):
    door = doors("gunicorn")
    draft, body = door.draft(), json.dumps({"level": "J"})
    headers = {"Host": "localhost", "Content-Type": "application/json", "Transfer-Encoding": "chunked"}
    headers |= door.headers | door.site.api("manufacturer").headers
    lines = [f"PATCH /api/v1/{draft} HTTP/1.1", *(f"{name}: {value}" for name, value in headers.items())]

    with socket.create_connection(("127.0.0.1", door.site.port), timeout=60) as client:
        client.sendall("\r\n".join([*lines, "", f"{len(body):x}", body, ending]).encode())
        client.shutdown(socket.SHUT_WR)
        assert client.recv(12) == b"HTTP/1.1 400"
    assert door.api("GET", draft).json()["level"] != "J"


def test_racing_uploads_with_one_key_act_once_across_processes(doors):
    door = doors("gunicorn")
    draft, file = door.draft(), {"file": ("notes.txt", b"Fictional notes.")}
    upload = partial(door.api, "POST", f"{draft}attachments/", {"Idempotency-Key": draft}, files=file)

    with ThreadPoolExecutor(6) as pool:
        answers = list(pool.map(lambda _: upload(), range(6)))

    (only,) = door.api("GET", draft).json()["attachments"]
    assert {(each.status_code, each.json()["id"]) for each in answers} == {(201, only["id"])}
    assert sum("Idempotent-Replayed" not in each.headers for each in answers) == 1


@pytest.mark.parametrize("name", PROXIES)
def test_the_tag_of_a_compressed_answer_is_taken_once(doors, name):
    door = doors(name)
    draft = door.draft()
    seen = door.api("GET", draft, {"Accept-Encoding": "gzip"})
    edit = partial(door.api, "PATCH", draft, {"If-Match": seen.headers["ETag"]}, json={"level": "J"})

    assert seen.headers["Content-Encoding"] == "gzip"
    assert [edit().status_code, edit().status_code] == [200, 412]


@pytest.mark.parametrize("name", ["gunicorn", *PROXIES])
def test_links_start_with_the_configured_address(doors, name):
    """Asked directly, gunicorn sees the `Host` that a proxy sends by default: its own."""
    door = doors(name)

    assert door.api("GET", "organisations/?page_size=1").json()["next"].startswith(f"{ADDRESS}/api/v1/organisations/?")
    assert door.send("GET", "/tokens/").headers["Location"] == "/accounts/login/?next=/tokens/"


def test_plain_http_leads_to_the_configured_address(doors):
    answer = doors("gunicorn").send("GET", "/tokens/", {"X-Forwarded-Proto": "http"})

    assert (answer.status_code, answer.headers["Location"]) == (301, f"{ADDRESS}/tokens/")
