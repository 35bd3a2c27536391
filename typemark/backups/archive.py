"""The archive: a zip of `manifest.json`, `rows/TABLE.jsonl`, `files/SHA256` and `folder/…`."""

import os
import shutil
import sys
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from pydantic import BaseModel, ValidationError

from ledger.storage import sync_folder
from typemark import datafolder
from typemark.cli.main import CommandError

FORMAT = 1
# As a file's name: standard input or output, through which a container needs no access to the host's files.
PIPE = Path("-")
MANIFEST = "manifest.json"
# What the data folder holds beside the database and the stored files.
FOLDER_FILES = (
    f"{datafolder.SECRETS}/{datafolder.SECRET_KEY}",
    f"{datafolder.SECRETS}/{datafolder.ENCRYPTION_KEYS}",
    datafolder.DEMO_MARK,
    datafolder.DEMO_USERS,
)


class Manifest(BaseModel):
    format: int
    version: str
    taken_at: str
    # The schema that the rows have, as app and migration.
    migrations: list[tuple[str, str]]
    rows: dict[str, int]
    files: list[str]


@contextmanager
def open_archive(path: Path) -> Iterator[tuple[ZipFile, Manifest]]:
    """The archive, once all of it has been read and found whole."""
    with ExitStack() as opened:
        yield _checked(path, opened)


def _checked(path: Path, opened: ExitStack) -> tuple[ZipFile, Manifest]:
    try:
        if path == PIPE:
            spool = opened.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
            shutil.copyfileobj(sys.stdin.buffer, spool)
        archive = opened.enter_context(ZipFile(spool if path == PIPE else path))
        manifest = Manifest.model_validate_json(archive.read(MANIFEST))
        if manifest.format > FORMAT:
            raise CommandError(f"Typemark {manifest.version} wrote this backup. Upgrade first.")
        listed = {*map(rows_name, manifest.rows), *map(file_name, manifest.files)}
        if damaged := archive.testzip() or next(iter(listed - set(archive.namelist())), None):
            raise CommandError(f"{path} is damaged at {damaged}.")
    except OSError as error:
        raise CommandError(f"{path} cannot be read: {error.strerror}.") from error
    except (BadZipFile, KeyError, ValidationError, zlib.error, EOFError) as error:
        raise CommandError(f"{path} is no whole Typemark backup.") from error
    return archive, manifest


def rows_name(table: str) -> str:
    return f"rows/{table}.jsonl"


def file_name(sha256: str) -> str:
    return f"files/{sha256}"


def pack_folder_files(archive: ZipFile, folder: Path) -> None:
    for name in FOLDER_FILES:
        if (folder / name).exists():
            archive.writestr(f"folder/{name}", (folder / name).read_bytes())


def unpack_folder_files(archive: ZipFile, folder: Path) -> None:
    for name in FOLDER_FILES:
        if f"folder/{name}" in archive.namelist():
            path = folder / name
            path.parent.mkdir(mode=0o700, exist_ok=True)
            path.touch(mode=0o600)
            with path.open("wb") as file:
                file.write(archive.read(f"folder/{name}"))
                file.flush()
                os.fsync(file.fileno())
            sync_folder(path.parent)
