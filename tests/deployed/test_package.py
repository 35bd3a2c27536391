"""The package as pip installs it, run away from the checkout."""

import shutil
import subprocess
import sys
import sysconfig

import requests

from tests.support import main_job
from tests.support.installation import ROOT


def test_the_package_installs_from_a_git_url_and_does_the_main_job(install, seed, tmp_path):
    environment = tmp_path / "environment"
    subprocess.run([sys.executable, "-m", "venv", environment], check=True)
    pip = [environment / "bin" / "pip", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, f"git+{ROOT.as_uri()}"], check=True)
    subprocess.run([*pip, "install", "--no-deps", *tmp_path.glob("typemark-*.whl")], check=True)
    # The dependencies are borrowed from this environment. Its link to the checkout is a .pth file, and stays unread.
    (packages,) = environment.glob("lib/*/site-packages")
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))

    site = install(program=[environment / "bin" / "typemark"])
    del site.env["PYTHONPATH"]
    site.restore(seed).start("serve")

    assert main_job.walk(site)[0]["number"] == "020001"
    assert requests.get(f"{site.url}/static/css/app.css", timeout=30).status_code == 200
    assert '"verdict"' in site.succeed("evaluate", ROOT / "examples" / "record.json", "--json")
    site.succeed("validate")
    assert "Create the administrator" in site.output


def test_serve_and_demo_keep_off_each_other_and_off_a_busy_folder(seeded):
    site = seeded().start("serve")

    for words, cause in [
        (("demo", "--data", site.data, "--port", 0), "holds real data"),
        (("serve", "--data", site.data, "--port", 0), "Another Typemark is running"),
        (("serve", "--data", site.folder / "other", "--port", site.port), "Choose another --port"),
        (("worker", "--data", site.data), "need Redis"),
        (("audit", "--data", site.folder / "mistyped"), "holds no Typemark database"),
        (("backup", "--data", site.data, site.data / "typemark.sqlite3"), "is no earlier backup"),
    ]:
        refused = site.run(*words)
        assert (refused.returncode, cause in refused.stderr) == (2, True), refused.stderr


def test_no_process_works_on_a_database_with_another_folder(seeded):
    site = seeded("postgresql").start("serve")
    main_job.walk(site)
    mistyped = site.folder / "mistyped"

    def assert_refused(command, cause):
        refused = site.run(command, "--data", mistyped, *([] if command == "worker" else ["--port", 0]))
        assert (refused.returncode, cause in refused.stderr) == (2, True), refused.stderr

    assert_refused("worker", "no Typemark keys")
    shutil.copytree(site.data / "secrets", mistyped / "secrets")
    for command in ("serve", "worker", "web"):
        assert_refused(command, "lacks")
