import pytest

from accounts.tokens import issue_token
from approvals.models import Approval
from ledger.models import AuditEntry, StoredFile
from tests.approvals.register.helpers import register_file
from typemark.cli import import_register
from typemark.cli.main import main


@pytest.fixture
def command(cast, tmp_path, monkeypatch):
    """On the tests' own database."""
    monkeypatch.setattr(import_register, "open_existing_folder", lambda folder: None)

    def run(who, *options, row=None, scope="write"):
        monkeypatch.setenv("TYPEMARK_TOKEN", issue_token(cast[who], "test", scope) if who else "")
        (path := tmp_path / "register.csv").write_bytes(register_file(row or {}).read())
        return main(["import-register", str(path), *options])

    return run


def test_a_dry_run_keeps_nothing_and_the_import_is_the_officers_act(cast, command, capsys):
    assert command("authority") == 0
    assert "continues at 0008" in capsys.readouterr().out
    assert not StoredFile.objects.exists()

    assert command("authority", "--carry-out") == 0
    assert Approval.objects.get().authority == cast["authority"].organisation
    assert AuditEntry.objects.get(action="carry_out").actor_id == cast["authority"].user_id


@pytest.mark.parametrize(
    ("who", "options", "status", "cause"),
    [
        ("authority", {"row": {"Holder": "#N/A"}}, 1, "Row 2, Holder (B2)"),
        ("authority", {"scope": "read"}, 2, "may only read"),
        ("manufacturer", {}, 2, "Only an officer"),
        (None, {}, 2, "TYPEMARK_TOKEN"),
    ],
)
def test_a_fault_or_the_wrong_token_imports_nothing(command, capsys, who, options, status, cause):
    assert command(who, "--carry-out", **options) == status
    assert cause in capsys.readouterr().err
    assert not StoredFile.objects.exists()
