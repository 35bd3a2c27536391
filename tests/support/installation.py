"""The product as its operator runs it: real processes on loopback, each ended by its own id."""

import json
import os
import shutil
import signal
import socket
import sqlite3
import subprocess
import sys
import time
import uuid
from contextlib import closing
from pathlib import Path
from urllib.parse import urlsplit

import psycopg
import pytest
import redis
import requests

ROOT = Path(__file__).resolve().parents[2]
NOT_INHERITED = ("TYPEMARK_", "DJANGO_", "DATABASE_URL", "CELERY_", "EMAIL_URL", "AWS_")


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def eventually(answer, seconds=90, pause=0.25):
    """The first true answer. Asking more often would take the time from the work that is awaited."""
    deadline = time.monotonic() + seconds
    while not (found := answer()):
        assert time.monotonic() < deadline, f"Nothing within {seconds} s"
        time.sleep(pause)
    return found


class Installation:
    def __init__(self, folder, program=(sys.executable, "-m", "typemark")):
        self.folder, self.data, self.program = folder, folder / "data", list(program)
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.env = {name: value for name, value in os.environ.items() if not name.startswith(NOT_INHERITED)}
        self.env["PYTHONPATH"] = str(ROOT)
        self.processes, self.database = [], None
        folder.mkdir(exist_ok=True)

    def use_postgresql(self, template="template1"):
        server = os.environ.get("DATABASE_URL") or pytest.skip("Set DATABASE_URL to a PostgreSQL server.")
        self.database = f"typemark_{uuid.uuid4().hex}"
        _administer(f"CREATE DATABASE {self.database} TEMPLATE {template}")
        self.env["DATABASE_URL"] = urlsplit(server)._replace(path=f"/{self.database}").geturl()

    def start_redis(self):
        """A server of its own, on the same port each time, so that a test may stop and empty it."""
        url = self.env.setdefault("CELERY_BROKER_URL", f"redis://127.0.0.1:{free_port()}/0")
        self.redis = self.spawn("redis-server", "--bind", "127.0.0.1", "--port", urlsplit(url).port, "--save", "")
        eventually(lambda: is_listening(urlsplit(url).port))
        return redis.Redis.from_url(url)

    def spawn(self, *words):
        with (self.folder / "output.log").open("a") as log:
            options = {"cwd": self.folder, "env": self.env, "stdout": log, "stderr": log, "process_group": 0}
            process = subprocess.Popen(list(map(str, words)), **options)
        self.processes.append(process)
        return process

    def start(self, command="demo"):
        self.server = self.spawn(*self.program, command, "--data", self.data, "--port", self.port)
        return self.wait_for(self.server)

    def wait_for(self, server):
        eventually(lambda: server.poll() is not None or is_listening(self.port), seconds=300)
        assert server.poll() is None, self.output
        assert requests.get(f"{self.url}/healthz", timeout=180).status_code == 200
        return self

    def run(self, *words):
        command = [*self.program, *map(str, words)]
        return subprocess.run(command, cwd=self.folder, env=self.env, capture_output=True, text=True, timeout=300)

    def succeed(self, *words):
        done = self.run(*words)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    def restore(self, backup):
        self.succeed("restore", "--data", self.data, backup)
        return self

    def copy(self, original):
        """Takes the data of an installation that is not running, which is much quicker than a restore."""
        shutil.copytree(original.data, self.data)
        if original.database:
            self.use_postgresql(template=original.database)
            self.start_redis()
        return self

    def audit(self):
        return self.succeed("audit", "--data", self.data)

    def sql(self, statement):
        if self.database:
            database = psycopg.connect(self.env["DATABASE_URL"], autocommit=True)
        else:
            database = sqlite3.connect(self.data / "typemark.sqlite3", timeout=30, isolation_level=None)
        with closing(database):
            cursor = database.execute(statement)
            return cursor.fetchall() if cursor.description else []

    @property
    def output(self):
        return (self.folder / "output.log").read_text()

    @property
    def users(self):
        return json.loads((self.data / "demo.json").read_text())["users"]

    def api(self, who):
        return Api(self.url, self.users[who]["token"])

    def close(self):
        for process in reversed(self.processes):
            kill(process)
        if self.database:
            _administer(f"DROP DATABASE {self.database} WITH (FORCE)")


class Api:
    def __init__(self, url, token):
        self.base, self.headers = f"{url}/api/v1/", {"Authorization": f"Bearer {token}"}

    def send(self, method, path, body=None, **headers):
        return requests.request(method, self.base + path, json=body, headers=self.headers | headers, timeout=60)

    def __call__(self, method, path, body=None):
        response = self.send(method, path, body)
        assert response.ok, f"{method} {path}: {response.status_code} {response.text[:2000]}"
        return response.json()


def kill(process):
    """`kill -9`, of the process and of the children in the group that it leads."""
    if process.poll() is None:
        os.killpg(process.pid, signal.SIGKILL)
    process.wait()


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def _administer(statement):
    with psycopg.connect(os.environ["DATABASE_URL"], autocommit=True) as connection:
        connection.execute(statement)
