"""Taking a backup."""

import hashlib
import json
import os
import tempfile
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from django.conf import settings
from django.core.files.storage import default_storage
from django.db import connection, models
from django.db.migrations.recorder import MigrationRecorder
from django.utils import timezone

from ledger.files import storage_path
from ledger.models import StoredFile
from ledger.verification import snapshot
from typemark import __version__
from typemark.backups.archive import FORMAT, MANIFEST, Manifest, file_name, pack_folder_files, rows_name
from typemark.backups.tables import columns_of, spell, tables_at


def write_backup(path: Path) -> tuple[Manifest, list[str]]:
    """Also returns what is wrong with stored files: one damaged file must not cost the backup of all the rest."""
    descriptor, draft = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name}.")
    try:
        with os.fdopen(descriptor, "wb") as file:
            with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=3) as archive:
                outcome = _fill(archive)
            file.flush()
            os.fsync(descriptor)
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)
    return outcome


def _fill(archive: ZipFile) -> tuple[Manifest, list[str]]:
    with snapshot():
        taken_at = timezone.now().isoformat(timespec="seconds")
        migrations = sorted(MigrationRecorder(connection).applied_migrations())
        rows = {table: _write_rows(archive, table, model) for table, model in tables_at(migrations).items()}
        hashes = sorted(set(StoredFile.objects.values_list("sha256", flat=True)))
    # Files never change and are written before their rows, so they need no snapshot.
    found = {sha256: _write_file(archive, sha256) for sha256 in hashes}
    pack_folder_files(archive, settings.DATA_DIR)
    files = [sha256 for sha256 in hashes if found[sha256]]
    manifest = Manifest(
        format=FORMAT, version=__version__, taken_at=taken_at, migrations=migrations, rows=rows, files=files
    )
    archive.writestr(MANIFEST, manifest.model_dump_json(indent=1))
    faults = [
        f"The stored file {sha256} {'was changed' if digest else 'is missing'}."
        for sha256, digest in found.items()
        if digest != sha256
    ]
    return manifest, faults


def _write_rows(archive: ZipFile, table: str, model: type[models.Model]) -> int:
    names = [field.attname for field in columns_of(model)]
    count = 0
    with archive.open(rows_name(table), "w", force_zip64=True) as member:
        for row in model._base_manager.order_by().values(*names).iterator(chunk_size=200):
            member.write(json.dumps(row, default=spell).encode() + b"\n")
            count += 1
    return count


def _write_file(archive: ZipFile, sha256: str) -> str | None:
    """The hash of what was found, if anything was."""
    try:
        file = default_storage.open(storage_path(sha256))
    except FileNotFoundError:
        return None
    digest = hashlib.sha256()
    with file, archive.open(file_name(sha256), "w", force_zip64=True) as member:
        for chunk in file.chunks():
            digest.update(chunk)
            member.write(chunk)
    return digest.hexdigest()
