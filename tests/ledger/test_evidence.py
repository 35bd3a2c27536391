from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest
from django.apps import apps
from django.core.files.storage import default_storage
from django.db import IntegrityError, connection, transaction

from ledger import triggers
from ledger.audit import entry_hash
from ledger.files import download, read_file, storage_path, store_file
from ledger.models import AuditEntry, AuditHead, InsertOnly
from ledger.refusals import DamagedFile
from ledger.verification import Break, verify
from tests.ledger.sample.models import Reading

pytestmark = pytest.mark.django_db

AWKWARD = {"z": 1e22, "a": -0.0, "text": "Ω \0", "tuple": (1, 2.0)}


@pytest.fixture
def readings():
    return [Reading.objects.create(values=AWKWARD, weight=weight) for weight in (-0.0, 1, 0.1 + 0.2)]


def test_every_insert_only_table_has_its_triggers_after_migrate():
    query = {
        "sqlite": "SELECT name FROM sqlite_master WHERE type = 'trigger'",
        "postgresql": "SELECT tgname FROM pg_trigger",
    }
    with connection.cursor() as cursor:
        cursor.execute(query[connection.vendor])
        present = {name for (name,) in cursor.fetchall()}
    tables = [model._meta.db_table for model in apps.get_models() if issubclass(model, InsertOnly)]

    assert "ledger_auditentry" in tables
    assert {f"{table}_no_{event}" for table in tables for event in ("update", "delete")} <= present


@pytest.mark.parametrize("table", ["sample_reading", "ledger_auditentry"])
@pytest.mark.parametrize("statement", ["UPDATE {} SET created_at = created_at", "DELETE FROM {}"])
def test_the_database_refuses_to_change_evidence(readings, table, statement):
    with pytest.raises(IntegrityError, match="insert-only"), transaction.atomic(), connection.cursor() as cursor:
        cursor.execute(statement.format(table))


def test_evidence_comes_back_verbatim_and_verifies(readings):
    assert repr(Reading.objects.first().values) == "{'z': 1e+22, 'a': -0.0, 'text': 'Ω \\x00', 'tuple': [1, 2.0]}"
    findings = verify()
    assert (findings.entries, findings.rows) == (3, 3)


def reseal_second_entry():
    entry = AuditEntry.objects.get(sequence=2)
    entry.actor_name = "Nobody"
    entry.hash = entry_hash(entry)
    entry.save()


@pytest.mark.parametrize(
    ("tamper", "message"),
    [
        (lambda: AuditEntry.objects.filter(sequence=2).update(actor_name="Nobody"), "entry 2 was changed"),
        (reseal_second_entry, "entry 3 does not follow"),
        (lambda: AuditEntry.objects.filter(sequence=2).delete(), "entry 2 is missing"),
        (lambda: AuditEntry.objects.filter(sequence=3).delete(), "ends at entry 2"),
        (lambda: Reading.objects.filter(weight=1).update(weight=2), "stored by audit entry 2, was changed"),
        (lambda: Reading.objects.filter(weight=1).delete(), "stored by audit entry 2, is missing"),
        (lambda: Reading.objects.bulk_create([Reading()]), "added without an audit entry"),
    ],
)
def test_a_change_made_around_the_triggers_is_found(readings, tamper, message):
    triggers.remove(connection)
    tamper()
    with pytest.raises(Break, match=message):
        verify()


def test_a_chain_cut_back_with_care_is_found_by_a_head_noted_earlier(readings):
    noted = verify().head
    triggers.remove(connection)
    AuditEntry.objects.filter(sequence=3).delete()
    readings[-1].delete()
    AuditHead.objects.update(sequence=2, hash=AuditEntry.objects.get(sequence=2).hash)

    assert verify().entries == 2
    with pytest.raises(Break, match="rewritten or cut back"):
        verify(known_head=noted)


def test_a_file_is_kept_under_its_hash_and_served_as_a_download():
    stored = store_file(b"abc", '../dra"wing\r\n.html', "text/html")

    # FIPS 180-2, appendix B.1
    assert stored.sha256 == "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"
    assert read_file(stored) == b"abc"
    assert download(stored)["Content-Disposition"] == 'attachment; filename="_dra\\"wing__.html"'


def test_a_changed_file_is_never_served_and_a_missing_one_is_named():
    stored = store_file(b"as issued", "form.pdf")
    path = Path(default_storage.path(storage_path(stored.sha256)))

    path.write_bytes(b"as forged")
    with pytest.raises(DamagedFile, match="file_damaged"):
        read_file(stored)
    with pytest.raises(Break, match=r"form\.pdf .* was changed"):
        verify()

    path.unlink()
    with pytest.raises(Break, match=r"form\.pdf .* is missing"):
        verify()


@pytest.mark.parametrize(
    "values",
    [
        {"by mode": [({9: "a", 10: "b"},)]},
        {"mixed": {1: "a", "b": 2, None: 3}},
        {"\ud83d\ude00": 1, "\uffee": 2},
        {"on": date(2026, 3, 1), "weight": Decimal("0.150"), "pair": (), "none": {}},
    ],
)
def test_values_that_json_changes_have_the_digest_of_their_stored_form(values):
    Reading.objects.create(values=values, weight=1)

    assert verify().rows == 1
