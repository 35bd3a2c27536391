import os
import secrets
import subprocess
import sys


def test_pages_allow_no_inline_or_foreign_code(db, client):
    policy = client.get("/accounts/login/")["Content-Security-Policy"]
    assert {"default-src 'self'", "form-action 'self'", "frame-ancestors 'none'"} <= set(policy.split("; "))
    assert "unsafe" not in policy


def test_the_deployment_check_is_clean_behind_tls(tmp_path):
    environment = {
        **os.environ,
        "DJANGO_SETTINGS_MODULE": "typemark.settings",
        "TYPEMARK_DATA": str(tmp_path),
        "TYPEMARK_URL": "https://typemark.example.org",
        "TYPEMARK_SECRET_KEY": secrets.token_urlsafe(48),
    }
    command = [sys.executable, "-m", "django", "check", "--deploy", "--tag", "security", "--fail-level", "WARNING"]
    checked = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert checked.returncode == 0, checked.stderr
